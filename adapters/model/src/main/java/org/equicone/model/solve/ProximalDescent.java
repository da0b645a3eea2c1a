package org.equicone.model.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.equicone.api.Point;
import org.equicone.api.Result;
import org.equicone.api.VariationalInequality;
import org.equicone.model.expr.Expr;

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

    private final ConstraintRows rows;
    private final CompiledFunction shifted;
    private final int firstCentre;

    /** The centre and then ρ follow the model's parameters. */
    ProximalDescent(List<Expr> gradient, ConstraintRows rows, int parameters) {
        this.rows = rows;
        firstCentre = parameters;
        Expr weight = Expr.parameter(parameters + gradient.size());
        List<Expr> sums = new ArrayList<>();
        for (int j = 0; j < gradient.size(); j++) {
            Expr distance = Expr.minus(Expr.variable(j), Expr.parameter(parameters + j));
            sums.add(Expr.plus(gradient.get(j), Expr.times(weight, distance)));
        }
        shifted = new CompiledFunction(sums.size(), sums);
    }

    /** A solution of the problem at which the objective is not above a level; the level is ∞ for an infeasible start. */
    Optional<Result> solve(
            VariationalInequality problem,
            double[] parameters,
            ToDoubleFunction<double[]> objective,
            double[] start,
            double level,
            Attempts attempts) {
        Point centre = Point.of(start);
        double highest = level;
        double weight = 1;
        int steps = FEWEST_STEPS;
        int failures = 0;
        for (int k = 0; k < SUBPROBLEMS && failures < PATIENCE && attempts.canGoOn(); k++) {
            Result step = attempts.solve(subproblem(problem, parameters, centre, weight), centre, steps);
            double value = objective.applyAsDouble(step.x());
            boolean feasible = step.residuals().primal() <= attempts.tolerance();
            double allowance = step.isSolved() ? attempts.tolerance() * (1 + Math.abs(value)) : 0;
            if (feasible && value < highest + allowance) {
                Result checked = attempts.recheck(problem, step.point(), step);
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

    private VariationalInequality subproblem(
            VariationalInequality problem, double[] parameters, Point centre, double weight) {
        int n = problem.variables();
        double[] extended = Arrays.copyOf(parameters, firstCentre + n + 1);
        System.arraycopy(centre.x(), 0, extended, firstCentre, n);
        extended[firstCentre + n] = weight;
        return rows.inequality(shifted.bind(extended, problem::functionName), problem::functionName, parameters);
    }
}
