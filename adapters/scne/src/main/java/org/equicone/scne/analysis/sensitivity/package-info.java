/** How an equilibrium moves with each parameter, from searches at neighbouring values. */
package org.equicone.scne.analysis.sensitivity;
