package com.example.kk;

import org.equicone.newton.SmoothingNewtonProvider;

/** Equicone's engine with a smoothing function of our own. */
public final class KkProvider extends SmoothingNewtonProvider {
    /** Called by the service loader. */
    public KkProvider() {
        super("kk", "smoothing Newton with the Kanzow-Kleinmichel function", new KanzowKleinmichel());
    }
}
