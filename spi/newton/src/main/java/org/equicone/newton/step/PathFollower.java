package org.equicone.newton.step;

import org.equicone.newton.problem.StandardForm;
import org.jspecify.annotations.Nullable;

/**
 * One step along the central path ψ = 0, and the rule for t. A step aims at t⁺ = γT for the merit T = (t² + error²)^½, so
 * t is tied to the residual itself and not, as in the published method, to its square. γ falls while the steps land near
 * the path, which makes the end superlinear. The distance from the path is measured by error/t.
 */
public final class PathFollower {
    /** Below this, t² is lost beside the rounding error of the data. */
    public static final double LEAST_T = 1e-16;

    /** The distance at which a step should land. */
    private static final double WANTED_DISTANCE = 0.15;

    /** A full step that lands further away aimed too low, and t is raised to meet its error. */
    private static final double OFF_PATH = 0.6;

    /** The {@link org.equicone.newton.cone.Balance} changes ψ, and may do so only within this distance. */
    private static final double ON_PATH = 0.5;

    /** After a full step, γ⁺ is at most this, and γ⁺/γ at least this. */
    private static final double GAMMA = 0.5;

    /** Both bounds for a program, whose corrector lets t fall faster. */
    private static final double PROGRAM_GAMMA = 0.3;

    /** A step that aimed too low has its t raised to at most this share of the merit. */
    private static final double RAISED_GAMMA = 0.5;

    private static final double GAMMA_AFTER_SHORT_STEP = 0.7;
    private static final double WARM_GAMMA = 0.05;
    private static final double LEAST_GAMMA = 0.01;

    /** After a full step, γ is multiplied by (distance/WANTED_DISTANCE) to this power. */
    private static final double GAMMA_POWER = 0.4;

    /** Once t is at its floor, each step keeps this share of it, while x and y move into their cones. */
    private static final double SLOW_FALL = 0.9;

    /** A warm start's t, as a share of its error. */
    private static final double WARM_T = 0.1;

    /** A step shorter than this counts as jammed. */
    private static final double JAMMED = 0.2;

    public final Direction direction;
    private final Evaluator evaluator;
    private final LineSearch search;
    private final boolean program;
    private final double largestGamma;

    /** Null for a conic program, whose gap needs only t² to be small. */
    private final @Nullable LocalStep localStep;

    private double gamma;
    private double lastLength = 1;

    public PathFollower(Evaluator evaluator, Direction direction) {
        this.evaluator = evaluator;
        this.direction = direction;
        search = new LineSearch(evaluator, direction.step);
        program = evaluator.form.kind == StandardForm.Kind.PROGRAM;
        largestGamma = program ? PROGRAM_GAMMA : GAMMA;
        gamma = largestGamma;
        localStep = program ? null : new LocalStep(evaluator, direction);
    }

    public Iterate current() {
        return search.current;
    }

    /** Whether the last step was cut very short. */
    public boolean isJammed() {
        return lastLength < JAMMED;
    }

    public void start(double[] point, double t) {
        System.arraycopy(point, 0, current().point, 0, point.length);
        current().t = t;
        evaluator.evaluate(current());
    }

    /** Starts from the solution of a neighbouring problem, with no more smoothing than its error calls for. */
    public void startWarm(double[] point) {
        start(point, LEAST_T);
        start(point, Math.max(LEAST_T, WARM_T * current().error));
        gamma = WARM_GAMMA;
    }

    /** Takes one Newton step, which aims no lower than a floor on t. Returns its length: 0 if the line search failed. */
    public double step(double floor) {
        Iterate at = current();
        double merit = at.merit();
        double least = Math.max(LEAST_T, Math.min(SLOW_FALL * at.t, floor));
        double target = Math.max(least, Math.min(at.t, gamma * merit));
        // A corrected step need not lead downhill; after a failed search the plain Newton step, which does, is taken.
        if (program && lastLength > 0) {
            target = PredictorCorrector.stepOfProgram(direction, at, target, search.trial);
        } else {
            direction.compute(at, target, search.trial);
        }
        if (localStep != null && localStep.beats(at, gamma, search.trial)) {
            search.acceptTrial();
            lastLength = 1;
            return 1;
        }
        search.tryLength(1, target);
        if (needsCorrector(target)) {
            target = PredictorCorrector.correct(direction, at, target, search.trial);
            search.tryLength(1, target);
        }
        double highest = Math.min(at.t, RAISED_GAMMA * merit);
        if (search.trial.error > OFF_PATH * target && target < highest) {
            target = Math.min(highest, search.trial.error / WANTED_DISTANCE);
            search.tryLength(1, target);
        }
        boolean mayJump = lastLength < 1 && !evaluator.form.isAffine();
        double length = mayJump ? search.backtrackOrJump(target) : search.backtrack(target);
        adapt(length, target / merit);
        return length;
    }

    /** A second solve is spent sooner after a short step, or where it is cheap beside a factorization. */
    private boolean needsCorrector(double target) {
        double allowed = lastLength < 1 || direction.isFactorCostly() ? WANTED_DISTANCE : OFF_PATH;
        return !program && evaluator.form.isAffine() && !(search.trial.error <= allowed * target);
    }

    /** Chooses the next γ by how the step went. */
    private void adapt(double length, double lastGamma) {
        Iterate at = current();
        lastLength = length;
        if (length < 1) {
            gamma = GAMMA_AFTER_SHORT_STEP;
            if (length == 0) {
                direction.increaseRegularisation();
            } else if (program && isJammed()) {
                // The path bends too sharply for this t, as where the multipliers grow fast: more smoothing rounds it.
                at.t *= 2;
                evaluator.evaluate(at);
            }
            return;
        }
        double distance = at.error / at.t;
        double change = Math.max(largestGamma, StrictMath.pow(distance / WANTED_DISTANCE, GAMMA_POWER));
        gamma = Math.max(LEAST_GAMMA, Math.min(largestGamma, lastGamma * change));
        if (distance <= ON_PATH) {
            evaluator.balance.adjust(at.terms);
            evaluator.smooth(at);
        }
    }
}
