package org.equicone.newton.step;

import org.equicone.newton.cone.SmoothingJacobian;
import org.equicone.newton.kkt.KktMatrix;
import org.equicone.newton.kkt.SymbolicCache;
import org.equicone.newton.linalg.CsrMatrix;
import org.equicone.newton.linalg.Krylov;
import org.equicone.newton.linalg.Vectors;
import org.equicone.newton.mapping.AffineMapping;
import org.equicone.newton.problem.StandardForm.Kind;
import org.equicone.newton.scaling.ScaledProblem;
import org.jspecify.annotations.Nullable;

/**
 * The Newton equations at one iterate, in the step (dz, dx) with dy = G′dz:
 *
 * <pre>H dz − G′ᵀdx = −(F − G′ᵀx),   a∘ρdx + b∘dy/ρ = k t dt e − w∘ψ</pre>
 */
public final class NewtonSystem implements Krylov.Operator {
    /** The Krylov steps allowed where the factors lack part of the Hessian. */
    private static final int STEPS_WITH_PRODUCTS = 60;

    public final SmoothingJacobian cones;
    private final Evaluator evaluator;
    private final ScaledProblem form;
    private final @Nullable LagrangianHessian hessian;
    private final CsrMatrix h;
    private final KktMatrix matrix;
    private final Krylov krylov;
    private final double[] dy;

    /** The λ of a proximal term λ·dz. Unlike the shifts it is part of the equations, so refinement keeps it. */
    double damping;

    private double primalShift;
    private double dualShift;
    private double weight;
    private double residualRatio;

    public NewtonSystem(Evaluator evaluator, SymbolicCache cache) {
        this.evaluator = evaluator;
        form = evaluator.form;
        hessian = form.g instanceof AffineMapping ? null : new LagrangianHessian(form);
        h = hessian == null ? form.f.jacobian() : hessian.matrix;
        boolean symmetric = form.kind == Kind.PROGRAM || (form.isAffine() && h.isSymmetric());
        matrix = cache.matrixFor(h, form.g.jacobian(), form.layout, symmetric);
        cones = new SmoothingJacobian(form.layout, form.unknowns);
        int steps = hessian != null && hessian.isApproximate() ? STEPS_WITH_PRODUCTS : Krylov.REFINEMENT_STEPS;
        krylov = new Krylov(this, form.size, form.unknowns + form.layout.equations, steps);
        dy = new double[form.layout.rows];
    }

    /** Takes the derivatives at an iterate. */
    public void linearize(Iterate iterate) {
        form.f.linearize(iterate.t, iterate.point);
        if (hessian != null) {
            hessian.update(iterate);
        }
        cones.update(iterate.terms, evaluator.balance);
    }

    /** Computes the matrix of the preconditioner, with a shift on each diagonal block. */
    public void assemble(double primal, double dual) {
        primalShift = primal;
        dualShift = dual;
        matrix.assemble(h, form.g.jacobian(), cones, primal + damping, dual);
    }

    /** Factors with static pivots. */
    public void factor() {
        matrix.factor(form.kind == Kind.PROGRAM);
    }

    /** See {@link KktMatrix#suitsStaticPivots}. */
    boolean suitsStaticPivots() {
        return matrix.suitsStaticPivots();
    }

    /** Factors with threshold pivoting. */
    public void factorWithPivoting() {
        matrix.factorWithPivoting();
    }

    /** See {@link KktMatrix#determinantSign}. */
    public int determinantSign() {
        return matrix.determinantSign();
    }

    /** The right side that removes a residual and changes t²/2 by an amount; out may be the residual. */
    public void rightSide(double[] residual, double halfSquareChange, double[] out) {
        for (int j = 0; j < form.unknowns; j++) {
            out[j] = -residual[j];
        }
        cones.rightSide(evaluator.smoothingFunction.rate() * halfSquareChange, residual, out);
    }

    /** The operations of a factorization over those of a solve. */
    double solvesPerFactor() {
        return matrix.solvesPerFactor();
    }

    /** See {@link Krylov#solve}. */
    public double solve(double[] rhs, double[] step, double linearWeight, double goal) {
        weight = linearWeight;
        return krylov.solve(rhs, step, linearWeight, goal);
    }

    /** See {@link Krylov#refine}. */
    double refine(double[] rhs, double[] step, double linearWeight, double goal) {
        weight = linearWeight;
        return krylov.refine(rhs, step, linearWeight, goal);
    }

    /**
     * ‖residual before refinement‖/‖(δp·dz, δd·dx)‖ of the last solve. It is about 1 if the regularisation causes the
     * residual, and much larger if rounding does.
     */
    double residualRatio() {
        return residualRatio;
    }

    @Override
    public void onFirstSolve(double[] step, double residual) {
        int n = form.unknowns;
        int linearEnd = n + form.layout.equations;
        double primal = primalShift * primalShift * Vectors.dot(step, step, 0, n);
        double dual = dualShift * dualShift * Vectors.dot(step, step, n, linearEnd);
        double cone = dualShift * dualShift * Vectors.dot(step, step, linearEnd, form.size);
        residualRatio = residual / Math.sqrt(weight * weight * (primal + dual) + cone);
    }

    @Override
    public void multiply(double[] step, double[] out) {
        CsrMatrix g = form.g.jacobian();
        if (hessian == null) {
            h.times(step, out);
        } else {
            hessian.times(step, out);
        }
        for (int j = 0; damping > 0 && j < form.unknowns; j++) {
            out[j] += damping * step[j];
        }
        g.multiplyBothWays(step, dy, out, form.layout.workers);
        cones.apply(step, dy, out);
    }

    @Override
    public void precondition(double[] rhs, double[] step) {
        matrix.solve(rhs, step);
    }
}
