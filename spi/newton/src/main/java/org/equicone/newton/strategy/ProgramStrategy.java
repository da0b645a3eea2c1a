package org.equicone.newton.strategy;

import org.equicone.newton.certificate.SolutionVerifier;
import org.equicone.newton.problem.StandardForm;
import org.equicone.newton.run.NewtonRun;
import org.equicone.newton.run.RunPlan;
import org.equicone.newton.run.SolveContext;
import org.equicone.newton.scaling.ScalingMethod;
import org.jspecify.annotations.Nullable;

/**
 * The default strategy for conic programs: one run along the central path, a search for a certificate if that fails, and
 * restarts if there is none. A program has one path, so its restarts differ only in how it is scaled and followed.
 */
final class ProgramStrategy {
    /** The check is worth its cost once the scaled error is within this many tolerances. */
    private static final double NEAR = 3;

    /** For a bad scaling that builds up along a chain of rows. As the last resort, it also does without presolve. */
    private static final RunPlan LEAST_SQUARES =
            RunPlan.PATIENT.withScaling(ScalingMethod.CURTIS_REID).named("least-squares scaling");

    private final StandardForm program;
    private final SolveContext context;
    private final PathDriver path;

    ProgramStrategy(SolutionVerifier verifier, SolveContext context) {
        this.context = context;
        program = verifier.reformulation.standard;
        path = new PathDriver(verifier, context, NEAR * context.tolerance(), true);
    }

    /** Works until the verifier has a verdict, the budget is spent, or nothing is left to try. */
    void run(double @Nullable [] warm, double[] cold) {
        if (warm != null && path.settles(path.newRun(warm, RunPlan.WARM))) {
            return;
        }
        if (path.settles(path.newRun(cold, warm == null ? RunPlan.FIRST : RunPlan.FIRST.named("cold start")))) {
            return;
        }
        NewtonRun first = path.lastRun();
        boolean restarts = context.options().restarts();
        boolean over = (restarts && first.hasLooseBounds() && path.settlesAtLargestBound(cold))
                || (first.bestError() > PathDriver.PROMISING && path.findsCertificate(first.bestPoint()))
                || (restarts && settlesByRestart(first));
        if (!over) {
            path.findsCertificate(first.bestPoint());
        }
    }

    private boolean settlesByRestart(NewtonRun first) {
        double[] zero = new double[program.size()];
        return (!first.isPolyhedral() && path.settles(path.rebalanced(first)))
                || path.settles(new NewtonRun(program, zero, new double[0], LEAST_SQUARES, context.withoutPresolve()));
    }
}
