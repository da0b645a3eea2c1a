package org.equicone.newton.strategy;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.equicone.api.Soccp;
import org.equicone.newton.box.BoxRun;
import org.equicone.newton.certificate.SolutionVerifier;
import org.equicone.newton.problem.BoxConstraints;
import org.equicone.newton.problem.StandardForm;
import org.equicone.newton.run.RunPlan;
import org.equicone.newton.run.SolveContext;
import org.jspecify.annotations.Nullable;

/**
 * The default strategy for complementarity problems and variational inequalities. A nonlinear F over a box gets
 * projected Newton steps first, and any other problem path following. The rest of {@link #stages} are fallbacks.
 */
final class ComplementarityStrategy {
    /** A point is checked once its scaled error is within this many tolerances; tiny data would pass at any point. */
    private static final double NEAR = 300;

    private final StandardForm standard;
    private final @Nullable BoxConstraints box;
    private final SolutionVerifier verifier;
    private final SolveContext context;
    private final PathDriver path;
    private final HomotopyDriver homotopy;
    private final double near;

    /** Whether the local method is projected Newton steps, and not path following. */
    private final boolean projected;

    private @Nullable BoxRun boxRun;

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
        projected = box != null && !standard.isAffine();
        homotopy = new HomotopyDriver(verifier.reformulation, context, this::localMethod);
    }

    /** Works until the verifier has a verdict, the budget is spent, or nothing is left to try. */
    void run(double @Nullable [] warm, double[] cold) {
        Stage.runInTurn(stages(warm, cold));
        if (verifier.bestResidual() == Double.POSITIVE_INFINITY) {
            verifier.accepts(cold);
        }
    }

    private List<Stage> stages(double @Nullable [] warm, double[] cold) {
        int n = standard.unknowns();
        // Projected steps need no multipliers, so starts with the same z are the same.
        boolean hasWarm = warm != null && !(projected && Arrays.equals(warm, 0, n, cold, 0, n));
        boolean restarts = context.options().restarts();
        boolean afterPath = restarts && !projected;
        boolean afterProjected = restarts && projected;
        return List.of(
                new Stage("homotopy", context.options()::homotopyFirst, name -> homotopy.followNext(cold, name)),
                new Stage("", () -> hasWarm, name -> localMethod(Objects.requireNonNull(warm), RunPlan.WARM)),
                new Stage(
                        hasWarm ? "cold start" : "", () -> true, name -> localMethod(cold, RunPlan.FIRST.named(name))),
                new Stage(
                        "scale of the largest bound",
                        () -> afterPath && path.lastRun().hasLooseBounds(),
                        name -> path.followAtLargestBound(cold, name)),
                new Stage(
                        "certificate search",
                        () -> afterPath && path.lastRun().hasGrown() && path.promisingPoint() == null,
                        name -> path.searchForCertificate(path.lastRun().bestPoint())),
                // These steps scale each variable by its own size, so they can finish a point that no one scaling fits.
                new Stage(
                        "projected Newton",
                        () -> afterPath && box != null,
                        name -> projectedNewton(Objects.requireNonNullElse(path.promisingPoint(), cold), name)),
                new Stage("path following", () -> afterProjected, name -> path.follow(cold, RunPlan.FIRST.named(name))),
                new Stage("homotopy", () -> restarts, name -> homotopy.followNext(cold, name)),
                new Stage("certificate search", () -> true, name -> path.searchForCertificate(cold)),
                new Stage(
                        "default start",
                        () -> restarts && !Arrays.equals(defaultStart(cold), cold),
                        name -> localMethod(defaultStart(cold), RunPlan.FIRST.named(name))),
                new Stage("Levenberg-Marquardt", () -> afterProjected, name -> levenbergMarquardt(cold, name)),
                new Stage("homotopy", () -> restarts, name -> homotopy.followRest(cold, defaultStart(cold), name)));
    }

    /** The start of a solve without a guess, or the guess if the functions are not defined near it. */
    private double[] defaultStart(double[] guess) {
        return Objects.requireNonNullElse(new Starts(verifier.reformulation, new double[guess.length]).first(), guess);
    }

    private Outcome localMethod(double[] start, RunPlan plan) {
        return projected ? projectedNewton(start, plan.name()) : path.follow(start, plan);
    }

    private Outcome projectedNewton(double[] start, String name) {
        boxRun().start(Objects.requireNonNull(box).projected(start), name);
        return follow(boxRun());
    }

    private Outcome levenbergMarquardt(double[] start, String name) {
        boxRun().startDamped(start, name);
        return follow(boxRun());
    }

    private Outcome follow(BoxRun run) {
        do {
            if (run.error() <= near && verifier.accepts(run.point())) {
                return Outcome.VERDICT;
            }
        } while (run.advance() && !run.diverges());
        if (run.diverges()) {
            return Outcome.of(false, context.budget());
        }
        return Outcome.of(verifier.accepts(run.point()), context.budget());
    }

    private BoxRun boxRun() {
        if (boxRun == null) {
            boxRun = new BoxRun(standard.f(), Objects.requireNonNull(box), context);
        }
        return boxRun;
    }
}
