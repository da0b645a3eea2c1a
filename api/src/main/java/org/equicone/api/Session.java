package org.equicone.api;

/**
 * A sequence of solves by one thread at a time. A problem with the pattern of the one before reuses its symbolic
 * analysis. A session holds memory alone, so it needs no closing.
 */
public interface Session {
    /**
     * {@return the result of solving from the last solved point if its sizes fit, and else from the solver's own start}
     *
     * @param problem the problem
     */
    Result solve(Problem problem);

    /**
     * {@return the result of solving from a given start}
     *
     * @param problem the problem
     * @param start a guess, or the point of a neighbouring problem's result
     */
    Result solve(Problem problem, Point start);
}
