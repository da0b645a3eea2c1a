package org.equicone.sparse.ordering;

import java.util.Arrays;

/**
 * The row permutation that maximises the product of the absolute diagonal entries, and its scaling (Duff and Koster,
 * 2001). It solves the assignment problem with the costs cᵢⱼ = −log₂|aᵢⱼ| by shortest augmenting paths. The dual
 * variables satisfy uᵢ + vⱼ ≤ cᵢⱼ, with equality on the matching; so once row i is scaled by 2^uᵢ, each column's
 * matched entry is its largest.
 */
public final class WeightedMatching {
    /** Bounds the exponent of a scale factor, so that products of scaled entries do not overflow. */
    private static final int WIDEST_EXPONENT = 200;

    /** The column of each row. Rows and columns that no matching can cover are paired arbitrarily. */
    public final int[] columnOfRow;

    /** 2^uᵢ with uᵢ rounded, so that scaling makes no rounding error. */
    public final double[] rowScale;

    private final CscMatrix matrix;
    private final double[] cost;
    private final double[] rowDual;
    private final double[] columnDual;
    private final int[] rowOfColumn;

    /** In a search: each row's distance, the column that it was reached from, and the rows reached so far. */
    private final double[] distance;

    private final int[] predecessor;
    private final int[] reached;
    private final boolean[] settled;
    private final NodeHeap heap;
    private int reachedCount;

    /** In a search: the nearest unmatched row, or −1, and its distance. */
    private int freeRow;

    private double shortest;

    /** Matches on the matrix's present values. The checkpoint runs before each search, and may throw. */
    public WeightedMatching(CscMatrix matrix, Runnable checkpoint) {
        this.matrix = matrix;
        int n = matrix.size;
        cost = new double[matrix.row.length];
        rowDual = new double[n];
        columnDual = new double[n];
        columnOfRow = new int[n];
        rowOfColumn = new int[n];
        distance = new double[n];
        predecessor = new int[n];
        reached = new int[n];
        settled = new boolean[n];
        heap = new NodeHeap(n);
        Arrays.fill(columnOfRow, -1);
        Arrays.fill(rowOfColumn, -1);
        Arrays.fill(distance, Double.POSITIVE_INFINITY);
        chooseDuals();
        matchGreedily();
        for (int j = 0; j < n; j++) {
            if (rowOfColumn[j] < 0) {
                checkpoint.run();
                augment(j);
            }
        }
        pairTheRest();
        rowScale = new double[n];
        for (int i = 0; i < n; i++) {
            double exponent = Math.max(-WIDEST_EXPONENT, Math.min(WIDEST_EXPONENT, rowDual[i]));
            rowScale[i] = Math.scalb(1.0, (int) Math.round(exponent));
        }
    }

    /** Starts from the column minima of the costs, and the row minima of what is left. A zero costs infinitely much. */
    private void chooseDuals() {
        Arrays.fill(rowDual, Double.POSITIVE_INFINITY);
        for (int j = 0; j < matrix.size; j++) {
            double least = Double.POSITIVE_INFINITY;
            for (int k = matrix.start[j]; k < matrix.start[j + 1]; k++) {
                double size = Math.abs(matrix.value[k]);
                cost[k] = size > 0 && size <= Double.MAX_VALUE ? -logarithm(size) : Double.POSITIVE_INFINITY;
                least = Math.min(least, cost[k]);
            }
            columnDual[j] = Double.isFinite(least) ? least : 0;
            for (int k = matrix.start[j]; k < matrix.start[j + 1]; k++) {
                rowDual[matrix.row[k]] = Math.min(rowDual[matrix.row[k]], cost[k] - columnDual[j]);
            }
        }
        for (int i = 0; i < matrix.size; i++) {
            rowDual[i] = Double.isFinite(rowDual[i]) ? rowDual[i] : 0;
        }
    }

    /**
     * log₂ to within ¼, from the exponent and three bits of the mantissa. Sums of these are exact, and entries of nearly
     * equal size tie, which shortens the searches.
     */
    private static double logarithm(double size) {
        return (Double.doubleToRawLongBits(size) >>> 49) / 8.0 - Double.MAX_EXPONENT;
    }

    /** Takes entries with no reduced cost: first diagonal ones, which keep a symmetric pattern symmetric. */
    private void matchGreedily() {
        for (int pass = 0; pass < 2; pass++) {
            for (int j = 0; j < matrix.size; j++) {
                for (int k = matrix.start[j]; k < matrix.start[j + 1] && rowOfColumn[j] < 0; k++) {
                    int i = matrix.row[k];
                    if ((pass > 0 || i == j) && columnOfRow[i] < 0 && cost[k] - columnDual[j] <= rowDual[i]) {
                        match(i, j);
                    }
                }
            }
        }
    }

    /** Dijkstra's search, in the reduced costs, from an unmatched column to the nearest unmatched row. */
    private void augment(int root) {
        freeRow = -1;
        shortest = Double.POSITIVE_INFINITY;
        reachedCount = 0;
        relax(root, 0);
        while (!heap.isEmpty() && heap.firstKey() < shortest) {
            int i = heap.first();
            heap.remove(i);
            settled[i] = true;
            relax(columnOfRow[i], distance[i]);
        }
        heap.clear();
        if (freeRow < 0) {
            // No later path can lead through these rows either, so they stay settled.
            return;
        }
        columnDual[root] += shortest;
        for (int k = 0; k < reachedCount; k++) {
            int i = reached[k];
            if (settled[i]) {
                rowDual[i] -= shortest - distance[i];
                columnDual[columnOfRow[i]] += shortest - distance[i];
            }
            settled[i] = false;
            distance[i] = Double.POSITIVE_INFINITY;
        }
        for (int i = freeRow; i >= 0; ) {
            int displaced = rowOfColumn[predecessor[i]];
            match(i, predecessor[i]);
            i = displaced;
        }
    }

    private void relax(int column, double from) {
        for (int k = matrix.start[column]; k < matrix.start[column + 1]; k++) {
            int i = matrix.row[k];
            double reducedCost = cost[k] - columnDual[column] - rowDual[i];
            double through = reducedCost > 0 ? from + reducedCost : from;
            if (through < shortest && through < distance[i] && !settled[i]) {
                predecessor[i] = column;
                if (columnOfRow[i] < 0) {
                    freeRow = i;
                    shortest = through;
                } else {
                    if (!heap.contains(i)) {
                        reached[reachedCount++] = i;
                    }
                    distance[i] = through;
                    heap.put(i, through);
                }
            }
        }
    }

    /** Completes the permutation of a structurally singular matrix. */
    private void pairTheRest() {
        for (int j = 0; j < matrix.size; j++) {
            if (rowOfColumn[j] < 0 && columnOfRow[j] < 0) {
                match(j, j);
            }
        }
        for (int j = 0, i = 0; j < matrix.size; j++) {
            if (rowOfColumn[j] < 0) {
                while (columnOfRow[i] >= 0) {
                    i++;
                }
                match(i, j);
            }
        }
    }

    private void match(int row, int column) {
        columnOfRow[row] = column;
        rowOfColumn[column] = row;
    }
}
