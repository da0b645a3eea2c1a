package org.equicone.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.equicone.api.Data.gaussian;
import static org.equicone.api.Data.scaled;
import static org.equicone.api.Data.vector;

import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VectorFunctionTest {
    private static final VectorFunction CURVE = VectorFunction.of(2, 3, (x, out) -> {
        out[0] = x[0] * x[1];
        out[1] = Math.sin(x[0]);
        out[2] = Math.exp(x[1]);
    });

    private static void derivatives(double[] x, double[][] out) {
        out[0][0] = x[1];
        out[0][1] = x[0];
        out[1][0] = Math.cos(x[0]);
        out[2][1] = Math.exp(x[1]);
    }

    private static SparseMatrix jacobian(VectorFunction f, double t, double... x) {
        Jacobian jacobian = f.jacobian();
        double[] entries = new double[jacobian.pattern().entries()];
        jacobian.evaluate(t, x, entries);
        return SparseMatrix.of(jacobian.pattern(), entries);
    }

    @Test
    void differencesAgreeWithTheGivenJacobian() {
        VectorFunction exact = CURVE.withJacobian(VectorFunctionTest::derivatives);
        assertThat(jacobian(exact, 0, 2, 3).get(0, 1)).isEqualTo(2);
        assertThat(jacobian(CURVE, 0, 2, 3).values).containsExactly(jacobian(exact, 0, 2, 3).values, within(1e-6));
        assertThat(exact.jacobian().isExact()).isTrue();
        assertThat(CURVE.jacobian().isExact()).isFalse();
    }

    @Test
    void aTridiagonalPatternNeedsThreeColours() {
        int n = 500;
        SparseMatrix.Builder band = SparseMatrix.builder(n, n);
        for (int i = 0; i < n; i++) {
            band.add(i, i, 2).add(i, Math.max(0, i - 1), -1).add(i, Math.min(n - 1, i + 1), 3);
        }
        assertThat(evaluationsFor(band.build())).isLessThanOrEqualTo(1 + 3);
    }

    @Test
    void colouredDifferencesRecoverRandomMatrices() {
        Random random = new Random(4);
        for (int round = 0; round < 30; round++) {
            SparseMatrix.Builder a = SparseMatrix.builder(30, 40);
            for (int k = 0; k < 5 * round; k++) {
                a.add(random.nextInt(30), random.nextInt(40), random.nextGaussian());
            }
            assertThat(evaluationsFor(a.build())).isLessThan(20);
        }
    }

    /** Differences x ↦ Ax on A's pattern, which must give A. */
    private static int evaluationsFor(SparseMatrix a) {
        AtomicInteger calls = new AtomicInteger();
        VectorFunction f = VectorFunction.of(a.columns(), a.rows(), (x, out) -> {
            calls.incrementAndGet();
            System.arraycopy(a.times(x), 0, out, 0, out.length);
        });
        double[] x = gaussian(new Random(5), a.columns());
        assertThat(jacobian(f.withPattern(a.pattern()), 0, x).values).containsExactly(a.values, within(1e-6));
        return calls.get();
    }

    @Test
    void atTheEdgeOfTheDomainEachColumnStepsInwards() {
        VectorFunction f = VectorFunction.of(2, 2, (x, out) -> {
            out[0] = x[0] > 1 ? Double.NaN : 2 * x[0];
            out[1] = x[1] < 1 ? Double.NaN : 3 * x[1];
        });
        assertThat(jacobian(f.withPattern(SparseMatrix.identity(2).pattern()), 0, 1, 1).values)
                .containsExactly(vector(2, 3), within(1e-6));
    }

    @Test
    void theSmoothingParameterReachesValuesAndDifferences() {
        VectorFunction f = VectorFunction.smoothed(1, 1, (t, x, out) -> out[0] = Math.hypot(x[0], t));
        assertThat(f.apply(vector(-3))).containsExactly(3);
        assertThat(jacobian(f, 4, 3).value(0)).isCloseTo(0.6, within(1e-7));
    }

    @Test
    void theOutputIsZeroOnEntry() {
        double[] out = {7};
        VectorFunction.of(1, 1, (x, sum) -> sum[0] += x[0]).evaluate(0, vector(1), out);
        assertThat(out).containsExactly(1);
    }

    @Test
    void anExceptionKeepsItsCauseThroughNestedFunctions() {
        RuntimeException cause = new ArithmeticException("mine");
        VectorFunction inner = VectorFunction.of(1, 1, (x, out) -> {
            throw cause;
        });
        VectorFunction outer = VectorFunction.of(1, 1, (x, out) -> inner.evaluate(0, x, out));
        assertThatThrownBy(() -> jacobian(outer, 0, 1))
                .isInstanceOf(EvaluationException.class)
                .cause()
                .isSameAs(cause);
    }

    @Test
    void theCheckerPassesARightJacobian() {
        Random random = new Random(6);
        for (int round = 0; round < 100; round++) {
            assertThat(CURVE.withJacobian(VectorFunctionTest::derivatives)
                            .checkJacobian(scaled(5, gaussian(random, 2))))
                    .isEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {-1, 0, 1.001, Double.NaN})
    void theCheckerNamesTheOneWrongEntry(double factor) {
        VectorFunction wrong = CURVE.withJacobian((x, out) -> {
            derivatives(x, out);
            out[2][1] *= factor;
        });
        assertThat(wrong.checkJacobian(vector(1, 0)))
                .singleElement()
                .asString()
                .contains("(row 2, column 1)", "differences give 1.0");
    }

    @Test
    void theCheckerNamesAnEntryThatThePatternLacks() {
        SparsePattern pattern =
                SparsePattern.builder(3, 2).add(0, 0).add(0, 1).add(2, 1).build();
        assertThat(CURVE.withPattern(pattern).checkJacobian(vector(1, 1)))
                .singleElement()
                .asString()
                .contains("(row 1, column 0) is missing from the pattern");
    }

    @Test
    void theCheckerSaysWhenItCannotCheck() {
        VectorFunction root = VectorFunction.of(1, 1, (x, out) -> out[0] = Math.sqrt(x[0]));
        assertThat(root.checkJacobian(vector(0))).singleElement().asString().contains("cannot be checked");
    }
}
