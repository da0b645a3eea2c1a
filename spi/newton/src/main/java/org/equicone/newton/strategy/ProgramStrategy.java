package org.equicone.newton.strategy;

import java.util.List;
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

    /** The first mends a wrong estimate of a square's size; the second, a bad scaling that builds up along a chain of rows. */
    private static final List<RunPlan> RESTARTS = List.of(
            RunPlan.PATIENT.named("rebalanced"),
            RunPlan.PATIENT.withScaling(ScalingMethod.CURTIS_REID).named("least-squares scaling"));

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
        NewtonRun first = path.newRun(cold, warm == null ? RunPlan.FIRST : RunPlan.FIRST.named("cold start"));
        boolean restarts = context.options().restarts();
        boolean over = path.settles(first)
                || (restarts && first.hasLooseBounds() && path.settlesAtLargestBound(cold))
                || (first.bestError() > PathDriver.PROMISING && path.findsCertificate(first.bestPoint()))
                || (restarts && settlesByRestart(first));
        if (!over) {
            path.findsCertificate(first.bestPoint());
        }
    }

    /** Each restart balances its rotated cones by the point that the run before it reached. */
    private boolean settlesByRestart(NewtonRun first) {
        double[] zero = new double[program.size()];
        double[] guide = first.point();
        for (RunPlan plan : RESTARTS) {
            NewtonRun run = new NewtonRun(program, zero, guide, plan, context);
            if (path.settles(run)) {
                return true;
            }
            guide = run.point();
        }
        return false;
    }
}
