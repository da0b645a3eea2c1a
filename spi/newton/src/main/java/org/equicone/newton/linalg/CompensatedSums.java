package org.equicone.newton.linalg;

/**
 * A vector of sums of products, each as accurate as if it were computed in twice the working precision and then rounded
 * (Ogita, Rump and Oishi, "Accurate sum and dot product", 2005). A residual whose terms cancel keeps all its digits.
 *
 * <p>The API's check has these sums too, but keeps them to itself: a provider may lie outside the module path.
 */
public final class CompensatedSums {
    /** 2²⁷ + 1, which splits a double into two halves whose products are exact. Not every processor has a fast fma. */
    private static final double SPLITTER = 134217729;

    private final double[] sums;
    private final double[] errors;

    /** Starts from a copy of some values. */
    public CompensatedSums(double[] initial) {
        sums = initial.clone();
        errors = new double[initial.length];
    }

    /** Adds a·b to sum i. */
    public void addProduct(int i, double a, double b) {
        double product = a * b;
        double aHigh = high(a);
        double bHigh = high(b);
        double aLow = a - aHigh;
        double bLow = b - bHigh;
        double productError = aLow * bLow - (((product - aHigh * bHigh) - aLow * bHigh) - aHigh * bLow);
        double sum = sums[i] + product;
        double added = sum - sums[i];
        errors[i] += productError + ((sums[i] - (sum - added)) + (product - added));
        sums[i] = sum;
    }

    /** The rounded sums. Where the splitting overflowed, the plain sum stands. */
    public double[] values() {
        double[] values = new double[sums.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = Double.isFinite(errors[i]) ? sums[i] + errors[i] : sums[i];
        }
        return values;
    }

    private static double high(double value) {
        double scaled = SPLITTER * value;
        return scaled - (scaled - value);
    }
}
