package org.equicone.model.solve;

import java.util.Optional;
import java.util.function.Supplier;
import org.equicone.api.Problem;
import org.equicone.api.Result;
import org.equicone.api.Solver;
import org.equicone.api.Status;
import org.equicone.api.explain.Explanation;
import org.equicone.model.compile.ModelPoint;
import org.equicone.model.conic.ConicForm;
import org.equicone.model.conic.ConicSolution;
import org.equicone.model.conic.ModelDiagnosis;
import org.equicone.search.SolveSeries;
import org.equicone.search.Stage;
import org.jspecify.annotations.Nullable;

/**
 * The outcome of a solve, in a model's terms.
 *
 * @param advice for people: what went wrong; may be empty
 * @param solver the provider's id; empty if none was called
 * @param iterations the steps of all solves
 * @param onlyStationary whether a program that is not known to be convex was solved
 * @param search finds the {@link #diagnosis()}
 */
public record ModelResult(
        Status status,
        String advice,
        String solver,
        int iterations,
        double residual,
        boolean onlyStationary,
        ModelPoint point,
        Supplier<Optional<ModelDiagnosis>> search) {
    /** For people: what it means that a point is only stationary. */
    public static final String STATIONARY = "The model is not known to be convex, so the point is only stationary:"
            + " it meets the optimality conditions, and a better one may exist.";

    /** A search that runs at most once. */
    private static final class Once implements Supplier<Optional<ModelDiagnosis>> {
        private @Nullable Supplier<Optional<ModelDiagnosis>> search;
        private Optional<ModelDiagnosis> found = Optional.empty();

        Once(Supplier<Optional<ModelDiagnosis>> search) {
            this.search = search;
        }

        @Override
        public synchronized Optional<ModelDiagnosis> get() {
            found = search == null ? found : search.get();
            search = null;
            return found;
        }
    }

    /** Solves a conic model. */
    public static ModelResult of(ConicForm form, Stage stage) {
        ConicSolution solution = form.solve(stage);
        SolveSeries series = stage.series();
        Solver solver = series.solver();
        Status status = solution.status();
        return new ModelResult(
                status.isVerdict() ? status : series.failure(status),
                solution.advice(),
                series.solverId(),
                series.steps(),
                solution.residual(),
                false,
                new ModelPoint(solution.x(), solution.pricesAndConeDuals(), solution.reducedCosts()),
                status.isVerdict() && status != Status.SOLVED
                        ? new Once(() -> form.explain(solution, solver))
                        : Optional::empty);
    }

    /** The end of a series on a variational inequality. */
    static ModelResult of(Problem problem, Result result, ModelPoint point, SolveSeries series) {
        Solver solver = series.solver();
        Status status = result.status();
        return new ModelResult(
                status.isVerdict() ? status : series.failure(status),
                result.advice(),
                series.solverId(),
                series.steps(),
                result.residuals().largest(),
                false,
                point,
                status == Status.INFEASIBLE
                        ? new Once(() -> Explanation.of(problem, result, solver).map(ModelDiagnosis::of))
                        : Optional::empty);
    }

    /** The end of a series that was stopped during a translation, at a point that has not been checked. */
    public static ModelResult stopped(Status status, double[] x, int entries, SolveSeries series) {
        return new ModelResult(
                status,
                "The solve ended while the model was being translated. Allow more time.",
                series.solverId(),
                series.steps(),
                Double.POSITIVE_INFINITY,
                false,
                ModelPoint.withoutMultipliers(x, entries),
                Optional::empty);
    }

    /** This result with a status that is no verdict. */
    ModelResult failed(Status other, String reason) {
        return new ModelResult(other, reason, solver, iterations, residual, false, point, Optional::empty);
    }

    ModelResult asOnlyStationary() {
        return new ModelResult(status, advice, solver, iterations, residual, status == Status.SOLVED, point, search);
    }

    /** This result, after the series has gone on without finding a better one. */
    ModelResult atEndOf(SolveSeries series) {
        Status last = status.isVerdict() ? status : series.failure(status);
        return new ModelResult(last, advice, solver, series.steps(), residual, onlyStationary, point, search);
    }

    ModelResult at(ModelPoint other) {
        return new ModelResult(status, advice, solver, iterations, residual, onlyStationary, other, search);
    }

    public double[] x() {
        return point.x();
    }

    /** See {@link ModelPoint#duals()}. */
    public double[] duals() {
        return point.duals();
    }

    public double[] reducedCosts() {
        return point.reducedCosts();
    }

    /** Why the model is infeasible or unbounded. The first call searches for it, by further solves. */
    public Optional<ModelDiagnosis> diagnosis() {
        return search.get();
    }
}
