/**
 * Methods for a problem whose only constraints are bounds, the mixed complementarity problem. They eliminate the
 * multipliers, scale anew at every step, and evaluate F only within the bounds.
 */
package org.equicone.newton.box;
