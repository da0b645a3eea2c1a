package org.equicone.newton.run;

import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleSupplier;
import org.equicone.api.Progress;
import org.equicone.api.Settings;
import org.equicone.api.Status;
import org.jspecify.annotations.Nullable;

/** Counts the steps and the time of one solve, over all its restarts, and tells the listener. */
public final class Budget {
    private final Settings settings;
    private final Thread caller = Thread.currentThread();
    private final long begun = System.nanoTime();
    private final double timeLimit;
    private int steps;
    /** The step that the listener is hearing of, or 0. Its point is not kept, so it can be checked only now. */
    private int listenedStep;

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

    /** Ends a long computation, on whichever thread, if the time is up or the solve's own thread is interrupted. */
    public void checkpoint() {
        if (caller.isInterrupted() || (timeLimit < Double.POSITIVE_INFINITY && seconds() >= timeLimit)) {
            throw new CancellationException();
        }
    }

    /** Counts a step of the named run. The check gives the residual on the user's problem, if the run has one. */
    public void count(String run, double residual, double t, double stepLength, @Nullable DoubleSupplier check) {
        Progress progress =
                Progress.of(++steps, residual, t, stepLength, seconds()).withRestart(run);
        int step = steps;
        listenedStep = step;
        try {
            settings.listener()
                    .accept(
                            check == null
                                    ? progress
                                    : progress.withCheckedResidual(
                                            () -> listenedStep == step ? check.getAsDouble() : Double.NaN));
        } finally {
            listenedStep = 0;
        }
    }

    public int steps() {
        return steps;
    }

    public int stepsLeft() {
        return settings.iterationLimit() - steps;
    }

    public double seconds() {
        return 1e-9 * (System.nanoTime() - begun);
    }
}
