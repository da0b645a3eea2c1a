/** Shares loops between threads, for the factorizations and for the engine. */
package org.equicone.sparse.parallel;
