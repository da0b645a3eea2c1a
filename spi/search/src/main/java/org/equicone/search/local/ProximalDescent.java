package org.equicone.search.local;

import java.util.Optional;
import org.equicone.api.Jacobian;
import org.equicone.api.Point;
import org.equicone.api.Result;
import org.equicone.api.SparseMatrix;
import org.equicone.api.SparsePattern;
import org.equicone.api.VectorFunction;
import org.equicone.api.cone.DenseVectors;
import org.equicone.search.SolveSeries;

/**
 * The proximal point method: minimise f + ½ρ‖x − c‖² over the constraints, which is locally convex for large ρ, and move
 * the centre c there if f does not rise. Unlike Newton's method on the optimality conditions, it is not drawn to saddles.
 */
final class ProximalDescent {
    /** A subproblem need not be solved, so it gets few steps: at first the fewest, and more while it ends infeasible. */
    private static final int FEWEST_STEPS = 3;

    private static final int MOST_STEPS = 48;

    /** ρ falls by this factor after a success, and rises by its square after a failure. */
    private static final double WEIGHT_CHANGE = 4;

    /** After this many failures in a row, ρ is large and the fault must lie in the constraints. */
    private static final int PATIENCE = 8;

    /** Subproblems may take no step, so the limit on steps does not bound their number. */
    private static final int SUBPROBLEMS = 500;

    private ProximalDescent() {}

    /** A solution of the program at which the objective is not above a level; the level is ∞ for an infeasible start. */
    static Optional<Result> solve(SmoothProgram program, double[] start, double level, SolveSeries series) {
        Point centre = Point.of(start);
        double highest = level;
        double weight = 1;
        int steps = FEWEST_STEPS;
        int failures = 0;
        for (int k = 0; k < SUBPROBLEMS && failures < PATIENCE && series.canGoOn(); k++) {
            Result step = series.stage("proximal descent")
                    .atMost(steps)
                    .solve(program.conditionsWith(pulled(program.conditions().function(), centre.x(), weight)), centre);
            double value = program.objective(step.x());
            boolean feasible = step.residuals().primal() <= series.tolerance();
            double allowance = step.isSolved() ? series.tolerance() * (1 + Math.abs(value)) : 0;
            if (feasible && value < highest + allowance) {
                Result checked = series.check(program.conditions(), step.point());
                if (checked.isSolved()) {
                    return Optional.of(checked);
                }
                centre = step.point();
                highest = Math.min(highest, value);
                weight /= WEIGHT_CHANGE;
                failures = 0;
            } else {
                steps = step.isSolved() || (feasible && failures < 2) ? steps : Math.min(MOST_STEPS, 2 * steps);
                weight *= WEIGHT_CHANGE * WEIGHT_CHANGE;
                failures++;
            }
        }
        return Optional.empty();
    }

    /** F(x) + ρ(x − c). */
    private static VectorFunction pulled(VectorFunction f, double[] centre, double weight) {
        int n = centre.length;
        Jacobian jacobian = f.jacobian();
        SparsePattern own = jacobian.pattern();
        SparseMatrix.Builder sum = SparseMatrix.builder(n, n);
        Optional<VectorFunction.Affine> affine = f.asAffine();
        for (int j = 0; j < n; j++) {
            sum.add(j, j, weight);
            for (int k = own.columnStart(j); k < own.columnStart(j + 1); k++) {
                sum.add(
                        own.row(k),
                        j,
                        affine.isPresent() ? affine.get().matrix().value(k) : 0);
            }
        }
        SparseMatrix matrix = sum.build();
        if (affine.isPresent()) {
            return VectorFunction.affine(
                    matrix, DenseVectors.axpy(-weight, centre, affine.get().constant()));
        }
        return VectorFunction.of(n, n, (x, out) -> {
                    f.evaluate(0, x, out);
                    for (int j = 0; j < n; j++) {
                        out[j] += weight * (x[j] - centre[j]);
                    }
                })
                .withJacobianEntries(matrix.pattern(), (x, out) -> {
                    double[] entries = new double[own.entries()];
                    jacobian.evaluate(0, x, entries);
                    for (int j = 0; j < n; j++) {
                        out.add(j, j, weight);
                        for (int k = own.columnStart(j); k < own.columnStart(j + 1); k++) {
                            out.add(own.row(k), j, entries[k]);
                        }
                    }
                });
    }
}
