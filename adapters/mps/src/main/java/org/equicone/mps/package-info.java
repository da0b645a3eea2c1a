/** Reads MPS, QPS and LP files into the conic model that all front ends share. */
package org.equicone.mps;
