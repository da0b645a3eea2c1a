package org.equicone.fclib;

import java.time.Duration;
import java.util.Optional;
import org.equicone.api.Point;
import org.equicone.api.Problem;
import org.equicone.api.Progress;
import org.equicone.api.Result;
import org.equicone.api.Settings;
import org.equicone.api.Solver;
import org.equicone.api.Status;
import org.jspecify.annotations.Nullable;

/** Runs the stages of one solve: they share the user's limits, and their steps are numbered consecutively. */
final class StagedSolver {
    private final Solver solver;
    private final Settings settings;
    private final long start = System.nanoTime();
    private int iterations;
    private String solverId = "";

    StagedSolver(Solver solver) {
        this.solver = solver;
        settings = solver.settings();
    }

    /**
     * Solves in the steps and the time that are left, from a point or else from the solver's own start. The stage's
     * name shows in {@link Progress#restart}.
     */
    Result solve(Problem problem, @Nullable Point from, double tolerance, String name) {
        int before = iterations;
        Settings stage = settings.withTolerance(tolerance)
                .withIterationLimit(Math.max(0, settings.iterationLimit() - before))
                .withListener(step -> settings.listener()
                        .accept(Progress.of(
                                        before + step.iteration(),
                                        step.residual(),
                                        step.smoothing(),
                                        step.stepLength(),
                                        seconds())
                                .withRestart(step.restart().isEmpty() ? name : step.restart())));
        Solver staged = solver.withSettings(timeLeft().map(stage::withTimeLimit).orElse(stage));
        Result result = from == null ? staged.solve(problem) : staged.solve(problem, from);
        iterations += result.iterations();
        solverId = result.solver();
        return result;
    }

    /** Why no further solve may start, if none may. */
    Optional<Status> exhausted() {
        if (Thread.currentThread().isInterrupted()) {
            return Optional.of(Status.CANCELLED);
        } else if (timeLeft().filter(Duration::isZero).isPresent()) {
            return Optional.of(Status.TIME_LIMIT);
        }
        return iterations >= settings.iterationLimit() ? Optional.of(Status.ITERATION_LIMIT) : Optional.empty();
    }

    double tolerance() {
        return settings.tolerance();
    }

    int iterations() {
        return iterations;
    }

    double seconds() {
        return (System.nanoTime() - start) / 1e9;
    }

    /** The provider of the last solve; empty before the first. */
    String solverId() {
        return solverId;
    }

    private Optional<Duration> timeLeft() {
        return settings.timeLimit()
                .map(limit -> limit.minusNanos(System.nanoTime() - start))
                .map(left -> left.isNegative() ? Duration.ZERO : left);
    }
}
