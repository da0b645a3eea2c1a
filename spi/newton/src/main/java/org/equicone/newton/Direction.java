package org.equicone.newton;

import org.equicone.newton.Inequality.Kind;

/**
 * The Newton direction of the adaptive strategy, computed just as accurately as the step needs. It adapts the
 * regularisation δ to what the refinement reports, and turns to pivoting where static pivots fail.
 */
final class Direction {
    /** The error allowed in the Newton equations, as a share of the next t. */
    private static final double ACCURACY = 0.02;

    /** The linear equations must hold to about t², as the gap does, but never better than this. */
    private static final double FINEST_LINEAR = 1e-13;

    private static final double FIRST_SHIFT = 1e-9;
    private static final double LEAST_SHIFT = 1e-14;
    private static final double GREATEST_SHIFT = 1e-6;

    /** Static pivots have failed when the refinement leaves this share of the right side. */
    private static final double USELESS = 0.1;

    /** (dz, dx). */
    final double[] step;

    private final Evaluator evaluator;
    private final NewtonSystem system;
    private final ScaledForm form;
    private final double[] right;
    private double shift = FIRST_SHIFT;
    private boolean pivoting;

    Direction(Evaluator evaluator, Analyses analyses) {
        this.evaluator = evaluator;
        form = evaluator.form;
        system = new NewtonSystem(evaluator, analyses);
        step = new double[form.size];
        right = new double[form.size];
        pivoting = form.kind == Kind.EQUATIONS;
    }

    /** Computes the step from an iterate towards the path at another t; the spare iterate is work space. */
    void compute(Iterate at, double target, Iterate spare) {
        double[] residual = at.residual;
        if (form.f.isSmoothed() || form.g.isSmoothed()) {
            // The functions' own change with t enters as a secant.
            spare.t = target;
            System.arraycopy(at.point, 0, spare.point, 0, form.size);
            evaluator.evaluateFunctions(spare);
            spare.t = at.t;
            evaluator.smooth(spare);
            residual = spare.residual;
        }
        system.linearize(at);
        // The path is x∘y ∝ t²e, so it is linearised in t², not in t.
        system.rightSide(residual, 0.5 * (target * target - at.t * at.t), right);
        double goal = ACCURACY * target * Math.sqrt(form.layout.pairs());
        double weight = Math.max(1, Math.min(1 / target, goal / FINEST_LINEAR));
        if (!pivoting) {
            int replaced = system.factor(at, shift);
            double left = system.solve(right, step, weight, goal);
            if (left <= goal) {
                return;
            }
            // Either rounding has spoilt the factors, or δ has taken them too far from the true matrix.
            shift = replaced > 0 ? Math.min(GREATEST_SHIFT, 5 * shift) : Math.max(LEAST_SHIFT, 0.1 * shift);
            if (form.kind == Kind.PROGRAM || left <= USELESS * weight * Math.sqrt(Vectors.dot(right, right))) {
                return;
            }
        }
        if (!system.factorWithPivoting(at, shift) || !(system.solve(right, step, weight, goal) <= goal)) {
            shift = Math.max(LEAST_SHIFT, 0.1 * shift);
        }
    }

    /** After a step that led nowhere: damps the next one, and pivots if the matrix may be indefinite. */
    void distrust() {
        shift = Math.min(GREATEST_SHIFT, 100 * shift);
        pivoting = form.kind != Kind.PROGRAM;
    }
}
