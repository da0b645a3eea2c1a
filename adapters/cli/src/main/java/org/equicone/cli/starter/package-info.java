/** The command {@code new}, which writes a model to start from. */
package org.equicone.cli.starter;
