package org.equicone.api.cone;

/** Plain arithmetic on whole dense vectors. */
public final class DenseVectors {
    private DenseVectors() {}

    public static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    /** ‖v‖∞; NaN entries are ignored. */
    public static double normInf(double[] v) {
        return Norms.infinity(v, 0, v.length);
    }

    /** |a|ᵀ|b|, by which the rounding error of aᵀb is measured. */
    public static double sumOfProductSizes(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += Math.abs(a[i] * b[i]);
        }
        return sum;
    }

    /** ‖v‖₂, without overflow or underflow. */
    public static double norm(double[] v) {
        return Norms.euclidean(v, 0, v.length);
    }

    /** Adds factor·x to y, and returns y. */
    public static double[] axpy(double factor, double[] x, double[] y) {
        for (int i = 0; i < y.length; i++) {
            y[i] += factor * x[i];
        }
        return y;
    }
}
