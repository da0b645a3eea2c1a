package org.equicone.newton.kkt;

import org.equicone.newton.cone.ConeLayout;
import org.equicone.newton.linalg.CsrMatrix;
import org.jspecify.annotations.Nullable;

/** Keeps the last KKT matrix, with its ordering and symbolic factorization, for the next problem with its pattern. */
public final class SymbolicCache {
    public final int threads;
    private @Nullable KktMatrix last;

    public SymbolicCache(int threads) {
        this.threads = threads;
    }

    public KktMatrix matrixFor(CsrMatrix h, CsrMatrix g, ConeLayout layout, boolean symmetric) {
        if (last == null || !last.fits(h, g, layout, symmetric)) {
            last = null; // Frees the old factors before the new ones are made.
            last = new KktMatrix(h, g, layout, symmetric, threads);
        }
        return last;
    }
}
