package org.equicone.model.conic.squares;

/** Tells a sum from the rounding error of its terms. */
public final class Rounding {
    /** The share of a sum's terms that the rounding of their data explains, where the sum itself is exact. */
    public static final double OF_DATA = 1e-14;

    /** A sum this far below its terms is their rounding error. */
    private static final double ROUNDING = 1e-13;

    private Rounding() {}

    /** A sum, or zero if it is lost in the rounding of terms whose magnitudes add up to {@code terms}. */
    public static double cleared(double sum, double terms) {
        return Math.abs(sum) <= ROUNDING * terms ? 0 : sum;
    }
}
