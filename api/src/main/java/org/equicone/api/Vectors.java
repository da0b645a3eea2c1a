package org.equicone.api;

/** Reductions over dense vectors. */
final class Vectors {
    /** Inside this range, a sum of squares has neither overflowed nor lost digits to underflow. */
    private static final double SAFE_SQUARE = 1e280;

    private Vectors() {}

    static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    static double largest(double[] v) {
        return largest(v, 0, v.length);
    }

    static double largest(double[] v, int from, int to) {
        double largest = 0;
        for (int i = from; i < to; i++) {
            double size = Math.abs(v[i]);
            if (size > largest) {
                largest = size;
            }
        }
        return largest;
    }

    static double norm(double[] v, int from, int to) {
        double sum = 0;
        for (int i = from; i < to; i++) {
            sum += v[i] * v[i];
        }
        if (Double.isNaN(sum) || (sum < SAFE_SQUARE && sum > 1 / SAFE_SQUARE)) {
            return Math.sqrt(sum);
        }
        double unit = largest(v, from, to);
        if (unit == 0 || Double.isInfinite(unit)) {
            return unit;
        }
        sum = 0;
        for (int i = from; i < to; i++) {
            sum += (v[i] / unit) * (v[i] / unit);
        }
        return unit * Math.sqrt(sum);
    }
}
