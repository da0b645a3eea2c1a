package org.equicone.newton.certificate;

import java.util.Arrays;
import org.equicone.api.Point;
import org.equicone.api.Result;
import org.equicone.api.Settings;
import org.equicone.api.Status;
import org.equicone.newton.linalg.Vectors;
import org.equicone.newton.problem.Reformulation;
import org.equicone.newton.problem.StandardForm;
import org.equicone.newton.problem.VariableBounds;
import org.equicone.newton.run.Budget;
import org.jspecify.annotations.Nullable;

/** Puts points and rays to the API's check on the user's own problem, and keeps the best outcome. */
public final class SolutionVerifier {
    /** Entries within each of these many tolerances of zero are also tried at zero. */
    private static final double[] NEGLIGIBLE = {3e2, 3e4};

    public final Reformulation reformulation;
    private final Settings settings;
    private final String solver;
    private final Budget budget;
    private final @Nullable VariableBounds bounds;
    private @Nullable Result best;
    private Result.@Nullable Builder claimOfBest;
    private boolean bestIsOutside;

    public SolutionVerifier(Reformulation reformulation, Settings settings, String solver, Budget budget) {
        this.reformulation = reformulation;
        this.settings = settings;
        this.solver = solver;
        this.budget = budget;
        bounds = reformulation.standard.isAffine() ? new VariableBounds(reformulation.standard) : null;
    }

    /** Checks a point (z, x) of the standard form, and says whether it solves the problem. */
    public boolean accepts(double[] point) {
        if (!Vectors.isFinite(point)) {
            return false;
        }
        double before = bestResidual();
        if (acceptsWithinBounds(point, false)) {
            return true;
        }
        // A run that is close, and closing in fast, is spared the checks of its zeros.
        boolean converging = bestResidual() < Math.min(0.01 * before, 1e3 * settings.tolerance());
        return !converging && acceptsWithZeros(point);
    }

    /** Where all terms of a row vanish, its error stays in proportion to them until they are exactly zero. */
    private boolean acceptsWithZeros(double[] point) {
        if (reformulation.standard.kind() == StandardForm.Kind.PROGRAM) {
            return false;
        }
        double[] tried = point;
        for (double limit : NEGLIGIBLE) {
            double[] cleared = point.clone();
            for (int j = 0; j < point.length; j++) {
                cleared[j] = point[j] != 0 && Math.abs(point[j]) <= limit * settings.tolerance() ? 0 : point[j];
            }
            if (!Arrays.equals(cleared, tried) && acceptsWithinBounds(cleared, false)) {
                return true;
            }
            tried = cleared;
        }
        return false;
    }

    /** As {@link #accepts}, for a point whose inactive rows have no multiplier: the active bounds are made exact. */
    public boolean acceptsPolished(double[] point) {
        return Vectors.isFinite(point) && acceptsWithinBounds(point, true);
    }

    /** Whether a solution has been accepted, and no variable in it lies outside its bounds. */
    public boolean hasSolutionWithinBounds() {
        return best != null && best.isSolved() && !bestIsOutside;
    }

    /** The least residual that any point has had. */
    public double bestResidual() {
        return best == null ? Double.POSITIVE_INFINITY : best.residuals().largest();
    }

    /** An iterate may lie just outside a bound. It counts as it is only if it fails once it is moved onto the bound. */
    private boolean acceptsWithinBounds(double[] point, boolean polished) {
        double[] inside = bounds == null ? point : bounds.clamp(point, polished);
        if (offer(inside, false)) {
            return true;
        }
        boolean solvedBefore = best != null && best.isSolved();
        return !solvedBefore && !Arrays.equals(inside, point) && offer(point, true);
    }

    private boolean offer(double[] point, boolean outside) {
        Result.Builder claim = claim(Status.SOLVED, reformulation.point(point));
        Result result = claim.build();
        if (result.residuals().largest() < bestResidual() || best == null || (result.isSolved() && bestIsOutside)) {
            best = result;
            claimOfBest = claim;
            bestIsOutside = outside;
        }
        return result.isSolved();
    }

    /** The residual of a point of the standard form, on the user's problem. */
    public double residual(double[] point) {
        return Vectors.isFinite(point)
                ? reformulation.problem.check(reformulation.point(point)).largest()
                : Double.POSITIVE_INFINITY;
    }

    /** Says whether a ray proves the problem infeasible. */
    boolean acceptsInfeasible(Point ray) {
        return keepIfVerdict(
                claim(Status.INFEASIBLE, bestPoint()).certificate(ray).build());
    }

    /** Says whether a ray and a feasible point prove the program unbounded. */
    boolean acceptsUnbounded(Point ray, double[] point) {
        return Vectors.isFinite(point)
                && keepIfVerdict(claim(Status.UNBOUNDED, reformulation.point(point))
                        .certificate(ray)
                        .build());
    }

    /** The verdict if there is one, and otherwise the best point with the reason for stopping. */
    public Result result(Status reason) {
        if (best != null && best.status().isVerdict()) {
            // Steps that found nothing better still count.
            return best.isSolved() && claimOfBest != null
                    ? claimOfBest
                            .iterations(budget.steps())
                            .seconds(budget.seconds())
                            .build()
                    : best;
        }
        Status limit = budget.exhausted();
        return claim(limit != null ? limit : reason, bestPoint()).build();
    }

    private boolean keepIfVerdict(Result result) {
        if (result.status().isVerdict()) {
            best = result;
        }
        return result.status().isVerdict();
    }

    private Point bestPoint() {
        return best != null ? best.point() : reformulation.point(new double[reformulation.standard.size()]);
    }

    private Result.Builder claim(Status status, Point point) {
        return Result.builder(reformulation.problem, settings, status, point)
                .solver(solver)
                .iterations(budget.steps())
                .seconds(budget.seconds());
    }
}
