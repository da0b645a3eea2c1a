package org.equicone.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.stream.IntStream;
import org.equicone.api.ConeKind;
import org.equicone.api.Cones;
import org.equicone.api.Problem;
import org.equicone.api.Progress;
import org.equicone.api.Result;
import org.equicone.api.Settings;
import org.equicone.api.Soccp;
import org.equicone.api.SparseMatrix;
import org.equicone.api.Status;
import org.equicone.api.VariationalInequality;
import org.equicone.api.VectorFunction;
import org.equicone.spi.SolverProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the engine promises for games, and for other problems that stop a local method; each provider inherits it. */
public abstract class HomotopyContract {
    private static final int N = 30;

    /** One curve, and no other stage but the first local run. */
    private static final Settings ONE_CURVE =
            Settings.defaults().withOption("strategy", "homotopy").withOption("restarts", "false");

    /** The matrix [0 A; B 0] of a game with costs from 1 to 10 units, and some idle variables after it. */
    private static double[][] costs(int seed, double unit, int idle) {
        Random random = new Random(7919L * seed);
        double[][] m = new double[2 * N + idle][2 * N + idle];
        for (int i = 0; i < 2 * N; i++) {
            System.arraycopy(random.doubles(N, unit, 10 * unit).toArray(), 0, m[i], i < N ? N : 0, N);
        }
        return m;
    }

    private static VariationalInequality overSimplices(VectorFunction f, int players) {
        int n = f.inputs();
        SparseMatrix.Builder rows = SparseMatrix.builder(n + players, n);
        IntStream.range(0, n).forEach(j -> rows.add(j, j, 1).add(n + j * players / n, j, 1));
        double[] b = new double[n + players];
        Arrays.fill(b, n, b.length, -1);
        return VariationalInequality.of(
                f, VectorFunction.affine(rows.build(), b), Cones.product(Cones.nonnegative(n), Cones.zero(players)));
    }

    private static VariationalInequality bimatrix(double[][] m) {
        return overSimplices(VectorFunction.affine(SparseMatrix.of(m), new double[m.length]), 2);
    }

    /** Solves by one curve. */
    private static double[] follow(Problem problem) {
        Trace trace = Trace.of(ONE_CURVE, problem);
        assertThat(trace.restarts()).startsWith("homotopy").doesNotContain("certificate search");
        assertThat(trace.result().iterations()).isLessThan(300);
        return trace.x();
    }

    /** Each player pays no more than its cheapest strategy costs. Its entries of x may have any sum. */
    private static void assertEquilibrium(double[] x, double[] prices, int players, int n, double unit) {
        for (int from = 0; from < players * n; from += n) {
            double sum = Arrays.stream(x, from, from + n).sum();
            double paid = IntStream.range(from, from + n)
                    .mapToDouble(j -> x[j] * prices[j])
                    .sum();
            assertThat(Arrays.stream(prices, from, from + n).min().orElseThrow())
                    .isCloseTo(paid / sum, within(1e-6 * unit));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-6, 1, 1e6})
    void aBimatrixGameIsSolvedInEachOfItsForms(double unit) {
        for (int seed = 0; seed < 3; seed++) {
            SparseMatrix m = SparseMatrix.of(costs(seed, unit, 0));
            double[] x = follow(bimatrix(costs(seed, unit, 0)).withScale(Math.min(1, unit)));
            assertEquilibrium(x, m.times(x), 2, N, unit);

            // The textbook LCP has an unbounded set.
            double[] q = new double[2 * N];
            Arrays.fill(q, -1);
            x = follow(VariationalInequality.lcp(m, q));
            assertEquilibrium(x, m.times(x), 2, N, 1);

            x = Arrays.copyOf(follow(withMultipliers(costs(seed, unit, 2)).withScale(Math.min(1, unit))), 2 * N);
            assertEquilibrium(x, m.times(x), 2, N, unit);
        }
    }

    /** The simplices' multipliers are unknowns. Each is paired with the other player's equation, of the wrong sign. */
    private static VariationalInequality withMultipliers(double[][] m) {
        double[] q = new double[m.length];
        double[] lower = new double[m.length];
        double[] upper = new double[m.length];
        for (int j = 0; j < 2 * N; j++) {
            m[j][2 * N + j / N] = -1;
            m[2 * N + 1 - j / N][j] = -1;
        }
        Arrays.fill(q, 2 * N, m.length, 1);
        Arrays.fill(lower, 2 * N, m.length, Double.NEGATIVE_INFINITY);
        Arrays.fill(upper, Double.POSITIVE_INFINITY);
        return VariationalInequality.mcp(VectorFunction.affine(SparseMatrix.of(m), q), lower, upper);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-6, 1, 1e6})
    void aGameOfThreePlayersIsSolved(double unit) {
        int n = 6;
        double[] table = new Random(2).doubles(3L * n * n * n, -unit, unit).toArray();
        VectorFunction f = VectorFunction.of(3 * n, 3 * n, (x, out) -> {
            for (int k = 0; k < table.length; k++) {
                int own = k / (n * n);
                out[own] += table[k] * x[(own / n + 1) % 3 * n + k / n % n] * x[(own / n + 2) % 3 * n + k % n];
            }
        });
        double[] x = follow(overSimplices(f, 3).withScale(Math.min(1, unit)));
        assertEquilibrium(x, f.apply(x), 3, n, unit);
    }

    @Test
    void aGameWithEntropyOnExponentialConesHasTheLogitEquilibrium() {
        // Each player also pays 0.1 Σ sⱼ, with sⱼ ≥ xⱼ ln xⱼ.
        int n = 2 * N;
        SparseMatrix m = SparseMatrix.of(costs(1, 1, n));
        SparseMatrix.Builder rows = SparseMatrix.builder(2 + 3 * n, 2 * n);
        double[] b = new double[2 + 3 * n];
        double[] q = new double[2 * n];
        Cones.Builder cones = Cones.builder().add(ConeKind.ZERO, 2);
        for (int j = 0; j < n; j++) {
            rows.add(j / N, j, 1).add(3 * j + 3, j, 1).add(3 * j + 4, n + j, -1);
            b[j / N] = -1;
            b[3 * j + 2] = 1;
            q[n + j] = 0.1;
            cones.add(ConeKind.EXPONENTIAL, 3);
        }
        double[] x = follow(VariationalInequality.of(
                VectorFunction.affine(m, q), VectorFunction.affine(rows.build(), b), cones.build()));
        double[] weights = Arrays.stream(m.times(x), 0, N)
                .map(cost -> Math.exp(-cost / 0.1))
                .toArray();
        double sum = Arrays.stream(weights).sum();
        assertThat(Arrays.copyOf(x, N))
                .containsExactly(Arrays.stream(weights).map(w -> w / sum).toArray(), within(1e-4));
    }

    @Test
    void theCurveKeepsToACurvedConstraint() {
        // The only solution is the point of the unit disc that is farthest from (−3, −4).
        VectorFunction f =
                VectorFunction.affine(SparseMatrix.of(new double[][] {{-1, 0}, {0, -1}}), new double[] {-3, -4});
        VectorFunction disc = VectorFunction.of(2, 1, (x, out) -> out[0] = 1 - x[0] * x[0] - x[1] * x[1]);
        assertThat(follow(VariationalInequality.of(f, disc, Cones.nonnegative(1))))
                .containsExactly(new double[] {0.6, 0.8}, within(1e-7));
    }

    @Test
    void theHomotopyTakesOverSoon() {
        for (int seed = 0; seed < 5; seed++) {
            List<Progress> steps = new ArrayList<>();
            double[][] m = costs(seed, 1, 0);
            Result result = ServiceLoader.load(SolverProvider.class)
                    .findFirst()
                    .orElseThrow()
                    .openSession(Settings.defaults().withListener(steps::add))
                    .solve(bimatrix(m));
            assertEquilibrium(result.x(), SparseMatrix.of(m).times(result.x()), 2, N, 1);
            assertThat(steps).hasSize(result.iterations());
            assertThat(steps.stream().filter(step -> step.restart().isEmpty())).hasSizeLessThan(40);
        }
    }

    @Test
    void theSeedChoosesAmongEquilibria() {
        // Both players pay −1 if they choose the same of four strategies.
        double[][] m = new double[8][8];
        IntStream.range(0, 8).forEach(i -> m[i][(i + 4) % 8] = -1);
        Set<String> supports = new HashSet<>();
        for (int seed = 0; seed < 8; seed++) {
            Settings settings = ONE_CURVE.withOption("seed", Integer.toString(seed));
            double[] x = Trace.of(settings, bimatrix(m)).x();
            assertEquilibrium(x, SparseMatrix.of(m).times(x), 2, 4, 1);
            assertThat(Trace.of(settings, bimatrix(m)).x()).isEqualTo(x);
            supports.add(Arrays.toString(
                    IntStream.range(0, 4).filter(j -> x[j] > 0.1).toArray()));
        }
        assertThat(supports).hasSizeGreaterThan(1);
    }

    @Test
    void aLimitOnStepsEndsTheCurveAnywhere() {
        Problem game = bimatrix(costs(1, 1, 0));
        for (int limit = 0; limit < 20; limit++) {
            Result result = Trace.of(ONE_CURVE.withIterationLimit(limit), game).result();
            assertThat(result.status()).isSameAs(Status.ITERATION_LIMIT);
            assertThat(result.iterations()).isEqualTo(limit);
        }
    }

    @Test
    void theAdviceDoesNotDoubtThatAGameHasAnEquilibrium() {
        Result result = Trace.of(Settings.defaults().withOption("restarts", "false"), bimatrix(costs(1, 1, 0)))
                .result();
        assertThat(result.status()).isSameAs(Status.STALLED);
        assertThat(result.advice()).doesNotContain("may have no solution").contains("no proof");
    }

    @Test
    void aGuessThatLeadsNowhereFallsBackOnTheDefaultStart() {
        // The monotone example of Hayashi, Yamashita and Fukushima; at the guess, its exponential is e¹⁷⁰.
        VectorFunction f = VectorFunction.of(5, 5, (x, out) -> {
            double cube = Math.pow(2 * x[0] - x[1], 3);
            double exp = Math.exp(x[0] - x[2]);
            double sine = Math.sin(Math.atan(3 * x[1] + 5 * x[2]));
            out[0] = 24 * cube + exp - 4 * x[3] + x[4];
            out[1] = -12 * cube + 3 * sine - 6 * x[3] - 7 * x[4];
            out[2] = -exp + 5 * sine - 3 * x[3] + 5 * x[4];
            out[3] = 4 * x[0] + 6 * x[1] + 3 * x[2] - 1;
            out[4] = -x[0] + 7 * x[1] - 5 * x[2] + 2;
        });
        Trace trace =
                Trace.of(Soccp.of(f, Cones.product(Cones.secondOrder(3), Cones.secondOrder(2))), 90, 20, -80, -27, -33);
        assertThat(trace.x()).containsExactly(new double[] {0.2324, -0.0731, 0.2206, 0.5339, -0.5339}, within(1e-4));
        assertThat(trace.lastRestart()).isEqualTo("default start");
    }

    @Test
    void routeFlowsThatAreAlmostNotUniqueAreFoundWithoutDerivatives() {
        // Each of 16 routes takes one of two links in each of four legs, at the sum of their times plus half their
        // norm.
        for (int seed = 0; seed < 20; seed++) {
            double[] free = new Random(7919L * seed).doubles(8, 4, 4.2).toArray();
            VectorFunction f = VectorFunction.of(17, 17, (x, out) -> {
                double[] flows = new double[8];
                for (int k = 0; k < 64; k++) {
                    flows[link(k / 4, k % 4)] += x[k / 4];
                }
                for (int route = 0; route < 16; route++) {
                    double square = 0;
                    for (int leg = 0; leg < 4; leg++) {
                        double time = free[link(route, leg)] * (1 + 0.15 * Math.pow(flows[link(route, leg)] / 60, 4));
                        out[route] += time;
                        square += time * time;
                    }
                    out[route] += 0.5 * Math.sqrt(square) - x[16];
                }
                out[16] = Arrays.stream(x, 0, 16).sum() - 100;
            });
            double[] x = Trace.of(VariationalInequality.ncp(f)).x();
            assertThat(Arrays.stream(x, 0, 16).sum()).isCloseTo(100, within(1e-5));
            assertEquilibrium(x, f.apply(x), 1, 16, 1);
        }
    }

    private static int link(int route, int leg) {
        return 2 * leg + ((route >> leg) & 1);
    }
}
