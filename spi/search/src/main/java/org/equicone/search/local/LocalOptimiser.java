package org.equicone.search.local;

import java.util.Optional;
import java.util.OptionalDouble;
import org.equicone.api.Result;
import org.equicone.search.SolveSeries;

/**
 * Maxima and saddle points meet the optimality conditions too, so a solution of these stands only if {@link DescentSearch}
 * finds no way down from it. Otherwise, and where Newton's method has failed, {@link ProximalDescent} takes over.
 */
public record LocalOptimiser(SmoothProgram program, SolveSeries series) {
    /** Where the gradient only fades, each lower point passes the check too, and there is no end to them. */
    private static final int DESCENTS = 20;

    /**
     * The last stationary point of a search.
     *
     * @param lower the objective at a feasible point that is plainly lower, if the point is no minimum
     */
    public record Stationary(Result result, OptionalDouble lower) {}

    /** A stationary point that is reached by descending from any start. */
    public Optional<Result> descendFrom(double[] start) {
        return descend(start, Double.POSITIVE_INFINITY);
    }

    /** Goes down from a stationary point until no way down is found, or none leads to another such point. */
    public Stationary minimumBelow(Result stationary) {
        Result result = stationary;
        for (int round = 0; ; round++) {
            double[] lower = new DescentSearch(program.conditions(), program::objective, result.point())
                    .lowerPoint(series.tolerance());
            if (lower.length == 0) {
                return new Stationary(result, OptionalDouble.empty());
            }
            double level = program.objective(lower);
            Optional<Result> next = round < DESCENTS ? descend(lower, level) : Optional.empty();
            if (next.isEmpty()) {
                return new Stationary(result, OptionalDouble.of(level));
            }
            result = next.get();
        }
    }

    private Optional<Result> descend(double[] start, double level) {
        return ProximalDescent.solve(program, start, level, series)
                .map(program::checked)
                .filter(Result::isSolved);
    }
}
