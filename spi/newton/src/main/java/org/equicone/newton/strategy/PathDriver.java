package org.equicone.newton.strategy;

import java.util.Objects;
import org.equicone.newton.box.BoxRun;
import org.equicone.newton.certificate.InfeasibilityDetector;
import org.equicone.newton.certificate.RayWatch;
import org.equicone.newton.certificate.SolutionVerifier;
import org.equicone.newton.linalg.CsrMatrix;
import org.equicone.newton.linalg.Vectors;
import org.equicone.newton.problem.StandardForm;
import org.equicone.newton.run.NewtonRun;
import org.equicone.newton.run.RunPlan;
import org.equicone.newton.run.SolveContext;
import org.equicone.newton.scaling.ScalingMethod;
import org.jspecify.annotations.Nullable;

/**
 * Takes runs along the path to their ends: it checks their points, polishes, rescales, and searches for a certificate
 * when one diverges.
 */
final class PathDriver {
    /** After a run with a smaller scaled error, the problem most likely has a solution, so no ray is sought yet. */
    static final double PROMISING = 1e-4;

    /** Once a nonlinear F′ has shrunk to this share of its size where the scaling was taken, the run is scaled anew. */
    private static final double STALE_SCALING = 1e-3;

    /** A run that needs more new scalings is following an F that fades, as e⁻ᶻ does, towards infinity. */
    private static final int MOST_RESCALINGS = 15;

    /** The squares of an unbounded program would outgrow any boost. */
    private static final int MOST_BOOSTS = 5;

    private static final RunPlan REBALANCED = RunPlan.PATIENT.named("rebalanced");
    private static final RunPlan FINISH = RunPlan.WARM.named("rescaled");
    private static final RunPlan RESCALED = FINISH.withPatience(RunPlan.FIRST.patience());

    private final StandardForm standard;
    private final SolutionVerifier verifier;
    private final SolveContext context;
    private final SolutionPolisher polisher;
    private final RayWatch watch;
    private final double near;
    private boolean maySearch;
    private int boostsLeft;
    private @Nullable NewtonRun lastRun;
    private double @Nullable [] promisingPoint;

    /** Points are checked once their scaled error is at most {@code near}. */
    PathDriver(SolutionVerifier verifier, SolveContext context, double near, boolean mayHaveCertificate) {
        this.verifier = verifier;
        this.context = context;
        this.near = near;
        boostsLeft = context.options().restarts() && context.options().presolve() ? MOST_BOOSTS : 0;
        polisher = new SolutionPolisher(verifier, context);
        watch = new RayWatch(verifier, context);
        standard = verifier.reformulation.forPathFollowing();
        maySearch = mayHaveCertificate;
    }

    private NewtonRun newRun(double[] start, RunPlan plan) {
        return new NewtonRun(standard, start, plan, context);
    }

    /** A run of a program from zero, whose cones are boosted by the point that another run has reached. */
    NewtonRun rebalanced(NewtonRun run) {
        return run.rebalanced(new double[standard.size()], REBALANCED, context);
    }

    /** The run with which the last {@link #follow} ended: the one given, or its successor in a new scaling. */
    NewtonRun lastRun() {
        return Objects.requireNonNull(lastRun);
    }

    /** The best point of the latest run that came close to a solution, if any did. */
    double @Nullable [] promisingPoint() {
        return promisingPoint;
    }

    /** Takes a run to its end. */
    Outcome follow(NewtonRun first) {
        NewtonRun run = first;
        double scaledFor = sizeOfJacobian();
        int rescalings = 0;
        PolishSchedule schedule = begin(run);
        double farthest = standard.isAffine() ? 0 : BoxRun.DIVERGED * Math.max(1, sizeOfUnknowns(run));
        do {
            // The check sums an affine function exactly, but out here a nonlinear one has rounded its constants away.
            if (!standard.isAffine() && run.diverges() && sizeOfUnknowns(run) > farthest) {
                return Outcome.of(false, context.budget());
            }
            if (run.error() <= near) {
                if (verifier.accepts(run.point())) {
                    polisher.improve(run);
                    return Outcome.VERDICT;
                }
                schedule.refused(verifier.bestResidual());
            }
            if (boostsLeft > 0 && run.needsBoost()) {
                boostsLeft--;
                run = rebalanced(run);
                schedule = begin(run);
            }
            if ((schedule.suggestsOneStep(run) && polisher.solvesInOneStep(run))
                    || (schedule.suggestsRoundingBlocks(run) && polisher.solvesOnActiveSet(run))
                    || findsRay(run)) {
                return Outcome.VERDICT;
            }
            if (sizeOfJacobian() < STALE_SCALING * scaledFor) {
                if (++rescalings > MOST_RESCALINGS) {
                    break;
                }
                run = newRun(run.point(), RESCALED);
                schedule = begin(run);
                scaledFor = sizeOfJacobian();
            }
        } while (!schedule.hasStoppedImproving() && run.advance());
        if (run.bestError() < PROMISING) {
            promisingPoint = run.bestPoint();
        }
        boolean solved = ((run.isCurved() || run.error() < PROMISING) && polisher.solvesOnActiveSet(run))
                || verifier.accepts(run.bestPoint())
                || verifier.accepts(run.point());
        return Outcome.of(solved, context.budget());
    }

    Outcome follow(double[] start, RunPlan plan) {
        return follow(newRun(start, plan));
    }

    /** Supposes that a loose bound binds. That loses the digits of the small unknowns, which a rescaled run finds. */
    Outcome followAtLargestBound(double[] start, String name) {
        Outcome outcome = follow(
                start, RunPlan.FIRST.withScaling(ScalingMethod.LARGEST_BOUND).named(name));
        return outcome == Outcome.STALLED && lastRun().bestError() < PROMISING
                ? follow(lastRun().bestPoint(), FINISH)
                : outcome;
    }

    /** Searches for a ray, once in a solve. The point is what an infeasible result shows, unless a better one is known. */
    Outcome searchForCertificate(double[] point) {
        boolean searches = maySearch;
        maySearch = false;
        return Outcome.of(
                searches
                        && (verifier.accepts(point)
                                || new InfeasibilityDetector(verifier, context.forSubproblem()).find()),
                context.budget());
    }

    private PolishSchedule begin(NewtonRun run) {
        lastRun = run;
        return new PolishSchedule(run, near, context.tolerance());
    }

    private boolean findsRay(NewtonRun run) {
        if (standard.kind() == StandardForm.Kind.PROGRAM) {
            return maySearch && watch.findsVerdict(run);
        }
        return maySearch && run.diverges() && searchForCertificate(run.bestPoint()) == Outcome.VERDICT;
    }

    private double sizeOfUnknowns(NewtonRun run) {
        return Vectors.normInf(run.point(), 0, standard.unknowns());
    }

    /** The largest entry of F′ at the last step; a constant where the scaling cannot go stale. */
    private double sizeOfJacobian() {
        if (standard.isAffine() || !context.options().scaling()) {
            return 1;
        }
        CsrMatrix jacobian = standard.f().jacobian();
        return Vectors.normInf(jacobian.value, 0, jacobian.entries());
    }
}
