/** What is thrown, as one message for the user and an exit code. */
package org.equicone.cli.failure;
