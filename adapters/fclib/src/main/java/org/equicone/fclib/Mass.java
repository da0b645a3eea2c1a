package org.equicone.fclib;

import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Optional;
import org.equicone.api.Cones;
import org.equicone.api.Point;
import org.equicone.api.Session;
import org.equicone.api.Soccp;
import org.equicone.api.Solver;
import org.equicone.api.SparseMatrix;
import org.equicone.api.SparsePattern;

/**
 * Solves Mv = b to the precision of the arithmetic, since the error of a global problem is defined by the exact v. A
 * diagonal M needs a division; any other goes to the solver as a problem with no inequalities, and is refined.
 */
final class Mass {
    /** A residual this far below its terms is rounding. */
    private static final double EXACT = 4e-16;

    /** The largest relative residual that is accepted when refinement can go no further. */
    private static final double ACCEPTABLE = 1e-13;

    private static final double STAGE_TOLERANCE = 1e-9;
    private static final int STAGE_STEPS = 30;

    /** The inverse roots of M's diagonal. */
    final double[] scales;

    private final SparseMatrix scaled;
    private final Session session;

    Mass(SparseMatrix m, Solver solver) {
        // These solves belong to set-up and to the check, which run to their end whatever the limits.
        session = solver.withSettings(solver.settings()
                        .withTolerance(STAGE_TOLERANCE)
                        .withIterationLimit(STAGE_STEPS)
                        .withTimeLimit(ChronoUnit.YEARS.getDuration())
                        .withListener(step -> {}))
                .openSession();
        scales = new double[m.rows()];
        Arrays.setAll(scales, j -> 1 / Math.sqrt(m.get(j, j)));
        SparsePattern pattern = m.pattern();
        double[] values = new double[pattern.entries()];
        for (int j = 0; j < scales.length; j++) {
            for (int k = pattern.columnStart(j); k < pattern.columnStart(j + 1); k++) {
                values[k] = scales[pattern.row(k)] * m.value(k) * scales[j];
            }
        }
        scaled = SparseMatrix.of(pattern, values);
    }

    /** The solution; empty if M is singular, or the thread is interrupted. */
    Optional<double[]> solve(double[] b) {
        double[] right = timesScales(b);
        double[] v = right.clone();
        double before = Double.POSITIVE_INFINITY;
        while (true) {
            double[] residual = Vectors.add(scaled.times(v), -1, right);
            double size = Vectors.norm(residual);
            double terms = Vectors.norm(v) + Vectors.norm(right);
            if (size <= EXACT * terms || !(size < before / 2)) {
                return size <= ACCEPTABLE * terms ? Optional.of(timesScales(v)) : Optional.empty();
            }
            Arrays.setAll(residual, i -> residual[i] / size);
            Soccp correction = Soccp.linear(scaled, residual, Cones.free(v.length));
            Vectors.add(
                    v,
                    size,
                    session.solve(correction, Point.of(new double[v.length])).x());
            before = size;
        }
    }

    private double[] timesScales(double[] vector) {
        double[] product = new double[vector.length];
        Arrays.setAll(product, i -> scales[i] * vector[i]);
        return product;
    }
}
