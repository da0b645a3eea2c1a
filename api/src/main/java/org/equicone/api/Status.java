package org.equicone.api;

/** Why a solver stopped. Later releases may add statuses, so this is not an enum; compare them with {@code ==}. */
public final class Status {
    /** The residuals, recomputed on the user's own problem, are within the tolerance. */
    public static final Status SOLVED = new Status("solved");

    /** A checked certificate proves that the problem's conditions cannot all hold. */
    public static final Status INFEASIBLE = new Status("infeasible");

    /** A feasible point and a checked ray prove that the objective has no bound. */
    public static final Status UNBOUNDED = new Status("unbounded");

    /** The solver could go no further, at residuals within a thousand times the tolerance. */
    public static final Status ALMOST_SOLVED = new Status("almost_solved");

    /** The solver could go no further, and proved nothing. */
    public static final Status STALLED = new Status("stalled");

    /** The limit on Newton steps was reached. */
    public static final Status ITERATION_LIMIT = new Status("iteration_limit");

    /** The time limit was reached. */
    public static final Status TIME_LIMIT = new Status("time_limit");

    /** The solving thread was interrupted; its interrupt flag stays set. */
    public static final Status CANCELLED = new Status("cancelled");

    /** A function was not finite at any start that the solver tried. */
    public static final Status EVALUATION_ERROR = new Status("evaluation_error");

    /** How many times the tolerance still counts as almost solved. */
    private static final double ALMOST = 1e3;

    private final String key;

    private Status(String key) {
        this.key = key;
    }

    /**
     * {@return {@link #ALMOST_SOLVED} or {@link #STALLED}, for a solve that could go no further} This serves code that
     * checks an answer in terms of its own.
     *
     * @param tolerance the tolerance that was asked for
     * @param residual the error that was reached
     */
    public static Status shortOf(double tolerance, double residual) {
        return residual <= ALMOST * tolerance ? ALMOST_SOLVED : STALLED;
    }

    /** {@return whether this is a proven verdict: solved, infeasible or unbounded} */
    public boolean isVerdict() {
        return this == SOLVED || this == INFEASIBLE || this == UNBOUNDED;
    }

    /** {@return the status as JSON output spells it, such as {@code almost_solved}} */
    @Override
    public String toString() {
        return key;
    }
}
