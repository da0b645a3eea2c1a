package org.equicone.newton.box;

import java.util.concurrent.CancellationException;
import java.util.function.DoubleSupplier;
import java.util.function.ToDoubleFunction;
import org.equicone.newton.mapping.Mapping;
import org.equicone.newton.problem.BoxConstraints;
import org.equicone.newton.run.Budget;
import org.equicone.newton.run.SolveContext;
import org.jspecify.annotations.Nullable;

/** Counts {@link ProjectedNewton} steps and watches for a stall. One object serves any number of starts. */
public final class BoxRun {
    /** A run has stalled unless its residual falls to this share within the patience, in steps. */
    private static final double PROGRESS = 0.7;

    private static final int PATIENCE = 10;

    /** A step that is shorter than this uses up the patience of several. */
    private static final double SHORT_STEP = 0.02;

    private static final int SHORT_STEP_COST = 3;

    /** On the way to a distant bound the scaled residual is flat, so a step that grows z by this factor costs no patience. */
    private static final double GROWTH = 2;

    /** Beyond this multiple of the start, the constants of F drown in rounding, and any point might pass for a solution. */
    public static final double DIVERGED = 1e11;

    private final ProjectedNewton newton;
    private final Budget budget;
    private final double tolerance;
    private final @Nullable DoubleSupplier check;
    private String name = "";
    private int waited;
    private double milestone;
    private double sizeOfStart;
    private double boundedSize;

    /** Prepares runs on F, which need not be the user's own. */
    public BoxRun(Mapping function, BoxConstraints bounds, SolveContext context) {
        newton = new ProjectedNewton(function, bounds, context);
        budget = context.budget();
        tolerance = context.tolerance();
        ToDoubleFunction<double[]> residual = context.check();
        check = residual == null ? null : () -> residual.applyAsDouble(point());
    }

    /** Starts a run of Newton steps, at a point within the bounds at which F is finite. */
    public void start(double[] point, String runName) {
        start(point, runName, 0);
    }

    /**
     * Starts a run of Levenberg-Marquardt steps. They stay short where the Jacobian is nearly singular, whatever the
     * signs and the order of the equations, and turn into Newton steps near a solution.
     */
    public void startDamped(double[] point, String runName) {
        start(point, runName, 1);
    }

    private void start(double[] point, String runName, double damping) {
        newton.start(point, damping);
        name = runName;
        boundedSize = newton.size(true);
        sizeOfStart = Math.max(boundedSize, newton.size(false));
        waited = 0;
        milestone = newton.error();
    }

    /** Takes a step, unless the run has stalled or the budget is spent; says whether it did. */
    public boolean advance() {
        if (waited > PATIENCE || budget.exhausted() != null) {
            return false;
        }
        double length;
        try {
            length = newton.step();
        } catch (CancellationException cancelled) {
            // A limit that is met inside a factorization ends the run; any other cancellation is the user's own.
            if (budget.exhausted() == null) {
                throw cancelled;
            }
            return false;
        }
        budget.count(name, newton.error(), newton.t(), length, check);
        if (length == 0) {
            waited = PATIENCE + 1;
        } else if (hasProgressed()) {
            newton.setReference();
            milestone = newton.error();
            waited = 0;
        } else if (newton.size(true) > GROWTH * boundedSize) {
            boundedSize = newton.size(true);
        } else {
            waited += length < SHORT_STEP ? SHORT_STEP_COST : 1;
        }
        return true;
    }

    /** The largest scaled residual, which is about the relative distance to a solution. */
    public double error() {
        return newton.error();
    }

    /** Whether z has grown so far that it must not be trusted. */
    public boolean diverges() {
        return newton.size(false) > DIVERGED * sizeOfStart;
    }

    /** The current point (z, x). */
    public double[] point() {
        return newton.point();
    }

    /**
     * Where F and F′ shrink together, as exponentials do, the residual falls while the scaled error stays. That leads
     * to a solution only while the residual is large; below the tolerance, the run is drifting towards infinity.
     */
    private boolean hasProgressed() {
        return newton.hasReduced(PROGRESS)
                && (newton.unscaledError() > tolerance
                        || newton.size(false) <= sizeOfStart
                        || newton.error() <= PROGRESS * milestone);
    }
}
