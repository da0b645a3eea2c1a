package org.equicone.newton.step;

import org.equicone.newton.cone.ConeLayout;
import org.equicone.newton.linalg.CsrMatrix;
import org.equicone.newton.linalg.Vectors;
import org.equicone.newton.mapping.AffineMapping;

/** Holds the current iterate, and moves it along a {@link Direction} by Armijo backtracking on {@link Iterate#merit}. */
final class LineSearch {
    private static final double BACKTRACK = 0.6;
    private static final double SUFFICIENT_DECREASE = 1e-4;
    private static final double SHORTEST_STEP = 1e-6;
    private static final double SHORTEST_BEFORE_JUMP = 0.1;

    /** A full step whose error is over this multiple of the merit, and of the scaled data, has not just passed a kink. */
    private static final double LARGEST_JUMP = 300;

    /** The share of its slack that a variable keeps, when a function is undefined beyond its bound. */
    private static final double KEPT_SLACK = 0.01;

    Iterate current;

    /** The point being tried. The two iterates change places when it is accepted. */
    Iterate trial;

    private final Evaluator evaluator;
    private final double[] step;

    /** The array holds each step (dz, dx) in turn. */
    LineSearch(Evaluator evaluator, double[] step) {
        this.evaluator = evaluator;
        this.step = step;
        current = new Iterate(evaluator);
        trial = new Iterate(evaluator);
    }

    /** Evaluates the trial point at a share of the step, with t² moved by that share towards the target's square. */
    void tryLength(double length, double target) {
        trial.t = Math.sqrt((1 - length) * current.t * current.t + length * target * target);
        Vectors.addScaled(current.point, length, step, trial.point);
        evaluator.evaluate(trial);
        if (!Double.isFinite(trial.error) && keepInsideBounds()) {
            evaluator.evaluate(trial);
        }
    }

    /** From a trial point at the full step, backtracks until the merit falls. Returns the length taken, or 0 if none. */
    double backtrack(double target) {
        return backtrack(target, SHORTEST_STEP);
    }

    /**
     * As {@link #backtrack(double)}, but if only a very short step would do, takes the full one and raises t to its error.
     * Short steps creep up to a kink or a local minimum of the merit, and never pass it.
     */
    double backtrackOrJump(double target) {
        double length = backtrack(target, SHORTEST_BEFORE_JUMP);
        if (length > 0) {
            return length;
        }
        tryLength(1, target);
        trial.t = Math.max(target, trial.error);
        if (trial.t <= LARGEST_JUMP * Math.max(1, current.merit())) {
            evaluator.evaluate(trial);
            if (Double.isFinite(trial.merit())) {
                acceptTrial();
                return 1;
            }
        }
        tryLength(1, target);
        return backtrack(target);
    }

    private double backtrack(double target, double shortest) {
        double length = 1;
        while (!(trial.merit() <= (1 - SUFFICIENT_DECREASE * length) * current.merit())) {
            length *= BACKTRACK;
            if (length < shortest) {
                return 0;
            }
            tryLength(length, target);
        }
        acceptTrial();
        return length;
    }

    void acceptTrial() {
        Iterate old = current;
        current = trial;
        trial = old;
    }

    /** Stops each variable short of a bound that it would cross, so that the others may still go all the way. */
    private boolean keepInsideBounds() {
        boolean moved = false;
        ConeLayout layout = evaluator.form.layout;
        if (evaluator.form.g instanceof AffineMapping bounds) {
            CsrMatrix g = bounds.matrix;
            for (int i = layout.equations; layout.isNonnegative(i); i++) {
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
