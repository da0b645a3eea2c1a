/** The equilibrium conditions in the model's own terms. Nothing here may use the reformulation. */
package org.equicone.scne.check;
