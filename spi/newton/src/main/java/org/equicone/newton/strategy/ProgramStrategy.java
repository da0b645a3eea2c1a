package org.equicone.newton.strategy;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.equicone.newton.certificate.SolutionVerifier;
import org.equicone.newton.certificate.InfeasibilityDetector;
import org.equicone.newton.certificate.RayWatch;
import org.equicone.newton.scaling.ScalingMethod;
import org.equicone.newton.problem.StandardForm;
import org.equicone.newton.run.RunPlan;
import org.equicone.newton.run.SolveContext;
import org.equicone.newton.run.NewtonRun;

/**
 * The default strategy for conic programs: one run along the central path, a search for a certificate if that fails, and
 * restarts if there is none. A program has one path, so its restarts differ only in how it is scaled and followed.
 */
final class ProgramStrategy {
    /** The check is worth its cost once the scaled error is within this many tolerances. */
    private static final double NEAR = 3;

    /** After a run with a smaller scaled error, a restart is likelier to help than a search for a ray. */
    private static final double PROMISING = 1e-4;

    /** After this many checks that fail without halving the residual, the polish is tried; after the next, the run ends. */
    private static final int REFUSALS_BEFORE_POLISH = 2;

    private static final int MOST_REFUSALS = 10;

    /** For a bound that the scaling took to be loose, but that binds. */
    private static final RunPlan LOOSE_BOUND =
            RunPlan.FIRST.corrected().withScaling(ScalingMethod.LARGEST_BOUND).named("loose bound");

    private static final List<RunPlan> RESTARTS = List.of(
            RunPlan.CAREFUL.named("rebalanced"),
            RunPlan.CAREFUL.withoutPresolve().withScaling(ScalingMethod.CURTIS_REID).named("least-squares scaling"),
            RunPlan.CAREFUL.withT(100).withoutPresolve().named("hundred"),
            RunPlan.CAREFUL.withT(1e4).withScaling(ScalingMethod.CURTIS_REID).named("tenthousand"),
            RunPlan.FIRST.withMemory(5).withPatience(60).corrected().withoutPresolve().named("memory"));

    private final StandardForm program;
    private final SolutionVerifier verifier;
    private final SolveContext context;
    private final SolutionPolisher polisher;
    private final RayWatch watch;

    ProgramStrategy(SolutionVerifier verifier, SolveContext context) {
        this.verifier = verifier;
        this.context = context;
        program = verifier.reformulation.standard;
        polisher = new SolutionPolisher(verifier, context);
        watch = new RayWatch(verifier, context);
    }

    /** Works until the verifier has a verdict, the budget is spent, or nothing is left to try. */
    void run(double @Nullable [] warm, double[] cold) {
        if (warm != null && settles(start(warm, RunPlan.WARM))) {
            return;
        }
        NewtonRun first = start(cold, warm == null ? RunPlan.FIRST : RunPlan.FIRST.named("cold start"));
        boolean restarts = context.options().restarts();
        if (settles(first) || (restarts && first.hasLooseBounds() && settlesAtLooseBound(cold))) {
            return;
        }
        boolean promising = first.bestError() <= PROMISING;
        if ((!promising && findsCertificate()) || (restarts && settlesByRestart(first)) || !promising) {
            return;
        }
        findsCertificate();
    }

    /** The scale of a far bound loses the digits of the small unknowns, which a warm start then finds. */
    private boolean settlesAtLooseBound(double[] cold) {
        NewtonRun wide = start(cold, LOOSE_BOUND);
        return settles(wide) || (wide.bestError() < PROMISING && settles(start(wide.bestPoint(), RunPlan.WARM.named(LOOSE_BOUND.name()))));
    }

    private boolean settlesByRestart(NewtonRun first) {
        double[] zero = new double[program.size()];
        double[] guide = first.bestPoint();
        for (RunPlan plan : RESTARTS) {
            NewtonRun run = new NewtonRun(program, zero, guide, plan, context);
            if (settles(run)) {
                return true;
            }
            guide = run.bestError() < PROMISING ? run.bestPoint() : new double[0];
        }
        return false;
    }

    private NewtonRun start(double[] point, RunPlan plan) {
        return new NewtonRun(program, point, new double[0], plan, context);
    }

    /** Takes a run to its end, and says whether the solve is over. */
    private boolean settles(NewtonRun run) {
        double near = NEAR * context.tolerance();
        double milestone = Double.POSITIVE_INFINITY;
        int refusals = 0;
        // A stiff quadratic objective has its minimum far beyond the scaled data, which looks like divergence.
        boolean mayBeStiff = run.isCurved();
        do {
            if (run.error() <= near) {
                if (verifier.accepts(run.point())) {
                    polisher.improve(run);
                    return true;
                }
                refusals = verifier.bestResidual() < 0.5 * milestone ? 0 : refusals + 1;
                milestone = refusals == 0 ? verifier.bestResidual() : milestone;
            }
            boolean stiff = mayBeStiff && (run.diverges() || run.error() < 0.1 * near);
            mayBeStiff &= !stiff;
            boolean stuck = run.error() <= near && refusals == REFUSALS_BEFORE_POLISH;
            if (((stiff || stuck) && polisher.rescues(run)) || watch.findsVerdict(run)) {
                return true;
            }
        } while (refusals < MOST_REFUSALS && run.advance());
        return ((run.isCurved() || run.error() < PROMISING) && polisher.rescues(run))
                || verifier.accepts(run.bestPoint())
                || verifier.accepts(run.point())
                || context.budget().exhausted() != null;
    }

    private boolean findsCertificate() {
        return new InfeasibilityDetector(verifier, context.forSubproblem()).find();
    }
}
