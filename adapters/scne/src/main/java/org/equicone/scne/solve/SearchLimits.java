package org.equicone.scne.solve;

import java.time.Duration;
import org.equicone.api.Session;
import org.equicone.api.Settings;
import org.equicone.api.Solver;

/** Shares the user's limits on steps and time among the solves of one search. */
final class SearchLimits {
    private final long started = System.nanoTime();
    private final Solver solver;
    private final Settings settings;
    private int iterations;

    SearchLimits(Solver solver) {
        this.solver = solver;
        settings = solver.settings();
    }

    void count(int steps) {
        iterations += steps;
    }

    int iterations() {
        return iterations;
    }

    double seconds() {
        return (System.nanoTime() - started) / 1e9;
    }

    boolean isOutOfSteps() {
        return iterations >= settings.iterationLimit();
    }

    /** A session that may take so many of the steps that are left. */
    Session session(int steps) {
        int left = Math.max(0, settings.iterationLimit() - iterations);
        return solver.withSettings(inRemainingTime().withIterationLimit(Math.min(steps, left)))
                .openSession();
    }

    /** The programs that describe an answer are not the search for it: their steps are neither counted nor shown. */
    Solver auxiliarySolver(double tolerance) {
        Settings defaults = Settings.defaults();
        return solver.withSettings(inRemainingTime()
                .withIterationLimit(defaults.iterationLimit())
                .withTolerance(tolerance)
                .withListener(defaults.listener()));
    }

    private Settings inRemainingTime() {
        if (settings.timeLimit().isEmpty()) {
            return settings;
        }
        Duration left = settings.timeLimit().get().minusNanos(System.nanoTime() - started);
        return settings.withTimeLimit(left.isNegative() ? Duration.ZERO : left);
    }
}
