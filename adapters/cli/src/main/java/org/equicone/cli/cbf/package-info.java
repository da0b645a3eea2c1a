/** CBF files on the command line. */
package org.equicone.cli.cbf;
