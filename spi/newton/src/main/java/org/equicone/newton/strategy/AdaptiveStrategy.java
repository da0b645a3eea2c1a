package org.equicone.newton.strategy;

import java.util.List;
import org.equicone.newton.certificate.InfeasibilityDetector;
import org.equicone.newton.certificate.SolutionVerifier;
import org.equicone.newton.problem.StandardForm;
import org.equicone.newton.problem.StandardForm.Kind;
import org.equicone.newton.run.NewtonRun;
import org.equicone.newton.run.RunPlan;
import org.equicone.newton.run.SolveContext;
import org.equicone.newton.scaling.ScalingMethod;
import org.jspecify.annotations.Nullable;

/** The default strategy: an attempt, a search for a certificate if that fails, and restarts if there is none. */
final class AdaptiveStrategy {
    /** The check is worth its cost once the scaled error is within this many tolerances. */
    private static final double NEAR_FOR_PROGRAMS = 3;

    /** For other problems this is also required, or tiny data would pass the check at any point. */
    private static final double NEAR = 300;

    /** After an attempt with a smaller scaled error, a restart is likelier to help than a search for a ray. */
    private static final double PROMISING = 1e-4;

    private static final List<RunPlan> PROGRAM_RESTARTS = List.of(
            RunPlan.CAREFUL,
            RunPlan.FIRST.withPatience(40).corrected().withoutPresolve().withScaling(ScalingMethod.CURTIS_REID),
            RunPlan.FIRST.withT(100).withPatience(40).corrected().withoutPresolve(),
            RunPlan.FIRST.withT(1e4).withPatience(40).corrected().withScaling(ScalingMethod.CURTIS_REID),
            RunPlan.FIRST.withMemory(5).withPatience(60).corrected().withoutPresolve());

    private static final List<RunPlan> OPERATOR_RESTARTS = List.of(
            RunPlan.FIRST.withMemory(5).corrected().withoutPresolve(),
            RunPlan.FIRST.withT(30).withMemory(5).corrected().withoutPresolve(),
            RunPlan.FIRST.withT(0.03).withMemory(10).corrected().withoutPresolve());

    /** An affine problem's solution may lie at a bound that looked loose; a large t joins the path out there. */
    private static final List<RunPlan> FAR_RESTARTS = List.of(
            RunPlan.FIRST.withT(1e4).corrected().withoutPresolve(),
            RunPlan.FIRST.withT(1e8).corrected().withoutPresolve());

    /** A nonlinear F may be flat: these give it a slope, or forbid any step that trades its error for a fall in t. */
    private static final List<RunPlan> FLAT_RESTARTS = List.of(
            RunPlan.FIRST.withPatience(40).withoutPresolve().withScaling(ScalingMethod.TIKHONOV),
            RunPlan.FIRST.withT(1e-3).withoutPresolve());

    private static final int SCATTERED_RESTARTS = 12;

    private final StandardForm standard;
    private final SolutionVerifier verifier;
    private final SolveContext context;
    private final double near;
    private boolean searched;

    AdaptiveStrategy(SolutionVerifier verifier, SolveContext context) {
        this.verifier = verifier;
        this.context = context;
        standard = verifier.reformulation.standard;
        near = context.tolerance() * (standard.kind() == Kind.PROGRAM ? NEAR_FOR_PROGRAMS : NEAR);
    }

    /** Works until the referee has a verdict, the budget is spent, or nothing is left to try. */
    void run(Starts starts, double @Nullable [] warm, double[] cold) {
        if (warm != null && settles(attempt(warm, RunPlan.WARM))) {
            return;
        }
        NewtonRun first = attempt(cold, RunPlan.FIRST);
        if (settles(first)
                || (context.options().restarts() && first.hasLooseBounds() && settlesWide(cold))
                || (first.bestError() > PROMISING && findsCertificate(first))) {
            return;
        }
        if (!context.options().restarts()
                || !(standard.kind() == Kind.PROGRAM ? restartsProgram(first) : restartsOperator(starts, cold))) {
            findsCertificate(first);
        }
    }

    /** Supposes that a loose bound binds. That loses the digits of the small unknowns, which a warm start then finds. */
    private boolean settlesWide(double[] start) {
        NewtonRun wide = attempt(start, RunPlan.FIRST.corrected().withScaling(ScalingMethod.LARGEST_BOUND));
        return settles(wide) || (wide.bestError() < PROMISING && settles(attempt(wide.bestPoint(), RunPlan.WARM)));
    }

    /** A program has one path, so its restarts differ in where they join it and in how it is written. */
    private boolean restartsProgram(NewtonRun first) {
        double[] zero = new double[standard.size()];
        double[] guide = first.bestPoint();
        for (RunPlan plan : PROGRAM_RESTARTS) {
            NewtonRun attempt = new NewtonRun(standard, zero, guide, plan, context);
            if (settles(attempt)) {
                return true;
            }
            guide = attempt.bestError() < PROMISING ? attempt.bestPoint() : new double[0];
        }
        return false;
    }

    private boolean restartsOperator(Starts starts, double[] start) {
        boolean plain = standard.kind() == Kind.OPERATOR && !standard.f().isSmoothed();
        List<RunPlan> special = standard.isAffine() ? FAR_RESTARTS : plain ? FLAT_RESTARTS : List.of();
        if (anySettles(special, start) || anySettles(OPERATOR_RESTARTS, start)) {
            return true;
        }
        for (int k = 0; k < SCATTERED_RESTARTS; k++) {
            double[] point = starts.scattered(1 << (2 * (k % 4)));
            if (point != null && settles(attempt(point, OPERATOR_RESTARTS.get(0)))) {
                return true;
            }
        }
        return false;
    }

    private boolean anySettles(List<RunPlan> plans, double[] start) {
        for (RunPlan plan : plans) {
            if (settles(attempt(start, plan))) {
                return true;
            }
        }
        return false;
    }

    private NewtonRun attempt(double[] start, RunPlan plan) {
        return new NewtonRun(standard, start, new double[0], plan, context);
    }

    /** Runs an attempt to its end, and says whether the solve is over. */
    private boolean settles(NewtonRun run) {
        SolutionPolisher polisher = new SolutionPolisher(verifier, context);
        int refusals = 0;
        double milestone = Double.POSITIVE_INFINITY;
        do {
            if (run.error() <= near) {
                if (verifier.accepts(run.point())) {
                    polisher.improve(run);
                    return true;
                }
                refusals = verifier.bestResidual() < 0.5 * milestone ? 0 : refusals + 1;
                milestone = refusals == 0 ? verifier.bestResidual() : milestone;
                if ((refusals == 2 || (run.isCurved() && run.error() < 0.1 * near && refusals == 0))
                        && polisher.rescues(run)) {
                    return true;
                } else if (refusals == 10) {
                    break;
                }
            }
            // A stiff quadratic objective has a solution far beyond its scaled data, which looks like divergence.
            if (!searched && run.diverges() && ((run.isCurved() && polisher.rescues(run)) || findsCertificate(run))) {
                return true;
            }
        } while (run.advance());
        return polisher.rescues(run)
                || verifier.accepts(run.bestPoint())
                || verifier.accepts(run.point())
                || context.budget().exhausted() != null;
    }

    /** Searches once in a solve. The attempt's best point is what an infeasible result shows. */
    private boolean findsCertificate(NewtonRun attempt) {
        if (searched) {
            return false;
        }
        searched = true;
        return verifier.accepts(attempt.bestPoint())
                || new InfeasibilityDetector(verifier, context.forSubproblem()).find();
    }
}
