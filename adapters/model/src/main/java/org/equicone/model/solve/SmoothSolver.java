package org.equicone.model.solve;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.equicone.api.Point;
import org.equicone.api.Result;
import org.equicone.api.Status;
import org.equicone.api.VariationalInequality;
import org.equicone.api.VectorFunction;
import org.equicone.model.compile.ModelPoint;
import org.equicone.model.compile.OptimalityConditions;
import org.equicone.model.compile.QuadraticProgram;
import org.equicone.model.expr.Expr;
import org.equicone.model.form.AlgebraicModel;
import org.equicone.model.form.Condition;
import org.equicone.search.SolveSeries;
import org.equicone.search.Stage;
import org.equicone.search.local.LocalOptimiser;
import org.equicone.search.local.SmoothProgram;

/** Solves a model's {@link OptimalityConditions} by Newton's method, and then leaves a program to the {@link LocalOptimiser}. */
final class SmoothSolver {
    /** The steps after which the solver gives way to descent. Its homotopy would end at any stationary point, however high. */
    private static final int NEWTON_STEPS = 50;

    /** The same in a convex program, where any stationary point will do. */
    private static final int CONVEX_STEPS = 100;

    /** With nothing to descend on, one step in this many is kept for the search for a conflict. */
    private static final int KEPT_ONE_IN = 20;

    private final AlgebraicModel model;
    private final double objectiveUnit;
    private final OptimalityConditions compiled;
    private final SolveSequence sequence;

    /** The unit converts the objective to what the user wrote, for messages. */
    SmoothSolver(AlgebraicModel model, double objectiveUnit, Runnable checkpoint) {
        this.objectiveUnit = objectiveUnit;
        this.model = model;
        compiled = new OptimalityConditions(model, checkpoint);
        sequence = new SolveSequence(model);
    }

    ModelResult solve(double[] parameters, double[] start, boolean convex, Stage stage) {
        return new Run(parameters, stage.series()).solve(start, convex, stage);
    }

    /** Checks a point that was found in another way, and goes on from it if it fails. */
    ModelResult confirm(double[] parameters, ModelPoint found, Stage stage) {
        Run run = new Run(parameters, stage.series());
        Point point = compiled.point(found);
        Result result = stage.series().check(run.problem, point);
        if (!result.isSolved()) {
            result = stage.solve(run.problem, point);
            result = result.isSolved() ? run.checked(result) : result;
        }
        return run.result(result);
    }

    /** The proof that the bounds and the affine constraints conflict by themselves, if they do. */
    Optional<ModelResult> affineConflict(double[] parameters, SolveSeries series) {
        List<Condition> affine = model.conditions().stream()
                .filter(row -> row.type() != Condition.Type.OPERATOR
                        && row.entries().stream().allMatch(Expr::isAffine))
                .toList();
        if (affine.isEmpty()) {
            return Optional.empty();
        }
        int entries = model.offsets()[model.conditions().size()];
        return new QuadraticProgram(new AlgebraicModel(model.variables(), affine, Expr.ZERO, 1), () -> {})
                .convexForm(parameters, () -> {})
                .map(form -> ModelResult.of(form, series.stage("affine constraints alone")))
                .filter(result -> result.status() == Status.INFEASIBLE)
                .map(result -> result.at(ModelPoint.withoutMultipliers(result.x(), entries)));
    }

    /** One solve, at some values of the parameters. */
    private final class Run implements SmoothProgram {
        private final double[] parameters;
        private final SolveSeries series;
        private final VariationalInequality problem;

        Run(double[] parameters, SolveSeries series) {
            this.parameters = parameters;
            this.series = series;
            problem = compiled.problem(parameters, series::checkpoint);
        }

        ModelResult solve(double[] start, boolean convex, Stage stage) {
            boolean descends = !model.objective().isConstant();
            int kept = problem.constraints().asAffine().isPresent() ? 0 : series.stepsLeft() / KEPT_ONE_IN;
            int steps = !descends ? series.stepsLeft() - kept : convex ? CONVEX_STEPS : NEWTON_STEPS;
            Result result = sequence.solve(problem, parameters, start, stage.atMost(steps));
            if (!result.status().isVerdict() && series.canGoOn()) {
                Optional<ModelResult> infeasible = affineConflict(parameters, series);
                if (infeasible.isPresent()) {
                    return infeasible.get();
                }
            }
            if (!descends
                    || (result.status() == Status.INFEASIBLE
                            && result.certificate().orElseThrow().x().length == 0)) {
                return result(result);
            } else if (result.status() == Status.INFEASIBLE) {
                return failure(
                        result,
                        "No point meets the optimality conditions, so the objective has no bound or the constraints conflict.");
            } else if (!result.isSolved() && result.status() != Status.EVALUATION_ERROR) {
                result = descend(start, result);
            }
            return result.isSolved() ? minimum(result) : result(result);
        }

        /** If descent fails too, the solver gets the steps that are left, provided that it ran out of its own. */
        private Result descend(double[] start, Result failed) {
            double[] from = model.completed(parameters, start);
            return new LocalOptimiser(this, series)
                    .descendFrom(Double.isFinite(objective(from)) ? from : failed.x())
                    .orElseGet(() -> failed.status() == Status.ITERATION_LIMIT
                                    && series.stepsLeft() > failed.iterations()
                                    && series.canGoOn()
                            ? sequence.solve(problem, parameters, start, series.stage("more steps"))
                            : failed);
        }

        private ModelResult minimum(Result first) {
            LocalOptimiser.Stationary last = new LocalOptimiser(this, series).minimumBelow(first);
            if (last.lower().isEmpty()) {
                sequence.remember(last.result());
                return result(last.result());
            }
            int sense = model.sense() < 0 ? -1 : 1;
            return failure(
                    last.result(),
                    String.format(
                            Locale.ROOT,
                            "The point is stationary, but no %s: along a feasible path from it the objective goes from %.6g to %.6g."
                                    + " The objective may have no bound; otherwise try another start.",
                            sense > 0 ? "minimum" : "maximum",
                            sense * objectiveUnit * objective(last.result().x()),
                            sense * objectiveUnit * last.lower().getAsDouble()));
        }

        private ModelResult result(Result result) {
            return ModelResult.of(problem, result, compiled.read(result.point()), series);
        }

        private ModelResult failure(Result best, String advice) {
            return result(best).failed(series.failure(best.status()), advice);
        }

        @Override
        public double objective(double[] x) {
            return compiled.cost(parameters, x);
        }

        @Override
        public VariationalInequality conditions() {
            return problem;
        }

        @Override
        public VariationalInequality conditionsWith(VectorFunction gradient) {
            return compiled.problem(gradient, parameters, series::checkpoint);
        }

        @Override
        public Result checked(Result solution) {
            return sequence.substituted(problem, solution, parameters, series);
        }
    }
}
