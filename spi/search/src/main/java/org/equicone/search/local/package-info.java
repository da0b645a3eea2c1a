/** A local optimiser on top of any solver of variational inequalities, which does not stop at a saddle point. */
package org.equicone.search.local;
