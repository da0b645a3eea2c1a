/** The analysis of a pattern in a given order: the elimination tree, the supernodes and the plan of the assembly. */
package org.equicone.sparse.symbolic;
