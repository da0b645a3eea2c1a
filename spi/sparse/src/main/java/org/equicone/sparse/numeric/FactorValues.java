package org.equicone.sparse.numeric;

import org.equicone.sparse.symbolic.FactorPattern;

/**
 * The entries of L, D and Uᵀ, laid out by a {@link FactorPattern}. If the matrix is symmetric, upper is lower.
 */
final class FactorValues {
    /** A pivot's rounding error, relative to its magnitude: the sum |aⱼⱼ| + Σ|lⱼₖdₖuₖⱼ| of its terms. */
    private static final double ROUNDING = 1e-15;

    /** A pivot that is below its rounding error is replaced by this many times that error. */
    private static final double REPLACEMENT = 100;

    /** Replaces a pivot whose terms are all zero. */
    private static final double EMPTY = 1e-7;

    final boolean symmetric;
    final double[] lower;
    final double[] upper;
    final double[] diagonal;
    final double[] inverse;

    /** For each row of a front that it does not eliminate, the magnitude of its diagonal so far. */
    final double[] pendingMagnitude;

    final byte[] sign;
    final boolean[] replaced;

    FactorValues(FactorPattern pattern, boolean symmetric) {
        this.symmetric = symmetric;
        lower = new double[pattern.start[pattern.size]];
        upper = symmetric ? lower : new double[lower.length];
        diagonal = new double[pattern.size];
        inverse = new double[pattern.size];
        pendingMagnitude = new double[pattern.frontRow.length];
        sign = new byte[pattern.size];
        replaced = new boolean[pattern.size];
    }

    /**
     * Dynamic regularisation: stores a column's pivot, and returns its inverse. A pivot of known sign is moved away from
     * zero by its own rounding error, so the factors stay those of a quasi-definite matrix, and only a row with large
     * terms gets a large shift.
     */
    double pivot(int column, double value, double magnitude) {
        double direction = sign[column] != 0 ? sign[column] : value < 0 ? -1 : 1;
        double error = ROUNDING * magnitude;
        double size = direction * value + (sign[column] != 0 ? error : 0);
        replaced[column] = !(size > error);
        if (replaced[column]) {
            size = magnitude > 0 ? Math.max(REPLACEMENT * error, -size) : EMPTY;
        }
        diagonal[column] = direction * size;
        inverse[column] = 1 / diagonal[column];
        return inverse[column];
    }
}
