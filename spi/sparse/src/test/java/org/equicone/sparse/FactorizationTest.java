package org.equicone.sparse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.equicone.sparse.parallel.Workers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FactorizationTest {
    @ParameterizedTest
    @ValueSource(strings = {"grid", "random", "arrow", "network", "tall"})
    void agreesWithEjmlUnderRealPermutations(String shape) {
        for (int scale : new int[] {1, 2, 5, 13, 20}) {
            for (boolean symmetric : new boolean[] {true, false}) {
                TestMatrix m = new TestMatrix(shape, scale, symmetric, scale);
                Factorization factorization = m.analyse(1);
                double[] expected = m.solveWithEjml();
                assertThat(m.solve(factorization)).containsExactly(expected, within(1e-12));
                assertThat(m.solve(factorization)).as("factored again").containsExactly(expected, within(1e-12));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void givesTheSameBitsAtAnyThreadCount(boolean symmetric) {
        for (TestMatrix m :
                Arrays.asList(new TestMatrix("grid", 150, symmetric, 1), new TestMatrix("random", 36, symmetric, 2))) {
            double[] alone = m.solve(m.analyse(1));
            for (int threads : new int[] {2, 5}) {
                assertThat(m.solve(m.analyse(threads))).isEqualTo(alone);
            }
        }
    }

    @Test
    void replacesPivotsOfTheWrongSignOrSize() {
        Factorization factorization = new Factorization(4, new int[0], new int[0], true, new Workers(1), () -> {});
        double[] none = {};
        assertThat(factorization.factor(new double[] {2, 0, 0.1, -4}, none, none, new byte[] {1, 1, -1, 0}))
                .isEqualTo(2);
        double[] x = {1, 1, 1, 1};
        factorization.solve(x);
        assertThat(x).containsExactly(new double[] {0.5, 1e7, -10, -0.25}, within(1e-6));
    }

    @Test
    void judgesAPivotByItsOwnTerms() {
        // The second pivot of [s s; s s] is rounding error at any s, and that of [s 0; 0 s] never is.
        for (double s : new double[] {1e-20, 1, 1e20}) {
            Factorization factorization =
                    new Factorization(2, new int[] {0}, new int[] {1}, true, new Workers(1), () -> {});
            double[] diagonal = {s, s};
            assertThat(factorization.factor(diagonal, new double[] {s}, new double[0], new byte[2]))
                    .isEqualTo(1);
            assertThat(factorization.factor(diagonal, new double[1], new double[0], new byte[2]))
                    .isZero();
        }
    }

    @Test
    void aSmallMatrixUsesNoOtherThread() {
        TestMatrix m = new TestMatrix("grid", 20, true, 3);
        assertThat(m.analyse(8).threads()).isEqualTo(1);
    }

    @Test
    void canBeCancelledInTheAnalysisAndInAFactorization() {
        TestMatrix m = new TestMatrix("random", 36, true, 2);
        AtomicInteger left = new AtomicInteger(2);
        Runnable checkpoint = TestMatrix.countdown(left);
        assertThatExceptionOfType(CancellationException.class)
                .isThrownBy(() -> new Factorization(m.size, m.first, m.second, true, new Workers(2), checkpoint));
        Factorization factorization = new Factorization(m.size, m.first, m.second, true, new Workers(2), checkpoint);
        left.set(-1);
        double[] expected = m.solve(factorization);
        for (int stop : new int[] {1, -1 - left.get()}) {
            left.set(stop);
            assertThatExceptionOfType(CancellationException.class).isThrownBy(() -> m.solve(factorization));
            assertThat(m.solve(factorization)).isEqualTo(expected);
        }
    }

    @Test
    void ordersAMeshWithLittleFill() {
        // A banded order of this grid stores a million entries, and nested dissection about 200,000.
        TestMatrix m = new TestMatrix("grid", 100, true, 3);
        assertThat(m.analyse(1).entries()).isLessThan(230_000);
    }
}
