package org.equicone.cbf;

import java.util.Arrays;

/** The coefficients of one kind in the order of the file, each with its line. A vector is a matrix of one column. */
final class Coordinates {
    int[] rows = new int[16];
    int[] columns = new int[16];
    double[] values = new double[16];
    int[] lines = new int[16];
    int count;

    /** The arrays grow with what has been read, and never on the word of a declared count. */
    void add(int row, int column, double value, int line) {
        if (count == rows.length) {
            int capacity = (int) Math.min(Integer.MAX_VALUE, 3L * count / 2);
            rows = Arrays.copyOf(rows, capacity);
            columns = Arrays.copyOf(columns, capacity);
            values = Arrays.copyOf(values, capacity);
            lines = Arrays.copyOf(lines, capacity);
        }
        rows[count] = row;
        columns[count] = column;
        values[count] = value;
        lines[count++] = line;
    }

    /** The entries by column, then by row, and for one position in the order of the file. */
    int[] order(int rowCount, int columnCount) {
        int[] order = new int[count];
        for (int k = 0; k < count; k++) {
            order[k] = k;
        }
        return sorted(sorted(order, rows, rowCount), columns, columnCount);
    }

    boolean samePosition(int a, int b) {
        return rows[a] == rows[b] && columns[a] == columns[b];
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
