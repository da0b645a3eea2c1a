package org.equicone.newton.strategy;

import org.equicone.newton.run.NewtonRun;

/** Says when one run should hand over to the polish before the check has accepted a point, and when it should give up. */
final class PolishSchedule {
    /** After this many checks that fail without halving the residual, the polish is tried. */
    private static final int REFUSALS_BEFORE_POLISH = 2;

    /** After this many, the run has stopped improving. */
    private static final int MOST_REFUSALS = 10;

    /** Below this error the active set is often final, if t is falling fast. */
    private static final double EARLY_ERROR = 1e-4;

    /** t falls fast if a step cuts it to this share. */
    private static final double FAST_FALL = 0.3;

    private final double near;
    private final double tolerance;
    private boolean mayFinishEarly;
    private boolean mayBeStiff;
    private double lastT;
    private double milestone = Double.POSITIVE_INFINITY;
    private int refusals;

    /** Points are checked once their scaled error is at most {@code near}. */
    PolishSchedule(NewtonRun run, double near, double tolerance) {
        this.near = near;
        this.tolerance = tolerance;
        mayFinishEarly = tolerance < EARLY_ERROR;
        mayBeStiff = run.isCurved();
    }

    /** Notes that the check has refused a point, and the least residual so far. */
    void refused(double bestResidual) {
        refusals = bestResidual < 0.5 * milestone ? 0 : refusals + 1;
        milestone = refusals == 0 ? bestResidual : milestone;
    }

    /**
     * Asked after each step; true at most once, when one step at t = 0 may replace the last few along the path. Large
     * programs with a linear objective are too often degenerate for the attempt to pay.
     */
    boolean suggestsOneStep(NewtonRun run) {
        boolean now = mayFinishEarly
                && run.error() > near
                && run.error() < EARLY_ERROR
                && run.t() < FAST_FALL * lastT
                && (run.isCurved() || !run.isFactorCostly());
        mayFinishEarly &= !now;
        lastT = run.t();
        return now;
    }

    /**
     * Whether rounding seems to block the run. With a stiff F′ the solution lies so far beyond the scaled data that the
     * run seems to diverge, or it fails the check although its scaled error is tiny.
     */
    boolean suggestsRoundingBlocks(NewtonRun run) {
        boolean stiff = mayBeStiff && (run.diverges() || run.error() < 0.1 * Math.min(near, tolerance));
        mayBeStiff &= !stiff;
        return stiff || (run.error() <= near && refusals == REFUSALS_BEFORE_POLISH);
    }

    boolean hasStoppedImproving() {
        return refusals >= MOST_REFUSALS;
    }
}
