package org.equicone.provider.nr;

import org.equicone.newton.SmoothingNewtonProvider;

/** Smoothing Newton with the natural-residual function. */
public final class NaturalResidualProvider extends SmoothingNewtonProvider {
    /** Called by the service loader. */
    public NaturalResidualProvider() {
        super("nr", "smoothing Newton with the natural-residual function", new NaturalResidual());
    }

    @Override
    public int priority() {
        return 20;
    }
}
