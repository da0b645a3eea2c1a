/** Sparse matrices by rows, loops over vectors, and the Krylov solver. */
package org.equicone.newton.linalg;
