package org.equicone.newton;

import org.equicone.newton.Inequality.Kind;

/** One run along the path from one start: the presolve, the scaling, the steps, and the watch for a stall. */
final class Attempt {
    /** The share of the merit that must go within the plan's patience. */
    private static final double PROGRESS = 0.9;

    private static final int MOST_FAILED_SEARCHES = 3;

    /** The share of the t that just meets the tolerance, which is aimed at; it shrinks for each step spent there. */
    private static final double ENOUGH = 0.7;

    private static final double LINGER = 0.8;

    private final Presolve presolve;
    private final ScaledForm form;
    private final PathFollower follower;
    private final Gauge gauge;
    private final Budget budget;
    private final double tolerance;
    private final int patience;
    private final double[] best;
    private double bestError = Double.POSITIVE_INFINITY;
    private double error;
    private double milestone;
    private int stepsSinceMilestone;
    private int failedSearches;
    private double share = ENOUGH;

    /** Starts a side problem at zero. */
    Attempt(Inequality inequality, Context context) {
        this(inequality, new double[inequality.size()], new double[0], Plan.CAREFUL, context);
    }

    /** See {@link Layout} for the guide. */
    Attempt(Inequality inequality, double[] start, double[] guide, Plan plan, Context context) {
        presolve = new Presolve(inequality, plan.is(Plan.Trait.PRESOLVED));
        double[] reduced = presolve.reduce(start);
        form = ScaledForm.equilibrated(
                presolve.reduced, reduced, guide.length == 0 ? guide : presolve.reduce(guide), plan);
        follower = new PathFollower(new Evaluator(form, context.function()), context, plan);
        gauge = new Gauge(form, presolve.offset);
        budget = context.budget();
        tolerance = context.tolerance();
        patience = plan.patience();
        best = form.scaled(reduced);
        if (plan.isWarm()) {
            follower.startWarm(best);
        } else {
            follower.start(best, plan.t());
        }
        milestone = follower.current().merit();
        measure();
    }

    /** Takes a step, unless the attempt has stalled or the budget is spent; says whether it did. */
    boolean advance() {
        if (stepsSinceMilestone >= patience
                || failedSearches >= MOST_FAILED_SEARCHES
                || !(follower.current().merit() > 2 * PathFollower.LEAST_T)
                || budget.exhausted() != null) {
            return false;
        }
        double enough = share * gauge.tForGap(follower.current(), tolerance);
        share *= follower.current().t <= 1.01 * enough ? LINGER : 1;
        double length = follower.step(enough);
        Iterate at = follower.current();
        failedSearches += length == 0 ? 1 : 0;
        stepsSinceMilestone++;
        if (at.merit() <= PROGRESS * milestone) {
            milestone = at.merit();
            stepsSinceMilestone = 0;
        }
        measure();
        budget.count(error, at.t, length);
        return true;
    }

    /** The current point's error, by the {@link Gauge}. */
    double error() {
        return error;
    }

    boolean hasLooseBounds() {
        return form.hasLooseBounds();
    }

    double bestError() {
        return bestError;
    }

    double t() {
        return follower.current().t;
    }

    boolean diverges() {
        return Gauge.diverges(follower.current());
    }

    /** The current point, in the inequality's own terms. */
    double[] point() {
        return presolve.restore(form.unscaled(follower.current().point));
    }

    /** The point with the least error so far. */
    double[] bestPoint() {
        return presolve.restore(form.unscaled(best));
    }

    private void measure() {
        Iterate at = follower.current();
        error = gauge.equationError(at);
        if (form.kind == Kind.PROGRAM) {
            double slacks = gauge.slacksOutside(at);
            double multipliers = gauge.multipliersOutside(at);
            boolean onlyOutside = error <= tolerance && Math.max(slacks, multipliers) > error;
            follower.direction.regularisation.settle(onlyOutside, slacks > multipliers);
            error = Math.max(error, Math.max(slacks, multipliers));
        } else {
            error = Math.max(error, gauge.naturalResidual(at));
        }
        if (error < bestError) {
            bestError = error;
            System.arraycopy(at.point, 0, best, 0, best.length);
        }
    }
}
