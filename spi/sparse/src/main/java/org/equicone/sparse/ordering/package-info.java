/** Permutations of a sparse matrix, chosen before it is factored. */
package org.equicone.sparse.ordering;
