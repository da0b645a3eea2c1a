package org.equicone.api;

import java.util.function.Consumer;

/**
 * Solves problems. A solver can be shared by threads, a solve is deterministic, and interrupting its thread cancels it.
 * Numerical trouble gives a status and a finite point, never an exception.
 *
 * <p>Solvers come from {@code org.equicone.spi.Solvers}. Later releases may add methods, with defaults.
 */
public interface Solver {
    /**
     * {@return the result of solving from the solver's own start}
     *
     * @param problem the problem
     */
    default Result solve(Problem problem) {
        return openSession().solve(problem);
    }

    /**
     * {@return the result of solving from a given start}
     *
     * @param problem the problem
     * @param start a guess, or the point of a neighbouring problem's result
     */
    default Result solve(Problem problem, Point start) {
        return openSession().solve(problem, start);
    }

    /** {@return a new session, for a sequence of related problems} */
    Session openSession();

    /** {@return the settings in force} */
    Settings settings();

    /**
     * {@return the same solver with other settings}
     *
     * @param settings the settings, usually derived from {@link #settings()}
     */
    Solver withSettings(Settings settings);

    /**
     * {@return the same solver with another listener}
     *
     * @param listener called on the solving thread after each step
     */
    default Solver withListener(Consumer<Progress> listener) {
        return withSettings(settings().withListener(listener));
    }
}
