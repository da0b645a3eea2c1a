package org.equicone.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.ServiceLoader;
import org.equicone.api.ConeKind;
import org.equicone.api.Cones;
import org.equicone.api.ConicProgram;
import org.equicone.api.Progress;
import org.equicone.api.Result;
import org.equicone.api.Settings;
import org.equicone.api.SparseMatrix;
import org.equicone.api.Status;
import org.equicone.spi.SolverProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Presolve, restarts, options and progress on conic programs; each provider's tests inherit it. */
public abstract class ProgramContract {
    private static final Settings ONE_RUN = Settings.defaults().withOption("restarts", "false");

    /** Small integers and few entries make duplicate, redundant and forcing rows and dominated columns common. */
    private static ConicProgram reducible(Random random) {
        int n = 3 + random.nextInt(12);
        boolean sparseCosts = random.nextBoolean();
        double[] x = random.ints(n, 0, 3).asDoubleStream().toArray();
        List<double[]> rows = new ArrayList<>();
        List<Double> constants = new ArrayList<>();
        Cones.Builder cones = Cones.builder();
        double[] c = new double[n];
        for (int i = 0; i < 2 * n + 2; i++) {
            double[] row = new double[n];
            for (int k = 0; k < (i < n ? 1 : 1 + random.nextInt(3)); k++) {
                row[i < n ? i : random.nextInt(n)] = i < n ? 1 : random.nextInt(5) - 2;
            }
            row[n - 1] = i < n ? row[n - 1] : 2 * row[n - 2];
            int slack = random.nextInt(3) / 2 * (1 + random.nextInt(3));
            boolean equation = i >= n && slack == 0 && random.nextInt(4) == 0;
            int multiplier =
                    slack > 0 || (sparseCosts && random.nextInt(4) > 0) ? 0 : random.nextInt(3) - (equation ? 1 : 0);
            Arrays.setAll(c, j -> c[j] + multiplier * row[j]);
            rows.add(row);
            constants.add(slack - StiffMatrix.dot(row, x));
            cones.add(equation ? ConeKind.ZERO : ConeKind.NONNEGATIVE, 1);
        }
        double[] b = constants.stream().mapToDouble(Double::doubleValue).toArray();
        return ConicProgram.minimize(c, SparseMatrix.of(rows.toArray(double[][]::new)), b, cones.build())
                .withConstant(-StiffMatrix.dot(c, x));
    }

    @Test
    void postsolveGivesAnOptimalPrimalAndDualPoint() {
        for (int seed = 0; seed < 1500; seed++) {
            Result result = Trace.of(ONE_RUN, reducible(new Random(seed))).result();
            assertThat(result.status()).as("seed %d: %s", seed, result).isSameAs(Status.SOLVED);
            assertThat(result.objective().orElseThrow()).isCloseTo(0, within(1e-7));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"presolve", "scaling", "restarts", "polish"})
    void anOptionThatIsOffChangesTheWayButNotTheAnswer(String option) {
        int different = 0;
        for (int seed = 0; seed < 10; seed++) {
            RandomProgram planted = new RandomProgram(seed, Status.SOLVED);
            planted.change("duplicates");
            ConicProgram program = planted.program();
            Trace without = Trace.of(Settings.defaults().withOption(option, "false"), program);
            assertThat(program.objective(without.x())).isCloseTo(planted.value, within(1e-6));
            different += without.steps() == Trace.of(program).steps() ? 0 : 1;
        }
        assertThat(different > 0).isEqualTo(!option.equals("restarts"));
    }

    @Test
    void infeasibilityUsuallyShowsWithoutASearch() {
        int direct = 0;
        for (int seed = 0; seed < 20; seed++) {
            ConicProgram feasible = reducible(new Random(seed));
            // No feasible point is better than the minimum, which is zero.
            int m = feasible.b().length;
            double[] b = Arrays.copyOf(feasible.b(), m + 1);
            b[m] = -feasible.c0() - 1;
            double[] cut = Arrays.stream(feasible.c()).map(cost -> -cost).toArray();
            SparseMatrix a = SparseMatrix.stackVertically(feasible.a(), SparseMatrix.of(new double[][] {cut}));
            Trace trace = Trace.of(
                    ConicProgram.minimize(feasible.c(), a, b, Cones.product(feasible.cones(), Cones.nonnegative(1))));
            assertThat(trace.result().status()).isSameAs(Status.INFEASIBLE);
            direct += trace.restarts().isEmpty() ? 1 : 0;
        }
        assertThat(direct).isGreaterThanOrEqualTo(16);
    }

    @Test
    void progressCarriesTheResidualThatDecidesTheStatus() {
        List<Double> residuals = new ArrayList<>();
        List<Progress> reports = new ArrayList<>();
        Settings settings = Settings.defaults().withOption("polish", "false").withListener(step -> {
            residuals.add(step.checkedResidual().orElseThrow());
            reports.add(step);
        });
        Result result = ServiceLoader.load(SolverProvider.class)
                .findFirst()
                .orElseThrow()
                .openSession(settings)
                .solve(new RandomProgram(2, Status.SOLVED).program());
        assertThat(residuals)
                .hasSize(result.iterations())
                .last()
                .isEqualTo(result.residuals().largest());
        assertThat(residuals.get(0)).isGreaterThan(settings.tolerance());
        assertThat(reports.get(0).checkedResidual()).isEmpty();
    }

    @Test
    void aSquareWhoseSizeTheDataHideIsRebalancedByARestart() {
        // The most x + z with x² ≤ t, z² ≤ u, t + u ≤ s + r, and rows that keep s + r ≤ 2e14, in the variables (x, z,
        // t, u, s, r).
        double[][] a = {
            {0, 0, -1, -1, 1, 1}, {0, 0, 0, 0, -1, -0.5}, {0, 0, 0, 0, -0.5, -1},
            {0, 0, 1, 0, 0, 0}, {0, 0, -1, 0, 0, 0}, {2, 0, 0, 0, 0, 0},
            {0, 0, 0, 1, 0, 0}, {0, 0, 0, -1, 0, 0}, {0, 2, 0, 0, 0, 0}
        };
        double[] b = {0, 1.5e14, 1.5e14, 1, 1, 0, 1, 1, 0};
        Cones cones = Cones.product(Cones.nonnegative(3), Cones.secondOrder(3), Cones.secondOrder(3));
        ConicProgram program = ConicProgram.maximize(new double[] {1, 1, 0, 0, 0, 0}, SparseMatrix.of(a), b, cones);
        Trace trace = Trace.of(program);
        assertThat(program.objective(trace.x())).isCloseTo(2e7, within(1.0));
        assertThat(trace.restarts()).contains("rebalanced");
        assertThat(trace.steps()).isLessThan(80);
        assertThat(Trace.of(ONE_RUN, program).result().status().isVerdict()).isFalse();
    }

    @Test
    void aScalingThatBuildsUpAlongAChainIsUndoneByARestart() {
        // x₀ + u₀ ≥ 1 and xₖ + uₖ ≥ 10(xₖ₋₁ + uₖ₋₁/2), with u ≥ 0 and uₖ ≤ xₖ; the least sum is 7.5ᵏ at u = x.
        int links = 20;
        SparseMatrix.Builder a = SparseMatrix.builder(3 * links, 2 * links);
        for (int k = 0; k < links; k++) {
            a.add(3 * k, 2 * k, 1).add(3 * k, 2 * k + 1, 1).add(3 * k + 1, 2 * k + 1, 1);
            a.add(3 * k + 2, 2 * k, 1).add(3 * k + 2, 2 * k + 1, -1);
            if (k > 0) {
                a.add(3 * k, 2 * k - 2, -10).add(3 * k, 2 * k - 1, -5);
            }
        }
        double[] b = new double[3 * links];
        double[] c = new double[2 * links];
        b[0] = -1;
        Arrays.fill(c, 2 * links - 2, 2 * links, 1);
        ConicProgram program = ConicProgram.minimize(c, a.build(), b, Cones.nonnegative(3 * links));
        Trace trace = Trace.of(program);
        assertThat(program.objective(trace.x()) / Math.pow(7.5, links - 1)).isCloseTo(1, within(1e-7));
        assertThat(trace.restarts()).contains("least-squares scaling");
    }

    @Test
    void aProgramWithoutMultipliersStopsLongBeforeTheLimit() {
        // The unit disc touches x ≥ 1 in one point, where no multipliers exist.
        SparseMatrix a = SparseMatrix.of(new double[][] {{1, 0}, {0, 0}, {1, 0}, {0, 1}});
        Cones cones = Cones.product(Cones.nonnegative(1), Cones.secondOrder(3));
        Result result = Trace.of(ConicProgram.minimize(new double[] {1, 1}, a, new double[] {-1, 1, 0, 0}, cones))
                .result();
        assertThat(result.status()).isIn(Status.SOLVED, Status.ALMOST_SOLVED);
        assertThat(result.x()).containsExactly(new double[] {1, 0}, within(1e-4));
        assertThat(result.iterations()).isLessThan(450);
    }
}
