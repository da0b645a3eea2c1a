/** The command line's entry point, its general commands, and the lists of commands and formats. */
package org.equicone.cli;
