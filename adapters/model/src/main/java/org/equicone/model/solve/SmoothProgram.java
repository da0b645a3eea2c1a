package org.equicone.model.solve;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import org.equicone.api.Point;
import org.equicone.api.Result;
import org.equicone.api.Status;
import org.equicone.api.VariationalInequality;
import org.equicone.api.VectorFunction;
import org.equicone.model.expr.Derivatives;
import org.equicone.model.expr.Expr;
import org.equicone.model.expr.Tape;
import org.equicone.model.form.AlgebraicModel;
import org.equicone.model.form.Condition;

/**
 * A model's optimality conditions: the variational inequality of ±∇f, or of the model's own operator, over its
 * constraints. Maxima and saddle points meet these too, so a solution stands only if {@link DescentSearch} finds no way
 * down from it. Otherwise the solve goes on from the lower point.
 */
final class SmoothProgram {
    /** The most Newton steps in one proximal subproblem, which starts near its solution. */
    private static final int SUBPROBLEM_STEPS = 40;

    /** The factor by which the proximal weight falls after a success, and rises after a failure. */
    private static final double WEIGHT_CHANGE = 4;

    /** The most subproblems, some of which take no step and so do not use up the limit on steps. */
    private static final int SUBPROBLEMS = 100;

    private final AlgebraicModel model;
    private final int sense;
    private final List<Expr> operator;
    private final CompiledFunction function;
    private final Tape objective;
    private final ConstraintRows rows;
    private final WarmStart warmStart;
    private final IntFunction<String> names;

    SmoothProgram(AlgebraicModel model) {
        this.model = model;
        int n = model.variables().size();
        sense = model.sense() < 0 ? -1 : 1;
        Expr minimized = Expr.times(Expr.number(sense), model.objective());
        objective = new Tape(List.of(minimized));
        operator = Derivatives.denseGradient(minimized, n);
        BitSet all = new BitSet();
        all.set(0, n);
        rows = new ConstraintRows(model, all);
        for (int i = 0; i < model.conditions().size(); i++) {
            Condition condition = model.conditions().get(i);
            if (condition.type() == Condition.Type.OPERATOR) {
                operator.set(condition.variable(), Expr.plus(operator.get(condition.variable()), condition.body()));
            } else {
                rows.add(i);
            }
        }
        if (!minimized.isQuadratic()) {
            // ∇log x = 1/x is defined where log x is not. The term 0·f keeps the solver within the domain of f.
            operator.set(0, Expr.plus(operator.get(0), Expr.times(Expr.ZERO, minimized)));
        }
        function = new CompiledFunction(n, operator);
        warmStart = new WarmStart(model);
        names = j -> "optimality in " + model.variables().get(j).name();
    }

    ModelResult solve(double[] parameters, double[] start, Attempts attempts) {
        VariationalInequality problem = rows.inequality(function.bind(parameters, names), names, parameters);
        Result result = warmStart.solve(problem, parameters, start, attempts, attempts.stepsLeft());
        if (model.objective().isConstant()) {
            return rows.translate(result, sense, attempts.steps());
        } else if (result.status() == Status.INFEASIBLE
                && result.certificate().orElseThrow().x().length > 0) {
            return rows.translate(result, sense, attempts.steps())
                    .withVerdict(
                            Status.STALLED,
                            "No point meets the optimality conditions, so the objective has no"
                                    + " bound or the constraints conflict.");
        }
        ToDoubleFunction<double[]> value = x -> objective.values(parameters, x)[0];
        while (result.isSolved()) {
            double[] x = result.x();
            double[] lower = new DescentSearch(problem, value, result.point()).lowerPoint(attempts.tolerance());
            if (lower.length == 0) {
                break;
            }
            Result next = attempts.canGoOn(result) ? descend(problem, parameters, value, lower, attempts) : result;
            if (!next.isSolved() || value.applyAsDouble(next.x()) >= value.applyAsDouble(x)) {
                return rows.translate(result, sense, attempts.steps())
                        .withVerdict(
                                attempts.canGoOn(next) || next.isSolved() ? Status.STALLED : next.status(),
                                refutation(value.applyAsDouble(x), value.applyAsDouble(lower)));
            }
            result = next;
        }
        warmStart.remember(result);
        return rows.translate(result, sense, attempts.steps());
    }

    private String refutation(double here, double there) {
        return String.format(
                Locale.ROOT,
                "The point is stationary, but no %s: along a feasible path from it the objective goes from %.6g to %.6g."
                        + " The objective may have no bound; otherwise try another start.",
                sense > 0 ? "minimum" : "maximum",
                sense * here,
                sense * there);
    }

    /**
     * The proximal point method from a feasible point c: minimise f + ½ρ‖x − c‖², which is locally convex for large ρ,
     * and move c there if f falls. After each success ρ = 0 is tried. The result is solved only if that succeeded.
     */
    private Result descend(
            VariationalInequality problem,
            double[] parameters,
            ToDoubleFunction<double[]> value,
            double[] from,
            Attempts attempts) {
        int n = from.length;
        Expr[] shifted = new Expr[n];
        Expr weightOf = Expr.parameter(parameters.length + n);
        Arrays.setAll(
                shifted,
                j -> Expr.plus(
                        operator.get(j),
                        Expr.times(weightOf, Expr.minus(Expr.variable(j), Expr.parameter(parameters.length + j)))));
        CompiledFunction proximal = new CompiledFunction(n, Arrays.asList(shifted));
        double[] extended = Arrays.copyOf(parameters, parameters.length + n + 1);
        Point centre = Point.of(from);
        double weight = 1;
        boolean moved = true;
        Result plain = attempts.solve(problem, centre, 0, attempts.tolerance());
        for (int k = 0; k < SUBPROBLEMS && attempts.canGoOn(plain); k++) {
            double level = value.applyAsDouble(centre.x());
            level += attempts.tolerance() * (1 + Math.abs(level));
            if (moved) {
                plain = attempts.solve(problem, centre, SUBPROBLEM_STEPS, attempts.tolerance());
                if (plain.isSolved() && value.applyAsDouble(plain.x()) <= level) {
                    return plain;
                }
            }
            System.arraycopy(centre.x(), 0, extended, parameters.length, n);
            extended[parameters.length + n] = weight;
            VectorFunction f = proximal.bind(extended.clone(), names);
            Result step = attempts.solve(
                    rows.inequality(f, names, parameters), centre, SUBPROBLEM_STEPS, attempts.tolerance());
            moved = step.isSolved() && value.applyAsDouble(step.x()) <= level;
            centre = moved ? step.point() : centre;
            weight *= moved ? 1 / WEIGHT_CHANGE : WEIGHT_CHANGE * WEIGHT_CHANGE;
        }
        return plain;
    }
}
