package org.equicone.newton.linalg;

import java.util.Arrays;

/** Builds a matrix one row at a time. Values at one position add up, by {@link Vectors#sumOrZero}. */
public final class CsrBuilder {
    private final int[] start;

    /** Each column's latest entry, plus one. */
    private final int[] latest;

    private int[] column;
    private double[] value;
    private int row;
    private int count;

    public CsrBuilder(int mostRows, int columns, int expectedEntries) {
        start = new int[mostRows + 1];
        latest = new int[columns];
        column = new int[expectedEntries + 1];
        value = new double[expectedEntries + 1];
    }

    public CsrBuilder add(int j, double amount) {
        if (latest[j] > start[row]) {
            value[latest[j] - 1] = Vectors.sumOrZero(value[latest[j] - 1], amount);
            return this;
        }
        if (count == column.length) {
            column = Arrays.copyOf(column, count + count / 2 + 1);
            value = Arrays.copyOf(value, column.length);
        }
        column[count] = j;
        value[count] = amount;
        latest[j] = ++count;
        return this;
    }

    public CsrBuilder addRow(CsrMatrix source, int sourceRow, double factor) {
        return addRow(source, sourceRow, factor, 0);
    }

    /** Adds a multiple of another matrix's row, shifted to the right by some columns. */
    public CsrBuilder addRow(CsrMatrix source, int sourceRow, double factor, int shift) {
        for (int k = source.start[sourceRow], end = source.start[sourceRow + 1]; k < end; k++) {
            add(source.column[k] + shift, factor * source.value[k]);
        }
        return this;
    }

    /** Removes the zeros from the current row, which must then end; returns how many entries are left. */
    public int dropZeros() {
        int kept = start[row];
        for (int k = kept; k < count; k++) {
            latest[column[k]] = 0;
            if (value[k] != 0) {
                column[kept] = column[k];
                value[kept++] = value[k];
            }
        }
        count = kept;
        return kept - start[row];
    }

    public void endRow() {
        start[++row] = count;
    }

    public CsrMatrix build() {
        return new CsrMatrix(latest.length, Arrays.copyOf(start, row + 1), column, value);
    }
}
