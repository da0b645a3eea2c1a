package org.equicone.newton.scaling;

/** How a run chooses its row and column scale factors. */
public enum ScalingMethod {
    /** The user's own units. */
    NONE,
    /** Ruiz equilibration, after which the constants are brought near one. Bounds that look loose set no scale. */
    RUIZ,
    /** Ruiz equilibration that starts from the least-squares factors of Curtis and Reid. */
    CURTIS_REID,
    /** As {@link #CURTIS_REID}, but a small or nonlinear F′ counts too, so that the unit of F hardly matters. */
    UNIT_FREE,
    /** Ruiz equilibration in which the largest constant sets the scale, even if it is a bound that looks loose. */
    LARGEST_BOUND
}
