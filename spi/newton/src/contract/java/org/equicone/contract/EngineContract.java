package org.equicone.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.ServiceLoader;
import org.equicone.api.ConeKind;
import org.equicone.api.Cones;
import org.equicone.api.ConicProgram;
import org.equicone.api.InvalidInputException;
import org.equicone.api.Point;
import org.equicone.api.Problem;
import org.equicone.api.Progress;
import org.equicone.api.Result;
import org.equicone.api.Session;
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

/** What the engine promises beyond the conformance suite; each provider's tests inherit it. */
public abstract class EngineContract {
    private static final int SEEDS = Integer.getInteger("test.seeds", 200);

    private static Session session(Settings settings) {
        return ServiceLoader.load(SolverProvider.class)
                .findFirst()
                .orElseThrow()
                .openSession(settings);
    }

    private static Result solve(Problem problem, Settings settings) {
        return session(settings).solve(problem);
    }

    private static Result solve(Problem problem) {
        return solve(problem, Settings.defaults());
    }

    @ParameterizedTest
    @ValueSource(strings = {"rows", "columns", "objective", "constants", "order", "duplicates", "idle rows"})
    void aChangeOfFormLeavesVerdictAndValueAlone(String change) {
        for (Status verdict : List.of(Status.SOLVED, Status.INFEASIBLE, Status.UNBOUNDED)) {
            for (int seed = 0; seed < SEEDS; seed++) {
                RandomProgram planted = new RandomProgram(seed, verdict);
                double before = planted.value;
                planted.change(change);
                Result result = solve(planted.program());
                assertThat(result.status()).as("seed %d: %s", seed, result).isSameAs(verdict);
                if (verdict == Status.SOLVED) {
                    double unit = before == 0 ? 1 : planted.value / before;
                    assertThat(result.objective().orElseThrow() / unit)
                            .as("seed %d", seed)
                            .isCloseTo(before, within(1e-6 * Math.max(1, Math.abs(before))));
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {5, 10, 14})
    void aSolutionFarBeyondItsDataIsFoundAndNotCalledInfeasible(int links) {
        // x₀ ≥ 1 and xₖ ≥ 10xₖ₋₁ has an approximate Farkas ray that any test by norms accepts.
        SparseMatrix.Builder a = SparseMatrix.builder(links + 1, links + 1).add(0, 0, 1);
        double[] b = new double[links + 1];
        double[] c = new double[links + 1];
        for (int k = 1; k <= links; k++) {
            a.add(k, k, 1).add(k, k - 1, -10);
        }
        b[0] = -1;
        c[links] = 1;
        Result result = solve(ConicProgram.minimize(c, a.build(), b, Cones.nonnegative(links + 1)));
        assertThat(result.status()).isSameAs(Status.SOLVED);
        assertThat(result.x()[links]).isCloseTo(Math.pow(10, links), withinPercentage(1e-4));
    }

    @Test
    void aBoundedProgramWithAlmostARayIsNeverCalledUnbounded() {
        // ‖(y, x)‖ ≤ y forces x = 0, but (y, x) = (1, 1e-9) passes for a ray in floating point.
        SparseMatrix a = SparseMatrix.of(new double[][] {{0, 1}, {0, 1}, {1, 0}});
        Result result = solve(ConicProgram.maximize(new double[] {1, 0}, a, new double[3], Cones.secondOrder(3)));
        assertThat(result.status()).isNotIn(Status.INFEASIBLE, Status.UNBOUNDED);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e2, 1e4, 1e5})
    void aLopsidedRotatedConeKeepsItsSmallSide(double x) {
        // The minimum of y − 2sx with x² ≤ y is −s², at x = s.
        SparseMatrix a = SparseMatrix.of(new double[][] {{0, 1}, {0, 0}, {1, 0}});
        Result result =
                solve(ConicProgram.minimize(new double[] {-2 * x, 1}, a, new double[] {0, 0.5, 0}, Cones.rotated(3)));
        assertThat(result.status()).isSameAs(Status.SOLVED);
        assertThat(result.objective().orElseThrow()).isCloseTo(-x * x, withinPercentage(1e-5));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e6, 1e12, 1e19})
    void aLooseBoundCostsAlmostNoSteps(double bound) {
        VectorFunction f =
                VectorFunction.affine(SparseMatrix.of(new double[][] {{2, 1}, {-1, 1}}), new double[] {-70, 5});
        Result free = solve(VariationalInequality.ncp(f));
        Result bounded = solve(VariationalInequality.mcp(f, new double[2], new double[] {bound, bound}));
        assertThat(bounded.x()).containsExactly(new double[] {25, 20}, within(1e-6));
        assertThat(bounded.iterations()).isLessThanOrEqualTo(free.iterations() + 2);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e6, 1e9, 1e12, 3e12, 1e14, 1e16, 1e18})
    void aBoundThatLooksLooseMayStillBind(double bound) {
        SparseMatrix a = SparseMatrix.of(new double[][] {{-1, 0}, {0, 1}, {1, 1}, {1, 0}});
        Result program = solve(
                ConicProgram.minimize(new double[] {-1, 1}, a, new double[] {bound, -1, -3, 0}, Cones.nonnegative(4)));
        VectorFunction f =
                VectorFunction.affine(SparseMatrix.of(new double[][] {{0, 0}, {0, 1}}), new double[] {-1, -2});
        Result inequality = solve(VariationalInequality.mcp(f, new double[2], new double[] {bound, 5}));
        for (Result result : List.of(program, inequality)) {
            assertThat(result.status()).isSameAs(Status.SOLVED);
            assertThat(result.x()[0]).isCloseTo(bound, withinPercentage(1e-5));
        }
        assertThat(inequality.x()[1]).isCloseTo(2, within(1e-7));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e9, 1e12})
    void aLooseBoundAmongOtherRowsMayBindToo(double bound) {
        SparseMatrix a = SparseMatrix.of(new double[][] {{-1, 0}, {1, 1}, {1, 0}});
        VectorFunction f = VectorFunction.of(2, 2, (x, out) -> {
            out[0] = -1;
            out[1] = x[1] + x[1] * x[1] * x[1] - 10;
        });
        VectorFunction g = VectorFunction.affine(a, new double[] {bound, -3, 0});
        double[] x =
                Trace.of(VariationalInequality.of(f, g, Cones.nonnegative(3))).x();
        assertThat(x[0]).isCloseTo(bound, withinPercentage(1e-5));
        assertThat(x[1]).isCloseTo(2, within(1e-7));

        // An affine F needs no homotopy for that.
        f = VectorFunction.affine(SparseMatrix.of(new double[][] {{0, 0}, {0, 1}}), new double[] {-1, -2});
        Trace affine = Trace.of(VariationalInequality.of(f, g, Cones.nonnegative(3)));
        assertThat(affine.x()[0]).isCloseTo(bound, withinPercentage(1e-5));
        assertThat(affine.restarts()).doesNotContain("homotopy");
    }

    @Test
    void aRowThatIsAbsentLeavesABoxABox() {
        // z ≥ 1 and z ≤ 1e30, with an F that refuses any z outside.
        VectorFunction f = VectorFunction.of(1, 1, (z, out) -> {
            assertThat(z[0]).isGreaterThanOrEqualTo(1);
            out[0] = Math.log(z[0]) + 1;
        });
        VectorFunction g = VectorFunction.affine(SparseMatrix.of(new double[][] {{1}, {-1}}), new double[] {-1, 1e30});
        assertThat(Trace.of(VariationalInequality.of(f, g, Cones.nonnegative(2)))
                        .x()[0])
                .isCloseTo(1, within(1e-7));
    }

    @Test
    void aSolutionOnTheEdgeOfTheDomainIsReached() {
        VectorFunction f = VectorFunction.of(2, 2, (x, out) -> {
            out[0] = 1 + Math.sqrt(x[0]);
            out[1] = Math.pow(x[1], 1.5) - 8;
        });
        Result result = solve(VariationalInequality.ncp(f));
        assertThat(result.status()).isSameAs(Status.SOLVED);
        assertThat(result.x()).containsExactly(new double[] {0, 4}, within(1e-7));
    }

    @Test
    void aNonlinearConstraintWithoutDerivativesGivesTenDigits() {
        VectorFunction f = VectorFunction.affine(SparseMatrix.identity(2), new double[] {-30, -40});
        VectorFunction disc = VectorFunction.of(2, 1, (x, out) -> out[0] = 25 - x[0] * x[0] - x[1] * x[1]);
        Result result = solve(
                VariationalInequality.of(f, disc, Cones.nonnegative(1)),
                Settings.defaults().withTolerance(1e-10));
        assertThat(result.status()).isSameAs(Status.SOLVED);
        assertThat(result.x()).containsExactly(new double[] {3, 4}, within(1e-9));
        assertThat(result.y()[0]).isCloseTo(4.5, within(1e-8));
    }

    @Test
    void monotoneFunctionsThatAreFlatAtTheStartAreSolved() {
        int n = 300;
        VectorFunction logits = VectorFunction.of(n, n, (x, out) -> {
                    Arrays.setAll(out, i -> 200 - 1000 / (1 + Math.exp((x[i] - 50 - i) / 10)));
                })
                .withPattern(SparseMatrix.identity(n).pattern());
        double[] prices = new double[n];
        Arrays.setAll(prices, i -> 50 + i + 10 * Math.log(4));
        assertThat(solve(VariationalInequality.ncp(logits)).x()).containsExactly(prices, within(1e-6));
        VectorFunction arctangent = VectorFunction.of(1, 1, (x, out) -> out[0] = Math.atan(x[0] - 10));
        assertThat(solve(Soccp.of(arctangent, Cones.free(1))).x()[0]).isCloseTo(10, within(1e-7));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e5, 1e9})
    void aLargeFunctionDoesNotExcuseAnErrorInX(double size) {
        Session session = session(Settings.defaults());
        VectorFunction f = VectorFunction.affine(SparseMatrix.identity(2), new double[] {size, -size});
        for (double upper : new double[] {1, 0.999}) {
            Result result = session.solve(VariationalInequality.mcp(f, new double[2], new double[] {1, upper}));
            assertThat(result.status()).isSameAs(Status.SOLVED);
            assertThat(result.x()).containsExactly(new double[] {0, upper}, within(1e-7));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e3, 1e6, 1e9})
    void aParabolaWrittenAsAConeGetsNoFalseVerdict(double far) {
        // (y + 1, y − 1, 2x) in the cone says x² ≤ y. Both programs have a minimum, and a ray up to rounding.
        SparseMatrix a = SparseMatrix.of(new double[][] {{0, 1}, {0, 1}, {2, 0}, {1, 0}});
        Cones cones = Cones.product(Cones.secondOrder(3), Cones.nonnegative(1));
        for (ConicProgram program : List.of(
                ConicProgram.minimize(new double[] {0, 1}, a, new double[] {1, -1, 0, -far}, cones),
                ConicProgram.minimize(new double[] {-far, 1}, a, new double[] {1, -1, 0, 0}, cones))) {
            assertThat(solve(program).status()).isNotIn(Status.INFEASIBLE, Status.UNBOUNDED);
        }
    }

    @Test
    void largeNumbersElsewhereDoNotHideAContradiction() {
        // x₀, x₁, x₂ ≥ 1e8, and 0.001 ≤ x₃ ≤ 0.
        SparseMatrix a =
                SparseMatrix.of(new double[][] {{1, 0, 0, 0}, {0, 1, 0, 0}, {0, 0, 1, 0}, {0, 0, 0, 1}, {0, 0, 0, -1}});
        double[] b = {-1e8, -1e8, -1e8, -1e-3, 0};
        assertThat(solve(ConicProgram.minimize(new double[] {1, 1, 1, 1}, a, b, Cones.nonnegative(5)))
                        .status())
                .isSameAs(Status.INFEASIBLE);
        assertThat(solve(VariationalInequality.lcp(
                                SparseMatrix.builder(4, 4).build(), new double[] {1e8, 1e8, 1e8, -1e-3}))
                        .status())
                .isSameAs(Status.INFEASIBLE);
    }

    @Test
    void aSessionStartsAfreshWhereItsLastPointIsOutsideTheDomain() {
        Session session = session(Settings.defaults());
        for (double edge : new double[] {1000, 2}) {
            Result result = session.solve(VariationalInequality.ncp(
                    VectorFunction.of(1, 1, (x, out) -> out[0] = -Math.log(edge - x[0]))));
            assertThat(result.x()[0]).isCloseTo(edge - 1, within(1e-6));
        }
    }

    @Test
    void anObjectiveThatIsNotConvexIsRefused() {
        ConicProgram box =
                ConicProgram.minimize(new double[3], SparseMatrix.identity(3), new double[3], Cones.nonnegative(3));
        for (double[][] p : new double[][][] {
            {{1, 0, 0}, {0, -1, 0}, {0, 0, 1}},
            {{0, 1, 0}, {1, 0, 0}, {0, 0, 1}},
            {{1, -.9, -.9}, {-.9, 1, -.9}, {-.9, -.9, 1}}
        }) {
            assertThatExceptionOfType(InvalidInputException.class)
                    .isThrownBy(() -> solve(box.withQuadratic(SparseMatrix.of(p))))
                    .withMessageContaining("not convex");
        }
    }

    @Test
    void aConeOfAHundredThousandEntriesNeedsNoDenseBlock() {
        int size = 100_000;
        double[] q = new double[size];
        Arrays.fill(q, 1, size, -1 / Math.sqrt(size - 1));
        Result result = solve(Soccp.linear(SparseMatrix.identity(size), q, Cones.secondOrder(size)));
        assertThat(result.status()).isSameAs(Status.SOLVED);
        assertThat(result.x()[0]).isCloseTo(0.5, within(1e-6));
    }

    @Test
    void aProgramLargeEnoughToShareGivesTheSameBitsOnAnyThreads() {
        // The sum of the distances from points p to a nonnegative x each, with slack rows that chain the x together.
        int points = 4000;
        SparseMatrix.Builder a = SparseMatrix.builder(6 * points, 3 * points);
        double[] b = new double[6 * points];
        double[] c = new double[3 * points];
        Cones.Builder cones = Cones.builder();
        double least = 0;
        for (int k = 0, i = 0, j = 0; k < points; k++, i += 6, j += 3) {
            c[j] = 1;
            b[i + 1] = Math.sin(k);
            b[i + 2] = Math.cos(3 * k);
            b[i + 5] = 1;
            a.add(i, j, 1).add(i + 1, j + 1, 1).add(i + 2, j + 2, 1);
            a.add(i + 3, j + 1, 1).add(i + 4, j + 2, 1);
            a.add(i + 5, j + 1, 1).add(i + 5, (j + 5) % c.length, 1).add(i + 5, (j + 181) % c.length, 1);
            cones.add(ConeKind.SECOND_ORDER, 3).add(ConeKind.NONNEGATIVE, 3);
            least += Math.hypot(Math.max(0, b[i + 1]), Math.max(0, b[i + 2]));
        }
        ConicProgram program = ConicProgram.minimize(c, a.build(), b, cones.build());
        Settings settings = Settings.defaults().withOption("presolve", "false");
        Result alone = solve(program, settings.withThreads(1));
        assertThat(alone.objective().orElseThrow()).isCloseTo(least, withinPercentage(1e-5));
        for (int threads : new int[] {2, 5}) {
            assertThat(solve(program, settings.withThreads(threads)).x()).isEqualTo(alone.x());
        }
    }

    @Test
    void aStepAllocatesNothingThatGrowsWithTheProblem() {
        int n = 20_000;
        SparseMatrix.Builder m = SparseMatrix.builder(n, n);
        double[] q = new double[n];
        for (int i = 0; i < n; i++) {
            m.add(i, i, 2.1).add(i, (i + 1) % n, -1.2).add((i + 1) % n, i, -0.8);
            q[i] = Math.sin(0.01 * i);
        }
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long[] allocated = new long[1001];
        Settings settings = Settings.defaults()
                .withListener(step -> allocated[step.iteration()] = threads.getCurrentThreadAllocatedBytes());
        Result result = solve(VariationalInequality.lcp(m.build(), q), settings);
        assertThat(result.iterations()).isGreaterThan(6);
        assertThat(allocated[6] - allocated[2]).isLessThan(n);
    }

    @Test
    void thePublishedAlgorithmTakesItsParameters() {
        // From 0, Newton's step on arctan(x − 3) is 12.49 long and overshoots; up to 6 is downhill.
        Problem problem = Soccp.of(VectorFunction.of(1, 1, (x, out) -> out[0] = Math.atan(x[0] - 3)), Cones.free(1));
        List<Progress> steps = new ArrayList<>();
        Settings classic = Settings.defaults().withOption("strategy", "classic").withListener(steps::add);
        Settings chosen =
                classic.withOption("tBar", "0.5").withOption("gamma", "0.4").withOption("rho", "0.45");
        assertThat(solve(problem, chosen).x()[0]).isCloseTo(3, within(1e-7));
        assertThat(steps.get(0).stepLength()).isEqualTo(0.45);
        assertThat(steps.get(0).smoothing()).isCloseTo(0.5 + 0.45 * (0.4 * 0.5 - 0.5), within(1e-12));

        steps.clear();
        solve(problem, chosen.withOption("sigma", "0.45"));
        assertThat(steps.get(0).stepLength()).isEqualTo(0.45 * 0.45);
        assertThatExceptionOfType(InvalidInputException.class)
                .isThrownBy(() -> solve(problem, classic.withOption("tBar", "5")))
                .withMessageContaining("gamma times tBar must be less than 1");
    }

    @Test
    void anExactWarmStartTakesNoStep() {
        ConicProgram program = new RandomProgram(3, Status.SOLVED).program();
        Point solution =
                solve(program, Settings.defaults().withTolerance(1e-10)).point();
        Result again = session(Settings.defaults()).solve(program, solution);
        assertThat(again.status()).isSameAs(Status.SOLVED);
        assertThat(again.iterations()).isZero();
    }
}
