package org.equicone.newton.presolve;

import org.equicone.newton.linalg.CsrMatrix;

/** Groups the rows of a matrix that are multiples of one another, by hashing. */
final class ParallelRows {
    /** The first row of each row's group; a row that was left out is its own. */
    final int[] first;

    /** Each row's entry in its lowest column. Parallel rows are equal after division by it. */
    final double[] leading;

    /** Whether any two rows are parallel. */
    final boolean any;

    private final CsrMatrix a;
    private final double[] dense;

    ParallelRows(CsrMatrix a, boolean[] included) {
        this.a = a;
        first = new int[a.rows];
        leading = new double[a.rows];
        dense = new double[a.columns];
        int[] hashes = new int[a.rows];
        // Open addressing; a slot holds a row plus one.
        int[] table = new int[Integer.highestOneBit(a.rows + 1) * 4];
        boolean found = false;
        for (int i = 0; i < a.rows; i++) {
            first[i] = i;
            if (included[i] && a.length(i) > 0) {
                hashes[i] = hash(i);
                int slot = hashes[i] & (table.length - 1);
                while (table[slot] > 0 && !(hashes[table[slot] - 1] == hashes[i] && areParallel(table[slot] - 1, i))) {
                    slot = (slot + 1) & (table.length - 1);
                }
                found |= table[slot] > 0;
                table[slot] = table[slot] > 0 ? table[slot] : i + 1;
                first[i] = table[slot] - 1;
            }
        }
        any = found;
    }

    /** Sets the row's leading entry. The hash ignores the order of entries, and rounds their ratios to floats. */
    private int hash(int row) {
        int lowest = a.start[row];
        for (int k = lowest + 1; k < a.start[row + 1]; k++) {
            lowest = a.column[k] < a.column[lowest] ? k : lowest;
        }
        leading[row] = a.value[lowest];
        double inverse = 1 / leading[row];
        long sum = 0;
        for (int k = a.start[row]; k < a.start[row + 1]; k++) {
            long key = ((long) Float.floatToRawIntBits((float) (a.value[k] * inverse)) << 32 | a.column[k])
                    * 0x9E3779B97F4A7C15L;
            sum += (key ^ (key >>> 29)) * 0xBF58476D1CE4E5B9L;
        }
        return (int) (sum >>> 32);
    }

    private boolean areParallel(int row, int other) {
        if (a.length(row) != a.length(other)) {
            return false;
        }
        a.addRow(row, 1, dense);
        double ratio = leading[other] / leading[row];
        boolean parallel = true;
        for (int k = a.start[other]; k < a.start[other + 1]; k++) {
            // Rows that differ by more than rounding may still meet at a point far away.
            parallel &= Math.abs(a.value[k] - ratio * dense[a.column[k]]) <= 2 * Math.ulp(a.value[k]);
        }
        a.addRow(row, -1, dense);
        return parallel;
    }
}
