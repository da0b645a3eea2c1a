/** Supply chain models on the command line: tables, JSON, CSV, sweeps and HTML reports. */
package org.equicone.cli.scne;
