package org.equicone.model.solve;

import org.equicone.api.Status;
import org.equicone.model.form.AlgebraicModel;
import org.equicone.model.form.Subgradients;
import org.equicone.search.SolveSeries;

/** Solves a model with an operator through its {@link Subgradients}. */
final class GameSolver {
    private final Subgradients kinks;
    private final ProgramSolver withCones;

    GameSolver(AlgebraicModel model) {
        kinks = new Subgradients(model);
        withCones = new ProgramSolver(kinks.model());
    }

    ModelResult solve(double[] parameters, double[] start, SolveSeries series) {
        ModelResult result = withCones.solve(parameters, kinks.completed(parameters, start), series);
        return result.status() != Status.SOLVED || kinks.areValleys(parameters, result.x())
                ? result
                : result.failed(
                        Status.STALLED,
                        "The point lies on a kink at which a player's cost is not convex. Try another start.");
    }
}
