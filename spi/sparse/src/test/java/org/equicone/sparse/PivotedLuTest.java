package org.equicone.sparse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.equicone.sparse.parallel.Workers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PivotedLuTest {
    @ParameterizedTest
    @ValueSource(strings = {"grid", "random", "arrow", "network", "tall"})
    void agreesWithEjmlWhateverTheOrderSignAndUnitsOfTheRows(String shape) {
        for (int scale : new int[] {1, 2, 5, 14}) {
            Random random = new Random(scale);
            Triplets a = Triplets.of(new TestMatrix(shape, scale, false, scale));
            PivotedLu lu = a.analyse(1);
            // The new values owe nothing to the matched ones, so rows are swapped and pivots delayed.
            for (int round = 0; round < 3; round++) {
                double[] right = random.doubles(a.size, -1, 1).toArray();
                double[] expected = a.solveWithEjml(right);
                double tolerance =
                        1e-8 * Arrays.stream(expected).map(Math::abs).max().orElseThrow();
                assertThat(a.solve(lu, right)).containsExactly(expected, within(tolerance));
                Triplets rewritten = a.withRowsRewritten(right, random);
                assertThat(rewritten.solve(rewritten.analyse(1), right)).containsExactly(expected, within(tolerance));
                Arrays.setAll(a.values, k -> random.nextGaussian() * (a.rows[k] == a.columns[k] ? 0.01 : 1));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"grid", "random", "arrow", "network"})
    void theSignOfTheDeterminantAgreesWithEjml(String shape) {
        Random random = new Random(1);
        Triplets a = Triplets.of(new TestMatrix(shape, 6, false, 1));
        PivotedLu lu = a.analyse(1);
        for (int round = 0; round < 20; round++) {
            Arrays.setAll(a.values, k -> random.nextGaussian() * (a.rows[k] == a.columns[k] ? 0.01 : 1));
            DMatrixRMaj dense = new DMatrixRMaj(a.size, a.size);
            IntStream.range(0, a.values.length).forEach(k -> dense.add(a.rows[k], a.columns[k], a.values[k]));
            lu.factor(a.values);
            assertThat(lu.determinantSign()).isEqualTo((int) Math.signum(CommonOps_DDRM.det(dense)));
        }
    }

    @Test
    void theOrderOfTheRowsDoesNotChangeTheWork() {
        Triplets a = Triplets.of(new TestMatrix("grid", 40, false, 1));
        Triplets rewritten = a.withRowsRewritten(new double[a.size], new Random(1));
        PivotedLu plain = a.analyse(1);
        PivotedLu shuffled = rewritten.analyse(1);
        plain.factor(a.values);
        shuffled.factor(rewritten.values);
        assertThat(shuffled.work()).isCloseTo(plain.work(), within(0.1 * plain.work()));
    }

    @Test
    void keepsTheAnalysisUntilTheValuesHaveDriftedFar() {
        Triplets a = Triplets.of(new TestMatrix("arrow", 40, false, 1));
        PivotedLu lu = a.analyse(1);
        for (int step = 0; step < 4; step++) {
            Arrays.setAll(a.values, k -> a.values[k] * (1 + k % 2));
            assertSolves(a, lu, 1e-9);
        }
        assertThat(lu.analyses()).isEqualTo(1);

        // On a torus, the large entries move from the diagonal to the next neighbour, so the old pivots fail.
        int w = 80;
        int n = w * w;
        int[] offset = {0, 1, -1, w, -w};
        int[] rows = IntStream.range(0, 5 * n).map(k -> k % n).toArray();
        int[] columns =
                IntStream.range(0, 5 * n).map(k -> (k + n + offset[k / n]) % n).toArray();
        Triplets torus = new Triplets(n, rows, columns, new double[5 * n]);
        PivotedLu drifting = torus.analyse(1);
        for (int large = 0; large < 2; large++) {
            Arrays.fill(torus.values, 1e-6);
            Arrays.fill(torus.values, large * n, large * n + n, 1);
            assertSolves(torus, drifting, 1e-12);
        }
        assertThat(drifting.analyses()).isEqualTo(2);
    }

    @Test
    void denseRowsAndColumnsDoNotFillTheFactors() {
        TestMatrix m = new TestMatrix("arrow", 70, false, 1);
        Arrays.setAll(m.diagonal, i -> 1e-4 * m.signs[i]);
        Triplets a = Triplets.of(m).withRowsRewritten(new double[m.size], new Random(1));
        PivotedLu lu = a.analyse(1);
        assertSolves(a, lu, 1e-7);
        assertThat(lu.entries()).isLessThan(12L * m.size);
    }

    @Test
    void aSingularMatrixGetsAPerturbedPivotAndAConsistentSystemIsSolved() {
        // Rows 0 and 1 are equal, and row 3 and column 3 are empty.
        Triplets a =
                new Triplets(4, new int[] {0, 0, 1, 1, 2}, new int[] {0, 1, 0, 1, 2}, new double[] {1, 2, 1, 2, 4});
        PivotedLu lu = a.analyse(1);
        assertThat(lu.factor(a.values)).isEqualTo(2);
        double[] x = {3, 3, 8, 0};
        lu.solve(x);
        assertThat(a.times(x)).containsExactly(new double[] {3, 3, 8, 0}, within(1e-12));
    }

    @Test
    void takesAnEmptyMatrixAndPassesOnNaN() {
        assertThat(new PivotedLu(0, new int[0], new int[0], new Workers(1), () -> {}).factor(new double[0]))
                .isZero();
        Triplets a = Triplets.of(new TestMatrix("grid", 8, false, 1));
        a.values[0] = Double.NaN;
        assertThat(a.solve(a.analyse(1), new double[a.size])).contains(Double.NaN);
    }

    @Test
    void givesTheSameBitsAtAnyThreadCount() {
        TestMatrix m = new TestMatrix("random", 36, false, 2);
        Triplets a = Triplets.of(m);
        assertThat(a.solve(a.analyse(3), m.right)).isEqualTo(a.solve(a.analyse(1), m.right));
    }

    @Test
    void canBeCancelledAtAnyCheckpointAndThenUsedAgain() {
        TestMatrix m = new TestMatrix("grid", 16, false, 2);
        Triplets a = Triplets.of(m);
        AtomicInteger left = new AtomicInteger(-1);
        double[] expected =
                a.solve(new PivotedLu(a.size, a.rows, a.columns, new Workers(1), TestMatrix.countdown(left)), m.right);
        int checkpoints = -1 - left.get();
        assertThat(checkpoints).isGreaterThan(3);
        for (int stop = 1; stop <= checkpoints; stop++) {
            left.set(stop);
            PivotedLu lu = new PivotedLu(a.size, a.rows, a.columns, new Workers(1), TestMatrix.countdown(left));
            assertThatExceptionOfType(CancellationException.class).isThrownBy(() -> lu.factor(a.values));
            assertThat(a.solve(lu, m.right)).isEqualTo(expected);
        }
    }

    private static void assertSolves(Triplets a, PivotedLu lu, double tolerance) {
        double[] x = new Random(5).doubles(a.size, -1, 1).toArray();
        assertThat(a.solve(lu, a.times(x))).containsExactly(x, within(tolerance));
    }

    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Triplets(int size, int[] rows, int[] columns, double[] values) {
        static Triplets of(TestMatrix m) {
            int[] nodes = IntStream.range(0, m.size).toArray();
            double[] values = Stream.of(m.diagonal, m.forward, m.backward)
                    .flatMapToDouble(Arrays::stream)
                    .toArray();
            return new Triplets(m.size, join(nodes, m.first, m.second), join(nodes, m.second, m.first), values);
        }

        private static int[] join(int[]... parts) {
            return Arrays.stream(parts).flatMapToInt(Arrays::stream).toArray();
        }

        /** The same equations shuffled, with other signs and units; the right-hand side is changed in place. */
        Triplets withRowsRewritten(double[] right, Random random) {
            List<Integer> place =
                    new ArrayList<>(IntStream.range(0, size).boxed().toList());
            Collections.shuffle(place, random);
            double[] factor = random.doubles(size, -8, 8)
                    .map(e -> Math.pow(10, e) * (random.nextBoolean() ? 1 : -1))
                    .toArray();
            double[] old = right.clone();
            for (int i = 0; i < size; i++) {
                right[place.get(i)] = factor[i] * old[i];
            }
            double[] scaled = IntStream.range(0, rows.length)
                    .mapToDouble(k -> factor[rows[k]] * values[k])
                    .toArray();
            return new Triplets(size, Arrays.stream(rows).map(place::get).toArray(), columns, scaled);
        }

        PivotedLu analyse(int threads) {
            return new PivotedLu(size, rows, columns, new Workers(threads), () -> {});
        }

        double[] solve(PivotedLu lu, double[] right) {
            lu.factor(values);
            double[] solution = right.clone();
            lu.solve(solution);
            return solution;
        }

        double[] times(double[] x) {
            double[] product = new double[size];
            for (int k = 0; k < rows.length; k++) {
                product[rows[k]] += values[k] * x[columns[k]];
            }
            return product;
        }

        double[] solveWithEjml(double[] right) {
            DMatrixRMaj dense = new DMatrixRMaj(size, size);
            for (int k = 0; k < rows.length; k++) {
                dense.add(rows[k], columns[k], values[k]);
            }
            DMatrixRMaj solution = new DMatrixRMaj(size, 1);
            CommonOps_DDRM.solve(dense, new DMatrixRMaj(right), solution);
            return solution.data;
        }
    }
}
