/**
 * The Conic Benchmark Format: {@link org.equicone.cbf.CbfReader} gives the instances of a file, each instance gives a
 * conic program and takes its result back to the file's terms, and {@link org.equicone.cbf.CbfWriter} writes instances.
 */
package org.equicone.cbf;
