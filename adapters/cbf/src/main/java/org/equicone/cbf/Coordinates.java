package org.equicone.cbf;

import org.eclipse.collections.impl.list.mutable.primitive.DoubleArrayList;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/**
 * The coefficients of one kind in the order of the file, each with its line. A vector is a matrix of one column. The
 * lists grow with what has been read, so a false count in the file cannot exhaust the memory.
 */
final class Coordinates {
    final IntArrayList rows = new IntArrayList();
    final IntArrayList columns = new IntArrayList();
    final DoubleArrayList values = new DoubleArrayList();
    final IntArrayList lines = new IntArrayList();

    void add(int row, int column, double value, int line) {
        rows.add(row);
        columns.add(column);
        values.add(value);
        lines.add(line);
    }

    int size() {
        return rows.size();
    }

    /** The entries by column, then by row, and for one position in the order of the file. */
    int[] order(int rowCount, int columnCount) {
        int[] order = new int[size()];
        for (int k = 0; k < order.length; k++) {
            order[k] = k;
        }
        return sorted(sorted(order, rows.toArray(), rowCount), columns.toArray(), columnCount);
    }

    boolean samePosition(int a, int b) {
        return rows.get(a) == rows.get(b) && columns.get(a) == columns.get(b);
    }

    /** A stable counting sort. */
    private static int[] sorted(int[] order, int[] keys, int range) {
        int[] next = new int[range + 1];
        for (int k : order) {
            next[keys[k] + 1]++;
        }
        for (int key = 0; key < range; key++) {
            next[key + 1] += next[key];
        }
        int[] sorted = new int[order.length];
        for (int k : order) {
            sorted[next[keys[k]]++] = k;
        }
        return sorted;
    }
}
