/** A rough equilibrium, which gives the reformulation its units and its start. */
package org.equicone.scne.estimate;
