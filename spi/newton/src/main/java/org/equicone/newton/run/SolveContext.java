package org.equicone.newton.run;

import java.util.function.ToDoubleFunction;
import org.equicone.newton.cone.Smoothing;
import org.equicone.newton.kkt.SymbolicCache;
import org.jspecify.annotations.Nullable;

/**
 * What all the runs of one solve share.
 *
 * @param function the provider's smoothing function
 * @param options the provider options
 * @param cache the symbolic analysis, which outlives the solve
 * @param budget the steps and time that are left
 * @param tolerance the user's tolerance, or 0 for as many digits as can be had
 * @param check the residual of a point on the user's own problem; null where the runs solve an auxiliary problem
 */
public record SolveContext(
        Smoothing function,
        EngineOptions options,
        SymbolicCache cache,
        Budget budget,
        double tolerance,
        @Nullable ToDoubleFunction<double[]> check) {
    /** The context of an auxiliary problem, which needs every digit, and whose analysis must not displace the main one. */
    public SolveContext forSubproblem() {
        return new SolveContext(
                function, options, new SymbolicCache(cache.workers).cancelledBy(budget::checkpoint), budget, 0, null);
    }

    /** This context with presolve turned off. */
    public SolveContext withoutPresolve() {
        EngineOptions plain = new EngineOptions(
                options.homotopyFirst(),
                false,
                options.scaling(),
                options.restarts(),
                options.polish(),
                options.seed());
        return new SolveContext(function, plain, cache, budget, tolerance, check);
    }
}
