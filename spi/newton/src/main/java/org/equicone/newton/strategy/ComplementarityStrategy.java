package org.equicone.newton.strategy;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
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

    /** The last resort, for a start at which no direction is downhill. The radii are relative to the start. */
    private static final double[] RADII = {0.3, 1, 0.3, 4, 0.3, 16};

    private final StandardForm standard;
    private final @Nullable BoxConstraints box;
    private final SolutionVerifier verifier;
    private final SolveContext context;
    private final PathDriver path;
    private final double near;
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
    }

    /** Works until the verifier has a verdict, the budget is spent, or nothing is left to try. */
    void run(Starts starts, double @Nullable [] warm, double[] cold) {
        Stage.runInTurn(stages(starts, warm, cold));
        if (verifier.bestResidual() == Double.POSITIVE_INFINITY) {
            verifier.accepts(cold);
        }
    }

    private List<Stage> stages(Starts starts, double @Nullable [] warm, double[] cold) {
        boolean projected = box != null && !standard.isAffine();
        int n = standard.unknowns();
        // Projected steps need no multipliers, so starts with the same z are the same.
        boolean hasWarm = warm != null && !(projected && Arrays.equals(warm, 0, n, cold, 0, n));
        boolean restarts = context.options().restarts();
        boolean afterPath = restarts && !projected;
        BooleanSupplier afterProjected = () -> restarts && projected;
        return List.of(
                new Stage(
                        "",
                        () -> hasWarm,
                        name -> projected
                                ? projectedNewton(Objects.requireNonNull(warm), name)
                                : path.follow(Objects.requireNonNull(warm), RunPlan.WARM)),
                new Stage(
                        hasWarm ? "cold start" : "",
                        () -> true,
                        name -> projected ? projectedNewton(cold, name) : path.followCold(cold, name)),
                new Stage(
                        "scale of the largest bound",
                        () -> afterPath && path.coldRun().hasLooseBounds(),
                        name -> path.followAtLargestBound(cold, name)),
                new Stage(
                        "rescaled",
                        () -> afterPath && !standard.isAffine(),
                        name -> path.followRescaled(path.coldRun())),
                // These steps scale each variable by its own size, so they can finish a point that no one scaling fits.
                new Stage(
                        "projected Newton",
                        () -> afterPath && box != null,
                        name -> projectedNewton(Objects.requireNonNullElse(path.promisingPoint(), cold), name)),
                new Stage(
                        "certificate search",
                        () -> afterPath && path.coldRun().bestError() > PathDriver.PROMISING,
                        name -> path.searchForCertificate(path.coldRun().bestPoint())),
                new Stage("path following", afterProjected, name -> path.followCold(cold, name)),
                new Stage("Levenberg-Marquardt", afterProjected, name -> levenbergMarquardt(cold, name)),
                new Stage(
                        "proximal continuation",
                        () -> restarts,
                        name -> new ProximalContinuation(verifier, context, near).run(withinBox(cold), name)),
                new Stage("scattered start", () -> restarts, name -> scatteredStarts(starts, name)),
                new Stage("certificate search", () -> true, name -> path.searchForCertificate(cold)));
    }

    private Outcome scatteredStarts(Starts starts, String name) {
        boxRun = null; // The earlier runs may have turned it to pivoting.
        Outcome outcome = Outcome.STALLED;
        for (int k = 0; k < RADII.length && outcome == Outcome.STALLED; k++) {
            double[] point = starts.scattered(RADII[k]);
            if (point != null) {
                outcome = box != null ? projectedNewton(point, name) : path.follow(point, RunPlan.FIRST.named(name));
            }
        }
        return outcome;
    }

    private Outcome projectedNewton(double[] start, String name) {
        boxRun().start(withinBox(start), name);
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

    private double[] withinBox(double[] point) {
        return box == null ? point : box.projected(point);
    }
}
