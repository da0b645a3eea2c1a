package org.equicone.newton.barrier;

/**
 * Finds the positive x at which a function h changes sign from − to +. The root may lie at any order of magnitude, and
 * h has a pole at 0, where Newton's method is slow. So each step solves the model A + Bx − C/x, as is done for secular
 * equations. A bracket, with bisection of ln x, guarantees convergence.
 */
final class RootSearch {
    /** After a relative step this small, the error that remains is about its square. */
    private static final double TOLERANCE = 1e-7;

    /** The largest factor of a step. It is squared each time that it binds before the root is bracketed. */
    private static final double FIRST_LIMIT = 1e4;

    private static final double LAST_LIMIT = 1e32;

    /** From this step on, every other one ignores the model. */
    private static final int TRUSTED_STEPS = 10;

    private static final int MOST_STEPS = 120;

    /** Where h is to be evaluated next. */
    double x;

    /** Once the search has ended, the root is x·(1 + correction). */
    double correction;

    private final double least;
    private double low;
    private double high = Double.POSITIVE_INFINITY;
    private double limit = FIRST_LIMIT;
    private int steps;

    /** A root below the least x is taken to lie there. */
    RootSearch(double start, double least) {
        this.least = least;
        x = start > least ? start : least;
    }

    /**
     * Takes h at x, and says whether another evaluation is needed.
     *
     * @param slope x·h′(x)
     * @param pole the part C/x of that slope
     */
    boolean advance(double value, double slope, double pole) {
        double newton = value / slope;
        if (slope > 0 && slope < Double.POSITIVE_INFINITY && Math.abs(newton) <= TOLERANCE) {
            correction = -newton;
            return false;
        }
        // NaN comes from overflow or underflow, so x has gone too far.
        boolean above = Double.isNaN(value) ? x > 1 : value > 0;
        low = above ? low : x;
        high = above ? x : high;
        if (high <= Math.max(least, low * (1 + TOLERANCE * TOLERANCE)) || ++steps == MOST_STEPS) {
            return false;
        }
        boolean trusted = slope > 0 && (steps < TRUSTED_STEPS || steps % 2 == 0);
        double next = trusted ? x * modelRoot(newton, Math.max(0, Math.min(1, pole / slope))) : Double.NaN;
        if (low > 0 && high < Double.POSITIVE_INFINITY) {
            next = next > low && next < high ? next : Math.sqrt(low) * Math.sqrt(high);
        } else if (!(next > low && next < high && next < x * limit && next * limit > x)) {
            next = above ? x / limit : x * limit;
            limit = Math.min(LAST_LIMIT, limit * limit);
        }
        x = Math.max(least, next);
        return true;
    }

    /** The factor k on x at which newton + (1 − c)(k − 1) + c(1 − 1/k) vanishes. */
    private static double modelRoot(double newton, double c) {
        double middle = newton + 2 * c - 1;
        double root = Math.sqrt(middle * middle + 4 * c * (1 - c));
        return middle > 0 ? 2 * c / (middle + root) : (root - middle) / (2 * (1 - c));
    }
}
