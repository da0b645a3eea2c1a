package org.equicone.newton.step;

import org.equicone.newton.kkt.Regularisation;
import org.equicone.newton.kkt.SymbolicCache;
import org.equicone.newton.linalg.Vectors;
import org.equicone.newton.problem.StandardForm.Kind;
import org.equicone.newton.scaling.ScaledProblem;

/**
 * The Newton direction of the adaptive strategy, computed just as accurately as the step needs. It turns to
 * pivoting where static pivots fail.
 */
public final class Direction {
    /** The error allowed in the Newton equations, as a share of the next t. */
    private static final double ACCURACY = 0.01;

    /** The rows without ψ are solved to O(t²), the size of the gap, but no finer than this share of the tolerance. */
    private static final double LINEAR_SHARE = 1e-2;

    private static final double FINEST_LINEAR = 1e-13;

    /** Static pivots have failed when the refinement leaves this share of the right side. */
    private static final double USELESS = 0.1;

    /** A factorization is costly if it takes as many operations as this many solves. */
    private static final double COSTLY = 20;

    /**
     * Below this merit, a nonlinear problem's step is damped by this share of the merit. Where solutions are not isolated,
     * as with route flows, that keeps it from sliding along them, and convergence stays quadratic.
     */
    private static final double DAMPED_BELOW = 1e-3;

    private static final double DAMPING = 0.01;

    /** (dz, dx). */
    public final double[] step;

    public final Regularisation regularisation = new Regularisation();
    private final Evaluator evaluator;
    private final NewtonSystem system;
    private final ScaledProblem form;
    private final Corrector corrector;
    private final double[] rhs;
    private final double finestLinear;
    private boolean pivoting;
    private double goal;
    private double weight;

    public Direction(Evaluator evaluator, SymbolicCache cache, double tolerance) {
        this.evaluator = evaluator;
        form = evaluator.form;
        system = new NewtonSystem(evaluator, cache);
        finestLinear = Math.max(FINEST_LINEAR, LINEAR_SHARE * tolerance);
        step = new double[form.size];
        corrector = new Corrector(evaluator);
        rhs = new double[form.size];
        pivoting = form.kind == Kind.EQUATIONS || !system.suitsStaticPivots();
    }

    /** Factors at an iterate, and computes the step towards the path at another t; the spare iterate is work space. */
    public void compute(Iterate at, double target, Iterate spare) {
        system.damping = form.isAffine() || at.merit() > DAMPED_BELOW ? 0 : DAMPING * at.merit();
        factorAt(at);
        aim(at, target, spare);
        double left = solve();
        if (!pivoting
                && form.kind != Kind.PROGRAM
                && !(left <= Math.max(goal, USELESS * weight * Math.sqrt(Vectors.dot(rhs, rhs))))) {
            system.factorWithPivoting();
            solve();
        }
    }

    /** As {@link #compute}, but without refinement, which a step that will be corrected does not need. */
    void predict(Iterate at, double target, Iterate spare) {
        factorAt(at);
        aim(at, target, spare);
        system.precondition(rhs, step);
    }

    /** Takes the derivatives at an iterate, and factors the regularised matrix. */
    void factorAt(Iterate at) {
        system.linearize(at);
        regularisation.choose(at.point, form.unknowns);
        system.assemble(regularisation.primal, regularisation.dual);
        if (pivoting) {
            system.factorWithPivoting();
        } else {
            system.factor();
        }
    }

    /** With the present factors, the unrefined step that removes an iterate's residual and leaves t alone. */
    void predictAtZero(Iterate at, double relativeError, double absoluteError) {
        system.rightSide(at.residual, 0, rhs);
        weight = 1;
        goal = Math.max(absoluteError, relativeError * Math.sqrt(Vectors.dot(rhs, rhs)));
        system.precondition(rhs, step);
    }

    private double solve() {
        system.precondition(rhs, step);
        return refine();
    }

    /** Refines the step against the exact Newton equations, and returns the error that is left. */
    double refine() {
        double left = system.refine(rhs, step, weight, goal);
        if (!(left <= goal)) {
            regularisation.missed(system.residualRatio());
        }
        return left;
    }

    /** See {@link Corrector#reach}. */
    double reach(Iterate at) {
        return corrector.reach(at.terms, step);
    }

    /** After {@link #reach}: replaces the step by one that allows for a share of da∘db; it is yet to be refined. */
    void correct(Iterate at, double target, double share, Iterate spare) {
        aim(at, target, spare);
        corrector.secondOrder(system.cones, at.terms, step);
        Vectors.addScaled(rhs, -share, step, rhs);
        system.precondition(rhs, step);
    }

    /**
     * After {@link #compute}: the step of the same factors that is linearised in t, not in t². Where both members of a
     * pair vanish, ψ is homogeneous in (t, x, y), and so this step is exact for any target.
     */
    void computeLocal(Iterate at, double target, Iterate spare, double[] out) {
        aim(at, target, at.t * (target - at.t), spare);
        system.solve(rhs, out, weight, goal);
    }

    /** Whether a factorization costs so many solves that a correction at every step pays. */
    public boolean isFactorCostly() {
        return system.solvesPerFactor() >= COSTLY;
    }

    /** Sets the right side, and how well it must be met. */
    private void aim(Iterate at, double target, Iterate spare) {
        // The path is x∘y ∝ t²e, so it is linearised in t², not in t.
        aim(at, target, 0.5 * (target * target - at.t * at.t), spare);
    }

    private void aim(Iterate at, double target, double halfSquareChange, Iterate spare) {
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
        system.rightSide(residual, halfSquareChange, rhs);
        goal = ACCURACY * target * Math.sqrt(form.layout.pairs());
        weight = Math.max(1, Math.min(1 / target, goal / finestLinear));
    }

    /** After a failed line search: raises δ and, except in a program, uses the pivoted LU from now on. */
    void increaseRegularisation() {
        regularisation.increase();
        pivoting = form.kind != Kind.PROGRAM;
    }
}
