package org.equicone.newton.box;

import org.equicone.newton.linalg.Vectors;
import org.equicone.newton.mapping.Mapping;
import org.equicone.newton.problem.BoxConstraints;
import org.equicone.newton.run.SolveContext;

/**
 * Smoothing Newton steps on a {@link BoxResidual}, with a line search along the projection of the step on the box. Each
 * step scales the problem anew at the current point, and takes t in proportion to the residual, so that the last steps
 * are those of a semismooth Newton method and converge fast at a degenerate solution too.
 */
final class ProjectedNewton {
    /** γ is t over the residual. It halves after each full step, and returns to its largest after a shortened one. */
    private static final double LARGEST_GAMMA = 1;

    private static final double LEAST_GAMMA = 0.2;

    /** A variable keeps this share of its distance from a bound, where F is often singular; less near a solution. */
    private static final double KEPT_DISTANCE = 0.2;

    private static final double SUFFICIENT_DECREASE = 1e-4;

    /** The search fails below this length, once no variable moves by more than ten times this share of its size either. */
    private static final double SHORTEST_STEP = 1e-3;

    /** A Levenberg-Marquardt step has λ = damping·‖Φ‖²/n. The damping changes by this factor after each step. */
    private static final double DAMPING_CHANGE = 4;

    /** Below this λ the damping is lost in rounding, and Newton steps take over. */
    private static final double LEAST_LAMBDA = 1e-12;

    private final Mapping function;
    private final BoxConstraints bounds;
    private final BoxResidual residual;
    private final BoxSystem system;
    private final boolean scaling;
    private final double[] step;
    private final double[] referenceZ;
    private final double[] referenceF;
    private double[] z;
    private double[] f;
    private double[] trialZ;
    private double[] trialF;
    private double t;
    private double gamma;
    private double damping;
    private double rmsResidual;
    private double maxResidual;

    ProjectedNewton(Mapping function, BoxConstraints bounds, SolveContext context) {
        this.function = function;
        this.bounds = bounds;
        int n = bounds.lower.length;
        residual = new BoxResidual(bounds, context.function());
        system = new BoxSystem(function.jacobian(), bounds, context);
        scaling = context.options().scaling();
        step = new double[n];
        referenceZ = new double[n];
        referenceF = new double[n];
        z = new double[n];
        f = new double[n];
        trialZ = new double[n];
        trialF = new double[n];
    }

    /** Starts at a point within the bounds at which F is finite. A positive damping asks for Levenberg-Marquardt steps. */
    void start(double[] point, double firstDamping) {
        System.arraycopy(point, 0, z, 0, z.length);
        function.evaluate(0, z, f);
        gamma = LARGEST_GAMMA;
        damping = firstDamping;
        linearize();
        setReference();
    }

    /** Takes a step, and returns its length: 0 if no length lowered the residual. */
    double step() {
        t = Math.max(
                BoxResidual.NO_SMOOTHING,
                gamma == LARGEST_GAMMA ? gamma * rmsResidual : Math.min(t, gamma * rmsResidual));
        double merit = residual.evaluate(t, z, f);
        system.linearize(residual);
        double lambda = damping * merit * merit;
        if (lambda > LEAST_LAMBDA) {
            system.dampedStep(lambda, step);
        } else {
            system.newtonStep(step);
        }
        double length = search(merit);
        if (length > 0) {
            double[] oldZ = z;
            double[] oldF = f;
            z = trialZ;
            f = trialF;
            trialZ = oldZ;
            trialF = oldF;
            linearize();
        }
        gamma = length == 1 ? Math.max(LEAST_GAMMA, 0.5 * gamma) : LARGEST_GAMMA;
        damping *= length == 1 ? 1 / DAMPING_CHANGE : DAMPING_CHANGE;
        return length;
    }

    /** Makes the current point the one that {@link #hasReduced} compares with. */
    void setReference() {
        System.arraycopy(z, 0, referenceZ, 0, z.length);
        System.arraycopy(f, 0, referenceF, 0, f.length);
    }

    /** Whether the residual is at most a share of that at the reference point, both in the current scaling. */
    boolean hasReduced(double share) {
        return rmsResidual <= share * residual.evaluate(BoxResidual.NO_SMOOTHING, referenceZ, referenceF);
    }

    /** The largest entry of the scaled Φ, without smoothing. */
    double error() {
        return maxResidual;
    }

    /** The largest entry of z − Proj(z − F), in the user's units. */
    double unscaledError() {
        double largest = 0;
        for (int j = 0; j < z.length; j++) {
            double natural = Math.max(z[j] - bounds.upper[j], Math.min(z[j] - bounds.lower[j], f[j]));
            largest = Math.max(largest, Math.abs(natural));
        }
        return largest;
    }

    /** The largest |zⱼ|, and at least 1, of the variables that have a bound on their side of zero, or of the others. */
    double size(boolean bounded) {
        double largest = 1;
        for (int j = 0; j < z.length; j++) {
            if (Double.isFinite(z[j] > 0 ? bounds.upper[j] : bounds.lower[j]) == bounded) {
                largest = Math.max(largest, Math.abs(z[j]));
            }
        }
        return largest;
    }

    double t() {
        return t;
    }

    /** The current point with its multipliers. */
    double[] point() {
        return bounds.withMultipliers(z, f);
    }

    private void linearize() {
        function.linearize(0, z);
        if (scaling) {
            residual.rescale(z, f, function.jacobian());
        }
        rmsResidual = residual.evaluate(BoxResidual.NO_SMOOTHING, z, f);
        maxResidual = Vectors.normInf(residual.value);
    }

    /** Armijo backtracking; the accepted point is left as the trial point. */
    private double search(double merit) {
        if (!Vectors.isFinite(step)) {
            return 0;
        }
        double shortest = SHORTEST_STEP / Math.max(1, 0.1 * Vectors.normInf(step));
        boolean keepSigns = false;
        for (double length = 1; length >= shortest; length *= 0.5) {
            double trial = moveTrial(length, keepSigns);
            if (Double.isNaN(trial) && !keepSigns) {
                keepSigns = true;
                trial = moveTrial(length, true);
            }
            if (trial < (1 - SUFFICIENT_DECREASE * length) * merit) {
                return length;
            }
        }
        return 0;
    }

    /**
     * Moves each variable as far as its bounds allow, and returns the merit there. Models often leave out the bound
     * zero of a variable under a logarithm or a power, so where F is undefined, positive variables are kept positive.
     */
    private double moveTrial(double length, boolean keepSigns) {
        double kept = Math.min(KEPT_DISTANCE, rmsResidual);
        for (int j = 0; j < z.length; j++) {
            double moved = z[j] + length * step[j] * residual.columnScale[j];
            double bound = moved < z[j] ? bounds.lower[j] : bounds.upper[j];
            if (Double.isFinite(bound)) {
                double limit = bound + kept * (z[j] - bound);
                moved = moved < z[j] ? Math.max(moved, limit) : Math.min(moved, limit);
            }
            trialZ[j] = keepSigns && z[j] > 0 ? Math.max(moved, KEPT_DISTANCE * z[j]) : moved;
        }
        function.evaluate(0, trialZ, trialF);
        return residual.evaluate(t, trialZ, trialF);
    }
}
