package org.equicone.newton.linalg;

import java.util.Arrays;
import org.equicone.api.SparseMatrix;
import org.equicone.api.SparsePattern;
import org.equicone.sparse.parallel.Workers;

/** A sparse matrix by rows, whose values may change. Row i is [start[i], start[i + 1]), in no particular order. */
public final class CsrMatrix {
    public final int rows;
    public final int columns;
    public final int[] start;
    public final int[] column;
    public final double[] value;

    public CsrMatrix(int columns, int[] start, int[] column, double[] value) {
        this.rows = start.length - 1;
        this.columns = columns;
        this.start = start;
        this.column = column;
        this.value = value;
    }

    public static CsrMatrix of(SparseMatrix matrix) {
        int[] entryAt = new int[matrix.pattern().entries()];
        CsrMatrix rows = of(matrix.pattern(), entryAt);
        for (int k = 0; k < entryAt.length; k++) {
            rows.value[k] = matrix.value(entryAt[k]);
        }
        return rows;
    }

    /** A zero matrix on a pattern; entryAt receives the pattern's number of each entry. */
    public static CsrMatrix of(SparsePattern pattern, int[] entryAt) {
        int[] start = new int[pattern.rows() + 1];
        for (int k = 0; k < entryAt.length; k++) {
            start[pattern.row(k) + 1]++;
        }
        int[] next = accumulate(start);
        int[] column = new int[entryAt.length];
        for (int j = 0; j < pattern.columns(); j++) {
            for (int k = pattern.columnStart(j), end = pattern.columnStart(j + 1); k < end; k++) {
                int at = next[pattern.row(k)]++;
                column[at] = j;
                entryAt[at] = k;
            }
        }
        return new CsrMatrix(pattern.columns(), start, column, new double[column.length]);
    }

    public static CsrMatrix zero(int rows, int columns) {
        return new CsrMatrix(columns, new int[rows + 1], new int[0], new double[0]);
    }

    /** The first rows of an identity matrix. */
    public static CsrMatrix identity(int rows, int columns) {
        CsrBuilder builder = new CsrBuilder(rows, columns, rows);
        for (int i = 0; i < rows; i++) {
            builder.add(i, 1).endRow();
        }
        return builder.build();
    }

    public int entries() {
        return start[rows];
    }

    public int length(int row) {
        return start[row + 1] - start[row];
    }

    public double dot(int row, double[] x) {
        double sum = 0;
        for (int k = start[row], end = start[row + 1]; k < end; k++) {
            sum += value[k] * x[column[k]];
        }
        return sum;
    }

    /** out += factor · row. */
    public void addRow(int row, double factor, double[] out) {
        for (int k = start[row], end = start[row + 1]; k < end; k++) {
            out[column[k]] += value[k] * factor;
        }
    }

    /** out = Ax, on the first entries of both arrays. */
    public void times(double[] x, double[] out) {
        if (entries() == 0) {
            Arrays.fill(out, 0, rows, 0);
            return;
        }
        times(x, out, 0, rows);
    }

    /** As {@link #times(double[], double[])}, on several threads. */
    public void times(double[] x, double[] out, Workers workers) {
        workers.runRanges(rows, entries(), (from, to) -> times(x, out, from, to));
    }

    /** For v = (z, x), sets product = Az and subtracts Aᵀx from remainder, on several threads. */
    public void multiplyBothWays(double[] v, double[] product, double[] remainder, Workers workers) {
        workers.runBeside(
                () -> subtractTransposed(v, columns, remainder),
                rows,
                entries(),
                (from, to) -> times(v, product, from, to));
    }

    private void times(double[] x, double[] out, int from, int to) {
        int k = start[from];
        for (int i = from; i < to; i++) {
            double sum = 0;
            for (int end = start[i + 1]; k < end; k++) {
                sum += value[k] * x[column[k]];
            }
            out[i] = sum;
        }
    }

    /** out −= Aᵀy, where y starts at an offset. */
    public void subtractTransposed(double[] y, int offset, double[] out) {
        int k = 0;
        for (int i = 0; i < rows; i++) {
            double factor = y[offset + i];
            for (int end = start[i + 1]; k < end; k++) {
                out[column[k]] -= value[k] * factor;
            }
        }
    }

    public CsrMatrix transposed() {
        int[] starts = new int[columns + 1];
        for (int k = 0; k < entries(); k++) {
            starts[column[k] + 1]++;
        }
        int[] next = accumulate(starts);
        CsrMatrix transposed = new CsrMatrix(rows, starts, new int[entries()], new double[entries()]);
        for (int i = 0; i < rows; i++) {
            for (int k = start[i]; k < start[i + 1]; k++) {
                int at = next[column[k]]++;
                transposed.column[at] = i;
                transposed.value[at] = value[k];
            }
        }
        return transposed;
    }

    /** The product with another matrix, on a pattern that does not depend on the values. */
    public CsrMatrix times(CsrMatrix right) {
        CsrBuilder product = new CsrBuilder(rows, right.columns, right.entries());
        for (int i = 0; i < rows; i++) {
            for (int k = start[i]; k < start[i + 1]; k++) {
                product.addRow(right, column[k], value[k]);
            }
            product.endRow();
        }
        return product.build();
    }

    /** Whether a square matrix equals its transpose, up to the rounding of a scaling. */
    public boolean isSymmetric() {
        CsrMatrix mirror = transposed();
        double[] difference = new double[columns];
        for (int i = 0; i < rows; i++) {
            addRow(i, 1, difference);
            mirror.addRow(i, -1, difference);
            for (int k = start[i]; k < start[i + 1]; k++) {
                if (Math.abs(difference[column[k]]) > 1e-14 * Math.abs(value[k])) {
                    return false;
                }
                difference[column[k]] = 0;
            }
            for (int k = mirror.start[i]; k < mirror.start[i + 1]; k++) {
                difference[mirror.column[k]] = 0;
            }
        }
        return true;
    }

    public boolean hasPatternOf(CsrMatrix other) {
        return columns == other.columns
                && Arrays.equals(start, other.start)
                && Arrays.equals(column, 0, entries(), other.column, 0, entries());
    }

    /** Turns counts, shifted by one, into starts, and returns a copy of those. */
    private static int[] accumulate(int[] starts) {
        for (int i = 1; i < starts.length; i++) {
            starts[i] += starts[i - 1];
        }
        return starts.clone();
    }

    /** A copy without the entries that are zero. */
    public CsrMatrix withoutZeros() {
        CsrBuilder kept = new CsrBuilder(rows, columns, entries());
        for (int i = 0; i < rows; i++) {
            kept.addRow(this, i, 1).dropZeros();
            kept.endRow();
        }
        return kept.build();
    }
}
