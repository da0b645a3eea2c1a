package org.equicone.newton.homotopy;

import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import org.equicone.newton.linalg.Vectors;
import org.equicone.newton.run.Budget;
import org.equicone.newton.run.SolveContext;
import org.equicone.newton.scaling.ScaledProblem;

/**
 * Follows the curve of a {@link Variant}, such as
 *
 * <pre>(1 − λ)F(z) + λ(z − a) − G′(z)ᵀx = 0,   ψ(μ = λμ₀, x, G(z)) = 0,</pre>
 *
 * from λ = 1 towards 0. It goes by arc length in v = (z, x, ln λ), and so passes the turning points of λ, at which a
 * descent on the residual stops (Chow, Mallet-Paret and Yorke, 1978; Allgower and Georg, 1990). Each factorization
 * counts as a step.
 */
public final class Homotopy {
    private static final int MOST_CENTRING_STEPS = 20;

    /** A point is on the curve once H is this share of t, the width of the curve's corners. */
    private static final double ON_CURVE = 0.03;

    private static final double FIRST_LENGTH = 0.5;
    private static final double SHORTEST_LENGTH = 1e-7;

    /** The most that a step may change ln λ by. */
    private static final double LARGEST_CHANGE = 1.5;

    /** A step is refused if the tangent turns by more than this, in radians. */
    private static final double LARGEST_ANGLE = Math.PI / 4;

    /** It is also refused if a correction is over this share of the one before; the first, over half of the step. */
    private static final double LARGEST_CONTRACTION = 0.6;

    private static final int MOST_CORRECTIONS = 8;

    /** The corrections end on the curve, with one that is this share of the step. */
    private static final double LAST_CORRECTION = 0.01;

    /** The next step is sized to meet these two, but grows by at most the factor below. */
    private static final double WANTED_CONTRACTION = 0.2;

    private static final double WANTED_ANGLE = 0.6;

    private static final double LARGEST_GROWTH = 4;

    /** Newton's method is tried from this λ on, after each fall by ten, down to the least λ. */
    private static final double FIRST_FINISH = 0.2;

    private static final double LEAST_LAMBDA = 1e-20;

    /** A point that is this many times as large as the first one and its slacks is running off to infinity. */
    private static final double DIVERGED = 1e6;

    private final ScaledProblem problem;
    private final SolveContext context;
    private final Budget budget;
    private final String name;
    private final Curve curve;
    private final BorderedSystem system;

    /** The index of ln λ. */
    private final int last;

    private double[] v = {};
    private double[] tangent = {};
    private int orientation;
    private double length = FIRST_LENGTH;

    /** Prepares one curve, whose steps the listener hears under a name. */
    public Homotopy(ScaledProblem problem, Variant variant, String name, SolveContext context) {
        this.problem = problem;
        this.context = context;
        this.name = name;
        budget = context.budget();
        curve = new Curve(problem, variant, context);
        system = new BorderedSystem(curve, context.cache());
        last = problem.size;
    }

    /**
     * Follows the curve from near a guess, and says whether that led to a verdict.
     *
     * @param radius how far from the guess the curve may begin; 1 is the usual distance
     * @param finish tries Newton's method on the problem itself, from a point (z, x)
     */
    public boolean follow(
            double[] guess, double radius, SplittableRandom random, int mostSteps, Predicate<double[]> finish) {
        int begun = budget.steps();
        if (!start(curve.draw(problem.scaled(guess), radius, random))) {
            return false;
        }
        double farthest = DIVERGED * (1 + Vectors.normInf(v) + Vectors.normInf(curve.at.y));
        double nextFinish = Math.log(FIRST_FINISH / curve.pull);
        int refusals = 0;
        while (budget.exhausted() == null && budget.steps() - begun < mostSteps && length > SHORTEST_LENGTH) {
            if (!step()) {
                length /= 2;
                // The last point's own error may be to blame, which no shorter step would cure.
                if (++refusals % 2 == 0 && budget.exhausted() == null) {
                    renew();
                }
                continue;
            }
            refusals = 0;
            if (v[last] > 0 || v[last] < Math.log(LEAST_LAMBDA) || Vectors.normInf(v) > farthest) {
                return false;
            }
            if (v[last] < nextFinish) {
                if (finish.test(problem.unscaled(v))) {
                    return true;
                }
                nextFinish = v[last] - Math.log(10);
            }
        }
        return false;
    }

    /** Solves the easy problem at λ = 1 by damped Newton steps, and takes the tangent there. */
    private boolean start(double[] first) {
        v = first;
        tangent = new double[last + 1];
        tangent[last] = -1;
        system.measureAt(v);
        double error = curve.evaluate(v);
        double before = Double.POSITIVE_INFINITY;
        for (int k = 0;
                k < MOST_CENTRING_STEPS
                        && error > ON_CURVE * curve.at.t
                        && error < before
                        && budget.exhausted() == null;
                k++) {
            before = error;
            error = newtonStep();
        }
        curve.passThrough(v);
        if (!Double.isFinite(curve.evaluate(v)) || budget.exhausted() != null) {
            return false;
        }
        newtonStep();
        orientation = system.orientation();
        tangent = system.tangent();
        return Vectors.isFinite(tangent);
    }

    /** Predicts along the tangent, and corrects with the factors of the predicted point; says whether v has moved. */
    private boolean step() {
        system.measureAt(v);
        Vectors.scale(1 / system.length(tangent), tangent, tangent);
        length = Math.min(length, LARGEST_CHANGE / Math.abs(tangent[last]));
        double[] next = moved(v, length, tangent);
        if (!Double.isFinite(curve.evaluate(next))) {
            return false;
        }
        system.factor(next, tangent);
        double[] nextTangent = system.tangent();
        double angle = system.angle(tangent, nextTangent);
        // Another orientation means that the step has jumped to a part of the curve that runs the other way.
        double contraction = angle <= LARGEST_ANGLE && system.orientation() == orientation ? correct(next) : 1;
        boolean accepted = contraction <= LARGEST_CONTRACTION;
        if (accepted) {
            v = next;
            tangent = nextTangent;
            length *= Math.min(
                    LARGEST_GROWTH, Math.min(Math.sqrt(WANTED_CONTRACTION / contraction), WANTED_ANGLE / angle));
        }
        count(accepted ? 1 : 0);
        return accepted;
    }

    /** Moves a point onto the curve by chord steps. Returns the largest ratio of one to the one before; 1 on failure. */
    private double correct(double[] point) {
        double contraction = 0;
        double before = 0;
        for (int k = 0; k < MOST_CORRECTIONS; k++) {
            double[] correction = system.correction();
            double size = system.length(correction);
            contraction = k == 0 ? 0 : Math.max(contraction, size / before);
            Vectors.addScaled(point, 1, correction, point);
            if (!(size <= length / 2 && contraction <= LARGEST_CONTRACTION && Double.isFinite(curve.evaluate(point)))) {
                return 1;
            }
            // One correction gives no contraction to go by, so it is the last only if it is tiny.
            if (size <= (k == 0 ? LAST_CORRECTION * LAST_CORRECTION : LAST_CORRECTION) * length
                    && Vectors.normInf(curve.at.residual) <= ON_CURVE * curve.at.t) {
                return contraction;
            }
            before = size;
        }
        return 1;
    }

    /** Corrects the last point again, and takes its tangent, both with its own factors. */
    private void renew() {
        newtonStep();
        double[] own = system.tangent();
        if (Vectors.isFinite(own)) {
            Vectors.scale(system.orientation() * orientation, own, tangent);
        }
    }

    /** Factors at v, and moves it towards the curve, at right angles to the tangent. Returns the new ‖H‖. */
    private double newtonStep() {
        system.factor(v, tangent);
        double error = Math.sqrt(Vectors.dot(curve.at.residual, curve.at.residual));
        double[] correction = system.correction();
        for (double share = 1; share > SHORTEST_LENGTH; share /= 2) {
            double[] next = moved(v, share, correction);
            double nextError = curve.evaluate(next);
            if (nextError < error) {
                v = next;
                count(share);
                return nextError;
            }
        }
        count(0);
        return error;
    }

    /** The listener hears λ as the residual. */
    private void count(double share) {
        budget.count(
                name,
                Math.exp(v[last]),
                curve.at.t,
                share,
                () -> Objects.requireNonNull(context.check()).applyAsDouble(problem.unscaled(v)));
    }

    private static double[] moved(double[] point, double share, double[] direction) {
        double[] sum = new double[point.length];
        Vectors.addScaled(point, share, direction, sum);
        return sum;
    }
}
