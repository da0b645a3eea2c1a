package org.equicone.sparse.symbolic;

import java.util.Arrays;
import org.equicone.sparse.ordering.AdjacencyGraph;

/**
 * Where the entries of L lie. Column j owns the values [start[j], start[j + 1]); U has the transposed pattern.
 *
 * <p>A simplicial column lists its rows in rising order. A front is a relaxed supernode: a run of columns that share
 * their rows, but for a few stored zeros. Its width is the number of those columns, and its height the number of its
 * rows. It lists its rows in <em>falling</em> order, so its pivots come last, and the column at place q holds the places
 * 0 to q − 1. Every dense loop then starts at index 0 in all its arrays, which the JIT compiler needs to vectorize it.
 */
public final class FactorPattern {
    public final int size;
    public final int simplicialColumns;
    public final int[] nodeOf;
    public final int[] columnOf;
    public final int[] parent;
    public final int[] start;

    /** The row of each entry of the simplicial columns. */
    public final int[] row;

    /** The simplicial block by rows: each entry (i, k) has k in sourceColumn and its index in sourceEntry. */
    public final int[] sourceStart;

    public final int[] sourceColumn;
    public final int[] sourceEntry;

    public final int fronts;

    /** Front f eliminates the columns [firstColumn[f], firstColumn[f + 1]). */
    public final int[] firstColumn;

    /** Front f has the rows frontRow[rowStart[f], rowStart[f + 1]). */
    public final int[] rowStart;

    public final int[] frontRow;
    public final int[] frontParent;
    public final int largestFront;
    private final int[] frontOf;

    public FactorPattern(AdjacencyGraph graph, EliminationTree tree) {
        size = graph.nodes;
        simplicialColumns = tree.simplicialColumns;
        nodeOf = tree.nodeOf;
        columnOf = tree.columnOf;
        parent = tree.parent;
        firstColumn = amalgamate(tree);
        fronts = firstColumn.length - 1;
        frontOf = new int[size - simplicialColumns];
        rowStart = new int[fronts + 1];
        start = new int[size + 1];
        for (int j = 0; j < simplicialColumns; j++) {
            start[j + 1] = extend(start[j], tree.length[j]);
        }
        int largest = 0;
        for (int f = 0; f < fronts; f++) {
            int height = width(f) + tree.length[firstColumn[f + 1] - 1];
            largest = Math.max(largest, height);
            rowStart[f + 1] = rowStart[f] + height;
            for (int j = firstColumn[f]; j < firstColumn[f + 1]; j++) {
                frontOf[j - simplicialColumns] = f;
                start[j + 1] = extend(start[j], --height);
            }
        }
        largestFront = largest;
        frontParent = new int[fronts];
        for (int f = 0; f < fronts; f++) {
            int above = parent[firstColumn[f + 1] - 1];
            frontParent[f] = above < 0 ? -1 : frontOf(above);
        }
        row = new int[start[simplicialColumns]];
        frontRow = new int[rowStart[fronts]];
        listRows(graph);
        sourceStart = new int[simplicialColumns + 1];
        for (int i : row) {
            if (i < simplicialColumns) {
                sourceStart[i + 1]++;
            }
        }
        for (int i = 0; i < simplicialColumns; i++) {
            sourceStart[i + 1] += sourceStart[i];
        }
        sourceColumn = new int[sourceStart[simplicialColumns]];
        sourceEntry = new int[sourceColumn.length];
        listSources();
    }

    public int frontOf(int column) {
        return frontOf[column - simplicialColumns];
    }

    public int width(int front) {
        return firstColumn[front + 1] - firstColumn[front];
    }

    public int height(int front) {
        return rowStart[front + 1] - rowStart[front];
    }

    /** The column of each of some nodes. */
    public int[] columnsOf(int[] nodes) {
        int[] columns = new int[nodes.length];
        for (int k = 0; k < nodes.length; k++) {
            columns[k] = columnOf[nodes[k]];
        }
        return columns;
    }

    /** Writes the place of each row of a front into an array that is indexed by row. */
    void markPlaces(int front, int[] placeOf) {
        for (int p = 0; p < height(front); p++) {
            placeOf[frontRow[rowStart[front] + p]] = p;
        }
    }

    /** The index of the entry (i, j) of a simplicial column, by a binary search that has no branch to mispredict. */
    public int entry(int i, int j) {
        int low = start[j];
        for (int count = start[j + 1] - low; count > 1; count -= count >> 1) {
            low += (count >> 1) & ((row[low + (count >> 1)] - i - 1) >> 31);
        }
        return low;
    }

    /** The floating-point operations that the columns [from, to) spend on one triangle. */
    public double work(int from, int to) {
        double work = 0;
        for (int j = from; j < to; j++) {
            double length = start[j + 1] - start[j];
            work += length * (length + 2);
        }
        return work;
    }

    /** Fails at once, and says what is needed, if one or two triangular factors and their work space exceed the heap. */
    public void requireMemory(int triangles, int updateSpace) {
        double bytes = 8.0 * triangles * (0.5 * largestFront * largestFront + start[size] + updateSpace);
        if (bytes > Runtime.getRuntime().maxMemory()) {
            throw new OutOfMemoryError("the factors need " + (long) Math.ceil(bytes / (1 << 20)) + " MiB");
        }
    }

    /** Adds a count to an array offset, and fails if no Java array could be that long. */
    public static int extend(int offset, long entries) {
        if (offset + entries > Integer.MAX_VALUE - 8) {
            throw new OutOfMemoryError("the factorization needs more than 16 GiB in one array");
        }
        return (int) (offset + entries);
    }

    /** Joins a column to the front of its child while the stored zeros stay few; a narrow front may have more. */
    private static int[] amalgamate(EliminationTree tree) {
        int n = tree.parent.length;
        int[] first = new int[n - tree.simplicialColumns + 1];
        int count = 0;
        long needed = 0;
        for (int j = tree.simplicialColumns; j < n; j++) {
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

    /** Walks each row's tree paths, through simplicial columns and then through fronts, so that the lists come sorted. */
    private void listRows(AdjacencyGraph graph) {
        int[] next = Arrays.copyOf(start, simplicialColumns);
        int[] nextInFront = Arrays.copyOfRange(rowStart, 1, fronts + 1);
        for (int i = 0; i < size; i++) {
            if (i >= simplicialColumns) {
                frontRow[--nextInFront[frontOf(i)]] = i;
            }
            for (int k = graph.starts[nodeOf[i]]; k < graph.starts[nodeOf[i] + 1]; k++) {
                int j = columnOf[graph.neighbours[k]];
                while (j < i && j < simplicialColumns && (next[j] == start[j] || row[next[j] - 1] != i)) {
                    row[next[j]++] = i;
                    j = parent[j];
                }
                if (j < i && j >= simplicialColumns) {
                    for (int f = frontOf(j); frontRow[nextInFront[f]] != i; f = frontParent[f]) {
                        frontRow[--nextInFront[f]] = i;
                    }
                }
            }
        }
    }

    private void listSources() {
        int[] next = Arrays.copyOf(sourceStart, simplicialColumns);
        for (int j = 0; j < simplicialColumns; j++) {
            for (int k = start[j]; k < start[j + 1] && row[k] < simplicialColumns; k++) {
                sourceColumn[next[row[k]]] = j;
                sourceEntry[next[row[k]]++] = k;
            }
        }
    }
}
