package org.equicone.sparse.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.equicone.sparse.ordering.CscMatrix;
import org.equicone.sparse.parallel.Workers;
import org.equicone.sparse.symbolic.LuPlan;
import org.junit.jupiter.api.Test;

/** On a tridiagonal matrix with a zero diagonal, left unmatched, so that the planned pivots are useless. */
class MultifrontalLuTest {
    private static final int N = 200;

    private final CscMatrix matrix = new CscMatrix(
            N,
            IntStream.range(0, 2 * N - 2).map(k -> k / 2 + k % 2).toArray(),
            IntStream.range(0, 2 * N - 2).map(k -> k / 2 + 1 - k % 2).toArray());
    private final double[] ones = IntStream.range(0, N).mapToDouble(i -> 1).toArray();
    private final double[] expected =
            IntStream.range(0, N).mapToDouble(Math::sin).toArray();
    private final MultifrontalLu lu = new MultifrontalLu(
            matrix,
            new LuPlan(matrix, IntStream.range(0, N).toArray(), new Workers(1), () -> {}),
            new Workers(1),
            () -> {});

    MultifrontalLuTest() {
        Arrays.fill(matrix.value, 1);
    }

    @Test
    void delaysThePivotsThatFail() {
        assertThat(lu.factor(ones, Double.POSITIVE_INFINITY, false)).isTrue();
        assertThat(lu.perturbedPivots()).isZero();
        assertThat(lu.work()).isGreaterThan(lu.plan.work());
        assertThat(refined(1)).containsExactly(expected, within(1e-12));
    }

    @Test
    void givesUpOrPerturbsAtTheLimitOnWork() {
        assertThat(lu.factor(ones, lu.plan.work(), false)).isFalse();
        assertThat(lu.factor(ones, lu.plan.work(), true)).isTrue();
        assertThat(lu.perturbedPivots()).isPositive();
        assertThat(lu.work()).isEqualTo(lu.plan.work());
        assertThat(refined(3)).containsExactly(expected, within(1e-12));
    }

    /** The solution of Ax = A·expected after some rounds of iterative refinement from zero. */
    private double[] refined(int rounds) {
        double[] x = new double[N];
        for (int round = 0; round < rounds; round++) {
            double[] residual = new double[N];
            for (int j = 0; j < N; j++) {
                for (int k = matrix.start[j]; k < matrix.start[j + 1]; k++) {
                    residual[matrix.row[k]] += matrix.value[k] * (expected[j] - x[j]);
                }
            }
            lu.solve(residual);
            Arrays.setAll(x, i -> x[i] + residual[i]);
        }
        return x;
    }
}
