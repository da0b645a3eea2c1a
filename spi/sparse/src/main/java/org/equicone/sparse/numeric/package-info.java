/** The arithmetic: factorizations and triangular solves on an analysed pattern, and their dense kernels. */
package org.equicone.sparse.numeric;
