package org.equicone.newton.run;

import java.time.Duration;
import org.equicone.api.Progress;
import org.equicone.api.Settings;
import org.equicone.api.Status;
import org.jspecify.annotations.Nullable;

/** Counts the steps and the time of one solve, over all its restarts, and tells the listener. */
public final class Budget {
    private final Settings settings;
    private final long begun = System.nanoTime();
    private final double timeLimit;
    private int steps;

    public Budget(Settings settings) {
        this.settings = settings;
        Duration limit = settings.timeLimit().orElse(null);
        timeLimit = limit == null ? Double.POSITIVE_INFINITY : limit.toSeconds() + 1e-9 * limit.toNanosPart();
    }

    /** The limit that forbids another step, if any. */
    @Nullable
    public Status exhausted() {
        if (Thread.currentThread().isInterrupted()) {
            return Status.CANCELLED;
        } else if (steps >= settings.iterationLimit()) {
            return Status.ITERATION_LIMIT;
        }
        return seconds() >= timeLimit ? Status.TIME_LIMIT : null;
    }

    public void count(double residual, double t, double stepLength) {
        settings.listener().accept(Progress.of(++steps, residual, t, stepLength, seconds()));
    }

    public int steps() {
        return steps;
    }

    public double seconds() {
        return 1e-9 * (System.nanoTime() - begun);
    }
}
