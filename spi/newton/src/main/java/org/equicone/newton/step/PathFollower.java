package org.equicone.newton.step;

import org.equicone.newton.linalg.CsrMatrix;
import org.equicone.newton.linalg.Vectors;
import org.equicone.newton.mapping.AffineMapping;
import org.equicone.newton.problem.StandardForm;
import org.equicone.newton.scaling.ScaledProblem;
import org.jspecify.annotations.Nullable;

/**
 * The steps of the adaptive strategy. It follows the path ψ = 0 as t falls, with t tied to the residual itself and not
 * to its square: each step aims at t⁺ = γT for the merit T = (t² + error²)^½, and γ is as small as the last step allows.
 */
public final class PathFollower {
    /** The error that a step should leave, as a share of t. */
    private static final double AIM = 0.15;

    /** Beyond this share of t, the step aimed too low, and t is raised to meet the error. */
    private static final double OFF_PATH = 0.6;

    /** The balance may move only while the error is within this share of t. */
    private static final double ON_PATH = 0.5;

    /** The largest γ after a full step. At ½ a step in t² goes three quarters of the way to zero. */
    private static final double GAMMA = 0.5;

    /** For a program, whose steps are all corrected: the largest γ, and also the most that γ falls in a step. */
    private static final double PROGRAM_GAMMA = 0.3;

    /** If a predictor reaches a share r of its length, γ is at least (1 − r) to this power. Mehrotra's rule has 1.5. */
    private static final double CENTRING_POWER = 1.3;

    /** A corrected step that reaches less than this share is corrected again. */
    private static final double POOR_REACH = 0.5;

    private static final double GAMMA_AFTER_SHORT_STEP = 0.7;

    /** The largest γ of a corrected step. */
    private static final double CAUTIOUS_GAMMA = 0.6;

    /** The share of t that a step keeps once t is small enough. */
    private static final double GENTLE = 0.9;

    private static final double WARM_GAMMA = 0.05;
    private static final double LEAST_GAMMA = 0.01;

    /** γ falls by at most this factor in a step, and follows the error by this power. */
    private static final double GAMMA_FALL = 0.5;

    private static final double GAMMA_POWER = 0.4;

    /** A warm start's t, as a share of its error. */
    private static final double WARM_T = 0.1;

    /** Below this, t² is lost beside the rounding error of the data. */
    public static final double LEAST_T = 1e-16;

    /** A shorter step counts as jammed. */
    private static final double JAMMED = 0.2;

    private static final double BACKTRACK = 0.6;
    private static final double SUFFICIENT_DECREASE = 1e-4;
    private static final double SHORTEST_STEP = 1e-6;

    /** The share of its slack that a variable keeps, when a function is undefined beyond its bound. */
    private static final double KEPT_SLACK = 0.01;

    public final Direction direction;
    private final Evaluator evaluator;
    private final ScaledProblem form;
    private final boolean alwaysCorrect;
    private final boolean program;

    /** Null for a conic program, whose gap needs only t² to be small. */
    private final @Nullable LocalStep localStep;

    private Iterate current;
    private Iterate trial;
    private double gamma;
    private boolean shortStep;
    private boolean jammed;

    public PathFollower(Evaluator evaluator, Direction direction, boolean alwaysCorrect) {
        this.evaluator = evaluator;
        form = evaluator.form;
        this.direction = direction;

        this.alwaysCorrect = alwaysCorrect;
        program = form.kind == StandardForm.Kind.PROGRAM;
        gamma = program ? PROGRAM_GAMMA : GAMMA;
        localStep = program ? null : new LocalStep(evaluator, direction);
        current = new Iterate(evaluator);
        trial = new Iterate(evaluator);
    }

    public Iterate current() {
        return current;
    }

    /** Whether the last step was cut very short. */
    public boolean isJammed() {
        return jammed;
    }

    public void start(double[] point, double t) {
        System.arraycopy(point, 0, current.point, 0, point.length);
        current.t = t;
        evaluator.evaluate(current);
    }

    /** Starts from the solution of a neighbouring problem, with no more smoothing than its error calls for. */
    public void startWarm(double[] point) {
        start(point, LEAST_T);
        start(point, Math.max(LEAST_T, WARM_T * current.error));
        gamma = WARM_GAMMA;
    }

    /**
     * Takes one Newton step, and returns its length: 0 if no length lowered the merit. Once t is small enough, it falls
     * only gently, and the steps go to bringing x and y inside their cones.
     */
    public double step(double enough) {
        double merit = current.merit();

        double least = Math.max(LEAST_T, Math.min(GENTLE * current.t, enough));
        double target = Math.max(least, Math.min(current.t, gamma * merit));
        if (program) {
            direction.predict(current, target, trial);
        } else {
            direction.compute(current, target, trial);
        }
        if (localStep != null && localStep.beats(current, gamma, trial)) {
            acceptTrial();
            return 1;
        }
        // A program must end inside its cones, which the error does not show, so each of its steps is corrected.
        target = program ? correctProgram(target, merit) : target;
        moveTrial(1, target);
        boolean wary = alwaysCorrect || shortStep || direction.isFactorCostly();
        if (!program && form.isAffine() && !(trial.error <= (wary ? AIM : OFF_PATH) * target)) {
            target = correct(target, merit);
            moveTrial(1, target);
        }
        double highest = Math.min(current.t, GAMMA * merit);
        if (trial.error > OFF_PATH * target && target < highest) {
            target = Math.min(highest, trial.error / AIM);
            moveTrial(1, target);
        }
        double length = lineSearch(target);
        if (length == 0) {
            direction.increaseRegularisation();
            gamma = GAMMA_AFTER_SHORT_STEP;
            return 0;
        }
        acceptTrial();
        adapt(length, target / merit);
        return length;
    }

    /** Armijo backtracking on the merit, from a trial point at the full step. Returns 0 if no length will do. */
    private double lineSearch(double target) {
        double length = 1;
        while (!(trial.merit() <= (1 - SUFFICIENT_DECREASE * length) * current.merit())) {
            length *= BACKTRACK;
            if (length < SHORTEST_STEP) {
                return 0;
            }
            moveTrial(length, target);
        }
        return length;
    }

    private void acceptTrial() {
        Iterate old = current;
        current = trial;
        trial = old;
    }

    /**
     * Mehrotra's predictor-corrector, with the second-order term scaled by the share of the predictor that stays inside
     * the cones. Returns the new target.
     */
    private double correctProgram(double target, double merit) {
        double reach = direction.reach(current);
        double centring = Math.min(CAUTIOUS_GAMMA, StrictMath.pow(1 - reach, CENTRING_POWER));
        double cautious = Math.max(target, Math.min(current.t, merit * centring));
        direction.correct(current, cautious, reach, trial);
        boolean costly = direction.isFactorCostly();
        if (reach < (costly ? 1 : POOR_REACH)) {
            double corrected = direction.reach(current);
            if (corrected < (costly ? 1 : POOR_REACH)) {
                direction.correct(current, cautious, Math.max(reach, corrected), trial);
            }
        }
        direction.refine();
        return cautious;
    }

    /** If the step leaves the cones, aims no further than it reaches, and corrects it; returns the new target. */
    private double correct(double target, double merit) {
        double reach = direction.reach(current);
        if (!(reach < 1)) {
            return target;
        }
        double cautious = Math.max(target, Math.min(current.t, merit * Math.min(CAUTIOUS_GAMMA, 1 - reach)));
        // A step that reaches little has a huge second-order term, of which only a small share can be trusted.
        direction.correct(current, cautious, reach * Math.sqrt(reach), trial);
        direction.refine();
        return cautious;
    }

    private void adapt(double length, double lastGamma) {
        shortStep = length < 1;
        jammed = length < JAMMED;
        if (shortStep) {
            if (jammed && program) {
                // The path bends too sharply for this t, as where the multipliers grow fast: more smoothing rounds it.
                current.t *= 2;
                evaluator.evaluate(current);
            }
            gamma = GAMMA_AFTER_SHORT_STEP;
            return;
        }
        double distance = current.error / current.t;
        double change = Math.max(program ? PROGRAM_GAMMA : GAMMA_FALL, StrictMath.pow(distance / AIM, GAMMA_POWER));
        gamma = Math.max(LEAST_GAMMA, Math.min(program ? PROGRAM_GAMMA : GAMMA, lastGamma * change));
        if (distance <= ON_PATH) {
            evaluator.balance.adjust(current.terms);
            evaluator.smooth(current);
        }
    }

    private void moveTrial(double length, double target) {
        trial.t = Math.sqrt((1 - length) * current.t * current.t + length * target * target);
        Vectors.addScaled(current.point, length, direction.step, trial.point);
        evaluator.evaluate(trial);
        if (!Double.isFinite(trial.error) && keepInsideBounds()) {
            evaluator.evaluate(trial);
        }
    }

    /** Stops each variable short of a bound that it would cross, so that the others may still go all the way. */
    private boolean keepInsideBounds() {
        boolean moved = false;
        if (form.g instanceof AffineMapping bounds) {
            CsrMatrix g = bounds.matrix;
            for (int i = form.layout.equations; form.layout.isNonnegative(i); i++) {
                if (g.length(i) == 1 && trial.y[i] <= 0 && current.y[i] >= 0 && g.value[g.start[i]] != 0) {
                    double slack = KEPT_SLACK * current.y[i];
                    trial.point[g.column[g.start[i]]] = (slack - bounds.constant[i]) / g.value[g.start[i]];
                    moved = true;
                }
            }
        }
        return moved;
    }
}
