package org.equicone.api.cone;

import java.util.Arrays;

/**
 * A cone C of three entries that is not self-dual, or its dual C*. A subclass describes C and a linear map of C* onto C.
 * The projection onto C* follows from Moreau's decomposition, v = Proj_C*(v) − Proj_C(−v).
 */
abstract class NonsymmetricCone implements ConeGeometry {
    private static final int MOST_STEPS = 200;

    /** Whether this is C*. */
    final boolean isDual;

    NonsymmetricCone(boolean isDual) {
        this.isDual = isDual;
    }

    /** An increasing function of one variable. */
    interface Increasing {
        /** Returns the value, and puts the derivative in slope[0]. */
        double at(double argument, double[] slope);
    }

    /** Whether p lies in C. */
    abstract boolean contains(double[] p);

    /** The image of p under the linear map that takes C* onto C. */
    abstract double[] dualToPrimal(double[] p);

    /** The projection onto C of a point in neither C nor −C*, whose largest entry is about 1. */
    abstract double[] nearestOnBoundary(double[] p);

    /** {@link #backwardError} for C. */
    abstract double primalBackwardError(double[] p, double[] terms);

    @Override
    public final boolean isEntrywise() {
        return false;
    }

    @Override
    public final int leastSize() {
        return 3;
    }

    @Override
    public final boolean hasFixedSize() {
        return true;
    }

    @Override
    public final void project(double[] v, int from, int to) {
        double largest = Norms.infinity(v, from, to);
        if (largest == Double.POSITIVE_INFINITY || Double.isNaN(v[from] + v[from + 1] + v[from + 2])) {
            Arrays.fill(v, from, to, Double.NaN);
            return;
        }
        // A power of two scales without rounding.
        double unit = (isDual ? -1 : 1) * Math.scalb(1.0, Math.getExponent(largest));
        double[] p = {v[from] / unit, v[from + 1] / unit, v[from + 2] / unit};
        boolean inPrimal = contains(p);
        if (inPrimal || contains(dualToPrimal(new double[] {-p[0], -p[1], -p[2]}))) {
            if (inPrimal == isDual) {
                Arrays.fill(v, from, to, 0);
            }
            return;
        }
        double[] nearest = nearestOnBoundary(p);
        for (int i = 0; i < 3; i++) {
            v[from + i] = unit * (isDual ? p[i] - nearest[i] : nearest[i]);
        }
    }

    @Override
    public final double backwardError(double[] v, double[] terms, int from, int to) {
        double[] p = Arrays.copyOfRange(v, from, to);
        double[] sizes = Arrays.copyOfRange(terms, from, to);
        if (isDual) {
            p = dualToPrimal(p);
            sizes = dualToPrimal(sizes);
            for (int i = 0; i < 3; i++) {
                sizes[i] = Math.abs(sizes[i]);
            }
        }
        return primalBackwardError(p, sizes);
    }

    /**
     * The zero of f in [low, high], or the nearer end if there is none. Newton's method, with bisection wherever a step
     * leaves the bracket or fails to halve the one before.
     */
    static double zeroOf(Increasing f, double low, double high, double start) {
        double[] slope = new double[1];
        double x = Math.max(low, Math.min(high, start));
        double lastStep = 2 * (high - low);
        for (int k = 0; k < MOST_STEPS; k++) {
            double value = f.at(x, slope);
            low = value <= 0 ? x : low;
            high = value >= 0 ? x : high;
            double next = x - value / slope[0];
            if (!(next >= low && next <= high && Math.abs(next - x) <= 0.5 * lastStep)) {
                next = 0.5 * (low + high);
            }
            lastStep = Math.abs(next - x);
            x = next;
            if (lastStep <= 2 * Math.ulp(Math.max(1, Math.abs(x)))) {
                break;
            }
        }
        return x;
    }
}
