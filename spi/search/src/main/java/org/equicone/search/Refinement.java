package org.equicone.search;

import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.equicone.api.Problem;
import org.equicone.api.Result;

/**
 * The solver measures a translation of the user's problem, so an answer that it accepts may fail the check in the user's
 * own terms. Such an answer is solved again, from where it is, to a tighter tolerance.
 */
public final class Refinement {
    /** A round asks for this share of the residual at which the error would just pass, if the two are proportional. */
    private static final double MARGIN = 0.3;

    /** A residual that rounding leaves no room to improve. */
    private static final double FINEST = 1e-15;

    private Refinement() {}

    /**
     * Refines until the error is within the stage's tolerance, a solve fails, or the series reaches a limit.
     *
     * @param stage the series, the tolerance to meet, and the most steps of a round
     * @param first the result to begin with; one that is not solved is only read
     * @param reading takes a result to the user's terms
     * @param error the error of a reading
     * @return the reading with the least error
     */
    public static <A> A refine(
            Stage stage, Problem problem, Result first, Function<Result, A> reading, ToDoubleFunction<A> error) {
        SolveSeries series = stage.series();
        Result last = first;
        A best = reading.apply(first);
        double least = error.applyAsDouble(best);
        double miss = least;
        while (last.isSolved() && miss > stage.tolerance() && Double.isFinite(miss) && series.canGoOn()) {
            double residual = last.residuals().largest();
            if (residual <= FINEST) {
                break;
            }
            double aim = Math.max(FINEST, MARGIN * residual * stage.tolerance() / miss);
            last = stage.named("tighter tolerance").withTolerance(aim).solve(problem, last.point());
            A next = reading.apply(last);
            miss = error.applyAsDouble(next);
            if (miss <= least) {
                best = next;
                least = miss;
            }
        }
        return best;
    }
}
