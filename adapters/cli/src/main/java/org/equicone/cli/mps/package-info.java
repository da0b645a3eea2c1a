/** MPS, QPS and LP files on the command line. */
package org.equicone.cli.mps;
