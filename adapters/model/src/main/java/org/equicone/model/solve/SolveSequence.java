package org.equicone.model.solve;

import java.util.Arrays;
import org.equicone.api.Point;
import org.equicone.api.Result;
import org.equicone.api.VariationalInequality;
import org.equicone.model.form.AlgebraicModel;
import org.equicone.search.Refinement;
import org.equicone.search.SolveSeries;
import org.equicone.search.Stage;
import org.jspecify.annotations.Nullable;

/** Solves the variational inequalities of one model in turn, each from the last solution and its multipliers. */
final class SolveSequence {
    private final AlgebraicModel model;
    private @Nullable Point last;

    SolveSequence(AlgebraicModel model) {
        this.model = model;
    }

    /** Solves from the model's own variables x, with the last multipliers if x is the last solution. */
    Result solve(VariationalInequality problem, double[] parameters, double[] x, Stage stage) {
        int own = model.ownVariables();
        Point start = Point.of(model.completed(parameters, x));
        if (last != null && Arrays.equals(last.x(), 0, own, x, 0, own)) {
            start = Point.of(start.x(), last.y());
        } else if (isAffine(problem) && isDefault(x)) {
            start = null;
        }
        Result result = stage.solve(problem, start);
        if (result.isSolved() && !model.definitions().isEmpty()) {
            result = Refinement.refine(
                    stage,
                    problem,
                    result,
                    found -> substituted(problem, found, parameters, stage.series()),
                    exact -> exact.residuals().largest());
        }
        remember(result);
        return result;
    }

    void remember(Result result) {
        last = result.isSolved() ? result.point() : last;
    }

    /** The check on the model as it was written: each added variable takes the value of what it stands for. */
    Result substituted(VariationalInequality problem, Result result, double[] parameters, SolveSeries series) {
        return series.check(problem, Point.of(model.completed(parameters, result.x()), result.y()));
    }

    private static boolean isAffine(VariationalInequality problem) {
        return problem.function().asAffine().isPresent()
                && problem.constraints().asAffine().isPresent();
    }

    /** Whether x says nothing, so that the solver's own start is better. */
    private boolean isDefault(double[] x) {
        for (int j = 0; j < model.ownVariables(); j++) {
            if (x[j] != model.variables().get(j).nearest(0)) {
                return false;
            }
        }
        return true;
    }
}
