package org.equicone.newton.linalg;

/** Loops over dense vectors. */
public final class Vectors {
    /** The relative rounding error of a few operations. */
    public static final double ROUNDING = 1e-15;

    /** What is this small beside the terms of a long computation is their rounding error. */
    public static final double CANCELLED = 100 * ROUNDING;

    private Vectors() {}

    /** A sum that is exactly zero where its terms cancel, so that no scaling takes their rounding error for data. */
    public static double sumOrZero(double first, double second) {
        double sum = first + second;
        return Math.abs(sum) < CANCELLED * Math.abs(second) ? 0 : sum;
    }

    /** Four partial sums, since one would wait on each addition. */
    public static double dot(double[] a, double[] b, int from, int to) {
        double s0 = 0;
        double s1 = 0;
        double s2 = 0;
        double s3 = 0;
        int i = from;
        for (; i + 3 < to; i += 4) {
            s0 += a[i] * b[i];
            s1 += a[i + 1] * b[i + 1];
            s2 += a[i + 2] * b[i + 2];
            s3 += a[i + 3] * b[i + 3];
        }
        for (; i < to; i++) {
            s0 += a[i] * b[i];
        }
        return (s0 + s1) + (s2 + s3);
    }

    public static double dot(double[] a, double[] b) {
        return dot(a, b, 0, a.length);
    }

    /** out = a + factor·b; out may be either. */
    public static void addScaled(double[] a, double factor, double[] b, double[] out) {
        for (int i = 0; i < out.length; i++) {
            out[i] = a[i] + factor * b[i];
        }
    }

    /** out = factor·a; out may be a. */
    public static void scale(double factor, double[] a, double[] out) {
        for (int i = 0; i < out.length; i++) {
            out[i] = factor * a[i];
        }
    }

    public static double normInf(double[] v, int from, int to) {
        double largest = 0;
        for (int i = from; i < to; i++) {
            double size = Math.abs(v[i]);
            if (size > largest) {
                largest = size;
            }
        }
        return largest;
    }

    public static double normInf(double[] v) {
        return normInf(v, 0, v.length);
    }

    public static boolean isFinite(double[] v) {
        for (double value : v) {
            if (!Double.isFinite(value)) {
                return false;
            }
        }
        return true;
    }

    /** The geometric mean of the sizes of the nonzero finite entries. */
    public static double geometricMean(double[] v, double ifNone) {
        double sum = 0;
        int count = 0;
        for (double value : v) {
            if (value != 0 && Double.isFinite(value)) {
                sum += Math.log(Math.abs(value));
                count++;
            }
        }
        return count == 0 ? ifNone : Math.exp(sum / count);
    }
}
