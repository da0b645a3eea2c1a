/** The global method for problems that are not monotone: a curve from an easy problem to the user's. */
package org.equicone.newton.homotopy;
