package org.equicone.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.equicone.api.Cones;
import org.equicone.api.SparseMatrix;
import org.equicone.api.SparsePattern;
import org.equicone.api.VariationalInequality;
import org.equicone.api.VectorFunction;
import org.junit.jupiter.api.Test;

/** What the engine promises of the second derivatives of constraints; each provider's tests inherit it. */
public abstract class HessianContract {
    /** A dense Hessian would take this many Jacobians at every step. */
    private static final int N = 3000;

    private int jacobians;

    /** Projects a point on G ≥ 0. The point is chosen so that the answer is sin(j), with the multiplier 2. */
    private Trace project(VectorFunction.Formula gradient, VectorFunction g) {
        double[] solution = solution();
        double[] q = new double[N];
        gradient.compute(solution, q);
        Arrays.setAll(q, j -> 2 * q[j] - solution[j]);
        VectorFunction counted = g.withJacobian(SparsePattern.dense(1, N), (x, out) -> {
            jacobians++;
            gradient.compute(x, out);
        });
        Trace trace = Trace.of(VariationalInequality.of(
                VectorFunction.affine(SparseMatrix.identity(N), q), counted, Cones.nonnegative(1)));
        assertThat(trace.x()).containsExactly(solution, within(1e-6));
        assertThat(trace.result().y()[0]).isCloseTo(2, within(1e-6));
        assertThat(trace.restarts()).isEmpty();
        assertThat(jacobians).isLessThan(N);
        return trace;
    }

    private static double[] solution() {
        double[] x = new double[N];
        Arrays.setAll(x, Math::sin);
        return x;
    }

    /** ½Σ(xⱼ − xⱼ₊₁)², whose Hessian is tridiagonal. */
    private static double residualRatio(double[] x) {
        double sum = 0;
        for (int j = 0; j + 1 < N; j++) {
            sum += 0.5 * (x[j] - x[j + 1]) * (x[j] - x[j + 1]);
        }
        return sum;
    }

    private static void smoothnessGradient(double[] x, double[] out) {
        for (int j = 0; j + 1 < N; j++) {
            out[j] -= x[j] - x[j + 1];
            out[j + 1] += x[j] - x[j + 1];
        }
    }

    private static VectorFunction smoothness() {
        double limit = residualRatio(solution());
        return VectorFunction.of(N, 1, (x, out) -> out[0] = limit - residualRatio(x));
    }

    @Test
    void aLongSeparableRowNeedsNoHessian() {
        double limit = Arrays.stream(solution()).map(Math::exp).sum();
        project(
                (x, out) -> Arrays.setAll(out, j -> -Math.exp(x[j])),
                VectorFunction.of(
                        N,
                        1,
                        (x, out) ->
                                out[0] = limit - Arrays.stream(x).map(Math::exp).sum()));
    }

    @Test
    void aLongRowThatCouplesItsVariablesIsDifferentiatedByProducts() {
        assertThat(project(HessianContract::smoothnessGradient, smoothness()).steps())
                .isLessThan(30);
    }

    @Test
    void aGivenHessianTakesThePlaceOfDifferences() {
        SparsePattern.Builder lower = SparsePattern.builder(N, N);
        for (int j = 0; j < N; j++) {
            lower.add(j, j).add(Math.min(j + 1, N - 1), j);
        }
        Trace trace =
                project(HessianContract::smoothnessGradient, smoothness().withHessian(lower.build(), (x, w, out) -> {
                    for (int j = 0; j + 1 < N; j++) {
                        out[2 * j] -= w[0];
                        out[2 * j + 1] += w[0];
                        out[2 * j + 2] -= w[0];
                    }
                }));
        assertThat(trace.steps()).isLessThan(30);
        assertThat(jacobians).isLessThan(8 * trace.steps());
    }
}
