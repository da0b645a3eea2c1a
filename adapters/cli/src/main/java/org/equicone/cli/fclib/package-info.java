/** FCLIB's frictional contact problems on the command line. */
package org.equicone.cli.fclib;
