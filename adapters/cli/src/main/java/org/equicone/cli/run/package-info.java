/** What every command is given: its arguments, its solver and its output files. */
package org.equicone.cli.run;
