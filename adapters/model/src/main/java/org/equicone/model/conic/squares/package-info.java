/** Writes a sparse quadratic function as a sum of weighted squares of affine functions. */
package org.equicone.model.conic.squares;
