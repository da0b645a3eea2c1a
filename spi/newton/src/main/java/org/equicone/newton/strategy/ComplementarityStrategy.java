package org.equicone.newton.strategy;

import java.util.Arrays;
import java.util.Objects;
import org.equicone.api.Soccp;
import org.equicone.newton.box.BoxRun;
import org.equicone.newton.certificate.SolutionVerifier;
import org.equicone.newton.problem.BoxConstraints;
import org.equicone.newton.problem.StandardForm;
import org.equicone.newton.run.NewtonRun;
import org.equicone.newton.run.RunPlan;
import org.equicone.newton.run.SolveContext;
import org.jspecify.annotations.Nullable;

/**
 * The default strategy for complementarity problems and variational inequalities. A nonlinear F over a box gets
 * projected Newton steps first, and any other problem path following. If that stalls, a box gets the other method, and
 * then {@link ProximalContinuation} takes over. The boolean methods say whether the solve is over.
 */
final class ComplementarityStrategy {
    /** A point is checked once its scaled error is within this many tolerances; tiny data would pass at any point. */
    private static final double NEAR = 300;

    private static final String COLD = "cold start";
    private static final String SCATTERED = "scattered start";

    /** The last resort, for a start at which no direction is downhill. The radii are relative to the start. */
    private static final double[] RADII = {0.3, 1, 0.3, 4, 0.3, 16};

    private final StandardForm standard;
    private final @Nullable BoxConstraints box;
    private final SolutionVerifier verifier;
    private final SolveContext context;
    private final PathDriver path;
    private final double near;

    /** A point whose residual is small only because F and F′ tend to zero, as e⁻ᶻ does: the answer of last resort. */
    private double @Nullable [] asymptoticPoint;

    ComplementarityStrategy(SolutionVerifier verifier, SolveContext context) {
        this.verifier = verifier;
        this.context = context;
        standard = verifier.reformulation.standard;
        // A function that smooths its own kinks needs the slow, steady fall of t that path following gives.
        box = standard.f().isSmoothed() ? null : verifier.reformulation.bounds;
        near = context.tolerance() * NEAR;
        // The only ray of a nonlinear problem proves its constraints infeasible, which a box or a cone is not.
        boolean feasible = verifier.reformulation.bounds != null || verifier.reformulation.problem instanceof Soccp;
        boolean solvable = box != null && box.isCompact();
        path = new PathDriver(verifier, context, near, !solvable && (standard.isAffine() || !feasible));
    }

    /** Works until the verifier has a verdict, the budget is spent, or nothing is left to try. */
    void run(Starts starts, double @Nullable [] warm, double[] cold) {
        boolean over = (box != null && !standard.isAffine())
                ? settlesNonlinearBox(newBoxRun(box), warm, cold)
                : settlesByPathFollowing(warm, cold);
        if (!over && context.options().restarts()) {
            over = new ProximalContinuation(verifier, context, near).solves(withinBox(cold))
                    || settlesFromScatteredStarts(starts);
        }
        if (!over) {
            path.findsCertificate(cold);
        }
        if (verifier.bestResidual() == Double.POSITIVE_INFINITY) {
            verifier.accepts(cold);
        }
        if (asymptoticPoint != null && verifier.bestResidual() > context.tolerance()) {
            verifier.accepts(asymptoticPoint);
        }
    }

    private boolean settlesNonlinearBox(BoxRun run, double @Nullable [] warm, double[] cold) {
        String name = "";
        if (warm != null && !Arrays.equals(warm, 0, standard.unknowns(), cold, 0, standard.unknowns())) {
            if (settles(run, warm, name)) {
                return true;
            }
            name = COLD;
        }
        if (settles(run, cold, name)) {
            return true;
        }
        // Any other descent on the residual would run off to that asymptote too.
        if (!context.options().restarts() || asymptoticPoint != null) {
            return false;
        }
        if (path.settles(path.newRun(cold, RunPlan.FIRST.named("path following")))) {
            return true;
        }
        run.startDamped(cold, "Levenberg-Marquardt");
        return settles(run);
    }

    private boolean settlesByPathFollowing(double @Nullable [] warm, double[] cold) {
        if (warm != null && path.settles(path.newRun(warm, RunPlan.WARM))) {
            return true;
        }
        if (path.settles(path.newRun(cold, warm == null ? RunPlan.FIRST : RunPlan.FIRST.named(COLD)))) {
            return true;
        }
        NewtonRun first = path.lastRun();
        return context.options().restarts()
                && ((first.hasLooseBounds() && path.settlesAtLargestBound(cold))
                        || (!standard.isAffine() && path.finishes(first))
                        || (box != null && settlesByProjectedNewton(box, cold))
                        || (first.bestError() > PathDriver.PROMISING && path.findsCertificate(first.bestPoint())));
    }

    /** These steps scale each variable by its own size, so they can finish a point whose sizes no one scaling fits. */
    private boolean settlesByProjectedNewton(BoxConstraints bounds, double[] cold) {
        double[] start = Objects.requireNonNullElse(path.promisingPoint(), cold);
        return settles(newBoxRun(bounds), withinBox(start), "projected Newton");
    }

    private boolean settlesFromScatteredStarts(Starts starts) {
        BoxRun run = box == null ? null : newBoxRun(box);
        for (int k = 0; k < RADII.length && !isSpent(); k++) {
            double[] point = starts.scattered(RADII[k]);
            if (point != null
                    && (run != null
                            ? settles(run, withinBox(point), SCATTERED)
                            : path.settles(path.newRun(point, RunPlan.FIRST.named(SCATTERED))))) {
                return true;
            }
        }
        return isSpent();
    }

    private boolean settles(BoxRun run, double[] start, String name) {
        run.start(start, name);
        return settles(run);
    }

    private boolean settles(BoxRun run) {
        do {
            if (run.error() <= near && verifier.accepts(run.point())) {
                return true;
            }
        } while (run.advance() && !run.diverges());
        if (run.diverges()) {
            return isSpent();
        }
        if (run.error() > PathDriver.PROMISING && verifier.residual(run.point()) <= context.tolerance()) {
            asymptoticPoint = run.point();
            return isSpent();
        }
        return verifier.accepts(run.point()) || isSpent();
    }

    private BoxRun newBoxRun(BoxConstraints bounds) {
        return new BoxRun(standard.f(), bounds, context);
    }

    private double[] withinBox(double[] point) {
        return box == null ? point : box.projected(point);
    }

    private boolean isSpent() {
        return context.budget().exhausted() != null;
    }
}
