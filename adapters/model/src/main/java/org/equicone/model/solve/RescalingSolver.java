package org.equicone.model.solve;

import java.util.function.Function;
import org.equicone.api.Status;
import org.equicone.model.compile.ModelPoint;
import org.equicone.model.form.AlgebraicModel;
import org.equicone.model.form.Units;
import org.equicone.search.SolveSeries;
import org.equicone.search.Stage;
import org.jspecify.annotations.Nullable;

/**
 * Solves a smooth model in the {@link Units} that its formulas suggest, since Newton's method, its default starts and the
 * local optimiser all work best on sizes near 1. The model's own units have the last word where they can.
 */
final class RescalingSolver {
    /** The steps in which a solution must pass in the model's own units, if rounding lets it pass there at all. */
    private static final int CONFIRMING_STEPS = 10;

    /** Units change which stationary point is found, so a model that may have several keeps its own up to 2 to this power. */
    private static final int MODERATE = 13;

    /** A first attempt in the estimated units gets this many steps, or half of all if that is more. */
    private static final int FIRST_STEPS = 400;

    private final AlgebraicModel model;
    private final SmoothSolver asWritten;
    private @Nullable Units units;
    private @Nullable SmoothSolver rescaled;

    RescalingSolver(AlgebraicModel model, Runnable checkpoint) {
        this.model = model;
        asWritten = new SmoothSolver(model, 1, checkpoint);
    }

    ModelResult solve(double[] parameters, double[] start, boolean convex, SolveSeries series) {
        Stage stage = series.stage("");
        if (units == null || !units.suit(parameters)) {
            units = Units.of(model, parameters, series::checkpoint);
            rescaled = null;
        }
        Units found = units;
        Function<Stage, ModelResult> own = named -> asWritten.solve(parameters, start, convex, named);
        Function<Stage, ModelResult> other = named -> rescaled(found, parameters, start, convex, named);
        if (found.areOrdinary()) {
            return own.apply(stage);
        } else if (!convex && found.areWithin(MODERATE)) {
            return orElse(own.apply(stage), other, series.stage("other units"));
        }
        int steps = Math.max(FIRST_STEPS, series.stepsLeft() / 2);
        return orElse(series.spendingAtMost(steps, () -> other.apply(stage)), own, series.stage("own units"));
    }

    /** A stationary point that was refuted gets no second attempt, which might find it again and miss the way down. */
    private static ModelResult orElse(ModelResult first, Function<Stage, ModelResult> attempt, Stage stage) {
        SolveSeries series = stage.series();
        boolean ends = first.status().isVerdict() || first.residual() <= series.tolerance() || !series.canGoOn();
        ModelResult second = ends ? first : attempt.apply(stage);
        return second.status().isVerdict() ? second : first.atEndOf(series);
    }

    private ModelResult rescaled(Units found, double[] parameters, double[] start, boolean convex, Stage stage) {
        SolveSeries series = stage.series();
        rescaled =
                rescaled == null ? new SmoothSolver(found.model(), found.ofObjective(), series::checkpoint) : rescaled;
        ModelResult result = rescaled.solve(parameters, found.start(start, model), convex, stage);
        result = result.at(inOwnUnits(result.point(), found));
        if (result.status() == Status.INFEASIBLE) {
            // A conflict must hold for the model's own limits, which it quotes.
            return asWritten
                    .affineConflict(parameters, series)
                    .orElse(result.failed(
                            Status.STALLED,
                            "The conditions seem to conflict, but that could not be proved in the model's own units."));
        } else if (result.status() != Status.SOLVED) {
            return result;
        }
        ModelResult confirmed = asWritten.confirm(
                parameters, result.point(), series.stage("own units").atMost(CONFIRMING_STEPS));
        return confirmed.status() == Status.SOLVED ? confirmed : result.atEndOf(series);
    }

    private ModelPoint inOwnUnits(ModelPoint point, Units found) {
        ModelPoint own = ModelPoint.withoutMultipliers(new double[point.x().length], point.duals().length);
        for (int j = 0; j < own.x().length; j++) {
            own.x()[j] = found.ownValue(j, point.x()[j]);
            own.reducedCosts()[j] = point.reducedCosts()[j] * found.ofObjective() / found.ofVariable(j);
        }
        int[] offsets = model.offsets();
        for (int i = 0; i < model.conditions().size(); i++) {
            for (int k = offsets[i]; k < offsets[i + 1]; k++) {
                own.duals()[k] = point.duals()[k] * found.ofObjective() / found.ofCondition(i);
            }
        }
        return own;
    }
}
