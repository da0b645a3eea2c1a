package org.equicone.search;

import org.equicone.api.Point;
import org.equicone.api.Problem;
import org.equicone.api.Result;
import org.jspecify.annotations.Nullable;

/**
 * How some solves of a series are run. It comes from {@link SolveSeries#stage}.
 *
 * @param mostSteps the limit on each solve, within the steps that the series has left
 */
public record Stage(SolveSeries series, String name, int mostSteps, double tolerance) {
    public Stage named(String other) {
        return new Stage(series, other, mostSteps, tolerance);
    }

    public Stage atMost(int steps) {
        return new Stage(series, name, steps, tolerance);
    }

    public Stage withTolerance(double other) {
        return new Stage(series, name, mostSteps, other);
    }

    /** Solves from the solver's own start. */
    public Result solve(Problem problem) {
        return solve(problem, null);
    }

    /** Solves from a point, or else from the solver's own start. */
    public Result solve(Problem problem, @Nullable Point start) {
        return series.solve(this, problem, start);
    }
}
