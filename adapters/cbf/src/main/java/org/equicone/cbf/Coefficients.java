package org.equicone.cbf;

import java.util.Arrays;

/**
 * The coefficients of one kind in every instance of a file. It has each position that is nonzero in some instance, by
 * column and then by row, so all instances have one pattern and a solver can keep its analysis.
 */
final class Coefficients {
    private final int[] rows;
    private final int[] columns;

    /** Position p is given values[k] by instances[k], for starts[p] ≤ k &lt; starts[p + 1], in rising instances. */
    private final int[] starts;

    private final int[] instances;
    private final double[] values;

    /**
     * Takes coordinates in their {@linkplain Coordinates#order order}; each line of {@code changes} starts a further
     * instance.
     */
    Coefficients(Coordinates given, int[] order, int[] changes) {
        int[] rowOf = new int[order.length];
        int[] columnOf = new int[order.length];
        int[] startOf = new int[order.length + 1];
        instances = new int[order.length];
        values = new double[order.length];
        int positions = 0;
        int kept = 0;
        int last = -1;
        for (int k : order) {
            if (last < 0 || !given.samePosition(last, k)) {
                if (given.values.get(k) == 0) {
                    continue;
                }
                rowOf[positions] = given.rows.get(k);
                columnOf[positions] = given.columns.get(k);
                startOf[positions++] = kept;
            }
            instances[kept] = instanceAt(given.lines.get(k), changes);
            values[kept++] = given.values.get(k);
            last = k;
        }
        startOf[positions] = kept;
        rows = Arrays.copyOf(rowOf, positions);
        columns = Arrays.copyOf(columnOf, positions);
        starts = Arrays.copyOf(startOf, positions + 1);
    }

    /** The coefficients of a single instance. */
    static Coefficients of(Coordinates given, int rows, int columns) {
        return new Coefficients(given, given.order(rows, columns), new int[0]);
    }

    static int instanceAt(int line, int[] changes) {
        return -Arrays.binarySearch(changes, line) - 1;
    }

    int positions() {
        return rows.length;
    }

    int row(int position) {
        return rows[position];
    }

    int column(int position) {
        return columns[position];
    }

    /** The last value that an instance or an earlier one gave. */
    double value(int position, int instance) {
        int found = Arrays.binarySearch(instances, starts[position], starts[position + 1], instance);
        int k = found >= 0 ? found : -found - 2;
        return k < starts[position] ? 0 : values[k];
    }

    /** The single column as a dense vector. */
    double[] vector(int size, int instance) {
        double[] vector = new double[size];
        for (int p = 0; p < rows.length; p++) {
            vector[rows[p]] = value(p, instance);
        }
        return vector;
    }
}
