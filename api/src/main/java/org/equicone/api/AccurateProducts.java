package org.equicone.api;

import org.equicone.api.cone.CompensatedSum;

/**
 * Products of sparse matrices and vectors whose only error is the rounding of the result. Each term and each addition
 * carries its own rounding error along (Ogita, Rump and Oishi, "Accurate sum and dot product", 2005).
 */
final class AccurateProducts {
    private AccurateProducts() {}

    static double[] times(SparseMatrix a, double[] x) {
        return product(a, x, false);
    }

    static double[] transposeTimes(SparseMatrix a, double[] y) {
        return product(a, y, true);
    }

    private static double[] product(SparseMatrix a, double[] v, boolean transposed) {
        SparsePattern pattern = a.pattern();
        double[] sums = new double[transposed ? a.columns() : a.rows()];
        double[] errors = new double[sums.length];
        for (int j = 0; j < a.columns(); j++) {
            for (int k = pattern.starts[j]; k < pattern.starts[j + 1]; k++) {
                int at = transposed ? j : pattern.indices[k];
                double factor = v[transposed ? pattern.indices[k] : j];
                double term = a.values[k] * factor;
                double sum = sums[at] + term;
                double added = sum - sums[at];
                errors[at] += CompensatedSum.productError(a.values[k], factor)
                        + ((sums[at] - (sum - added)) + (term - added));
                sums[at] = sum;
            }
        }
        for (int i = 0; i < sums.length; i++) {
            // Where the splitting overflowed, the plain sum stands.
            sums[i] += Double.isFinite(errors[i]) ? errors[i] : 0;
        }
        return sums;
    }
}
