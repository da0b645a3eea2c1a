package org.equicone.sparse;

/** The numbers of L, D and Uᵀ, laid out by a {@link Structure}. In a symmetric factor, upper is the array lower. */
final class Factor {
    /** The rounding error of a pivot, as a share of the terms that were summed to make it. */
    private static final double NOISE = 1e-15;

    /** A pivot that is lost in its rounding error becomes this many times that error. */
    private static final double REPLACEMENT = 100;

    /** The pivot of a row that has no terms at all. */
    private static final double EMPTY = 1e-7;

    final boolean symmetric;
    final double[] lower;
    final double[] upper;
    final double[] diagonal;
    final double[] inverse;

    /** For each row of a front that it does not eliminate, the size of the terms on its diagonal so far. */
    final double[] pendingTerms;

    final byte[] sign;
    final boolean[] replaced;

    Factor(Structure structure, boolean symmetric) {
        this.symmetric = symmetric;
        lower = new double[structure.start[structure.size]];
        upper = symmetric ? lower : new double[lower.length];
        diagonal = new double[structure.size];
        inverse = new double[structure.size];
        pendingTerms = new double[structure.frontRow.length];
        sign = new byte[structure.size];
        replaced = new boolean[structure.size];
    }

    /**
     * Fixes a column's pivot, and returns its inverse. A pivot is moved away from zero by its own rounding error, so
     * the factors stay those of a quasi-definite matrix, and only rows with large terms get a large shift.
     */
    double pivot(int column, double value, double terms) {
        double direction = sign[column] != 0 ? sign[column] : value < 0 ? -1 : 1;
        double noise = NOISE * terms;
        double size = direction * value + (sign[column] != 0 ? noise : 0);
        replaced[column] = !(size > noise);
        if (replaced[column]) {
            size = terms > 0 ? Math.max(REPLACEMENT * noise, -size) : EMPTY;
        }
        diagonal[column] = direction * size;
        inverse[column] = 1 / diagonal[column];
        return inverse[column];
    }
}
