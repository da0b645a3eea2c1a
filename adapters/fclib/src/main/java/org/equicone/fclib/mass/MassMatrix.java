package org.equicone.fclib.mass;

import java.util.Arrays;
import java.util.Optional;
import org.equicone.api.SparseMatrix;
import org.equicone.api.SparsePattern;
import org.equicone.api.cone.Norms;
import org.jspecify.annotations.Nullable;

/**
 * Solves Mv = b to the precision of the arithmetic, since the error of a global problem is defined by the exact v. M is
 * scaled to a unit diagonal. If that leaves other entries, it is factored, and each solution is refined iteratively.
 */
public final class MassMatrix {
    /** A residual this far below its terms is rounding. */
    private static final double EXACT = 4e-16;

    /** The largest relative residual that is accepted when refinement can go no further. */
    private static final double ACCEPTABLE = 1e-13;

    /** A solution this many times its right-hand side shows a matrix that is singular up to rounding. */
    private static final double SINGULAR = 1e14;

    private final double[] scales;
    private final SparseMatrix scaled;

    /** Made when first needed, so that a diagonal M never loads EJML. */
    private @Nullable MassFactors factors;

    /** Takes a square matrix with a positive diagonal. */
    public MassMatrix(SparseMatrix m) {
        scales = new double[m.rows()];
        Arrays.setAll(scales, j -> 1 / Math.sqrt(m.get(j, j)));
        SparsePattern pattern = m.pattern();
        double[] values = new double[pattern.entries()];
        for (int j = 0; j < scales.length; j++) {
            for (int k = pattern.columnStart(j); k < pattern.columnStart(j + 1); k++) {
                values[k] = pattern.row(k) == j ? 1 : scales[pattern.row(k)] * m.value(k) * scales[j];
            }
        }
        scaled = SparseMatrix.of(pattern, values);
    }

    /** The inverse roots of M's diagonal. The array is shared. */
    public double[] scales() {
        return scales;
    }

    /** The solution; empty if M is singular, or nearly so. */
    public Optional<double[]> solve(double[] b) {
        double[] right = timesScales(b);
        double[] v = right.clone();
        double load = Norms.euclidean(right, 0, v.length);
        double before = Double.POSITIVE_INFINITY;
        for (int step = 0; ; step++) {
            double[] residual = scaled.times(v);
            Arrays.setAll(residual, i -> right[i] - residual[i]);
            double size = Norms.euclidean(residual, 0, v.length);
            double terms = Norms.euclidean(v, 0, v.length) + load;
            if (size <= EXACT * terms || !(size < before / 2)) {
                boolean accurate = size <= ACCEPTABLE * terms && terms <= SINGULAR * load;
                return accurate ? Optional.of(timesScales(v)) : Optional.empty();
            }
            factors = factors == null ? new MassFactors(scaled) : factors;
            if (factors.isSingular()) {
                return Optional.empty();
            }
            double[] correction = factors.solve(residual);
            Arrays.setAll(v, i -> v[i] + correction[i]);
            // The first step is the solve itself, so only the later ones must halve the residual.
            before = step == 0 ? Double.POSITIVE_INFINITY : size;
        }
    }

    private double[] timesScales(double[] vector) {
        double[] product = new double[vector.length];
        Arrays.setAll(product, i -> scales[i] * vector[i]);
        return product;
    }
}
