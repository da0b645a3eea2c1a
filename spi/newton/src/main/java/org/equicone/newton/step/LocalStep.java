package org.equicone.newton.step;

import org.equicone.newton.linalg.Vectors;

/**
 * A step straight at the solution, tried near the end of the path. At a degenerate solution some pairs have
 * x ≈ y ≈ t, and steps along the path only halve t. This one converges quadratically there, and costs one more solve
 * with the same factors.
 */
final class LocalStep {
    /** It is tried below this merit. */
    private static final double LARGEST_MERIT = 0.03;

    /** With a smaller γ the path itself is fast enough. */
    private static final double SLOW_GAMMA = 0.04;

    /** It aims at this share of the merit as its t. */
    private static final double TARGET = 0.01;

    /** If it leaves a larger error than this share of t, then t is raised, so that the path can be taken up again. */
    private static final double ON_PATH = 1;

    /** It must leave at most this share of the merit that a step along the path promises. */
    private static final double GAIN = 0.5;

    /** After a failure, the merit must fall to this share before the next try. */
    private static final double BACK_OFF = 0.2;

    private final Evaluator evaluator;
    private final Direction direction;
    private final double[] step;
    private double threshold = LARGEST_MERIT;

    LocalStep(Evaluator evaluator, Direction direction) {
        this.evaluator = evaluator;
        this.direction = direction;
        step = new double[evaluator.form.size];
    }

    /** With the factors at the current iterate, says whether this step is better; if so, the trial iterate is its end. */
    boolean beats(Iterate current, double gamma, Iterate trial) {
        double merit = current.merit();
        if (!(merit <= threshold) || gamma < SLOW_GAMMA) {
            return false;
        }
        double target = Math.max(PathFollower.LEAST_T, Math.min(current.t, TARGET * merit));
        direction.computeLocal(current, target, trial, step);
        Vectors.addScaled(current.point, 1, step, trial.point);
        trial.t = target;
        evaluator.evaluate(trial);
        if (trial.error > ON_PATH * target) {
            trial.t = trial.error / ON_PATH;
            evaluator.evaluate(trial);
        }
        boolean better = trial.merit() <= GAIN * gamma * merit;
        threshold = better ? threshold : BACK_OFF * merit;
        return better;
    }
}
