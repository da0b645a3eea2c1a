package org.equicone.newton.mapping;

import org.equicone.api.Hessian;
import org.equicone.api.SparsePattern;
import org.equicone.newton.linalg.CsrMatrix;

/** The Hessian that a user's function gives as a lower triangle. */
final class UserHessian implements WeightedHessian {
    private final Hessian hessian;
    private final CsrMatrix matrix;

    /** For each entry of the matrix, its number or its mirror image's in the user's pattern. */
    private final int[] entryAt;

    private final double[] entries;

    UserHessian(Hessian hessian) {
        this.hessian = hessian;
        SparsePattern lower = hessian.pattern();
        SparsePattern.Builder builder = SparsePattern.builder(lower.rows(), lower.columns());
        for (int j = 0; j < lower.columns(); j++) {
            for (int k = lower.columnStart(j); k < lower.columnStart(j + 1); k++) {
                builder.add(lower.row(k), j).add(j, lower.row(k));
            }
        }
        SparsePattern both = builder.build();
        entryAt = new int[both.entries()];
        matrix = CsrMatrix.of(both, entryAt);
        for (int i = 0; i < matrix.rows; i++) {
            for (int k = matrix.start[i]; k < matrix.start[i + 1]; k++) {
                entryAt[k] = lower.entry(Math.max(i, matrix.column[k]), Math.min(i, matrix.column[k]));
            }
        }
        entries = new double[lower.entries()];
    }

    @Override
    public CsrMatrix matrix() {
        return matrix;
    }

    @Override
    public void update(double t, double[] z, double[] weights) {
        hessian.evaluate(z, weights, entries);
        UserMapping.copyFinite(entries, entryAt, matrix);
    }
}
