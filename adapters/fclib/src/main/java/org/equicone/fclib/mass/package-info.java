/** Solves with the mass matrix of a global problem, by the sparse factorizations of EJML. */
package org.equicone.fclib.mass;
