package org.equicone.sparse;

import java.util.Arrays;

/**
 * Where the factor's entries lie. Column j owns the values [start[j], start[j + 1]).
 *
 * <p>A sparse column lists its rows in rising order. A front is a run of dense columns that share their rows (a relaxed
 * supernode). It lists its rows in <em>falling</em> order, so its pivots come last, and the column at place q holds the
 * places 0 to q − 1. Every dense loop then starts at index 0 in all its arrays, which the JIT compiler needs to use
 * vector instructions.
 */
final class Structure {
    final int size;
    final int sparseColumns;
    final int[] nodeOf;
    final int[] columnOf;
    final int[] parent;
    final int[] start;

    /** The row of each entry of the sparse columns. */
    final int[] row;

    /** The entries (i, k) of sparse row i: k is in sourceColumn, and the entry's index in sourceEntry. */
    final int[] sourceStart;

    final int[] sourceColumn;
    final int[] sourceEntry;

    final int fronts;

    /** Front f eliminates the columns [firstColumn[f], firstColumn[f + 1]). */
    final int[] firstColumn;

    /** Front f has the rows frontRow[rowStart[f], rowStart[f + 1]). */
    final int[] rowStart;

    final int[] frontRow;
    final int[] frontParent;
    final int tallestFront;
    private final int[] frontOf;

    Structure(Graph graph, EliminationTree tree) {
        size = graph.nodes;
        sparseColumns = tree.sparseColumns;
        nodeOf = tree.nodeOf;
        columnOf = tree.columnOf;
        parent = tree.parent;
        firstColumn = amalgamate(tree);
        fronts = firstColumn.length - 1;
        frontOf = new int[size - sparseColumns];
        rowStart = new int[fronts + 1];
        start = new int[size + 1];
        for (int j = 0; j < sparseColumns; j++) {
            start[j + 1] = extend(start[j], tree.length[j]);
        }
        int tallest = 0;
        for (int f = 0; f < fronts; f++) {
            int height = width(f) + tree.length[firstColumn[f + 1] - 1];
            tallest = Math.max(tallest, height);
            rowStart[f + 1] = rowStart[f] + height;
            for (int j = firstColumn[f]; j < firstColumn[f + 1]; j++) {
                frontOf[j - sparseColumns] = f;
                start[j + 1] = extend(start[j], --height);
            }
        }
        tallestFront = tallest;
        frontParent = new int[fronts];
        for (int f = 0; f < fronts; f++) {
            int above = parent[firstColumn[f + 1] - 1];
            frontParent[f] = above < 0 ? -1 : frontOf(above);
        }
        row = new int[start[sparseColumns]];
        frontRow = new int[rowStart[fronts]];
        listRows(graph);
        sourceStart = new int[sparseColumns + 1];
        for (int i : row) {
            if (i < sparseColumns) {
                sourceStart[i + 1]++;
            }
        }
        for (int i = 0; i < sparseColumns; i++) {
            sourceStart[i + 1] += sourceStart[i];
        }
        sourceColumn = new int[sourceStart[sparseColumns]];
        sourceEntry = new int[sourceColumn.length];
        listSources();
    }

    int frontOf(int column) {
        return frontOf[column - sparseColumns];
    }

    int width(int front) {
        return firstColumn[front + 1] - firstColumn[front];
    }

    int height(int front) {
        return rowStart[front + 1] - rowStart[front];
    }

    /** The index of the entry (i, j) of the factor, for i &gt; j. */
    int entry(int i, int j) {
        if (j < sparseColumns) {
            return Arrays.binarySearch(row, start[j], start[j + 1], i);
        }
        int low = rowStart[frontOf(j)];
        int base = low;
        int high = low + start[j + 1] - start[j] - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (frontRow[middle] > i) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return start[j] + low - base;
    }

    /** The floating-point operations that the columns [from, to) spend on one triangle. */
    double work(int from, int to) {
        double work = 0;
        for (int j = from; j < to; j++) {
            double length = start[j + 1] - start[j];
            work += length * (length + 2);
        }
        return work;
    }

    /** The end of a run of entries; a factor that no array can index is too large for any heap. */
    static int extend(int offset, long entries) {
        if (offset + entries > Integer.MAX_VALUE - 8) {
            throw new OutOfMemoryError("the factorization needs more than 16 GiB in one array");
        }
        return (int) (offset + entries);
    }

    /** Joins a column to the front of its child while the stored zeros stay few; a narrow front may have more. */
    private static int[] amalgamate(EliminationTree tree) {
        int n = tree.parent.length;
        int[] first = new int[n - tree.sparseColumns + 1];
        int count = 0;
        long needed = 0;
        for (int j = tree.sparseColumns; j < n; j++) {
            boolean joins = count > 0 && tree.parent[j - 1] == j;
            if (joins && tree.length[j - 1] != tree.length[j] + 1) {
                long width = j - first[count - 1] + 1L;
                long stored = width * tree.length[j] + width * (width - 1) / 2;
                joins = stored - needed - tree.length[j] <= (width <= 8 ? 0.3 : width <= 32 ? 0.12 : 0.04) * stored;
            }
            if (!joins) {
                first[count++] = j;
                needed = 0;
            }
            needed += tree.length[j];
        }
        first[count] = n;
        return Arrays.copyOf(first, count + 1);
    }

    /** Walks each row's tree paths, through sparse columns and then through fronts, so that the lists come sorted. */
    private void listRows(Graph graph) {
        int[] next = Arrays.copyOf(start, sparseColumns);
        int[] nextInFront = Arrays.copyOfRange(rowStart, 1, fronts + 1);
        for (int i = 0; i < size; i++) {
            if (i >= sparseColumns) {
                frontRow[--nextInFront[frontOf(i)]] = i;
            }
            for (int k = graph.starts[nodeOf[i]]; k < graph.starts[nodeOf[i] + 1]; k++) {
                int j = columnOf[graph.neighbours[k]];
                while (j < i && j < sparseColumns && (next[j] == start[j] || row[next[j] - 1] != i)) {
                    row[next[j]++] = i;
                    j = parent[j];
                }
                if (j < i && j >= sparseColumns) {
                    for (int f = frontOf(j); frontRow[nextInFront[f]] != i; f = frontParent[f]) {
                        frontRow[--nextInFront[f]] = i;
                    }
                }
            }
        }
    }

    private void listSources() {
        int[] next = Arrays.copyOf(sourceStart, sparseColumns);
        for (int j = 0; j < sparseColumns; j++) {
            for (int k = start[j]; k < start[j + 1] && row[k] < sparseColumns; k++) {
                sourceColumn[next[row[k]]] = j;
                sourceEntry[next[row[k]]++] = k;
            }
        }
    }
}
