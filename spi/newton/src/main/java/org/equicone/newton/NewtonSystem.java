package org.equicone.newton;

import org.equicone.newton.Inequality.Kind;
import org.jspecify.annotations.Nullable;

/**
 * The Newton equations at one iterate, in the step (dz, dx) with dy = G′dz:
 *
 * <pre>H dz − G′ᵀdx = −(F − G′ᵀx),   a∘ρdx + b∘dy/ρ = k t dt e − w∘ψ</pre>
 */
final class NewtonSystem implements Krylov.Operator {
    /** The most by which the two shifts may differ from δ. */
    private static final double WIDEST_RATIO = 1e3;

    final ConeDerivative cones;
    private final Evaluator evaluator;
    private final ScaledForm form;
    private final @Nullable Curvature curvature;
    private final Rows h;
    private final KktMatrix matrix;
    private final Krylov krylov;
    private final double[] dy;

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

    /** Factors with static pivots, and returns how many were replaced. */
    int factor(Iterate iterate, double shift) {
        assemble(iterate, shift);
        return matrix.factor(form.kind == Kind.PROGRAM);
    }

    /** Factors with partial pivoting, and says whether the matrix was nonsingular. */
    boolean factorWithPivoting(Iterate iterate, double shift) {
        assemble(iterate, shift);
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
        return krylov.solve(right, step, linearWeight, goal);
    }

    /** δ on H has the units of x over z, and δ on W the inverse ones; only their product guards against rounding. */
    private void assemble(Iterate at, double shift) {
        int n = form.unknowns;
        double x = Vectors.dot(at.point, at.point, n, form.size) / Math.max(1, form.layout.rows);
        double z = Vectors.dot(at.point, at.point, 0, n) / Math.max(1, n);
        double ratio = x > 0 && z > 0 ? Math.max(1 / WIDEST_RATIO, Math.min(WIDEST_RATIO, Math.sqrt(x / z))) : 1;
        matrix.assemble(h, form.g.jacobian(), at.terms, evaluator.balance.rho, shift * ratio, shift / ratio);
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
