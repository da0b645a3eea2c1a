/** The search for an equilibrium or for the shortages that prevent one, and series of searches: sweeps and sensitivities. */
package org.equicone.scne.solve;
