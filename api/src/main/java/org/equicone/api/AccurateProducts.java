package org.equicone.api;

import org.equicone.api.exact.CompensatedSums;

/** Products of sparse matrices and vectors whose only error is the rounding of the result. */
final class AccurateProducts {
    private AccurateProducts() {}

    static double[] times(SparseMatrix a, double[] x) {
        CompensatedSums sums = new CompensatedSums(new double[a.rows()]);
        SparsePattern pattern = a.pattern();
        for (int j = 0; j < x.length; j++) {
            for (int k = pattern.starts[j]; k < pattern.starts[j + 1]; k++) {
                sums.addProduct(pattern.indices[k], a.values[k], x[j]);
            }
        }
        return sums.values();
    }

    static double[] transposeTimes(SparseMatrix a, double[] y) {
        CompensatedSums sums = new CompensatedSums(new double[a.columns()]);
        SparsePattern pattern = a.pattern();
        for (int j = 0; j < a.columns(); j++) {
            for (int k = pattern.starts[j]; k < pattern.starts[j + 1]; k++) {
                sums.addProduct(j, a.values[k], y[pattern.indices[k]]);
            }
        }
        return sums.values();
    }
}
