package org.equicone.model.solve;

import org.equicone.api.Result;
import org.equicone.api.VariationalInequality;
import org.equicone.model.compile.SquareSystem;
import org.equicone.model.form.AlgebraicModel;
import org.equicone.model.form.ConePairs;
import org.equicone.model.form.Lifting;
import org.equicone.search.SolveSeries;
import org.equicone.search.Stage;

/**
 * Solves a square model. Its side conditions must hold without disturbing any pair or equation, so they are left out at
 * first. If the solution misses one, they are enforced, and a solution then counts only if it passes the check with their
 * multipliers at zero.
 */
final class SquareSolver {
    private final AlgebraicModel model;
    private final SquareSystem system;
    private final SolveSequence relaxedSolves;
    private final SolveSequence enforcedSolves;

    SquareSolver(AlgebraicModel square, Runnable checkpoint) {
        model = Lifting.apply(ConePairs.apply(square), false);
        system = new SquareSystem(model, checkpoint);
        relaxedSolves = new SolveSequence(model);
        enforcedSolves = new SolveSequence(model);
    }

    ModelResult solve(double[] parameters, double[] start, SolveSeries series) {
        VariationalInequality relaxed = system.problem(false, parameters, series::checkpoint);
        Stage stage = series.stage("");
        if (!system.hasSideConditions()) {
            return result(relaxed, relaxedSolves.solve(relaxed, parameters, start, stage), series);
        }
        VariationalInequality enforced = system.problem(true, parameters, series::checkpoint);
        if (!system.hasNumeraire()) {
            Result first = relaxedSolves.solve(relaxed, parameters, start, stage.atMost((series.stepsLeft() + 1) / 2));
            Result checked =
                    first.isSolved() ? series.check(enforced, system.withoutSideMultipliers(first.point())) : first;
            if (checked.status().isVerdict() || !series.canGoOn()) {
                return result(first.isSolved() ? enforced : relaxed, checked, series);
            }
            stage = series.stage("with the side conditions");
        }
        if (!model.hasPairs()) {
            // Without pairs to disturb, the equations can be constraints too, and every solution of that is a true one.
            return new SmoothSolver(model, 1, series::checkpoint).solve(parameters, start, false, stage);
        }
        Result second = enforcedSolves.solve(enforced, parameters, start, stage);
        if (!second.isSolved()) {
            return result(enforced, second, series);
        }
        Result checked = series.check(enforced, system.withoutSideMultipliers(second.point()));
        ModelResult result = result(enforced, checked, series);
        return checked.isSolved()
                ? result
                : result.failed(
                        checked.status(),
                        "No solution was found that also meets the inequalities and the bounds of the variables without"
                                + " a pair. Within those, the worst conditions are "
                                + checked.residuals().worst() + ".");
    }

    private ModelResult result(VariationalInequality problem, Result result, SolveSeries series) {
        return ModelResult.of(problem, result, system.read(result.point()), series);
    }
}
