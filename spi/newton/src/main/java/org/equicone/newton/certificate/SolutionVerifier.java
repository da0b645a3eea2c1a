package org.equicone.newton.certificate;

import org.equicone.api.Point;
import org.equicone.api.Result;
import org.equicone.api.Settings;
import org.equicone.api.Status;
import org.equicone.newton.linalg.Vectors;
import org.equicone.newton.problem.Reformulation;
import org.equicone.newton.run.Budget;
import org.jspecify.annotations.Nullable;

/** Puts points and rays to the API's check on the user's own problem, and keeps the best outcome. */
public final class SolutionVerifier {
    public final Reformulation reformulation;
    private final Settings settings;
    private final String solver;
    private final Budget budget;
    private @Nullable Result best;

    public SolutionVerifier(Reformulation reformulation, Settings settings, String solver, Budget budget) {
        this.reformulation = reformulation;
        this.settings = settings;
        this.solver = solver;
        this.budget = budget;
    }

    /** Checks a point of the inequality, and says whether it solves the problem. */
    public boolean accepts(double[] point) {
        if (!Vectors.isFinite(point)) {
            return false;
        }
        Result result = claim(Status.SOLVED, reformulation.point(point)).build();
        if (best == null || result.residuals().largest() < best.residuals().largest()) {
            best = result;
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
            return best;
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
