package org.equicone.sparse;

/** The numbers of L, D and Uᵀ, laid out by a {@link Structure}. In a symmetric factor, upper is the array lower. */
final class Factor {
    /** A smaller pivot is rounding error: the regularised matrix has none. */
    private static final double SMALLEST_PIVOT = 1e-13;

    private static final double REPLACEMENT = 2e-7;

    final boolean symmetric;
    final double[] lower;
    final double[] upper;
    final double[] diagonal;
    final double[] inverse;
    final byte[] sign;
    final boolean[] replaced;

    Factor(Structure structure, boolean symmetric) {
        this.symmetric = symmetric;
        lower = new double[structure.start[structure.size]];
        upper = symmetric ? lower : new double[lower.length];
        diagonal = new double[structure.size];
        inverse = new double[structure.size];
        sign = new byte[structure.size];
        replaced = new boolean[structure.size];
    }

    /** Fixes a column's pivot, and returns its inverse. */
    double pivot(int column, double value) {
        double signed = sign[column] * value;
        boolean usable = sign[column] == 0 ? Math.abs(value) >= SMALLEST_PIVOT : signed >= SMALLEST_PIVOT;
        // A wrong sign comes from cancellation, so the pivot's size estimates the noise that must not be amplified.
        double pivot = usable ? value : Math.copySign(Math.max(REPLACEMENT, -signed), sign[column]);
        replaced[column] = !usable;
        diagonal[column] = pivot;
        inverse[column] = 1 / pivot;
        return inverse[column];
    }
}
