package org.equicone.sparse.numeric;

import java.util.Arrays;
import org.equicone.sparse.parallel.Workers;
import org.equicone.sparse.symbolic.AssemblyPlan;
import org.equicone.sparse.symbolic.FactorPattern;
import org.equicone.sparse.symbolic.FrontEntries;

/**
 * One thread's frontal matrix under static pivoting: assembles a front, eliminates its pivots by panels, and stores the
 * columns of the factor and the update matrix.
 */
final class FrontalMatrix {
    /** The pivots of one trailing update: enough to reuse each target column, and few enough to stay in cache. */
    private static final int PANEL = 48;

    /** A simplicial column with this share of the front's rows is scattered, and applied by the dense kernel. */
    private static final double DENSE_ENOUGH = 0.4;

    private static final int SHORTEST_DENSE = 16;

    private final FactorPattern pattern;
    private final AssemblyPlan assembly;
    private final FrontEntries entries;
    private final FactorValues factor;
    private final DenseTriangles matrix;
    private final double[] inverse;

    /** The sum of the absolute terms of each diagonal entry, which bounds its rounding error. */
    private final double[] magnitude;

    /** Scattered simplicial columns that wait for one dense update, and their inverse pivots. */
    private final double[][] lowerBatch;

    private final double[][] upperBatch;
    private final double[] batchInverse = new double[PANEL];

    FrontalMatrix(
            FactorPattern pattern,
            AssemblyPlan assembly,
            FrontEntries entries,
            FactorValues factor,
            int largest,
            Runnable checkpoint) {
        this.pattern = pattern;
        this.assembly = assembly;
        this.entries = entries;
        this.factor = factor;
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
        matrix.clear(height);
        Arrays.fill(magnitude, 0, rest, 0);
        for (int q = rest; q < height; q++) {
            matrix.lower[q][q] = factor.diagonal[pattern.nodeOf[mirror - q]];
            magnitude[q] = Math.abs(matrix.lower[q][q]);
        }
        addEntries(front);
        assembly.addChildren(front, factor.pending, magnitude);
        for (int child = assembly.firstChild[front]; child >= 0; child = assembly.nextSibling[child]) {
            extendAdd(child, factor.lowerUpdates, matrix.lower);
            if (!factor.symmetric) {
                extendAdd(child, factor.upperUpdates, matrix.upper);
            }
        }
        subtractSimplicialColumns(front, workers);
        matrix.source(matrix.lower, matrix.upper, inverse);
        for (int high = height; high > rest; high -= PANEL) {
            int low = Math.max(rest, high - PANEL);
            eliminate(low, high, mirror, workers);
            matrix.subtract(0, low, low, high, workers);
        }
        System.arraycopy(magnitude, 0, factor.pending, pattern.rowStart[front], rest);
        store(front, mirror, matrix.lower, factor.lower, factor.lowerUpdates);
        if (!factor.symmetric) {
            store(front, mirror, matrix.upper, factor.upper, factor.upperUpdates);
        }
    }

    private void addEntries(int front) {
        for (int k = entries.start[front]; k < entries.start[front + 1]; k++) {
            int p = Math.min(entries.rowPlace[k], entries.columnPlace[k]);
            int q = Math.max(entries.rowPlace[k], entries.columnPlace[k]);
            int pair = entries.entry[k];
            if (factor.symmetric) {
                matrix.lower[q][p] += factor.forward[pair];
            } else {
                boolean inLower = p == entries.rowPlace[k];
                matrix.lower[q][p] += inLower ? factor.forward[pair] : factor.backward[pair];
                matrix.upper[q][p] += inLower ? factor.backward[pair] : factor.forward[pair];
            }
        }
    }

    /** Adds a child's update matrix, two columns at a time so that each place is read once for both. */
    private void extendAdd(int child, double[] updates, double[][] triangle) {
        int[] places = assembly.placeInParent;
        int base = pattern.rowStart[child];
        int size = pattern.height(child) - pattern.width(child);
        int at = assembly.updateStart[child];
        int q = size & 1;
        if (q == 1) {
            triangle[places[base]][places[base]] += updates[at++];
        }
        for (; q < size; q += 2) {
            double[] column = triangle[places[base + q]];
            double[] nextColumn = triangle[places[base + q + 1]];
            int next = at + q + 1;
            for (int p = 0; p <= q; p++) {
                int place = places[base + p];
                column[place] += updates[at + p];
                nextColumn[place] += updates[next + p];
            }
            nextColumn[places[base + q + 1]] += updates[next + q + 1];
            at = next + q + 2;
        }
    }

    private void subtractSimplicialColumns(int front, Workers workers) {
        matrix.source(lowerBatch, upperBatch, batchInverse);
        int height = pattern.height(front);
        int batched = 0;
        int span = 0;
        for (int j = assembly.firstColumn[front]; j >= 0; j = assembly.nextColumn[j]) {
            int from = assembly.firstFrontalEntry[j];
            int to = pattern.start[j + 1];
            int reach = assembly.placeOfEntry[from] + 1;
            if (to - from < SHORTEST_DENSE || to - from < DENSE_ENOUGH * reach) {
                subtractOuterProduct(from, to, factor.inverse[j]);
                continue;
            }
            scatter(from, to, factor.inverse[j], batched++, height);
            span = Math.max(span, reach);
            if (batched == PANEL) {
                matrix.subtract(0, span, 0, batched, workers);
                batched = 0;
                span = 0;
            }
        }
        matrix.subtract(0, span, 0, batched, workers);
    }

    /** Applies the entries [from, to) of a simplicial column, two columns of the front at a time. */
    private void subtractOuterProduct(int from, int to, double inversePivot) {
        int[] places = assembly.placeOfEntry;
        double[] l = factor.lower;
        double[] u = factor.upper;
        int a = from;
        for (; a + 1 < to && factor.symmetric; a += 2) {
            double[] column = matrix.lower[places[a]];
            double[] nextColumn = matrix.lower[places[a + 1]];
            double multiple = l[a] * inversePivot;
            double nextMultiple = l[a + 1] * inversePivot;
            magnitude[places[a]] += Math.abs(l[a] * multiple);
            magnitude[places[a + 1]] += Math.abs(l[a + 1] * nextMultiple);
            column[places[a]] -= l[a] * multiple;
            for (int b = a + 1; b < to; b++) {
                int place = places[b];
                double entry = l[b];
                column[place] -= entry * multiple;
                nextColumn[place] -= entry * nextMultiple;
            }
        }
        for (; a < to; a++) {
            int q = places[a];
            double term = l[a] * inversePivot * u[a];
            magnitude[q] += Math.abs(term);
            matrix.lower[q][q] -= term;
            for (int b = a + 1; b < to; b++) {
                matrix.lower[q][places[b]] -= l[b] * (u[a] * inversePivot);
                matrix.upper[q][places[b]] -= u[b] * (l[a] * inversePivot);
            }
        }
    }

    private void scatter(int from, int to, double inversePivot, int slot, int height) {
        double[] lower = lowerBatch[slot];
        double[] upper = upperBatch[slot];
        batchInverse[slot] = inversePivot;
        Arrays.fill(lower, 0, height, 0);
        for (int k = from; k < to; k++) {
            int place = assembly.placeOfEntry[k];
            lower[place] = factor.lower[k];
            magnitude[place] += Math.abs(factor.lower[k] * inversePivot * factor.upper[k]);
        }
        if (!factor.symmetric) {
            Arrays.fill(upper, 0, height, 0);
            for (int k = from; k < to; k++) {
                upper[assembly.placeOfEntry[k]] = factor.upper[k];
            }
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
            System.arraycopy(triangle[q], 0, values, pattern.start[mirror - q], q);
        }
        int at = assembly.updateStart[front];
        for (int q = 0; q < rest; q++) {
            System.arraycopy(triangle[q], 0, updates, at, q + 1);
            at += q + 1;
        }
    }
}
