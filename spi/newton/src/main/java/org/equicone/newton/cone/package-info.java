/**
 * All that depends on the kind of a cone: its rows, its smoothing, and its block of the Newton equations.
 *
 * <p>The rest of the engine sees a {@link org.equicone.newton.cone.ConeLayout} and a {@link
 * org.equicone.newton.cone.SmoothingJacobian}. Both pass each call on to groups of like cones, so that a call costs one
 * dispatch for each group and not for each cone.
 */
package org.equicone.newton.cone;
