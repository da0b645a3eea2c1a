/** The search for an equilibrium, alone and along a sweep. */
package org.equicone.scne.solve;
