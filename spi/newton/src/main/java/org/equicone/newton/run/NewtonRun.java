package org.equicone.newton.run;

import java.util.concurrent.CancellationException;
import java.util.function.DoubleSupplier;
import java.util.function.ToDoubleFunction;
import org.equicone.newton.linalg.Vectors;
import org.equicone.newton.presolve.Presolve;
import org.equicone.newton.problem.StandardForm;
import org.equicone.newton.problem.StandardForm.Kind;
import org.equicone.newton.scaling.ScaledProblem;
import org.equicone.newton.scaling.ScalingMethod;
import org.equicone.newton.step.ActiveSetNewton;
import org.equicone.newton.step.Direction;
import org.equicone.newton.step.Evaluator;
import org.equicone.newton.step.Iterate;
import org.equicone.newton.step.PathFollower;
import org.jspecify.annotations.Nullable;

/** One run along the path from one start: the presolve, the scaling, the steps, and the watch for a stall. */
public final class NewtonRun {
    /** The run has stalled unless its merit falls to this share within the plan's patience. */
    private static final double PROGRESS = 0.9;

    private static final int MOST_FAILED_SEARCHES = 3;

    /**
     * A setback is a step that is cut short, and along which F is not monotone. With so many before the merit has halved,
     * the run is plainly stuck near a local minimum of the residual, and the homotopy should take over.
     */
    private static final int MOST_SETBACKS = 6;

    /** A scaled F is not monotone along a step dz if dzᵀF′dz is below minus this share of ‖dz‖². */
    private static final double NEGATIVE_CURVATURE = 1e-6;

    /** A scaled point of this size has outgrown the data, by which it was scaled. */
    private static final double GROWN = 1e3;

    /**
     * Below this error a program has also stalled unless the error halves within the patience. Where no multipliers
     * exist, t keeps falling while the gap hardly does.
     */
    private static final double END_PHASE = 1e-4;

    /** A program's floor on t is κ√(tolerance·objective/N), at which its gap meets the tolerance; this is the first κ. */
    private static final double FIRST_FLOOR = 0.7;

    /** Each step that is spent at the floor multiplies κ by this. */
    private static final double FLOOR_FALL = 0.8;

    private final Presolve presolve;
    private final ScaledProblem form;
    private final Evaluator evaluator;
    private final PathFollower follower;
    private final ScaledResiduals residuals;
    private final Budget budget;
    private final String name;
    private final @Nullable DoubleSupplier check;
    private double tolerance;
    private final int patience;
    private final boolean mayHandOver;
    private final double[] best;
    private double bestError = Double.POSITIVE_INFINITY;
    private double error;
    private double milestone;
    private int stepsSinceMilestone;
    private double errorAtHalving = Double.POSITIVE_INFINITY;
    private int stepsSinceHalving;
    private int failedSearches;
    private int setbacks;
    private double meritAtHalving = Double.POSITIVE_INFINITY;
    private double kappa = FIRST_FLOOR;

    /** Starts an auxiliary problem of the certificate search at zero. */
    public NewtonRun(StandardForm standard, SolveContext context) {
        this(standard, new double[standard.size()], RunPlan.PATIENT.named("certificate search"), context);
    }

    public NewtonRun(StandardForm standard, double[] start, RunPlan plan, SolveContext context) {
        this(new Presolve(standard, context.options().presolve()), start, plan, context);
    }

    private NewtonRun(Presolve presolve, double[] start, RunPlan plan, SolveContext context) {
        this.presolve = presolve;
        double[] reduced = presolve.reduce(start);
        // A boost shrinks the entries of a square's bound, which Ruiz's passes miss: they see only the largest entries.
        ScalingMethod method = presolve.hasBoosted() && plan.scaling() == ScalingMethod.RUIZ
                ? ScalingMethod.CURTIS_REID
                : plan.scaling();
        form = ScaledProblem.equilibrated(
                presolve.reduced(),
                reduced,
                context.options().scaling() ? method : ScalingMethod.NONE,
                context.cache().workers);

        evaluator = new Evaluator(form, context.function());
        Direction direction = new Direction(evaluator, context.cache(), context.tolerance());
        follower = new PathFollower(evaluator, direction);
        residuals = new ScaledResiduals(form, presolve.offset());
        budget = context.budget();
        name = plan.name();
        ToDoubleFunction<double[]> residual = context.check();
        check = residual == null ? null : () -> residual.applyAsDouble(point());
        tolerance = context.tolerance();
        patience = plan.patience();
        mayHandOver = form.kind != Kind.PROGRAM && context.options().restarts();
        best = form.scaled(reduced);
        if (plan.isWarm()) {
            follower.startWarm(best);
        } else {
            follower.start(best, plan.t());
        }
        milestone = follower.current().merit();
        measure();
    }

    /** A new run of a program, whose cones are boosted by the point that this one has reached. */
    public NewtonRun rebalanced(double[] start, RunPlan plan, SolveContext context) {
        return new NewtonRun(new Presolve(presolve, form.unscaled(follower.current().point)), start, plan, context);
    }

    /** Takes a step, unless the run has stalled or the budget is spent; says whether it did. */
    public boolean advance() {
        if (stepsSinceMilestone >= patience
                || (form.kind == Kind.PROGRAM && bestError < END_PHASE && stepsSinceHalving >= patience)
                || setbacks >= MOST_SETBACKS
                || failedSearches >= MOST_FAILED_SEARCHES
                || !(follower.current().merit() > 2 * PathFollower.LEAST_T)
                || budget.exhausted() != null) {
            return false;
        }
        double floor = kappa * residuals.tForGap(follower.current(), tolerance);
        kappa *= follower.current().t <= 1.01 * floor ? FLOOR_FALL : 1;
        double length;
        try {
            length = follower.step(floor);
        } catch (CancellationException cancelled) {
            // A limit that is met inside a factorization ends the run as any other does, with its best point.
            if (budget.exhausted() == null) {
                throw cancelled;
            }
            return false;
        }
        Iterate at = follower.current();
        failedSearches += length == 0 ? 1 : 0;
        stepsSinceMilestone++;
        setbacks += length < 1 && mayHandOver && isNonMonotoneAlong(follower.direction.step) ? 1 : 0;
        if (at.merit() <= 0.5 * meritAtHalving) {
            meritAtHalving = at.merit();
            setbacks = 0;
        }
        if (at.merit() <= PROGRESS * milestone) {
            milestone = at.merit();
            stepsSinceMilestone = 0;
        }
        measure();
        budget.count(name, error, at.t, length, check);
        return true;
    }

    /** The current point's error, by the {@link ScaledResiduals}. */
    public double error() {
        return error;
    }

    public boolean hasLooseBounds() {
        return form.hasLooseBounds();
    }

    public double bestError() {
        return bestError;
    }

    public double t() {
        return follower.current().t;
    }

    public boolean diverges() {
        return ScaledResiduals.diverges(follower.current());
    }

    /** The current point, in the standard form's own rows and units. */
    public double[] point() {
        return presolve.postsolve(form.unscaled(follower.current().point));
    }

    /** The point with the least error so far. */
    public double[] bestPoint() {
        return presolve.postsolve(form.unscaled(best));
    }

    /** Asks for more digits than the user did, so that t goes on falling. */
    public void tighten(double factor) {
        tolerance *= factor;
        stepsSinceHalving = 0;
        stepsSinceMilestone = 0;
    }

    /** Newton's method at t = 0 from the current point. Its points go back through {@link #postsolve}. */
    public ActiveSetNewton activeSetNewton() {
        return new ActiveSetNewton(evaluator, follower.direction, presolve.reduced(), follower.current().point);
    }

    public double[] postsolve(double[] reduced) {
        return presolve.postsolve(reduced);
    }

    /** Whether F′ has entries: for a program, whether its objective is quadratic after presolve. */
    public boolean isCurved() {
        return form.f.jacobian().entries() > 0;
    }

    /** Whether all constraints are linear after presolve. */
    public boolean isPolyhedral() {
        return form.layout.isPolyhedral();
    }

    /** Whether a factorization costs far more than the rest of a step. */
    public boolean isFactorCostly() {
        return follower.direction.isFactorCostly();
    }

    /** The number of unknowns and rows after presolve. */
    public int size() {
        return form.size;
    }

    /** See {@link ScaledResiduals#ambiguity}. */
    public double ambiguity() {
        return residuals.ambiguity(follower.current());
    }

    /** The multipliers or their last step as a Farkas ray, whichever is better; null if nothing suggests one. */
    public @Nullable RayEstimate rayEstimate() {
        Iterate at = follower.current();
        double[] step = follower.direction.step;
        if (!residuals.suggestsInfeasibility(at, step)) {
            return null;
        }
        RayEstimate ofPoint = RayEstimate.of(form, at.point, at.point);
        RayEstimate ofStep = RayEstimate.of(form, step, at.point);
        // The point is the safer of the two, as it lies further inside the cones.
        return ofStep.excludedRadius() > 10 * Math.max(0, ofPoint.excludedRadius()) ? ofStep : ofPoint;
    }

    /** The estimate's multipliers, in the rows of the standard form. */
    public double[] postsolveRay(RayEstimate estimate) {
        double[] scaled = new double[form.size];
        System.arraycopy(estimate.ray(), 0, scaled, form.unknowns, form.layout.rows);
        return presolve.postsolveRay(form.unscaled(scaled));
    }

    /** Whether a program's point has grown so that one of its cones needs another boost. */
    public boolean needsBoost() {
        if (form.kind != Kind.PROGRAM || !hasGrown()) {
            return false;
        }
        double[] point = form.unscaled(follower.current().point);
        return presolve.hasOutgrownSquare(point) || presolve.hasLopsidedCone(point);
    }

    /** Whether the point is far larger than the data suggest, as it is on its way along a ray. */
    public boolean hasGrown() {
        return Vectors.normInf(follower.current().point) > GROWN;
    }

    /** Whether the last step was cut very short. */
    public boolean isJammed() {
        return follower.isJammed();
    }

    private boolean isNonMonotoneAlong(double[] step) {
        double curvature = 0;
        for (int j = 0; j < form.unknowns; j++) {
            curvature += step[j] * form.f.jacobian().dot(j, step);
        }
        return curvature < -NEGATIVE_CURVATURE * Vectors.dot(step, step, 0, form.unknowns);
    }

    private void measure() {
        Iterate at = follower.current();
        error = residuals.equationError(at);
        if (form.kind == Kind.PROGRAM) {
            double slacks = residuals.slacksOutside(at);
            double multipliers = residuals.multipliersOutside(at);
            boolean onlyOutside = error <= tolerance && Math.max(slacks, multipliers) > error;
            follower.direction.regularisation.settle(onlyOutside, slacks > multipliers);
            error = Math.max(error, Math.max(slacks, multipliers));
        } else {
            error = Math.max(error, residuals.naturalResidual(at));
        }
        stepsSinceHalving = error < 0.5 * errorAtHalving ? 0 : stepsSinceHalving + 1;
        errorAtHalving = stepsSinceHalving == 0 ? error : errorAtHalving;
        if (error < bestError) {
            bestError = error;
            System.arraycopy(at.point, 0, best, 0, best.length);
        }
    }
}
