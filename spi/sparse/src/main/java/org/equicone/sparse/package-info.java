/**
 * Sparse direct solvers: {@link org.equicone.sparse.Factorization} for quasi-definite matrices, and
 * {@link org.equicone.sparse.PivotedLu} for all others. They go through four layers, each of which uses only those
 * before it: {@code parallel}, {@code ordering}, {@code symbolic} and {@code numeric}.
 */
package org.equicone.sparse;
