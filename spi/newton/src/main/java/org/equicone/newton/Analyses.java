package org.equicone.newton;

import org.jspecify.annotations.Nullable;

/** Keeps the last symbolic analysis for the next problem with its pattern. */
final class Analyses {
    final int threads;
    private @Nullable KktMatrix last;

    Analyses(int threads) {
        this.threads = threads;
    }

    KktMatrix matrixFor(Rows h, Rows g, Layout layout, boolean symmetric) {
        if (last == null || !last.fits(h, g, layout, symmetric)) {
            last = null; // Frees the old factors before the new ones are made.
            last = new KktMatrix(h, g, layout, symmetric, threads);
        }
        return last;
    }
}
