package org.equicone.newton.strategy;

import org.equicone.newton.certificate.SolutionVerifier;
import org.equicone.newton.run.NewtonRun;
import org.equicone.newton.run.SolveContext;
import org.equicone.newton.step.ActiveSetNewton;

/**
 * Finishes a run on an affine problem by {@link ActiveSetNewton}. The verifier keeps a polished point only if its
 * residual is smaller. A small gap does not make z accurate where one term dwarfs the rest of the objective; if the
 * active set is still wrong, the run follows the path further and the polish is tried again.
 */
final class SolutionPolisher {
    private static final String NAME = "polish";
    private static final int MOST_ROUNDS = 5;
    private static final int MOST_STEPS = 8;

    /** Between rounds, the run goes on until t has fallen by this factor. */
    private static final double FALL_OF_T = 0.03;

    private static final int STEPS_BETWEEN_ROUNDS = 4;

    /** Up to this many unknowns and rows, further rounds cost too little time to count. */
    private static final int SMALL = 300;

    /** The active set is unclear while some pair has both members above this. */
    private static final double UNCLEAR = 1e-2;

    /** A polish that has not converged is checked only if its scaled error has fallen, and is below this. */
    private static final double WORTH_A_CHECK = 1e-4;

    private final SolutionVerifier verifier;
    private final SolveContext context;
    private final boolean enabled;

    SolutionPolisher(SolutionVerifier verifier, SolveContext context) {
        this.verifier = verifier;
        this.context = context;
        enabled = context.options().polish() && verifier.reformulation.standard.isAffine();
    }

    /** Improves the solution that a run has just found. */
    void improve(NewtonRun run) {
        // A start that was already a solution comes back as it is.
        if (!enabled || context.budget().steps() == 0) {
            return;
        }
        for (int round = 1; ; round++) {
            boolean persists = (run.isCurved() && run.isPolyhedral())
                    || run.size() <= SMALL
                    || run.ambiguity() > UNCLEAR
                    || !verifier.hasSolutionWithinBounds();
            if (converges(run, persists ? MOST_STEPS : 1) || !persists || round == MOST_ROUNDS || !followsPath(run)) {
                return;
            }
        }
    }

    /** Tries to solve from a run that the check does not accept, as when rounding error blocks its line search. */
    boolean solvesOnActiveSet(NewtonRun run) {
        return enabled && converges(run, MOST_STEPS);
    }

    /** Tries one step in place of the last few along the path. */
    boolean solvesInOneStep(NewtonRun run) {
        return enabled && converges(run, 1);
    }

    /** Steps while the error falls; says whether that ended in a solution whose error is rounding. */
    private boolean converges(NewtonRun run, int mostSteps) {
        ActiveSetNewton newton = run.activeSetNewton();
        double first = newton.error();
        double last = Double.POSITIVE_INFINITY;
        for (int step = 0; step < mostSteps && context.budget().exhausted() == null; step++) {
            newton.step();
            context.budget().count(NAME, newton.error(), 0, 1, () -> verifier.residual(run.postsolve(newton.point())));
            if (newton.hasConverged() && newton.isBeyondData()) {
                return false;
            }
            boolean converged = newton.hasConverged();
            if ((converged || newton.error() < Math.min(first, WORTH_A_CHECK))
                    && verifier.acceptsPolished(run.postsolve(newton.point()))
                    && converged) {
                return true;
            }
            if (!(newton.error() < 0.5 * last)) {
                return false;
            }
            last = newton.error();
        }
        return false;
    }

    private boolean followsPath(NewtonRun run) {
        double aim = FALL_OF_T * run.t();
        run.tighten(FALL_OF_T * FALL_OF_T);
        int steps = 0;
        while (steps < STEPS_BETWEEN_ROUNDS && run.t() > aim && run.advance()) {
            steps++;
        }
        verifier.accepts(run.point());
        return steps > 0;
    }
}
