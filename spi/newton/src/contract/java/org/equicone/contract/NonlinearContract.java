package org.equicone.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.equicone.api.Cones;
import org.equicone.api.ConicProgram;
import org.equicone.api.Problem;
import org.equicone.api.Settings;
import org.equicone.api.Soccp;
import org.equicone.api.SparseMatrix;
import org.equicone.api.Status;
import org.equicone.api.VariationalInequality;
import org.equicone.api.VectorFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the engine promises for nonlinear, degenerate and non-monotone problems; each provider's tests inherit it. */
public abstract class NonlinearContract {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    private static VectorFunction scalar(DoubleUnaryOperator f) {
        return VectorFunction.of(1, 1, (x, out) -> out[0] = f.applyAsDouble(x[0]));
    }

    /** x ≥ 0, as a box or with an idle cone |x₀| ≤ x₀ + 1 that takes the problem to path following. */
    private static Problem nonnegative(VectorFunction f, boolean box) {
        int n = f.inputs();
        SparseMatrix idle = SparseMatrix.builder(2, n).add(0, 0, 1).add(1, 0, 1).build();
        double[] b = new double[n + 2];
        b[n] = 1;
        VectorFunction g = VectorFunction.affine(SparseMatrix.stackVertically(SparseMatrix.identity(n), idle), b);
        return box
                ? VariationalInequality.ncp(f)
                : VariationalInequality.of(f, g, Cones.product(Cones.nonnegative(n), Cones.secondOrder(2)));
    }

    @Test
    void theKojimaShindoProblemTakesFewStepsFromEveryUsualStart() {
        Problem problem = VariationalInequality.ncp(VectorFunction.of(4, 4, (x, out) -> {
            out[0] = 3 * x[0] * x[0] + 2 * x[0] * x[1] + 2 * x[1] * x[1] + x[2] + 3 * x[3] - 6;
            out[1] = 2 * x[0] * x[0] + x[0] + x[1] * x[1] + 10 * x[2] + 2 * x[3] - 2;
            out[2] = 3 * x[0] * x[0] + x[0] * x[1] + 2 * x[1] * x[1] + 2 * x[2] + 9 * x[3] - 9;
            out[3] = x[0] * x[0] + 3 * x[1] * x[1] + 2 * x[2] + 3 * x[3] - 3;
        }));
        double[][] starts = {{0, 0, 0, 0}, {1, 1, 1, 1}, {100, 100, 100, 100}, {1, 0, 1, 0}, {0, 1, 1, 0}};
        for (double[] start : starts) {
            Trace trace = Trace.of(problem, start);
            double[] solution = trace.x()[2] > 1 ? new double[] {1, 0, 3, 0} : new double[] {Math.sqrt(1.5), 0, 0, 0.5};
            assertThat(trace.x()).containsExactly(solution, within(1e-6));
            assertThat(trace.steps()).isLessThanOrEqualTo(20);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void theScalingFollowsAFunctionThatFallsByManyOrders(boolean box) {
        // Watson's problem: F is the gradient of exp(‖x − (−1, 0, 1, 2, 3)‖²), which is e³⁰ at the first start.
        VectorFunction f = VectorFunction.of(5, 5, (x, out) -> {
            Arrays.setAll(out, i -> x[i] - i + 1);
            double e = Math.exp(Arrays.stream(out).map(d -> d * d).sum());
            Arrays.setAll(out, i -> 2 * out[i] * e);
        });
        for (double s : new double[] {3, 5}) {
            Trace trace = Trace.of(nonnegative(f, box), s, s, s, s, s);
            assertThat(trace.x()).containsExactly(new double[] {0, 0, 1, 2, 3}, within(1e-6));
            assertThat(trace.restarts()).isSubsetOf("rescaled");
        }
    }

    @Test
    void aDegenerateSolutionIsReachedByFastLocalSteps() {
        // x = y = 0 in the first cone. Steps along the path alone would halve t some 25 times.
        Cones cones = Cones.product(Cones.secondOrder(3), Cones.nonnegative(1));
        Trace trace = Trace.of(Soccp.linear(SparseMatrix.identity(4), new double[] {0, 0, 0, -2}, cones));
        assertThat(trace.x()).containsExactly(new double[] {0, 0, 0, 2}, within(1e-7));
        assertThat(trace.steps()).isLessThanOrEqualTo(16);
    }

    @Test
    void anLcpWithoutACentralPathIsSolvedByProjectedNewtonSteps() {
        // F₁ = −x₁ and x₁ cannot both be positive.
        Problem problem = VariationalInequality.lcp(SparseMatrix.of(new double[][] {{-1, 1}, {0, -1}}), new double[2]);
        Trace trace = Trace.of(Settings.defaults().withOption("polish", "false"), problem, 2, 4);
        assertThat(trace.x()).containsExactly(new double[2], within(1e-7));
        assertThat(trace.restarts()).containsExactly("projected Newton");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void theHomotopyLeavesALocalMinimumOfTheResidual(boolean box) {
        // Billups's problem: the residual at 0 is 0.01, and rises to 1.01 on the way to the only solution.
        Problem problem = nonnegative(scalar(x -> (x - 1) * (x - 1) - 1.01), box);
        assertThat(Trace.of(problem).x()[0]).isCloseTo(1 + Math.sqrt(1.01), within(1e-7));
        Trace without = Trace.of(Settings.defaults().withOption("restarts", "false"), problem);
        assertThat(without.restarts()).isSubsetOf("certificate search");
        // A deeper trap, which smoothing does not fill.
        Trace trace = Trace.of(nonnegative(scalar(x -> (x - 30) * (x - 30) - 901), box));
        assertThat(trace.x()[0]).isCloseTo(30 + Math.sqrt(901), within(1e-7));
        assertThat(trace.restarts()).contains("homotopy");
    }

    @Test
    void aTrueSolutionIsPreferredToAPointAtWhichTheFunctionOnlyFades() {
        Trace trace = Trace.of(VariationalInequality.ncp(scalar(x -> (x - 1) * Math.exp(-x))), 6);
        assertThat(trace.x()[0]).isCloseTo(1, within(1e-7));
    }

    @Test
    void infeasibleConstraintsAreProvedSoWithoutAHomotopy() {
        for (int seed = 0; seed < 10; seed++) {
            ConicProgram p = new RandomProgram(seed, Status.INFEASIBLE).program();
            Trace trace = Trace.of(VariationalInequality.of(
                    VectorFunction.affine(p.p(), p.c()), VectorFunction.affine(p.a(), p.b()), p.cones()));
            assertThat(trace.result().status()).isSameAs(Status.INFEASIBLE);
            assertThat(trace.restarts()).containsExactly("certificate search");
        }
    }

    @Test
    void aPointSoLargeThatConstantsRoundAwayIsNoSolution() {
        VectorFunction f = VectorFunction.of(2, 2, (x, out) -> {
            out[0] = x[0] - 1 - x[1];
            out[1] = x[1] - 1 - x[0];
        });
        assertThat(Trace.of(VariationalInequality.ncp(f)).result().status()).isSameAs(Status.STALLED);
    }

    @Test
    void dampedStepsPassWhereTheJacobianIsSingular() {
        // Chebyquad: find five nodes of equal weight that integrate the Chebyshev polynomials exactly.
        VectorFunction f = VectorFunction.of(5, 5, (x, out) -> {
            for (double node : x) {
                double previous = 1;
                double value = 2 * node - 1;
                for (int i = 0; i < 5; i++) {
                    out[i] += (value + (i % 2 == 1 ? 1.0 / (i * (i + 2)) : 0)) / 5;
                    double next = 2 * (2 * node - 1) * value - previous;
                    previous = value;
                    value = next;
                }
            }
        });
        Trace trace = Trace.of(Soccp.of(f, Cones.free(5)), 2, 3, 5, 7, 11);
        double[] nodes = trace.x();
        Arrays.sort(nodes);
        assertThat(nodes).containsExactly(new double[] {0.0837513, 0.3127293, 0.5, 0.6872707, 0.9162487}, within(1e-6));
        assertThat(trace.lastRestart()).isEqualTo("Levenberg-Marquardt");
    }

    @Test
    void aStartAtWhichNoDirectionIsDownhillIsLeft() {
        VectorFunction f = VectorFunction.of(2, 2, (x, out) -> {
            out[0] = x[0] * x[1] - 6;
            out[1] = x[0] * x[1] * (x[0] - 2);
        });
        Trace trace = Trace.of(Soccp.of(f, Cones.free(2)));
        assertThat(trace.x()).containsExactly(new double[] {2, 3}, within(1e-7));
        assertThat(trace.restarts()).contains("homotopy");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void functionsThatAreFlatAtTheStartAreSolved(boolean box) {
        int n = 100;
        VectorFunction logits = VectorFunction.of(
                        n,
                        n,
                        (x, out) -> Arrays.setAll(out, i -> 200 - 1000 / (1 + Math.exp((x[i] - 50 - 3 * i) / 10))))
                .withPattern(SparseMatrix.identity(n).pattern());
        double[] prices = new double[n];
        Arrays.setAll(prices, i -> 50 + 3 * i + 10 * Math.log(4));
        assertThat(Trace.of(nonnegative(logits, box)).x()).containsExactly(prices, within(1e-6));
    }

    @Test
    void aFunctionIsCalledOnlyWithinItsBounds() {
        double[] lower = {0, -1, 2, 0, -INFINITY};
        double[] upper = {INFINITY, 1, 2, 70, 0};
        VectorFunction f = VectorFunction.of(5, 5, (x, out) -> {
            for (int j = 0; j < x.length; j++) {
                if (!(x[j] >= lower[j] && x[j] <= upper[j])) {
                    throw new IllegalArgumentException(Arrays.toString(x));
                }
            }
            out[0] = 1 + x[0] + x[1];
            out[1] = x[1] * x[1] * x[1] - 5 * x[2];
            out[2] = x[0] - 7;
            out[3] = (x[3] - 30) * (x[3] - 30) - 901;
            out[4] = x[4] - 3;
        });
        Trace trace = Trace.of(VariationalInequality.mcp(f, lower, upper), -4, 9, 0, 0, 1);
        assertThat(trace.x()).containsExactly(new double[] {0, 1, 2, 30 + Math.sqrt(901), 0}, within(1e-6));
        assertThat(trace.result().functionValue()).containsExactly(new double[] {2, -9, -7, 0, -3}, within(1e-6));
        assertThat(trace.restarts()).contains("path following");
    }

    @Test
    void theDefaultStartTakesNoStepIfItIsTheSolution() {
        // Csizmadia's matrix, whose central path is exponentially long.
        int n = 50;
        SparseMatrix.Builder m = SparseMatrix.builder(n, n);
        double[] q = new double[n];
        for (int i = 0; i < n; i++) {
            q[i] = i;
            for (int j = 0; j <= i; j++) {
                m.add(i, j, i == j ? 1 : -1);
            }
        }
        for (Problem problem :
                List.of(VariationalInequality.lcp(m.build(), q), Soccp.linear(m.build(), q, Cones.nonnegative(n)))) {
            Trace trace = Trace.of(problem);
            assertThat(trace.x()).containsOnly(0);
            assertThat(trace.steps()).isZero();
        }
    }

    @Test
    void aGuessOfXAloneIsAWarmStart() {
        // Each problem projects (30, 40), or (0, 6, 8), on a set.
        double[] q = {-30, -40};
        VectorFunction f = VectorFunction.affine(SparseMatrix.identity(2), q);
        SparseMatrix disc = SparseMatrix.of(new double[][] {{0, 0}, {1, 0}, {0, 1}});
        SparseMatrix sides = SparseMatrix.of(new double[][] {{-3, -4}, {1, 1}});
        VectorFunction circle = VectorFunction.of(2, 1, (x, out) -> out[0] = 25 - x[0] * x[0] - x[1] * x[1]);
        for (Problem problem : List.of(
                VariationalInequality.mcp(f, new double[2], new double[] {3, 4}),
                VariationalInequality.of(f, VectorFunction.affine(sides, new double[] {25, 0}), Cones.nonnegative(2)),
                VariationalInequality.of(f, VectorFunction.affine(disc, new double[] {5, 0, 0}), Cones.secondOrder(3)),
                VariationalInequality.of(f, circle, Cones.nonnegative(1)),
                ConicProgram.minimize(q, disc, new double[] {5, 0, 0}, Cones.secondOrder(3)))) {
            assertWarm(problem, 3, 4);
        }
        assertWarm(Soccp.linear(SparseMatrix.identity(3), new double[] {0, -6, -8}, Cones.secondOrder(3)), 5, 3, 4);
    }

    private static void assertWarm(Problem problem, double... solution) {
        Trace exact = Trace.of(problem, solution);
        assertThat(exact.x()).containsExactly(solution, within(1e-9));
        assertThat(exact.steps()).isZero();
        double[] guess = solution.clone();
        guess[0] *= 1.001;
        Trace near = Trace.of(problem, guess);
        assertThat(near.x()).containsExactly(solution, within(1e-3));
        assertThat(near.steps()).isLessThanOrEqualTo(4);
        assertThat(near.restarts()).isSubsetOf("polish");
    }
}
