package org.equicone.newton.cone;

/** A provider's smoothing function, as the engine's inner packages see it. */
public interface Smoothing {
    /** The constant k in w∘dψ = a∘dx + b∘dy − k t dt e. */
    double rate();

    /** Makes the work space of one iterate with so many rows. */
    SmoothedPairs newPairs(int rows);
}
