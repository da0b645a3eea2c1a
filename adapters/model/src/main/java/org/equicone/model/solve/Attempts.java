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
    final Solver solver;
    final Session session;
    private final long began = System.nanoTime();
    private int steps;

    Attempts(Solver solver, Session session) {
        this.solver = solver;
        this.session = session;
    }

    /** Solves with all that is left of the limits, from a point or else from the solver's own start. */
    Result solve(Problem problem, @Nullable Point start) {
        return solve(problem, start, stepsLeft(), tolerance());
    }

    /** Solves with fewer steps or a tighter tolerance. */
    Result solve(Problem problem, @Nullable Point start, int mostSteps, double tolerance) {
        Settings settings = solver.settings();
        Session used = session;
        if (steps > 0 || mostSteps < settings.iterationLimit() || tolerance != tolerance()) {
            settings = settings.withIterationLimit(Math.min(mostSteps, stepsLeft()))
                    .withTolerance(tolerance);
            if (settings.timeLimit().isPresent()) {
                Duration left = settings.timeLimit().get().minusNanos(System.nanoTime() - began);
                settings = settings.withTimeLimit(left.isNegative() ? Duration.ZERO : left);
            }
            used = solver.withSettings(settings).openSession();
        }
        Result result = start == null ? used.solve(problem) : used.solve(problem, start);
        steps += result.iterations();
        return result;
    }

    /** Whether a further attempt can follow one with this result. */
    boolean canGoOn(Result last) {
        return stepsLeft() > 0 && last.status() != Status.TIME_LIMIT && last.status() != Status.CANCELLED;
    }

    int steps() {
        return steps;
    }

    int stepsLeft() {
        return Math.max(0, solver.settings().iterationLimit() - steps);
    }

    double tolerance() {
        return solver.settings().tolerance();
    }
}
