package org.equicone.ojalgo;

import java.util.List;
import org.equicone.api.Status;
import org.equicone.model.conic.ConicForm;
import org.equicone.model.conic.ConicSolution;
import org.equicone.model.conic.Limit;
import org.equicone.search.SolveSeries;
import org.ojalgo.array.ArrayR064;
import org.ojalgo.optimisation.ConstraintsMetaData;
import org.ojalgo.optimisation.ModelEntity;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Optimisation.ConstraintType;
import org.ojalgo.optimisation.Optimisation.State;

/** Solves a model without integers, or a relaxation, and gives the result in ojAlgo's terms. */
record ContinuousSolve(ModelReading reading, ConicForm form, SolveSeries series) {
    Optimisation.Result result() {
        ConicSolution solution = form.solve(series.stage(""));
        double[] x = solution.x();
        Optimisation.Result result =
                Optimisation.Result.of(reading.model.objective().value(x), state(solution), x);
        boolean hasDuals = solution.status() == Status.SOLVED || solution.status() == Status.ALMOST_SOLVED;
        return hasDuals ? withDuals(result, solution) : result;
    }

    private State state(ConicSolution solution) {
        Status status = solution.status();
        if (status == Status.SOLVED) {
            return State.OPTIMAL;
        } else if (status == Status.INFEASIBLE) {
            return State.INFEASIBLE;
        } else if (status == Status.UNBOUNDED) {
            return State.UNBOUNDED;
        } else if (status == Status.ALMOST_SOLVED) {
            return State.APPROXIMATE;
        }
        return solution.violation() <= series.tolerance() ? State.FEASIBLE : State.FAILED;
    }

    private Optimisation.Result withDuals(Optimisation.Result result, ConicSolution solution) {
        List<ConicSolution.Dual> duals = solution.duals();
        ConstraintsMetaData entities = ConstraintsMetaData.newEntityMap(duals.size());
        double[] adjusted = new double[duals.size()];
        for (int i = 0; i < adjusted.length; i++) {
            Limit limit = duals.get(i).limit();
            ModelEntity<?> entity = reading.entity(limit);
            entities.setEntry(i, entity, type(limit));
            // ojAlgo takes every solver to have scaled its rows, and multiplies by this factor.
            adjusted[i] = duals.get(i).value() / entity.getAdjustmentFactor();
        }
        return result.withDualValues(entities, () -> ArrayR064.wrap(adjusted))
                .withReducedGradient(() -> ArrayR064.wrap(solution.reducedCosts()));
    }

    private static ConstraintType type(Limit limit) {
        return switch (limit.side()) {
            case LOWER -> ConstraintType.LOWER;
            case UPPER -> ConstraintType.UPPER;
            case EQUAL, CONE -> ConstraintType.EQUALITY;
        };
    }
}
