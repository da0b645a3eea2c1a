package org.equicone.newton.box;

import java.util.Arrays;
import org.equicone.api.Cones;
import org.equicone.newton.cone.ConeLayout;
import org.equicone.newton.cone.SmoothingJacobian;
import org.equicone.newton.kkt.KktMatrix;
import org.equicone.newton.linalg.CsrMatrix;
import org.equicone.newton.linalg.Krylov;
import org.equicone.newton.linalg.ScaledPlusDiagonal;
import org.equicone.newton.linalg.Vectors;
import org.equicone.newton.mapping.AffineMapping;
import org.equicone.newton.problem.BoxConstraints;
import org.equicone.newton.problem.StandardForm;
import org.equicone.newton.run.SolveContext;
import org.equicone.sparse.parallel.Workers;
import org.jspecify.annotations.Nullable;

/**
 * The linear model Φ + Φ′s of a {@link BoxResidual}, in the scaled step s = dz/c. Both of its steps come from a
 * {@link KktMatrix}: Newton's from one with H = Φ′ and no rows, and the damped one from one with H = 0 and the equations
 * Φ′s = −Φ as its rows.
 */
final class BoxSystem implements Krylov.Operator {
    /** Added to the diagonal, so that a singular Φ′ has factors. The rows of Φ′ have norms of about 1. */
    private static final double SHIFT = 1e-10;

    /** The relative residual that refinement aims at. */
    private static final double ACCURACY = 1e-8;

    /** Static pivots have failed if refinement leaves more than this relative residual. */
    private static final double ACCEPTABLE = 1e-4;

    private final SolveContext context;
    private final ScaledPlusDiagonal derivative;
    private final CsrMatrix noRows;
    private final SmoothingJacobian noCones;
    private final KktMatrix factors;
    private final Krylov krylov;
    private final double[] rhs;
    private @Nullable KktMatrix augmented;
    private boolean pivoting;

    /** Analyses the pattern of F′, whose values {@link #linearize} reads. */
    BoxSystem(CsrMatrix jacobian, BoxConstraints bounds, SolveContext context) {
        this.context = context;
        int n = jacobian.rows;
        derivative = new ScaledPlusDiagonal(jacobian, j -> !bounds.isFree(j));
        noRows = CsrMatrix.zero(0, n);
        noCones = new SmoothingJacobian(equations(noRows), n);
        factors = context.cache().matrixFor(derivative.matrix, noRows, equations(noRows), false);
        pivoting = !factors.suitsStaticPivots();
        krylov = new Krylov(this, n, n);
        rhs = new double[n];
    }

    /** Takes Φ and Φ′ from the residual's last evaluation and the current F′. */
    void linearize(BoxResidual residual) {
        derivative.update(residual.byFunction, residual.columnScale, residual.byVariable);
        Vectors.scale(-1, residual.value, rhs);
    }

    /** Solves Φ′s = −Φ. Once static pivots have failed, all later factorizations pivot. */
    void newtonStep(double[] step) {
        double norm = Math.sqrt(Vectors.dot(rhs, rhs));
        factors.assemble(derivative.matrix, noRows, noCones, SHIFT, 0);
        if (!pivoting) {
            factors.factor(false);
            pivoting = !(krylov.solve(rhs, step, 1, ACCURACY * norm) <= ACCEPTABLE * norm);
        }
        if (pivoting) {
            factors.factorWithPivoting();
            krylov.solve(rhs, step, 1, ACCURACY * norm);
        }
    }

    /** Minimises ‖Φ + Φ′s‖² + λ‖s‖², through the quasi-definite matrix [λI, −Φ′ᵀ; −Φ′, −I], which needs no pivoting. */
    void dampedStep(double lambda, double[] step) {
        int n = rhs.length;
        CsrMatrix zero = CsrMatrix.zero(n, n);
        if (augmented == null) {
            augmented = context.forSubproblem()
                    .cache()
                    .matrixFor(zero, derivative.matrix, equations(derivative.matrix), true);
        }
        SmoothingJacobian rows = new SmoothingJacobian(equations(derivative.matrix), n);
        Arrays.fill(rows.rho, 1);
        augmented.assemble(zero, derivative.matrix, rows, lambda, 1);
        augmented.factor(true);
        double[] side = new double[2 * n];
        double[] solution = new double[2 * n];
        System.arraycopy(rhs, 0, side, n, n);
        augmented.solve(side, solution);
        System.arraycopy(solution, 0, step, 0, n);
    }

    @Override
    public void multiply(double[] step, double[] out) {
        derivative.matrix.times(step, out);
    }

    @Override
    public void precondition(double[] side, double[] step) {
        factors.solve(side, step);
    }

    private static ConeLayout equations(CsrMatrix rows) {
        AffineMapping g = new AffineMapping(rows, new double[rows.rows]);
        return new ConeLayout(
                StandardForm.linearProgram(new double[rows.columns], g, Cones.zero(rows.rows)), new Workers(1));
    }
}
