package org.equicone.sparse.numeric;

import java.util.Arrays;
import org.equicone.sparse.parallel.Workers;

/**
 * A dense frontal matrix under threshold partial pivoting: column[q][p] is its entry (p, q). The places from
 * {@code summed} on are fully summed, and only they may be exchanged. Pivots are taken from the last place down, so the
 * part still to be eliminated is always the square [0, active), whose loops the JIT compiler can vectorize.
 */
final class PivotingFront implements Workers.Job {
    /** A pivot is at least this share of the largest entry in its column, which bounds the growth of the entries. */
    private static final double THRESHOLD = 0.01;

    /** The row that is already in place is kept if its entry is this share of the best one: a swap is costly. */
    private static final double NO_SWAP = 0.5;

    /** A column that has fallen to this share of its original norm is rounding error. */
    private static final double NEGLIGIBLE = 1e-16;

    /** A forced pivot is raised to this share of its column, about the square root of the machine precision. */
    private static final double PERTURBATION = 1e-8;

    private static final int PANEL = 24;

    /** A front of at most this order is eliminated by rank-one updates alone. */
    private static final int UNBLOCKED = 32;

    double[][] column = {};

    /** The indices of the row and of the column at each place. */
    int[] rowAt = {};

    int[] columnAt = {};
    int size;
    int active;
    int perturbed;

    private final double[] columnNorm;
    private final Workers workers;
    private final Runnable checkpoint;
    private final double[][] panelColumns = new double[PANEL][];
    private final double[][] panelRows = new double[PANEL][];
    private int summed;

    /** The pending update: the panel's pivots, and the columns [0, trailing) that they have not yet been applied to. */
    private int pivots;

    private int trailing;

    /** columnNorm gives, by index, the largest absolute entry of each column of the whole matrix. */
    PivotingFront(double[] columnNorm, Workers workers, Runnable checkpoint) {
        this.columnNorm = columnNorm;
        this.workers = workers;
        this.checkpoint = checkpoint;
    }

    /** Starts a zero front of the given order, whose places from firstSummed on are fully summed. */
    void reset(int order, int firstSummed) {
        if (order > column.length) {
            int capacity = order + order / 8 + 16;
            column = new double[0][]; // Frees the old columns before the new ones are made.
            column = new double[capacity][capacity];
            rowAt = new int[capacity];
            columnAt = new int[capacity];
            for (int k = 0; k < PANEL; k++) {
                panelRows[k] = new double[capacity];
            }
        }
        size = order;
        active = order;
        summed = firstSummed;
        for (int q = 0; q < order; q++) {
            Arrays.fill(column[q], 0, order, 0);
        }
    }

    /** Takes every pivot that passes the threshold test; a column that fails is tried again after others have gone. */
    void eliminateStable() {
        for (int before = -1; active > summed && active != before; ) {
            before = active;
            sweep(false);
        }
    }

    /** Eliminates all that is fully summed, with the best pivots there are, and perturbs those that are too small. */
    void eliminateAll() {
        sweep(true);
    }

    /** Tries each fully summed column once, by panels. The columns that failed gather in [summed, untried). */
    private void sweep(boolean force) {
        int untried = summed;
        while (active > untried) {
            int top = active;
            int low = active <= UNBLOCKED ? untried : Math.max(untried, active - PANEL);
            trailing = active <= UNBLOCKED ? 0 : low;
            int failedEnd = low;
            while (active > failedEnd) {
                if (choosePivot(force)) {
                    eliminatePivot();
                } else {
                    swapColumns(active - 1, failedEnd++);
                }
            }
            pivots = top - active;
            if (trailing > 0 && pivots > 0) {
                updateTrailing();
            }
            for (int q = low; q < failedEnd; q++) {
                swapColumns(q, untried++);
            }
        }
    }

    /** Brings a pivot of the last active column to the last active row, and says whether there was one. */
    private boolean choosePivot(boolean force) {
        int last = active - 1;
        double[] entries = column[last];
        int best = last;
        double candidate = Math.abs(entries[last]) / NO_SWAP;
        for (int p = summed; p < last; p++) {
            if (Math.abs(entries[p]) > candidate) {
                candidate = Math.abs(entries[p]);
                best = p;
            }
        }
        double pivot = Math.abs(entries[best]);
        double largest = pivot;
        for (int p = 0; p < summed; p++) {
            largest = Math.abs(entries[p]) > largest ? Math.abs(entries[p]) : largest;
        }
        double norm = columnNorm[columnAt[last]];
        boolean vanished = largest <= NEGLIGIBLE * norm;
        if (vanished || pivot < THRESHOLD * largest) {
            if (!force) {
                return false;
            }
            double least = PERTURBATION * (!vanished ? largest : norm > 0 ? norm : 1);
            if (pivot < least) {
                entries[best] = Math.copySign(least, entries[best]);
                perturbed++;
            }
        }
        if (best != last) {
            swapRows(best, last);
        }
        return true;
    }

    /** Makes the last active column one of L, and updates the other columns of its panel. */
    private void eliminatePivot() {
        int last = --active;
        double[] multipliers = column[last];
        double inverse = 1 / multipliers[last];
        for (int p = 0; p < last; p++) {
            multipliers[p] *= inverse;
        }
        for (int q = trailing; q < last; q++) {
            if (column[q][last] != 0) {
                DenseKernel.axpy(column[q], last, multipliers, -column[q][last]);
            }
        }
    }

    /** Solves for the panel's rows of U in the trailing columns, and subtracts LU from the active part of those. */
    private void updateTrailing() {
        for (int k = 0; k < pivots; k++) {
            panelColumns[k] = column[active + k];
        }
        for (int q = 0; q < trailing; q++) {
            double[] entries = column[q];
            for (int k = 0; k < pivots; k++) {
                panelRows[k][q] = entries[active + k];
            }
        }
        for (int k = pivots - 1; k > 0; k--) {
            for (int later = 0; later < k; later++) {
                DenseKernel.axpy(panelRows[later], trailing, panelRows[k], -panelColumns[k][active + later]);
            }
        }
        for (int q = 0; q < trailing; q++) {
            double[] entries = column[q];
            for (int k = 0; k < pivots; k++) {
                entries[active + k] = panelRows[k][q];
            }
        }
        boolean large = 2.0 * trailing * active * pivots >= DenseKernel.LEAST_SHARED_WORK;
        if (large) {
            checkpoint.run();
        }
        if (large && workers.count > 1) {
            workers.run((trailing + DenseKernel.COLUMNS_IN_ITEM - 1) / DenseKernel.COLUMNS_IN_ITEM, this);
        } else {
            DenseKernel.updateRectangle(column, 0, trailing, active, panelColumns, panelRows, pivots);
        }
    }

    @Override
    public void run(int item, int worker) {
        int from = item * DenseKernel.COLUMNS_IN_ITEM;
        int to = Math.min(trailing, from + DenseKernel.COLUMNS_IN_ITEM);
        DenseKernel.updateRectangle(column, from, to, active, panelColumns, panelRows, pivots);
    }

    private void swapRows(int a, int b) {
        for (int q = 0; q < size; q++) {
            double[] entries = column[q];
            double entry = entries[a];
            entries[a] = entries[b];
            entries[b] = entry;
        }
        swap(rowAt, a, b);
    }

    private void swapColumns(int a, int b) {
        double[] entries = column[a];
        column[a] = column[b];
        column[b] = entries;
        swap(columnAt, a, b);
    }

    private static void swap(int[] indices, int a, int b) {
        int index = indices[a];
        indices[a] = indices[b];
        indices[b] = index;
    }
}
