package org.equicone.model.solve;

import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntFunction;
import org.equicone.api.Result;
import org.equicone.api.Status;
import org.equicone.api.VariationalInequality;
import org.equicone.model.expr.Derivatives;
import org.equicone.model.expr.Expr;
import org.equicone.model.expr.Tape;
import org.equicone.model.form.AlgebraicModel;
import org.equicone.model.form.Condition;
import org.jspecify.annotations.Nullable;

/**
 * A model's optimality conditions: the variational inequality of ±∇f, or of the model's own operator, over its
 * constraints. Maxima and saddle points meet these too, so a solution stands only if {@link DescentSearch} finds no way
 * down from it. Otherwise, and where Newton's method fails, {@link ProximalDescent} takes over.
 */
final class SmoothProgram {
    /** The steps after which Newton's method gives way to the proximal one, in a program that may not be convex. */
    private static final int NEWTON_STEPS = 100;

    /** Where the gradient only fades, each lower point passes the check too, and there is no end to them. */
    private static final int DESCENTS = 20;

    private final AlgebraicModel model;
    private final int sense;
    private final List<Expr> operator;
    private final CompiledFunction function;
    private final Tape objective;
    private final ConstraintRows rows;
    private final SolveSequence sequence;
    private final IntFunction<String> names;
    private @Nullable ProximalDescent descent;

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
        sequence = new SolveSequence(model);
        names = j -> "optimality in " + model.variables().get(j).name();
    }

    ModelResult solve(double[] parameters, double[] start, boolean convex, Attempts attempts) {
        VariationalInequality problem = rows.inequality(function.bind(parameters, names), names, parameters);
        boolean descends = !model.objective().isConstant();
        int steps = descends && !convex ? NEWTON_STEPS : attempts.stepsLeft();
        Result result = sequence.solve(problem, parameters, start, attempts, steps);
        if (!result.status().isVerdict() && attempts.canGoOn()) {
            Optional<ModelResult> infeasible = QuadraticProgram.infeasibleRelaxation(model, parameters, attempts);
            if (infeasible.isPresent()) {
                return infeasible.get();
            }
        }
        if (!descends
                || (result.status() == Status.INFEASIBLE
                        && result.certificate().orElseThrow().x().length == 0)) {
            return rows.translate(problem, result, sense, attempts.solver());
        } else if (result.status() == Status.INFEASIBLE) {
            return failure(
                    problem,
                    result,
                    "No point meets the optimality conditions, so the objective has no bound or the constraints conflict.",
                    attempts);
        } else if (!result.isSolved() && result.status() != Status.EVALUATION_ERROR) {
            double[] from = model.completed(parameters, start);
            from = Double.isFinite(value(parameters, from)) ? from : result.x();
            Result first = result;
            result = descend(problem, parameters, from, Double.POSITIVE_INFINITY, attempts)
                    .orElseGet(() -> steps < attempts.stepsLeft()
                                    && first.status() == Status.ITERATION_LIMIT
                                    && attempts.canGoOn()
                            ? sequence.solve(problem, parameters, start, attempts, attempts.stepsLeft())
                            : first);
        }
        return result.isSolved()
                ? minimum(problem, parameters, result, attempts)
                : failure(problem, result, result.advice(), attempts);
    }

    /** Goes down from a stationary point until no way down is found. */
    private ModelResult minimum(
            VariationalInequality problem, double[] parameters, Result stationary, Attempts attempts) {
        Result result = stationary;
        for (int round = 0; ; round++) {
            double[] lower = new DescentSearch(problem, x -> value(parameters, x), result.point())
                    .lowerPoint(attempts.tolerance());
            if (lower.length == 0) {
                sequence.remember(result);
                return rows.translate(problem, result, sense, attempts.solver());
            }

            Optional<Result> next = descend(problem, parameters, lower, value(parameters, lower), attempts);
            if (next.isEmpty() || round == DESCENTS) {
                return failure(
                        problem, result, refutation(value(parameters, result.x()), value(parameters, lower)), attempts);
            }
            result = next.get();
        }
    }

    private Optional<Result> descend(
            VariationalInequality problem, double[] parameters, double[] from, double level, Attempts attempts) {
        descent = descent == null ? new ProximalDescent(operator, rows, parameters.length) : descent;
        return descent.solve(problem, parameters, x -> value(parameters, x), from, level, attempts)
                .map(found -> sequence.substituted(problem, found, parameters, attempts))
                .filter(Result::isSolved);
    }

    private double value(double[] parameters, double[] x) {
        return objective.values(parameters, x)[0];
    }

    private ModelResult failure(VariationalInequality problem, Result best, String advice, Attempts attempts) {
        return rows.translate(problem, best, sense, attempts.solver()).failed(attempts.failure(best.status()), advice);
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
}
