package org.equicone.sparse.numeric;

import java.util.Arrays;
import org.equicone.sparse.symbolic.AssemblyPlan;
import org.equicone.sparse.symbolic.FactorPattern;

/**
 * One thread's frontal matrix under static pivoting: assembles a front, eliminates its pivots by panels, and stores
 * the columns of the factor and the update matrix.
 */
final class FrontalMatrix {
    /** The pivots of one trailing update: enough to reuse each target column, and few enough to stay in cache. */
    private static final int PANEL = 48;

    /** A simplicial column with this share of the front's rows is scattered, and applied by the dense kernel. */
    private static final double DENSE_ENOUGH = 0.4;

    private static final int SHORTEST_DENSE = 16;

    private final FactorPattern pattern;
    private final AssemblyPlan assembly;
    private final FactorValues factor;
    private final double[] lowerUpdates;
    private final double[] upperUpdates;
    private final DenseTriangles matrix;
    private final double[] inverse;

    /** The sum of the absolute terms of each diagonal entry, which bounds its rounding error. */
    private final double[] magnitude;

    private final double[][] lowerBatch;
    private final double[][] upperBatch;
    private final double[] batchPivots = new double[PANEL];

    FrontalMatrix(
            FactorPattern pattern,
            AssemblyPlan assembly,
            FactorValues factor,
            double[] lowerUpdates,
            double[] upperUpdates,
            int largest,
            Runnable checkpoint) {
        this.pattern = pattern;
        this.assembly = assembly;
        this.factor = factor;
        this.lowerUpdates = lowerUpdates;
        this.upperUpdates = upperUpdates;
        matrix = new DenseTriangles(largest, factor.symmetric, checkpoint);
        inverse = new double[largest];
        magnitude = new double[largest];
        lowerBatch = new double[PANEL][largest];
        upperBatch = factor.symmetric ? lowerBatch : new double[PANEL][largest];
    }

    /** Computes a front whose children are done. */
    void factor(int front, Workers workers) {
        int height = pattern.height(front);
        int rest = height - pattern.width(front);
        // The pivot at place q belongs to the column mirror − q.
        int mirror = pattern.firstColumn[front] + height - 1;
        matrix.clear(rest);
        Arrays.fill(magnitude, 0, rest, 0);
        for (int q = rest; q < height; q++) {
            System.arraycopy(factor.lower, pattern.start[mirror - q], matrix.lower[q], 0, q);
            matrix.lower[q][q] = factor.diagonal[mirror - q];
            magnitude[q] = Math.abs(matrix.lower[q][q]);
            if (!factor.symmetric) {
                System.arraycopy(factor.upper, pattern.start[mirror - q], matrix.upper[q], 0, q);
            }
        }
        for (int child = assembly.firstChild[front]; child >= 0; child = assembly.nextSibling[child]) {
            for (int k = pattern.rowStart[child]; k < pattern.rowStart[child + 1] - pattern.width(child); k++) {
                magnitude[assembly.placeInParent[k]] += factor.pendingMagnitude[k];
            }
            extendAdd(child, lowerUpdates, matrix.lower);
            if (!factor.symmetric) {
                extendAdd(child, upperUpdates, matrix.upper);
            }
        }
        subtractSimplicialColumns(front, workers);
        matrix.source(matrix.lower, matrix.upper, inverse);
        for (int high = height; high > rest; high -= PANEL) {
            int low = Math.max(rest, high - PANEL);
            eliminate(low, high, mirror, workers);
            matrix.subtract(0, low, low, high, workers);
        }
        System.arraycopy(magnitude, 0, factor.pendingMagnitude, pattern.rowStart[front], rest);
        store(front, mirror, matrix.lower, factor.lower, lowerUpdates);
        if (!factor.symmetric) {
            store(front, mirror, matrix.upper, factor.upper, upperUpdates);
        }
    }

    private void extendAdd(int child, double[] updates, double[][] triangle) {
        int[] places = assembly.placeInParent;
        int base = pattern.rowStart[child];
        int size = pattern.height(child) - pattern.width(child);
        int at = assembly.updateStart[child];
        for (int q = 0; q < size; q++) {
            double[] column = triangle[places[base + q]];
            for (int p = 0; p <= q; p++) {
                column[places[base + p]] += updates[at + p];
            }
            at += q + 1;
        }
    }

    private void subtractSimplicialColumns(int front, Workers workers) {
        matrix.source(lowerBatch, upperBatch, batchPivots);
        int height = pattern.height(front);
        int batched = 0;
        int span = 0;
        for (int j = assembly.firstColumn[front]; j >= 0; j = assembly.nextColumn[j]) {
            int from = assembly.firstFrontalEntry[j];
            int to = pattern.start[j + 1];
            for (int k = from; k < to; k++) {
                magnitude[assembly.placeOfEntry[k]] += Math.abs(factor.lower[k] * factor.upper[k] * factor.diagonal[j]);
            }
            int reach = assembly.placeOfEntry[from] + 1;
            if (to - from < SHORTEST_DENSE || to - from < DENSE_ENOUGH * reach) {
                subtractProduct(from, to, factor.diagonal[j], factor.lower, factor.upper, matrix.lower);
                if (!factor.symmetric) {
                    subtractProduct(from, to, factor.diagonal[j], factor.upper, factor.lower, matrix.upper);
                }
                continue;
            }
            scatter(from, to, factor.lower, lowerBatch[batched], height);
            if (!factor.symmetric) {
                scatter(from, to, factor.upper, upperBatch[batched], height);
            }
            batchPivots[batched++] = factor.diagonal[j];
            span = Math.max(span, reach);
            if (batched == PANEL) {
                matrix.subtract(0, span, 0, batched, workers);
                batched = 0;
                span = 0;
            }
        }
        matrix.subtract(0, span, 0, batched, workers);
    }

    private void subtractProduct(int from, int to, double pivot, double[] own, double[] other, double[][] triangle) {
        int[] places = assembly.placeOfEntry;
        for (int a = from; a < to; a++) {
            double[] column = triangle[places[a]];
            double multiple = other[a] * pivot;
            for (int b = a; b < to; b++) {
                column[places[b]] -= own[b] * multiple;
            }
        }
    }

    private void scatter(int from, int to, double[] values, double[] vector, int height) {
        Arrays.fill(vector, 0, height, 0);
        for (int k = from; k < to; k++) {
            vector[assembly.placeOfEntry[k]] = values[k];
        }
    }

    /** Factors the panel of places [low, high) recursively, from the last; columns outside it are not updated. */
    private void eliminate(int low, int high, int mirror, Workers workers) {
        if (high - low == 1) {
            double[] l = matrix.lower[low];
            double[] u = matrix.upper[low];
            double scale = factor.pivot(mirror - low, l[low], magnitude[low]);
            inverse[low] = scale;
            for (int p = 0; p < low; p++) {
                magnitude[p] += Math.abs(l[p] * u[p] * scale);
            }
            return;
        }
        int middle = low + Integer.highestOneBit(high - low - 1);
        eliminate(middle, high, mirror, workers);
        matrix.subtract(low, middle, middle, high, workers);
        eliminate(low, middle, mirror, workers);
    }

    private void store(int front, int mirror, double[][] triangle, double[] values, double[] updates) {
        int height = pattern.height(front);
        int rest = height - pattern.width(front);
        for (int q = rest; q < height; q++) {
            double[] column = triangle[q];
            double scale = inverse[q];
            for (int p = 0; p < q; p++) {
                column[p] *= scale;
            }
            System.arraycopy(column, 0, values, pattern.start[mirror - q], q);
        }
        int at = assembly.updateStart[front];
        for (int q = 0; q < rest; q++) {
            System.arraycopy(triangle[q], 0, updates, at, q + 1);
            at += q + 1;
        }
    }
}
