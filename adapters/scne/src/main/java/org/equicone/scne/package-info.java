/**
 * Equilibria of supply chains. Read or build a {@link org.equicone.scne.Network} of supplies, links, processes and
 * demands, and solve it once, on a grid of parameters, or for its sensitivities. A {@link org.equicone.scne.SupplyChain}
 * is the special case of three tiers.
 */
package org.equicone.scne;
