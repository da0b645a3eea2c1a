package org.equicone.newton.linalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.equicone.api.SparseMatrix;
import org.junit.jupiter.api.Test;

class KrylovTest {
    /** A matrix with the inverse of a diagonal as its preconditioner. */
    private static final class Jacobi implements Krylov.Operator {
        final CsrMatrix matrix;
        final double[] diagonal;
        int solves;
        double firstResidual;

        Jacobi(double[][] rows, double... diagonal) {
            matrix = CsrMatrix.of(SparseMatrix.of(rows));
            this.diagonal = diagonal;
        }

        @Override
        public void multiply(double[] step, double[] out) {
            matrix.times(step, out);
        }

        @Override
        public void precondition(double[] right, double[] step) {
            solves++;
            Arrays.setAll(step, i -> right[i] / diagonal[i]);
        }

        @Override
        public void onFirstSolve(double[] step, double residual) {
            firstResidual = residual;
        }
    }

    @Test
    void anUnsymmetricSystemIsSolvedInAsManyStepsAsItHasRows() {
        // Plain refinement diverges here: the iteration matrix has eigenvalues beyond 1.
        Jacobi system = new Jacobi(new double[][] {{1, 2, 0}, {-2, 1, 1}, {0, -1, 3}}, 1, 1, 3);
        double[] step = new double[3];
        assertThat(new Krylov(system, 3, 3).solve(new double[] {5, 3, 7}, step, 1, 1e-12))
                .isLessThan(1e-12);
        assertThat(step).containsExactly(new double[] {1, 2, 3}, within(1e-12));
        assertThat(system.solves).isLessThanOrEqualTo(4);
    }

    @Test
    void exactFactorsCostOneSolve() {
        Jacobi system = new Jacobi(new double[][] {{2, 0}, {0, -4}}, 2, -4);
        double[] step = new double[2];
        assertThat(new Krylov(system, 2, 2).solve(new double[] {2, 8}, step, 1, 1e-14))
                .isZero();
        assertThat(step).containsExactly(1, -2);
        assertThat(system.solves).isOne();
    }

    @Test
    void theLinearRowsAreWeighted() {
        // The first solve leaves the residual (3, 4).
        Jacobi system = new Jacobi(new double[][] {{1, 0}, {0, 1}}, 2, 2);
        double norm = new Krylov(system, 2, 1).solve(new double[] {6, 8}, new double[2], 10, 100);
        assertThat(norm).isEqualTo(Math.sqrt(30 * 30 + 4 * 4)).isEqualTo(system.firstResidual);
    }

    @Test
    void anInconsistentSystemEndsAtItsLeastResidual() {
        Jacobi system = new Jacobi(new double[][] {{2, 0}, {0, 0}}, 1, 1);
        double[] step = new double[2];
        assertThat(new Krylov(system, 2, 2).solve(new double[] {4, 3}, step, 1, 0))
                .isCloseTo(3, within(1e-14));
        assertThat(step[0]).isCloseTo(2, within(1e-14));
        assertThat(Vectors.isFinite(step)).isTrue();
    }

    @Test
    void theNumberOfStepsIsLimited() {
        Jacobi system = new Jacobi(new double[][] {{1, 0, 0}, {0, 2, 0}, {0, 0, 3}}, 4, 4, 4);
        double norm = new Krylov(system, 3, 3, 1).solve(new double[] {1, 1, 1}, new double[3], 1, 0);
        assertThat(system.solves).isEqualTo(2);
        assertThat(norm).isPositive().isLessThan(system.firstResidual);
    }
}
