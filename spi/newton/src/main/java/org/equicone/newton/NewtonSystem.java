package org.equicone.newton;

import org.equicone.newton.Inequality.Kind;
import org.jspecify.annotations.Nullable;

/**
 * The Newton equations at one iterate, in the step (dz, dx) with dy = G′dz:
 *
 * <pre>H dz − G′ᵀdx = −(F − G′ᵀx),   a∘ρdx + b∘dy/ρ = k t dt e − w∘ψ</pre>
 */
final class NewtonSystem implements Krylov.Operator {
    final ConeDerivative cones;
    private final Evaluator evaluator;
    private final ScaledForm form;
    private final @Nullable Curvature curvature;
    private final Rows h;
    private final KktMatrix matrix;
    private final Krylov krylov;
    private final double[] dy;
    private double primalShift;
    private double dualShift;
    private double weight;
    private double roughness;

    NewtonSystem(Evaluator evaluator, Analyses analyses) {
        this.evaluator = evaluator;
        form = evaluator.form;
        curvature = form.g instanceof AffineMapping ? null : new Curvature(form);
        h = curvature == null ? form.f.jacobian() : curvature.matrix;
        boolean symmetric = form.kind == Kind.PROGRAM || (form.isAffine() && h.isSymmetric());
        matrix = analyses.matrixFor(h, form.g.jacobian(), form.layout, symmetric);
        cones = new ConeDerivative(form.layout, form.unknowns);
        krylov = new Krylov(this, form.size, form.unknowns + form.layout.equations);
        dy = new double[form.layout.rows];
    }

    /** Takes the derivatives at an iterate. */
    void linearize(Iterate iterate) {
        form.f.linearize(iterate.t, iterate.point);
        if (curvature != null) {
            curvature.update(iterate);
        }
        form.g.linearize(iterate.t, iterate.point);
        cones.update(iterate.terms, evaluator.balance.rho, evaluator.balance.inverse);
    }

    /** Computes the matrix of the preconditioner, with a shift on each diagonal block. */
    void assemble(Iterate iterate, double primal, double dual) {
        primalShift = primal;
        dualShift = dual;
        matrix.assemble(h, form.g.jacobian(), iterate.terms, evaluator.balance.rho, primal, dual);
    }

    /** Factors with static pivots. */
    void factor() {
        matrix.factor(form.kind == Kind.PROGRAM);
    }

    /** Factors with partial pivoting, and says whether the matrix was nonsingular. */
    boolean factorWithPivoting() {
        return matrix.factorWithPivoting();
    }

    /** The right side that removes a residual and changes t²/2 by an amount; out may be the residual. */
    void rightSide(double[] residual, double halfSquareChange, double[] out) {
        for (int j = 0; j < form.unknowns; j++) {
            out[j] = -residual[j];
        }
        cones.rightSide(evaluator.function.rate() * halfSquareChange, residual, out);
    }

    /** The operations of a factorization over those of a solve. */
    double solvesPerFactor() {
        return matrix.solvesPerFactor();
    }

    /** See {@link Krylov#solve}. */
    double solve(double[] right, double[] step, double linearWeight, double goal) {
        weight = linearWeight;
        return krylov.solve(right, step, linearWeight, goal);
    }

    /** The last unrefined residual over the part of it that δ explains; the rest is the factors' rounding error. */
    double roughness() {
        return roughness;
    }

    @Override
    public void heard(double[] step, double residual) {
        int n = form.unknowns;
        int linearEnd = n + form.layout.equations;
        double primal = primalShift * primalShift * Vectors.dot(step, step, 0, n);
        double dual = dualShift * dualShift * Vectors.dot(step, step, n, linearEnd);
        double cone = dualShift * dualShift * Vectors.dot(step, step, linearEnd, form.size);
        roughness = residual / Math.sqrt(weight * weight * (primal + dual) + cone);
    }

    @Override
    public void multiply(double[] step, double[] out) {
        Rows g = form.g.jacobian();
        h.times(step, out);
        g.subtractTransposed(step, form.unknowns, out);
        g.times(step, dy);
        cones.apply(step, dy, out);
    }

    @Override
    public void precondition(double[] right, double[] step) {
        matrix.solve(right, step);
    }
}
