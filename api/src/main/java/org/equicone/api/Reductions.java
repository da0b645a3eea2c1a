package org.equicone.api;

import org.equicone.api.cone.Norms;

/** Reductions over dense vectors. */
final class Reductions {
    private Reductions() {}

    static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    static double largest(double[] v) {
        return Norms.infinity(v, 0, v.length);
    }

    /** |a|ᵀ|b|, by which the rounding error of aᵀb is measured. */
    static double sumOfProductSizes(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += Math.abs(a[i] * b[i]);
        }
        return sum;
    }
}
