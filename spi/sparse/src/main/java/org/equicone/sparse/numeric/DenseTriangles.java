package org.equicone.sparse.numeric;

import java.util.Arrays;
import org.equicone.sparse.parallel.Workers;

/**
 * A dense square matrix as two triangles of columns: for p ≤ q, lower[q][p] is A(p, q) and upper[q][p] is A(q, p). The
 * diagonal is that of lower. In a symmetric matrix the two are one array.
 */
final class DenseTriangles implements Workers.Job {
    final double[][] lower;
    final double[][] upper;
    private final boolean symmetric;
    private final Runnable checkpoint;

    private double[][] sourceLower;
    private double[][] sourceUpper;
    private double[] scale = {};
    private int from;
    private int to;
    private int first;
    private int last;

    DenseTriangles(int size, boolean symmetric, Runnable checkpoint) {
        this.checkpoint = checkpoint;
        this.symmetric = symmetric;
        lower = columns(size);
        upper = symmetric ? lower : columns(size);
        sourceLower = lower;
        sourceUpper = upper;
    }

    private static double[][] columns(int size) {
        double[][] columns = new double[size][];
        for (int q = 0; q < size; q++) {
            columns[q] = new double[q + 1 + DenseKernel.PADDING];
        }
        return columns;
    }

    /** Sets the columns [0, count) to zero. */
    void clear(int count) {
        for (int q = 0; q < count; q++) {
            Arrays.fill(lower[q], 0);
            if (!symmetric) {
                Arrays.fill(upper[q], 0);
            }
        }
    }

    /** Chooses the vectors lₖ and uₖ, and the factors, of the updates that follow. */
    void source(double[][] lowerVectors, double[][] upperVectors, double[] factors) {
        sourceLower = lowerVectors;
        sourceUpper = upperVectors;
        scale = factors;
    }

    /** Subtracts Σ scale[k] lₖuₖᵀ over k in [firstVector, lastVector) from the columns [fromColumn, toColumn). */
    void subtract(int fromColumn, int toColumn, int firstVector, int lastVector, Workers workers) {
        from = fromColumn;
        to = toColumn;
        first = firstVector;
        last = lastVector;
        boolean large = (double) (to - from) * (to + from) * (last - first) >= DenseKernel.LEAST_SHARED_WORK;
        if (large) {
            checkpoint.run();
        }
        if (large && workers.count > 1) {
            workers.run((to - from + DenseKernel.COLUMNS_IN_ITEM - 1) / DenseKernel.COLUMNS_IN_ITEM, this);
        } else {
            update(from, to);
        }
    }

    @Override
    public void run(int item, int worker) {
        int end = to - item * DenseKernel.COLUMNS_IN_ITEM;
        update(Math.max(from, end - DenseKernel.COLUMNS_IN_ITEM), end);
    }

    private void update(int begin, int end) {
        DenseKernel.update(lower, begin, end, sourceLower, sourceUpper, scale, first, last);
        if (!symmetric) {
            DenseKernel.update(upper, begin, end, sourceUpper, sourceLower, scale, first, last);
        }
    }
}
