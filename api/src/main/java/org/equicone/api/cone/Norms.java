package org.equicone.api.cone;

/** Norms and quotients over the entries [from, to) of dense vectors. */
public final class Norms {
    /** Inside this range, a sum of squares has neither overflowed nor lost digits to underflow. */
    private static final double SAFE_SQUARE = 1e280;

    private Norms() {}

    /** The largest magnitude; NaN entries are ignored. */
    public static double infinity(double[] v, int from, int to) {
        double largest = 0;
        for (int i = from; i < to; i++) {
            double size = Math.abs(v[i]);
            if (size > largest) {
                largest = size;
            }
        }
        return largest;
    }

    /** The Euclidean norm, without overflow or underflow. */
    public static double euclidean(double[] v, int from, int to) {
        double sum = 0;
        for (int i = from; i < to; i++) {
            sum += v[i] * v[i];
        }
        if (Double.isNaN(sum) || (sum < SAFE_SQUARE && sum > 1 / SAFE_SQUARE)) {
            return Math.sqrt(sum);
        }
        double unit = infinity(v, from, to);
        if (unit == 0 || Double.isInfinite(unit)) {
            return unit;
        }
        sum = 0;
        for (int i = from; i < to; i++) {
            sum += (v[i] / unit) * (v[i] / unit);
        }
        return unit * Math.sqrt(sum);
    }

    /** Divides entry by entry, with 0/0 = 0. */
    static void divide(double[] v, double[] sizes, int from, int to) {
        for (int i = from; i < to; i++) {
            v[i] = v[i] == 0 ? 0 : v[i] / sizes[i];
        }
    }

    /** A violation relative to a size: 0 if it is not positive, and NaN if it is NaN. */
    static double relative(double violation, double size) {
        return violation <= 0 ? 0 : violation / size;
    }
}
