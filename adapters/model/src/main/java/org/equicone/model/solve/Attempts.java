package org.equicone.model.solve;

import java.time.Duration;
import org.equicone.api.Point;
import org.equicone.api.Problem;
import org.equicone.api.Result;
import org.equicone.api.Session;
import org.equicone.api.Settings;
import org.equicone.api.Solver;
import org.equicone.api.Status;
import org.jspecify.annotations.Nullable;

/** The calls of a solver for one solve of a model, which share its limits on steps and time. */
final class Attempts {
    private final Sessions sessions;
    private final Settings settings;
    private long began;
    private int calls;
    private int steps;
    private @Nullable Status stop;

    Attempts(Sessions sessions) {
        this.sessions = sessions;
        settings = sessions.solver().settings();
    }

    /** Solves in at most so many steps, from a point or else from the solver's own start. */
    Result solve(Problem problem, @Nullable Point start, int mostSteps) {
        return solve(problem, start, mostSteps, tolerance());
    }

    Result solve(Problem problem, @Nullable Point start, int mostSteps, double tolerance) {
        began = calls == 0 ? System.nanoTime() : began;
        int limit = Math.min(mostSteps, stepsLeft());
        Session session =
                tolerance == tolerance() && (calls == 0 || settings.timeLimit().isEmpty())
                        ? sessions.withIterationLimit(limit)
                        : sessions.solver()
                                .withSettings(rest().withIterationLimit(limit).withTolerance(tolerance))
                                .openSession();
        calls++;
        Result result = start == null ? session.solve(problem) : session.solve(problem, start);
        steps += result.iterations();
        if (result.status() == Status.TIME_LIMIT || result.status() == Status.CANCELLED) {
            stop = result.status();
        } else if (stepsLeft() == 0) {
            stop = Status.ITERATION_LIMIT;
        }
        return result;
    }

    /** The settings with what is left of the time. */
    private Settings rest() {
        if (settings.timeLimit().isEmpty()) {
            return settings;
        }
        Duration left = settings.timeLimit().get().minusNanos(System.nanoTime() - began);
        return settings.withTimeLimit(left.isNegative() ? Duration.ZERO : left);
    }

    /** The verdict on a point that was derived from a result. */
    Result recheck(Problem problem, Point point, Result source) {
        return Result.builder(problem, settings, Status.SOLVED, point)
                .solver(source.solver())
                .build();
    }

    boolean canGoOn() {
        return stop == null;
    }

    /** Why the attempts ended without a verdict, given the status of the best: a limit counts only if it is the user's. */
    Status failure(Status best) {
        return stop != null ? stop : best == Status.ITERATION_LIMIT || best.isVerdict() ? Status.STALLED : best;
    }

    Solver solver() {
        return sessions.solver();
    }

    int steps() {
        return steps;
    }

    int stepsLeft() {
        return Math.max(0, settings.iterationLimit() - steps);
    }

    double tolerance() {
        return settings.tolerance();
    }
}
