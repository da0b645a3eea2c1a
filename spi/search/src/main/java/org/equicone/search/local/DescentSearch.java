package org.equicone.search.local;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import org.equicone.api.Hessian;
import org.equicone.api.Point;
import org.equicone.api.SparseMatrix;
import org.equicone.api.SparsePattern;
import org.equicone.api.VariationalInequality;
import org.equicone.api.cone.DenseVectors;

/**
 * Looks for proof that a stationary point is no local minimum: a feasible path from it on which the objective never
 * rises, and falls by much more than the tolerance. The paths leave along the direction of least curvature of the
 * Lagrangian on the active constraints, and along a random one. Finding none proves nothing.
 */
final class DescentSearch {
    /** The first step of a path, relative to the variables' sizes. Each further step doubles the distance. */
    private static final double FIRST_STEP = 1e-4;

    private static final int DOUBLINGS = 32;

    /** How many times the tolerance the objective must fall, relative to its size. */
    private static final double PLAIN = 100;

    /** The relative rise of the objective that is put down to rounding. */
    private static final double NOISE = 1e-13;

    private static final int CONJUGATE_DIRECTIONS = 100;

    private final ToDoubleFunction<double[]> objective;
    private final double[] x;
    private final double[] y;
    private final ActiveSurface surface;
    private final SparseMatrix objectiveHessian;
    private final SparsePattern constraintPattern;
    private final double[] constraintHessian;

    DescentSearch(VariationalInequality problem, ToDoubleFunction<double[]> objective, Point point) {
        this.objective = objective;
        x = point.x();
        y = point.y();
        surface = new ActiveSurface(problem, point);
        objectiveHessian = ActiveSurface.jacobian(problem.function(), x);
        Hessian hessian = problem.constraints().hessian().orElse(null);
        constraintPattern =
                hessian == null ? SparsePattern.builder(x.length, x.length).build() : hessian.pattern();
        constraintHessian = new double[constraintPattern.entries()];
        if (hessian != null) {
            hessian.evaluate(x, y, constraintHessian);
        }
    }

    /** A feasible point that is plainly lower, or an empty array. */
    double[] lowerPoint(double tolerance) {
        SplittableRandom random = new SplittableRandom(1);
        double[] draw = new double[x.length];
        double size = ActiveSurface.sizeAtLeastOne(x);
        Arrays.setAll(
                draw,
                j -> Math.max(1, Math.abs(x[j])) / size * random.nextDouble(0.5, 1) * (random.nextBoolean() ? 1 : -1));
        double[] tangent = surface.tangent(draw);
        double[] inward = surface.tangent(surface.inward());
        double here = objective.applyAsDouble(x);
        double level = here - PLAIN * tolerance * (1 + Math.abs(here));
        for (double[] direction : List.of(leastCurved(tangent), tangent, inward)) {
            for (int sign = 1; sign >= -1; sign -= 2) {
                double[] end = follow(direction, sign);
                if (objective.applyAsDouble(end) < level) {
                    return end;
                }
            }
        }
        return new double[0];
    }

    /** The tangent along which the Lagrangian curves least. */
    private double[] leastCurved(double[] tangent) {
        double[] ones = new double[x.length];
        Arrays.fill(ones, 1);
        return Curvature.least(
                        p -> surface.tangent(lagrangianHessianTimes(p)),
                        ones,
                        tangent,
                        NOISE,
                        k -> k < CONJUGATE_DIRECTIONS && surface.hasWorkLeft())
                .direction();
    }

    /** (∇²f − Σ yᵢ∇²gᵢ)v, where only the lower triangle of the sum is stored. */
    private double[] lagrangianHessianTimes(double[] v) {
        double[] product = objectiveHessian.times(v);
        for (int j = 0; j < v.length; j++) {
            for (int k = constraintPattern.columnStart(j); k < constraintPattern.columnStart(j + 1); k++) {
                int i = constraintPattern.row(k);
                product[i] -= constraintHessian[k] * v[j];
                product[j] -= i == j ? 0 : constraintHessian[k] * v[i];
            }
        }
        return product;
    }

    /** The last point of a path before the objective rises, or feasibility cannot be restored. */
    private double[] follow(double[] direction, int sign) {
        double length = 0;
        for (int j = 0; j < x.length; j++) {
            length = Math.max(length, Math.abs(direction[j]) / Math.max(1, Math.abs(x[j])));
        }
        double[] last = x;
        double lowest = objective.applyAsDouble(x);
        double step = sign * FIRST_STEP / length;
        for (int k = 0; k < DOUBLINGS && Double.isFinite(step); k++, step *= 2) {
            double[] trial = x.clone();
            DenseVectors.axpy(step, direction, trial);
            double value = surface.restore(trial) ? objective.applyAsDouble(trial) : Double.NaN;
            if (!Double.isFinite(value) || value > lowest + NOISE * (1 + Math.abs(lowest)) + surface.slack()) {
                break;
            }
            last = trial;
            lowest = Math.min(lowest, value);
        }
        return last;
    }
}
