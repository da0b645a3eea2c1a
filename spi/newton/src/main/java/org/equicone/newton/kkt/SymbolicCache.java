package org.equicone.newton.kkt;

import org.equicone.newton.cone.ConeLayout;
import org.equicone.newton.linalg.CsrMatrix;
import org.equicone.sparse.parallel.Workers;
import org.jspecify.annotations.Nullable;

/** Keeps the last KKT matrix, with its ordering and symbolic factorization, for the next problem with its pattern. */
public final class SymbolicCache {
    public final Workers workers;
    private @Nullable KktMatrix last;
    private @Nullable Runnable checkpoint;

    public SymbolicCache(Workers workers) {
        this.workers = workers;
    }

    /** Sets what the orderings and factorizations of the next solve run now and then; it throws to end them. */
    public SymbolicCache cancelledBy(Runnable next) {
        checkpoint = next;
        return this;
    }

    private void checkpoint() {
        if (checkpoint != null) {
            checkpoint.run();
        }
    }

    public KktMatrix matrixFor(CsrMatrix h, CsrMatrix g, ConeLayout layout, boolean symmetric) {
        if (last == null || !last.fits(h, g, layout, symmetric)) {
            last = null; // Frees the old factors before the new ones are made.
            last = new KktMatrix(h, g, layout, symmetric, workers, this::checkpoint);
        }
        return last;
    }
}
