package org.equicone.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import org.equicone.api.Cones;
import org.equicone.api.ConicProgram;
import org.equicone.api.Problem;
import org.equicone.api.Result;
import org.equicone.api.Settings;
import org.equicone.api.Soccp;
import org.equicone.api.SparseMatrix;
import org.equicone.api.Status;
import org.equicone.api.VariationalInequality;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** True verdicts and accurate answers on stiff and badly scaled problems; each provider's tests inherit it. */
public abstract class AccuracyContract {
    private static ConicProgram overOrthant(SparseMatrix p, double[] c) {
        int n = c.length;
        return ConicProgram.minimize(c, SparseMatrix.identity(n), new double[n], Cones.nonnegative(n))
                .withQuadratic(p);
    }

    private static ConicProgram unconstrained(SparseMatrix p, double[] c) {
        return ConicProgram.minimize(c, SparseMatrix.builder(0, c.length).build(), new double[0], Cones.zero(0))
                .withQuadratic(p);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e6, 1e9, 1e11, 1e12, 1e13})
    void positiveDefiniteProblemsGetNoFalseVerdict(double condition) {
        int solved = 0;
        int seeds = 20;
        for (int seed = 0; seed < seeds; seed++) {
            Random random = new Random(seed);
            int n = 2 + seed % 9;
            SparseMatrix m = SparseMatrix.of(StiffMatrix.of(n, condition, random));
            double[] q = random.doubles(n, -1, 0.3).toArray();
            Problem[] problems = {
                unconstrained(m, q),
                overOrthant(m, q),
                VariationalInequality.lcp(m, q),
                Soccp.linear(m, q, Cones.nonnegative(n))
            };
            Result[] results = Arrays.stream(problems)
                    .map(problem -> Trace.of(problem).result())
                    .toArray(Result[]::new);
            for (Result result : results) {
                assertThat(result.status()).as("seed %d", seed).isNotIn(Status.INFEASIBLE, Status.UNBOUNDED);
            }
            // The last three problems have one solution, which a residual determines to ε times the condition number.
            for (int k = 2; k < 4; k++) {
                if (results[1].isSolved() && results[k].isSolved()) {
                    assertThat(results[k].x())
                            .as("seed %d", seed)
                            .containsExactly(results[1].x(), within(1e-7 + 1e-16 * condition));
                }
            }
            solved += results[0].isSolved() && results[1].isSolved() ? 1 : 0;
        }
        assertThat(solved).isEqualTo(seeds);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e4, 1e10, 1e13})
    void aStiffPenaltyHasItsMinimum(double weight) {
        // weight·(a − b)² + (b − 1)², halved.
        SparseMatrix m = SparseMatrix.of(new double[][] {{weight, -weight}, {-weight, weight + 1}});
        double[] q = {0, -1};
        assertThat(Trace.of(overOrthant(m, q)).x()).containsExactly(new double[] {1, 1}, within(1e-14));
        assertThat(Trace.of(VariationalInequality.lcp(m, q)).x()).containsExactly(new double[] {1, 1}, within(1e-14));
    }

    @Test
    void aSingularObjectiveIsStillUnboundedAndItsLcpInfeasible() {
        SparseMatrix m = SparseMatrix.of(new double[][] {{1e10, -1e10}, {-1e10, 1e10}});
        double[] q = {0, -1};
        assertThat(Trace.of(overOrthant(m, q)).result().status()).isSameAs(Status.UNBOUNDED);
        assertThat(Trace.of(VariationalInequality.lcp(m, q)).result().status()).isSameAs(Status.INFEASIBLE);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-8, 1e-11, 1e-13})
    void rowsThatAreAlmostParallelAreNoContradiction(double angle) {
        // a − b ≥ 1 and (1 + angle)b − a ≥ 0 meet at b = 1/angle, which also bounds the mirrored program.
        SparseMatrix a = SparseMatrix.of(new double[][] {{1, -1}, {-1, 1 + angle}});
        ConicProgram far = ConicProgram.minimize(new double[] {0, 1}, a, new double[] {-1, 0}, Cones.nonnegative(2));
        SparseMatrix opposite = SparseMatrix.of(new double[][] {{-1, 1}, {1, -1 - angle}});
        ConicProgram wedge =
                ConicProgram.maximize(new double[] {0, 1}, opposite, new double[] {1, 0}, Cones.nonnegative(2));
        assertThat(Trace.of(far).result().status()).isNotIn(Status.INFEASIBLE, Status.UNBOUNDED);
        assertThat(Trace.of(wedge).result().status()).isNotIn(Status.INFEASIBLE, Status.UNBOUNDED);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1600, 1e7, 1e11})
    void aLargeConstantDoesNotKeepASolveRunning(double smoothness) {
        // ½‖x − y‖² + ½·smoothness·‖second differences of x‖² is least at x = y, for a y that is a straight line.
        int n = 30;
        SparseMatrix.Builder p = SparseMatrix.builder(n, n);
        double[] y = new double[n];
        double[] stencil = {1, -2, 1};
        for (int i = 0; i < n; i++) {
            y[i] = 1000 + i;
            p.add(i, i, 1);
            for (int k = 0; k < 9 && i + 2 < n; k++) {
                p.add(i + k / 3, i + k % 3, smoothness * stencil[k / 3] * stencil[k % 3]);
            }
        }
        double[] c = Arrays.stream(y).map(value -> -value).toArray();
        Trace trace = Trace.of(overOrthant(p.build(), c).withConstant(0.5 * StiffMatrix.dot(y, y)));
        assertThat(trace.x()).containsExactly(y, within(1e-10));
        assertThat(trace.steps()).isLessThan(30);
    }

    @Test
    void aSolveThatCannotImproveStops() {
        Trace trace = Trace.of(Settings.defaults().withTolerance(1e-30), new RandomProgram(1, Status.SOLVED).program());
        assertThat(trace.result().status()).isSameAs(Status.STALLED);
        assertThat(trace.result().residuals().largest()).isLessThan(1e-12);
        assertThat(trace.steps()).isLessThan(400);
    }

    /** Variables x, then t: Σx = budget, x ≥ 0, Σkxₖ² ≤ t as ‖(1 − t, 2√k·xₖ)‖ ≤ 1 + t, and t ≤ limit. */
    private static ConicProgram portfolio(double[] c, double budget, double limit) {
        int n = c.length - 1;
        SparseMatrix.Builder a = SparseMatrix.builder(2 * n + 4, n + 1);
        double[] b = new double[2 * n + 4];
        for (int k = 0; k < n; k++) {
            a.add(0, k, 1).add(1 + k, k, 1).add(n + 4 + k, k, 2 * Math.sqrt(k + 1));
        }
        a.add(n + 1, n, -1).add(n + 2, n, 1).add(n + 3, n, -1);
        b[0] = -budget;
        b[n + 1] = limit;
        b[n + 2] = 1;
        b[n + 3] = 1;
        return ConicProgram.minimize(
                c, a.build(), b, Cones.product(Cones.zero(1), Cones.nonnegative(n + 1), Cones.secondOrder(n + 2)));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-3, 1, 1e4, 1e7})
    void aSquareInTheObjectiveIsSolvedInAnyUnit(double budget) {
        Trace trace = Trace.of(portfolio(new double[] {0, 0, 0, 1}, budget, Double.POSITIVE_INFINITY));
        double[] x = trace.x();
        assertThat(Arrays.copyOf(x, 3))
                .containsExactly(
                        new double[] {6 * budget / 11, 3 * budget / 11, 2 * budget / 11}, within(1e-12 * budget));
        assertThat(trace.steps()).isLessThan(20);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-2, 1, 1e4, 1e7})
    void aSquareInAConstraintIsSolvedInAnyUnit(double budget) {
        // The most x₂ with x₁ + x₂ = budget and x₁² + 2x₂² ≤ budget² is two thirds of the budget.
        Trace trace = Trace.of(portfolio(new double[] {0, -1, 0}, budget, budget * budget));
        assertThat(trace.x()[1]).isCloseTo(2 * budget / 3, withinPercentage(1e-7));
        assertThat(trace.steps()).isLessThan(25);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 1e7, 1e10})
    void aPenaltyThatDwarfsTheRestHidesNoError(double penalty) {
        // ½Σ(uₖ − kh)² + penalty·s, with |uₖ| ≤ ½ and s ≥ 10 + u₀.
        int n = 400;
        double h = 1.0 / n;
        SparseMatrix.Builder a =
                SparseMatrix.builder(2 * n + 1, n + 1).add(2 * n, n, 1).add(2 * n, 0, -1);
        SparseMatrix.Builder p = SparseMatrix.builder(n + 1, n + 1);
        double[] b = new double[2 * n + 1];
        double[] c = new double[n + 1];
        double[] expected = new double[n + 1];
        Arrays.fill(b, 0.5);
        for (int k = 0; k < n; k++) {
            a.add(2 * k, k, 1).add(2 * k + 1, k, -1);
            p.add(k, k, 1);
            c[k] = -k * h;
            expected[k] = k == 0 ? -0.5 : Math.min(0.5, k * h);
        }
        b[2 * n] = -10;
        c[n] = penalty;
        expected[n] = 9.5;
        double[] x = Trace.of(ConicProgram.minimize(c, a.build(), b, Cones.nonnegative(b.length))
                        .withQuadratic(p.build()))
                .x();
        assertThat(x).containsExactly(expected, within(1e-9));
        assertThat(Arrays.copyOfRange(x, n / 2 + 1, n)).containsOnly(0.5);
    }

    @Test
    void boundsAreMetExactlyAndACurvedOptimumToRounding() {
        // The most 3x + 4y − z on the disc of radius 5, with z ≥ 0.
        SparseMatrix a = SparseMatrix.of(new double[][] {{0, 0, 1}, {0, 0, 0}, {1, 0, 0}, {0, 1, 0}});
        ConicProgram program = ConicProgram.maximize(
                new double[] {3, 4, -1},
                a,
                new double[] {0, 5, 0, 0},
                Cones.product(Cones.nonnegative(1), Cones.secondOrder(3)));
        Trace polished = Trace.of(program);
        assertThat(polished.x()).containsExactly(new double[] {3, 4, 0}, within(1e-13));
        assertThat(polished.x()[2]).isZero();
        assertThat(polished.restarts()).containsExactly("polish");
        assertThat(Trace.of(Settings.defaults().withOption("polish", "false"), program)
                        .restarts())
                .isEmpty();
    }
}
