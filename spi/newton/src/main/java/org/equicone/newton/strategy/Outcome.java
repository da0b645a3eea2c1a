package org.equicone.newton.strategy;

import org.equicone.newton.run.Budget;

/** How a {@link Stage} ended. */
enum Outcome {
    /** The verifier has accepted a solution or a certificate. */
    VERDICT,
    /** The steps or the time are spent, or the thread is interrupted. */
    OUT_OF_BUDGET,
    /** The stage got no further, so the next one may try. */
    STALLED;

    static Outcome of(boolean verdict, Budget budget) {
        if (verdict) {
            return VERDICT;
        }
        return budget.exhausted() == null ? STALLED : OUT_OF_BUDGET;
    }
}
