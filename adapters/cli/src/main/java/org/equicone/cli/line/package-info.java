/** The words of a command line: its flags, and their parser. */
package org.equicone.cli.line;
