/**
 * Robust supply chain network equilibria. Read or build a {@link org.equicone.scne.SupplyChain}, and solve it for an
 * {@link org.equicone.scne.Equilibrium}, once or over a {@link org.equicone.scne.Sweep} of a parameter.
 */
package org.equicone.scne;
