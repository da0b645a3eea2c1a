package org.equicone.newton.strategy;

import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.equicone.newton.linalg.Vectors;
import org.equicone.newton.run.Budget;
import org.equicone.newton.scaling.ScaledProblem;
import org.equicone.newton.step.Evaluator;
import org.equicone.newton.step.Iterate;
import org.equicone.newton.step.NewtonSystem;

/**
 * The published algorithm (Narushima, Sagara and Ogasawara, JOTA 149, 2011), step for step and without scaling.
 *
 * <pre>
 * s = (t, x, y, η),  Ψ(s) = (t, ψ(t, x, y), H(x, y, η)),  θ = ‖Ψ‖²,  β = γ min(1, θ),  s̄ = (t̄, 0, 0, 0)
 * </pre>
 *
 * Here η is z, and H = (F(z) − G′(z)ᵀx, y − G(z)).
 */
final class ClassicStrategy {
    /** A shorter step changes nothing in floating point. */
    private static final double SHORTEST_STEP = 1e-14;

    /** Makes the preconditioner of a singular Ψ′ invertible; refinement then solves with Ψ′ itself. */
    private static final double SHIFT = 1e-11;

    private static final double SOLVE_ACCURACY = 1e-13;

    private final ClassicParameters parameters;
    private final Evaluator evaluator;
    private final NewtonSystem system;
    private final ScaledProblem form;
    private final double[] d;
    private final double[] dy;
    private final double[] right;
    private final double[] coupling;
    private final double[] zero;

    /** y − G(z), at the current and at the trial point. */
    private double[] slackError;

    private double[] trialSlackError;
    private Iterate s;
    private Iterate trial;

    ClassicStrategy(ClassicParameters parameters, Evaluator evaluator, NewtonSystem system) {
        this.parameters = parameters;
        this.evaluator = evaluator;
        this.system = system;
        form = evaluator.form;
        s = new Iterate(evaluator);
        trial = new Iterate(evaluator);
        d = new double[form.size];
        right = new double[form.size];
        coupling = new double[form.size];
        zero = new double[form.size];
        dy = new double[form.layout.rows];
        slackError = new double[dy.length];
        trialSlackError = new double[dy.length];
    }

    /** Iterates from a start until it converges, stalls or runs out of budget; the test sees every point. */
    void run(double[] start, Predicate<double[]> converged, ToDoubleFunction<double[]> check, Budget budget) {
        // Step 0.
        s.t = parameters.tBar();
        System.arraycopy(start, 0, s.point, 0, start.length);
        evaluator.evaluate(s);
        double theta = theta(s, slackError);
        // Step 1.
        while (!converged.test(s.point) && budget.exhausted() == null) {
            // Step 2: Ψ(s) + Ψ′(s)d = β(s)s̄.
            double dt = parameters.gamma() * Math.min(1, theta) * parameters.tBar() - s.t;
            if (!solveNewtonEquation(dt)) {
                return;
            }
            // Step 3: the least i with θ(s + ρⁱd) ≤ (1 − 2σ(1 − γt̄)ρⁱ)θ(s).
            double slope = 2 * parameters.sigma() * (1 - parameters.gamma() * parameters.tBar());
            double length = 1;
            double next = moveTrial(length, dt);
            while (!(next <= (1 - slope * length) * theta)) {
                length *= parameters.rho();
                if (length < SHORTEST_STEP) {
                    return;
                }
                next = moveTrial(length, dt);
            }
            // Step 4.
            acceptTrial();
            theta = next;

            budget.count("", Math.sqrt(theta), s.t, length, () -> check.applyAsDouble(s.point));
        }
    }

    /** Eliminates dy = G′dz − (y − G), and solves for the rest. */
    private boolean solveNewtonEquation(double dt) {
        system.linearize(s);
        system.assemble(SHIFT, SHIFT);
        system.factorWithPivoting();
        system.rightSide(s.residual, s.t * dt, right);
        system.cones.apply(zero, slackError, coupling);
        Vectors.addScaled(right, 1, coupling, right);
        system.solve(right, d, 1, SOLVE_ACCURACY * Math.sqrt(Vectors.dot(right, right)));
        form.g.jacobian().times(d, dy);
        Vectors.addScaled(dy, -1, slackError, dy);
        return Vectors.isFinite(d);
    }

    /** Sets the trial point to s + length·d, and returns its θ. */
    private double moveTrial(double length, double dt) {
        trial.t = Math.max(s.t + length * dt, Double.MIN_NORMAL);
        Vectors.addScaled(s.point, length, d, trial.point);
        evaluator.evaluateFunctions(trial);
        for (int i = 0; i < dy.length; i++) {
            double y = s.y[i] + length * dy[i];
            trialSlackError[i] = y - trial.y[i];
            trial.y[i] = y;
        }
        evaluator.smooth(trial);
        return theta(trial, trialSlackError);
    }

    private void acceptTrial() {
        Iterate old = s;
        s = trial;
        trial = old;
        double[] oldError = slackError;
        slackError = trialSlackError;
        trialSlackError = oldError;
    }

    private static double theta(Iterate at, double[] slackError) {
        return at.t * at.t + Vectors.dot(at.residual, at.residual) + Vectors.dot(slackError, slackError);
    }
}
