/** All that depends on the kind of a cone: its rows, its smoothing, and its block of the Newton equations. */
package org.equicone.newton.cone;
