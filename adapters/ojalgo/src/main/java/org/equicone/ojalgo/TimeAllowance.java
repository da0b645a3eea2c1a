package org.equicone.ojalgo;

import java.time.Duration;
import org.equicone.api.Solver;
import org.ojalgo.optimisation.Optimisation;

/** The time that the solver's limit and the model's {@code time_abort} leave, counted from this object's creation. */
final class TimeAllowance {
    /** About a century, which stands for no limit and cannot overflow. */
    private static final Duration FOREVER = Duration.ofDays(36_500);

    private final long start = System.nanoTime();
    private final Duration limit;

    /** Abandons a translation. */
    static final class Expired extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    TimeAllowance(Solver solver, Optimisation.Options options, Duration spent) {
        Duration abort = Duration.ofMillis(Math.max(0, Math.min(options.time_abort, FOREVER.toMillis())));
        Duration own = solver.settings().timeLimit().orElse(FOREVER);
        limit = (own.compareTo(abort) < 0 ? own : abort).minus(spent);
    }

    Duration elapsed() {
        return Duration.ofNanos(System.nanoTime() - start);
    }

    /** Throws {@link Expired} if the time is up or the thread has been interrupted. */
    void check() {
        if (elapsed().compareTo(limit) > 0 || Thread.currentThread().isInterrupted()) {
            throw new Expired();
        }
    }

    /** A solver with the time that is left. */
    Solver limit(Solver solver) {
        Duration left = limit.minus(elapsed());
        return solver.withSettings(solver.settings().withTimeLimit(left.isNegative() ? Duration.ZERO : left));
    }
}
