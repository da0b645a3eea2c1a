package org.equicone.newton.step;

import java.util.Arrays;
import org.equicone.newton.cone.SmoothedPairs;
import org.equicone.newton.linalg.CompensatedSums;
import org.equicone.newton.linalg.CsrMatrix;
import org.equicone.newton.linalg.Vectors;
import org.equicone.newton.problem.StandardForm;
import org.equicone.newton.problem.VariableBounds;
import org.equicone.newton.scaling.ScaledProblem;

/**
 * Newton's method at t = 0 on an affine problem. Without smoothing, the equation of each pair sets its smaller member to
 * zero, so a step solves the optimality conditions on the active set that the iterate suggests. If that set is right,
 * one step is exact for linear constraints, and convergence is quadratic for curved ones. There is no line search: the
 * caller keeps the result only if it is better.
 *
 * <p>Each factorization serves several solves. Unless F′ is zero, F − G′ᵀx is summed in twice the working precision
 * from the unscaled data, which makes z accurate to rounding even when F′ is ill-conditioned.
 */
public final class ActiveSetNewton {
    private static final int MOST_SOLVES = 8;

    /** A solve must shrink the error, or else the step, by this factor for the factors to be used again. */
    private static final double CONTRACTION = 0.1;

    /** An error of at most this share of the point's size counts as converged. */
    private static final double CONVERGED = 1e-13;

    /** The relative accuracy of a solve. */
    private static final double COARSE = 1e-6;

    /** The accuracy once the residual is rounding: the error along the least eigenvalues of F′ is a tiny part of it. */
    private static final double FINE = 1e-12;

    /** Beyond this, the rounding error of a huge point could hide a violation of the scaled data. */
    private static final double LARGEST_NOISE = 1e-2;

    private final Evaluator evaluator;
    private final Direction direction;
    private final ScaledProblem form;
    private final StandardForm unscaled;
    private final Iterate at;

    /** Whether F′ has entries, so that a small residual does not imply a small error in z. */
    private final boolean curved;

    /** z in the unscaled units, since scaling rounds it. */
    private final double[] z;

    /** Starts from a point of the evaluator's problem, which is a scaling of the given one. */
    public ActiveSetNewton(Evaluator evaluator, Direction direction, StandardForm unscaled, double[] start) {
        this.evaluator = evaluator;
        this.direction = direction;
        this.unscaled = unscaled;
        form = evaluator.form;
        curved = form.f.jacobian().entries() > 0;
        at = new Iterate(evaluator);
        at.t = PathFollower.LEAST_T;
        System.arraycopy(start, 0, at.point, 0, start.length);
        z = Arrays.copyOf(form.unscaled(start), form.unknowns);
        evaluate();
    }

    /** Factors for the current active set, and solves for as long as that converges fast. */
    public void step() {
        direction.factorAt(at);
        double lastLength = Double.POSITIVE_INFINITY;
        for (int solve = 0; solve < MOST_SOLVES; solve++) {
            double before = at.error;
            direction.predictAtZero(
                    at, hasConverged() && curved ? FINE : COARSE, curved ? 0 : Vectors.ROUNDING * size());
            // A step as large as the point means that the active set has no solution, which refinement cannot change.
            if (curved || Vectors.normInf(direction.step) < size()) {
                direction.refine();
            }
            double length = Vectors.normInf(direction.step, 0, form.unknowns);
            if (!Vectors.isFinite(direction.step) || (length > lastLength && hasConverged())) {
                return;
            }
            Vectors.addScaled(at.point, 1, direction.step, at.point);
            Vectors.addScaled(z, 1, form.unscaled(direction.step), z);
            evaluate();
            boolean refines = curved
                    && length > Vectors.ROUNDING * Vectors.normInf(at.point, 0, form.unknowns)
                    && length < 0.5 * lastLength;
            boolean contracts = at.error < CONTRACTION * before && at.error > Vectors.ROUNDING * size();
            if (!contracts && !(refines && hasConverged())) {
                return;
            }
            lastLength = length;
        }
    }

    /** The root mean square of the residual at t = 0, in scaled units. */
    public double error() {
        return at.error;
    }

    /** Whether the point is so far beyond the scaled data that they are lost in its rounding error. */
    public boolean isBeyondData() {
        return size() * Vectors.ROUNDING > 1 || at.error > LARGEST_NOISE;
    }

    public boolean hasConverged() {
        return at.error <= CONVERGED * size();
    }

    /** The unscaled point (z, x), in which every inactive row has a multiplier of zero and every active bound is met exactly. */
    public double[] point() {
        double[] scaled = at.point.clone();
        int n = form.unknowns;
        for (int i = 0; i < form.layout.rows; i++) {
            if (form.layout.isNonnegative(i) && (at.balancedX[i] < at.balancedY[i] || at.balancedX[i] < 0)) {
                scaled[n + i] = 0;
            }
        }
        double[] point = form.unscaled(scaled);
        double noise = Vectors.ROUNDING * Math.min(1, Vectors.normInf(scaled));
        for (int j = 0; j < n; j++) {
            point[j] = Math.abs(scaled[j]) < noise ? 0 : z[j];
        }
        return new VariableBounds(unscaled).clamp(point, true);
    }

    private double size() {
        return Math.max(1, Vectors.normInf(at.point));
    }

    private void evaluate() {
        evaluator.evaluateFunctions(at);
        if (curved) {
            form.scaleGradient(accurateStationarity(), at.residual);
        }
        evaluator.smooth(at);
        // On a nonnegative row any smoothing function is replaced by ψ = min(x, y), for which one step is exact.
        SmoothedPairs terms = at.terms;
        for (int i = form.layout.equations; form.layout.isNonnegative(i); i++) {
            boolean active = at.balancedX[i] >= at.balancedY[i];
            terms.a[i] = active ? 0 : 1;
            terms.b[i] = active ? 1 : 0;
            terms.w[i] = 1;
            terms.psi[i] = active ? at.balancedY[i] : at.balancedX[i];
            at.residual[form.unknowns + i] = terms.psi[i];
        }
        at.error = Math.sqrt(Vectors.dot(at.residual, at.residual) / form.layout.pairs());
    }

    /** F(z) − G′ᵀx. */
    private double[] accurateStationarity() {
        double[] point = form.unscaled(at.point);
        CompensatedSums sums = new CompensatedSums(unscaled.affineF().constant);
        CsrMatrix f = unscaled.affineF().matrix;
        CsrMatrix g = unscaled.affineG().matrix;
        for (int j = 0; j < f.rows; j++) {
            for (int k = f.start[j]; k < f.start[j + 1]; k++) {
                sums.addProduct(j, f.value[k], z[f.column[k]]);
            }
        }
        for (int i = 0; i < g.rows; i++) {
            for (int k = g.start[i]; k < g.start[i + 1]; k++) {
                sums.addProduct(g.column[k], -g.value[k], point[z.length + i]);
            }
        }
        return sums.values();
    }
}
