package org.equicone.newton.linalg;

import java.util.function.IntPredicate;

/** The matrix diag(r)·A·diag(c) + diag(d), for a square A whose values change and whose pattern does not. */
public final class ScaledPlusDiagonal {
    /** Each row has the entries of A's row in their order, and then perhaps a diagonal entry that A lacks. */
    public final CsrMatrix matrix;

    private final CsrMatrix source;

    /** Lays out the pattern of A, with the diagonal of those rows in which d may be nonzero. */
    public ScaledPlusDiagonal(CsrMatrix a, IntPredicate hasDiagonal) {
        source = a;
        CsrBuilder builder = new CsrBuilder(a.rows, a.columns, a.entries() + a.rows);
        for (int i = 0; i < a.rows; i++) {
            builder.addRow(a, i, 0);
            if (hasDiagonal.test(i)) {
                builder.add(i, 0);
            }
            builder.endRow();
        }
        matrix = builder.build();
    }

    /** Computes the entries from the current values of A. */
    public void update(double[] r, double[] c, double[] d) {
        for (int i = 0; i < matrix.rows; i++) {
            int offset = source.start[i] - matrix.start[i];
            for (int k = matrix.start[i]; k < matrix.start[i + 1]; k++) {
                int j = matrix.column[k];
                double entry = k + offset < source.start[i + 1] ? r[i] * source.value[k + offset] * c[j] : 0;
                matrix.value[k] = j == i ? entry + d[i] : entry;
            }
        }
    }
}
