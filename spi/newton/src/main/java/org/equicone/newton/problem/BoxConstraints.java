package org.equicone.newton.problem;

import org.equicone.api.ConeKind;
import org.equicone.api.Cones;
import org.equicone.api.Problem;
import org.equicone.newton.linalg.Vectors;
import org.equicone.newton.mapping.AffineMapping;
import org.equicone.newton.mapping.Mapping;
import org.jspecify.annotations.Nullable;

/** The box lower ≤ z ≤ upper, where that is all that the constraints G(z) ∈ K say. An absent bound is infinite. */
public final class BoxConstraints {
    public final double[] lower;
    public final double[] upper;
    private final AffineMapping g;
    private final VariableBounds bounds;

    private BoxConstraints(AffineMapping g) {
        this.g = g;
        bounds = new VariableBounds(g.matrix.columns);
        lower = bounds.lower;
        upper = bounds.upper;
    }

    /** The box, or null if some constraint is not a bound or the bounds leave no point. */
    static @Nullable BoxConstraints of(Mapping constraints, Cones cones) {
        if (!(constraints instanceof AffineMapping g)) {
            return null;
        }
        BoxConstraints box = new BoxConstraints(g);
        for (int block = 0; block < cones.blocks(); block++) {
            ConeKind kind = cones.kind(block);
            for (int i = cones.start(block); kind != ConeKind.FREE && i < cones.start(block + 1); i++) {
                if ((kind != ConeKind.ZERO && kind != ConeKind.NONNEGATIVE) || !box.add(i, kind == ConeKind.ZERO)) {
                    return null;
                }
            }
        }
        return box;
    }

    /** Takes in a row, and says whether it is absent, or a bound that leaves its variable some value. */
    private boolean add(int row, boolean equation) {
        if (!equation && g.constant[row] >= Problem.NO_BOUND) {
            return true;
        }
        if (g.matrix.length(row) != 1 || !(Math.abs(g.constant[row] / slope(row)) < Problem.NO_BOUND)) {
            return false;
        }
        bounds.tighten(g, row, equation);
        int j = g.matrix.column[g.matrix.start[row]];
        return lower[j] <= upper[j];
    }

    /** Whether every variable has both bounds. A continuous F then has a solution. */
    public boolean isCompact() {
        return Vectors.isFinite(lower) && Vectors.isFinite(upper);
    }

    /** Whether a variable has neither bound, so that its condition is the equation Fⱼ = 0. */
    public boolean isFree(int j) {
        return bounds.lowerRow[j] < 0 && bounds.upperRow[j] < 0;
    }

    /** A copy of a vector, with its first entries, which are z, projected on the box. */
    public double[] projected(double[] vector) {
        double[] inside = vector.clone();
        for (int j = 0; j < lower.length; j++) {
            inside[j] = Math.max(lower[j], Math.min(upper[j], vector[j]));
        }
        return inside;
    }

    /** The point (z, x) in which a positive Fⱼ is the multiplier of the lower bound, and a negative one of the upper. */
    public double[] withMultipliers(double[] z, double[] f) {
        int n = lower.length;
        double[] point = new double[n + g.matrix.rows];
        for (int j = 0; j < n; j++) {
            point[j] = z[j];
            int row = f[j] > 0 ? bounds.lowerRow[j] : bounds.upperRow[j];
            if (row >= 0 && f[j] != 0) {
                point[n + row] = f[j] / slope(row);
            }
        }
        return point;
    }

    private double slope(int row) {
        return g.matrix.value[g.matrix.start[row]];
    }
}
