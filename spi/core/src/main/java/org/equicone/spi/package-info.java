/**
 * Chooses and configures solvers. Users start at {@link org.equicone.spi.Solvers}; the author of a solver implements
 * {@link org.equicone.spi.SolverProvider}.
 */
package org.equicone.spi;
