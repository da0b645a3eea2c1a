package org.equicone.ojalgo;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import org.equicone.api.InvalidInputException;
import org.equicone.api.Settings;
import org.equicone.api.Status;
import org.equicone.ojalgo.conic.Answer;
import org.equicone.ojalgo.conic.Translation;
import org.equicone.spi.Solvers;
import org.ojalgo.array.ArrayR064;
import org.ojalgo.optimisation.ConstraintsMetaData;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;

/**
 * Solves an ojAlgo model with Equicone: {@code model.minimise(EquiconeIntegration.fromConfiguration())}. It may also be
 * registered on an {@code Optimisation.Environment}, and shared by threads.
 *
 * <p>The model may have linear rows, a convex quadratic objective (concave if maximised), convex quadratic rows, cones
 * Σx² − t² ≤ 0 with t ≥ 0, and rotated cones Σx² − 2uv ≤ 0 with u, v ≥ 0. Models with integers, and nonconvex ones, are
 * declined.
 *
 * <p>The state is {@code OPTIMAL}, {@code INFEASIBLE} or {@code UNBOUNDED} only after a check. Otherwise it is
 * {@code APPROXIMATE} for an almost solved model, {@code FEASIBLE} for a point that meets the constraints, or
 * {@code FAILED}. An optimal result has dual values and a reduced gradient. The model's {@code time_abort} and
 * {@code iterations_abort} apply beside the solver's own limits.
 */
public final class EquiconeIntegration extends ExpressionsBasedModel.Integration<Optimisation.Solver> {
    // The short name belongs to the inherited Optimisation.Solver.
    private final org.equicone.api.Solver solver;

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
     * {@return whether a model is continuous, and recognised as convex} The relaxations inside ojAlgo's own branch and
     * bound are left to its own solvers, which return vertices.
     *
     * @param model the model
     */
    @Override
    public boolean isCapable(ExpressionsBasedModel model) {
        if (model.isAnyVariableDeclaredInteger() && !model.isAnyConstraintQuadratic()) {
            return false;
        }
        try {
            Translation.of(model);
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
        Translation translation = Translation.of(model);
        org.equicone.api.Solver limited = solver.withSettings(limited(solver.settings(), model.options));
        return kickStarter -> result(translation.solve(limited, true), limited.settings());
    }

    private static Settings limited(Settings settings, Optimisation.Options options) {
        Duration abort = Duration.ofMillis(Math.max(0, Math.min(options.time_abort, Long.MAX_VALUE / 1_000_000)));
        return settings.withIterationLimit(Math.min(settings.iterationLimit(), Math.max(0, options.iterations_abort)))
                .withTimeLimit(settings.timeLimit()
                        .filter(own -> own.compareTo(abort) < 0)
                        .orElse(abort));
    }

    private static Optimisation.Result result(Answer answer, Settings settings) {
        Optimisation.Result result = Optimisation.Result.of(answer.objective(), state(answer, settings), answer.x());
        if (answer.status() != Status.SOLVED && answer.status() != Status.ALMOST_SOLVED) {
            return result;
        }
        List<Answer.Dual> duals = answer.duals();
        ConstraintsMetaData entities = ConstraintsMetaData.newEntityMap(duals.size());
        double[] adjusted = new double[duals.size()];
        for (int i = 0; i < adjusted.length; i++) {
            Answer.Dual dual = duals.get(i);
            entities.setEntry(i, dual.entity(), dual.type());
            // ojAlgo takes every solver to have scaled its rows, and multiplies by this factor.
            adjusted[i] = dual.value() / dual.entity().getAdjustmentFactor();
        }
        return result.withDualValues(entities, () -> ArrayR064.wrap(adjusted))
                .withReducedGradient(() -> ArrayR064.wrap(answer.reducedGradient()));
    }

    private static Optimisation.State state(Answer answer, Settings settings) {
        Status status = answer.status();
        if (status == Status.SOLVED) {
            return Optimisation.State.OPTIMAL;
        } else if (status == Status.INFEASIBLE) {
            return Optimisation.State.INFEASIBLE;
        } else if (status == Status.UNBOUNDED) {
            return Optimisation.State.UNBOUNDED;
        } else if (status == Status.ALMOST_SOLVED) {
            return Optimisation.State.APPROXIMATE;
        }
        return answer.violation() <= settings.tolerance() ? Optimisation.State.FEASIBLE : Optimisation.State.FAILED;
    }
}
