package org.equicone.sparse;

import java.util.Arrays;

/** One thread's work space for fronts: assembles a front, eliminates its pivots, and stores what results. */
final class FrontalMatrix {
    /** The pivots of one trailing update: enough to reuse each target column, and few enough to stay in cache. */
    private static final int PANEL = 48;

    /** A sparse column that fills this share of its span is cheaper as a dense vector. */
    private static final double DENSE_ENOUGH = 0.4;

    private static final int SHORTEST_DENSE = 16;

    private final Structure structure;
    private final Assembly assembly;
    private final Factor factor;
    private final double[] lowerUpdates;
    private final double[] upperUpdates;
    private final Triangles matrix;
    private final double[] inverse;

    /** The size of the terms that have been summed on each diagonal entry. */
    private final double[] terms;

    private final double[][] lowerBatch;
    private final double[][] upperBatch;
    private final double[] batchPivots = new double[PANEL];

    FrontalMatrix(
            Structure structure,
            Assembly assembly,
            Factor factor,
            double[] lowerUpdates,
            double[] upperUpdates,
            int tallest) {
        this.structure = structure;
        this.assembly = assembly;
        this.factor = factor;
        this.lowerUpdates = lowerUpdates;
        this.upperUpdates = upperUpdates;
        matrix = new Triangles(tallest, factor.symmetric);
        inverse = new double[tallest];
        terms = new double[tallest];
        lowerBatch = new double[PANEL][tallest];
        upperBatch = factor.symmetric ? lowerBatch : new double[PANEL][tallest];
    }

    /** Computes a front whose children are done. */
    void factor(int front, Workers workers) {
        int height = structure.height(front);
        int rest = height - structure.width(front);
        // The pivot at place q belongs to the column mirror − q.
        int mirror = structure.firstColumn[front] + height - 1;
        matrix.clear(rest);
        Arrays.fill(terms, 0, rest, 0);
        for (int q = rest; q < height; q++) {
            System.arraycopy(factor.lower, structure.start[mirror - q], matrix.lower[q], 0, q);
            matrix.lower[q][q] = factor.diagonal[mirror - q];
            terms[q] = Math.abs(matrix.lower[q][q]);
            if (!factor.symmetric) {
                System.arraycopy(factor.upper, structure.start[mirror - q], matrix.upper[q], 0, q);
            }
        }
        for (int child = assembly.firstChild[front]; child >= 0; child = assembly.nextSibling[child]) {
            for (int k = structure.rowStart[child]; k < structure.rowStart[child + 1] - structure.width(child); k++) {
                terms[assembly.placeInParent[k]] += factor.pendingTerms[k];
            }
            addChild(child, lowerUpdates, matrix.lower);
            if (!factor.symmetric) {
                addChild(child, upperUpdates, matrix.upper);
            }
        }
        subtractSparseColumns(front, workers);
        matrix.source(matrix.lower, matrix.upper, inverse);
        for (int high = height; high > rest; high -= PANEL) {
            int low = Math.max(rest, high - PANEL);
            eliminate(low, high, mirror, workers);
            matrix.subtract(0, low, low, high, workers);
        }
        System.arraycopy(terms, 0, factor.pendingTerms, structure.rowStart[front], rest);
        store(front, mirror, matrix.lower, factor.lower, lowerUpdates);
        if (!factor.symmetric) {
            store(front, mirror, matrix.upper, factor.upper, upperUpdates);
        }
    }

    private void addChild(int child, double[] updates, double[][] triangle) {
        int[] places = assembly.placeInParent;
        int base = structure.rowStart[child];
        int size = structure.height(child) - structure.width(child);
        int at = assembly.updateStart[child];
        for (int q = 0; q < size; q++) {
            double[] column = triangle[places[base + q]];
            for (int p = 0; p <= q; p++) {
                column[places[base + p]] += updates[at + p];
            }
            at += q + 1;
        }
    }

    private void subtractSparseColumns(int front, Workers workers) {
        matrix.source(lowerBatch, upperBatch, batchPivots);
        int height = structure.height(front);
        int batched = 0;
        int span = 0;
        for (int j = assembly.firstColumn[front]; j >= 0; j = assembly.nextColumn[j]) {
            int from = assembly.firstDenseEntry[j];
            int to = structure.start[j + 1];
            for (int k = from; k < to; k++) {
                terms[assembly.placeOfEntry[k]] += Math.abs(factor.lower[k] * factor.upper[k] * factor.diagonal[j]);
            }
            int reach = assembly.placeOfEntry[from] + 1;
            if (to - from < SHORTEST_DENSE || to - from < DENSE_ENOUGH * reach) {
                subtractProduct(from, to, factor.diagonal[j], factor.lower, factor.upper, matrix.lower);
                if (!factor.symmetric) {
                    subtractProduct(from, to, factor.diagonal[j], factor.upper, factor.lower, matrix.upper);
                }
                continue;
            }
            spread(from, to, factor.lower, lowerBatch[batched], height);
            if (!factor.symmetric) {
                spread(from, to, factor.upper, upperBatch[batched], height);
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

    private void spread(int from, int to, double[] values, double[] vector, int height) {
        Arrays.fill(vector, 0, height, 0);
        for (int k = from; k < to; k++) {
            vector[assembly.placeOfEntry[k]] = values[k];
        }
    }

    /** Eliminates the places [low, high) from the last, and updates only each other. */
    private void eliminate(int low, int high, int mirror, Workers workers) {
        if (high - low == 1) {
            double[] l = matrix.lower[low];
            double[] u = matrix.upper[low];
            double scale = factor.pivot(mirror - low, l[low], terms[low]);
            inverse[low] = scale;
            for (int p = 0; p < low; p++) {
                terms[p] += Math.abs(l[p] * u[p] * scale);
            }
            return;
        }
        int middle = low + Integer.highestOneBit(high - low - 1);
        eliminate(middle, high, mirror, workers);
        matrix.subtract(low, middle, middle, high, workers);
        eliminate(low, middle, mirror, workers);
    }

    private void store(int front, int mirror, double[][] triangle, double[] values, double[] updates) {
        int height = structure.height(front);
        int rest = height - structure.width(front);
        for (int q = rest; q < height; q++) {
            double[] column = triangle[q];
            double scale = inverse[q];
            for (int p = 0; p < q; p++) {
                column[p] *= scale;
            }
            System.arraycopy(column, 0, values, structure.start[mirror - q], q);
        }
        int at = assembly.updateStart[front];
        for (int q = 0; q < rest; q++) {
            System.arraycopy(triangle[q], 0, updates, at, q + 1);
            at += q + 1;
        }
    }
}
