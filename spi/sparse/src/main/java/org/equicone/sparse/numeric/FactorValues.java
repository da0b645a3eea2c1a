package org.equicone.sparse.numeric;

import java.util.concurrent.atomic.AtomicInteger;
import org.equicone.sparse.symbolic.AssemblyPlan;
import org.equicone.sparse.symbolic.FactorPattern;

/**
 * The numbers of a factorization A = LDU with static pivots, laid out by a {@link FactorPattern}. The triangles are stored
 * as LD and (DU)ᵀ, which saves a pass to scale them; if the matrix is symmetric, they are one array.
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

    /** D⁻¹. */
    final double[] inverse;

    /** The fronts' update matrices, on the stack of the {@link AssemblyPlan}. */
    final double[] lowerUpdates;

    final double[] upperUpdates;

    /**
     * One number for each row that a front hands to its parent: while factoring the magnitude of its diagonal entry, and
     * while solving its share of the right-hand side.
     */
    final double[] pending;

    /** The matrix that is being factored and the signs of its pivots, as the caller numbers them. */
    double[] diagonal = {};

    double[] forward = {};
    double[] backward = {};
    byte[] signs = {};

    final AtomicInteger replacedPivots = new AtomicInteger();
    private final int[] nodeOf;

    FactorValues(FactorPattern pattern, AssemblyPlan assembly, boolean symmetric) {
        this.symmetric = symmetric;
        pattern.requireMemory(symmetric ? 1 : 2, assembly.updateSpace);
        nodeOf = pattern.nodeOf;
        lower = new double[pattern.start[pattern.size]];
        upper = symmetric ? lower : new double[lower.length];
        inverse = new double[pattern.size];
        lowerUpdates = new double[assembly.updateSpace];
        upperUpdates = symmetric ? lowerUpdates : new double[assembly.updateSpace];
        pending = new double[pattern.frontRow.length];
    }

    /**
     * Dynamic regularisation: fixes a column's pivot, and returns its inverse. A pivot of known sign is moved away from
     * zero by its own rounding error, so the factors stay those of a quasi-definite matrix, and only a row with large
     * terms gets a large shift.
     */
    double pivot(int column, double value, double magnitude) {
        int sign = signs[nodeOf[column]];
        double direction = sign != 0 ? sign : value < 0 ? -1 : 1;
        double error = ROUNDING * magnitude;
        double size = direction * value + (sign != 0 ? error : 0);
        if (!(size > error)) {
            replacedPivots.incrementAndGet();
            size = magnitude > 0 ? Math.max(REPLACEMENT * error, -size) : EMPTY;
        }
        inverse[column] = direction / size;
        return inverse[column];
    }
}
