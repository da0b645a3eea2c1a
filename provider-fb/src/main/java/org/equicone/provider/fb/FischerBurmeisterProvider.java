package org.equicone.provider.fb;

import org.equicone.newton.SmoothingNewtonProvider;

/** Smoothing Newton with the Fischer-Burmeister function. */
public final class FischerBurmeisterProvider extends SmoothingNewtonProvider {
    /** Called by the service loader. */
    public FischerBurmeisterProvider() {
        super("fb", "smoothing Newton with the Fischer-Burmeister function", new FischerBurmeister());
    }

    @Override
    public int priority() {
        return 10;
    }
}
