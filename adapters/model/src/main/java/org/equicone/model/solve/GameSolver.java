package org.equicone.model.solve;

import org.equicone.api.Status;
import org.equicone.model.form.AlgebraicModel;
import org.equicone.model.form.Subgradients;
import org.equicone.search.SolveSeries;

/** Solves a model with an operator through its {@link Subgradients}, and as it was written if that gives no equilibrium. */
final class GameSolver {
    private final Subgradients kinks;
    private final ProgramSolver withCones;
    private final ProgramSolver asWritten;

    GameSolver(AlgebraicModel model) {
        kinks = new Subgradients(model);
        withCones = new ProgramSolver(kinks.model());
        asWritten = new ProgramSolver(model);
    }

    ModelResult solve(double[] parameters, double[] start, SolveSeries series) {
        if (kinks.isEmpty()) {
            return asWritten.solve(parameters, start, series.stage(""));
        }
        ModelResult first = withCones.solve(parameters, kinks.completed(parameters, start), series.stage(""));
        first = unlessOnRidge(first, parameters, first.x());
        if (first.status().isVerdict() || !series.canGoOn()) {
            return first;
        }
        ModelResult second = asWritten.solve(parameters, start, series.stage("away from kinks"));
        second = unlessOnRidge(second, parameters, kinks.completed(parameters, second.x()));
        return second.status().isVerdict() ? second : first.atEndOf(series);
    }

    private ModelResult unlessOnRidge(ModelResult result, double[] parameters, double[] x) {
        return result.status() != Status.SOLVED || kinks.areValleys(parameters, x)
                ? result
                : result.failed(
                        Status.STALLED,
                        "The point lies on a kink at which a player's cost is not convex. Try another start.");
    }
}
