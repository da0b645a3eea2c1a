package org.equicone.ojalgo;

import java.lang.ref.SoftReference;
import java.util.Objects;
import java.util.Optional;
import org.equicone.api.InvalidInputException;
import org.equicone.model.conic.ConicForm;
import org.equicone.search.SolveSeries;
import org.equicone.spi.Solvers;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;

/**
 * Solves an ojAlgo model with Equicone: {@code model.minimise(EquiconeIntegration.fromConfiguration())}. It may also be
 * registered on an {@code Optimisation.Environment}, and shared by threads.
 *
 * <p>The model may have linear rows, a convex quadratic objective (concave if maximised), convex quadratic rows, cones
 * Σx² − t² ≤ 0 with t ≥ 0, and rotated cones Σx² − 2uv ≤ 0 with u, v ≥ 0. Nonconvex models are declined. A model with
 * integers goes through ojAlgo's branch and bound, with Equicone at its nodes.
 *
 * <p>The state is {@code OPTIMAL}, {@code INFEASIBLE} or {@code UNBOUNDED} only after a check. Otherwise it is
 * {@code APPROXIMATE} for an almost solved model, {@code FEASIBLE} for a point that meets the constraints, or
 * {@code FAILED}. An optimal result without integers has dual values and a reduced gradient. The model's {@code time_abort} and
 * {@code iterations_abort} apply beside the solver's own limits.
 */
public final class EquiconeIntegration extends ExpressionsBasedModel.Integration<Optimisation.Solver> {
    // The short name belongs to the inherited Optimisation.Solver.
    private final org.equicone.api.Solver solver;

    /** What {@link #isCapable} has translated on a thread, kept for the call of {@link #build} that follows it. */
    @SuppressWarnings("ThreadLocalUsage") // It depends on this integration's solver, and the entry is short-lived.
    private final ThreadLocal<SoftReference<ModelTranslation>> accepted = new ThreadLocal<>();

    private EquiconeIntegration(org.equicone.api.Solver solver) {
        this.solver = Objects.requireNonNull(solver);
    }

    /** {@return an integration with the provider and the settings of Equicone's configuration} */
    public static EquiconeIntegration fromConfiguration() {
        return of(Solvers.fromConfiguration());
    }

    /**
     * {@return an integration with a given solver}
     *
     * @param solver a solver of conic programs
     */
    public static EquiconeIntegration of(org.equicone.api.Solver solver) {
        return new EquiconeIntegration(solver);
    }

    /**
     * {@return whether a model is recognised as convex, apart from its integers} Integer models with no quadratic row,
     * and their relaxations, are left to ojAlgo's own solvers, which return vertices.
     *
     * @param model the model
     */
    @Override
    public boolean isCapable(ExpressionsBasedModel model) {
        if (model.isAnyVariableDeclaredInteger() && !model.isAnyConstraintQuadratic()) {
            return false;
        }
        try {
            accepted.set(new SoftReference<>(ModelTranslation.of(model, solver, null)));
            return true;
        } catch (InvalidInputException declined) {
            return false;
        }
    }

    /**
     * {@return a solver of the model as it is now, whose results cover all of the model's variables}
     *
     * @param model the model
     * @throws InvalidInputException if the model is declined; the message names the variable or the row
     */
    @Override
    public Optimisation.Solver build(ExpressionsBasedModel model) {
        ModelTranslation translation = translation(model);
        if (RootNode.isAskedFor(model)) {
            return new RootNode(model, () -> solve(translation, true));
        }
        boolean integers = model.isAnyVariableInteger();
        return kickStarter -> solve(translation, integers);
    }

    /**
     * {@return why a model is infeasible or unbounded; empty unless it proves to be one of these} This solves the model
     * as it is now, in the sense in which it was last solved, and without its integrality. ojAlgo's presolve rewrites
     * some rows as bounds, so a model that has been through it may be explained by those bounds.
     *
     * @param model the model
     * @throws InvalidInputException if the model is declined
     * @since 1.1
     */
    public Optional<Diagnosis> explain(ExpressionsBasedModel model) {
        ModelTranslation translation = translation(model);
        SolveSeries series = translation.series(solver, Integer.MAX_VALUE);
        return Optional.ofNullable(translation.form())
                .flatMap(form -> form.explain(form.solve(series.stage("")), series.solverInTimeLeft()))
                .map(conflict -> new Diagnosis(translation.reading(), conflict));
    }

    private Optimisation.Result solve(ModelTranslation translation, boolean integers) {
        ModelReading reading = translation.reading();
        ConicForm form = translation.form();
        if (form == null) {
            return Optimisation.Result.of(Optimisation.State.FAILED, new double[reading.model.variables()]);
        }
        return integers
                ? new IntegerSearch(reading, form, translation.series(solver, Integer.MAX_VALUE)).search()
                : new ContinuousSolve(
                                reading, form, translation.series(solver, reading.source.options.iterations_abort))
                        .result();
    }

    private ModelTranslation translation(ExpressionsBasedModel model) {
        SoftReference<ModelTranslation> earlier = accepted.get();
        accepted.remove();
        return ModelTranslation.of(model, solver, earlier == null ? null : earlier.get());
    }
}
