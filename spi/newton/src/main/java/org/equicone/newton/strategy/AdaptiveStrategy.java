package org.equicone.newton.strategy;

import java.util.List;
import org.equicone.newton.certificate.SolutionVerifier;
import org.equicone.newton.problem.StandardForm;
import org.equicone.newton.run.NewtonRun;
import org.equicone.newton.run.RunPlan;
import org.equicone.newton.run.SolveContext;
import org.equicone.newton.scaling.ScalingMethod;
import org.jspecify.annotations.Nullable;

/** The default strategy for conic programs: a run, a search for a certificate if that fails, and then restarts. */
final class AdaptiveStrategy {
    /** The check is worth its cost once the scaled error is within this many tolerances. */
    private static final double NEAR = 3;

    private static final List<RunPlan> PROGRAM_RESTARTS = List.of(
            RunPlan.CAREFUL,
            RunPlan.FIRST.withPatience(40).corrected().withoutPresolve().withScaling(ScalingMethod.CURTIS_REID),
            RunPlan.FIRST.withT(100).withPatience(40).corrected().withoutPresolve(),
            RunPlan.FIRST.withT(1e4).withPatience(40).corrected().withScaling(ScalingMethod.CURTIS_REID),
            RunPlan.FIRST.withMemory(5).withPatience(60).corrected().withoutPresolve());

    private final StandardForm standard;
    private final SolveContext context;
    private final PathDriver path;

    AdaptiveStrategy(SolutionVerifier verifier, SolveContext context) {
        this.context = context;
        standard = verifier.reformulation.standard;
        path = new PathDriver(verifier, context, context.tolerance() * NEAR, true);
    }

    /** Works until the verifier has a verdict, the budget is spent, or nothing is left to try. */
    void run(double @Nullable [] warm, double[] cold) {
        if (warm != null && path.settles(path.newRun(warm, RunPlan.WARM))) {
            return;
        }
        NewtonRun first = path.newRun(cold, RunPlan.FIRST);
        if (path.settles(first)
                || (context.options().restarts() && first.hasLooseBounds() && path.settlesAtLargestBound(cold))
                || (first.bestError() > PathDriver.PROMISING && path.findsCertificate(first.bestPoint()))) {
            return;
        }
        if (!context.options().restarts() || !restartsProgram(first)) {
            path.findsCertificate(first.bestPoint());
        }
    }

    /** A program has one path, so its restarts differ in where they join it and in how it is written. */
    private boolean restartsProgram(NewtonRun first) {
        double[] zero = new double[standard.size()];
        double[] guide = first.bestPoint();
        for (RunPlan plan : PROGRAM_RESTARTS) {
            NewtonRun attempt = new NewtonRun(standard, zero, guide, plan, context);
            if (path.settles(attempt)) {
                return true;
            }
            guide = attempt.bestError() < PathDriver.PROMISING ? attempt.bestPoint() : new double[0];
        }
        return false;
    }
}
