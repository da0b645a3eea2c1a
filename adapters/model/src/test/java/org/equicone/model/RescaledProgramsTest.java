package org.equicone.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.equicone.api.Cones;
import org.equicone.api.Solver;
import org.equicone.api.Status;
import org.equicone.spi.Solvers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Variables, rows and the objective each get a factor between 1e-9 and 1e9. */
class RescaledProgramsTest {
    private static final int SEEDS = 100;

    @ParameterizedTest
    @EnumSource(names = {"LINEAR", "QUADRATIC"})
    void noCertificateChanges(RescaledProgram.Kind kind) {
        List<Status> statuses = new ArrayList<>();
        for (int seed = 0; seed < SEEDS; seed++) {
            Solver solver = Solvers.named(seed % 2 == 0 ? "nr" : "fb");
            RescaledProgram program = new RescaledProgram(kind, seed, 9);
            program.addRunaway();
            Status unbounded = program.model.solve(solver).status();
            program.addConflict();
            Status infeasible = program.model.solve(solver).status();
            assertThat(unbounded).as("seed %d", seed).isNotIn(Status.SOLVED, Status.INFEASIBLE);
            assertThat(infeasible).as("seed %d", seed).isNotIn(Status.SOLVED, Status.UNBOUNDED);
            statuses.addAll(List.of(unbounded, infeasible));
        }
        assertThat(statuses).filteredOn(Status::isVerdict).hasSizeGreaterThanOrEqualTo(97 * statuses.size() / 100);
    }

    @Test
    void aConflictAmongSmoothRowsNamesItsOwnLimits() {
        for (int seed = 0; seed < 10; seed++) {
            RescaledProgram program = new RescaledProgram(RescaledProgram.Kind.SMOOTH, seed, 9);
            program.model.require("sum", program.model.variable("a").lower(3e9).atMost(2e9));
            assertThat(program.model
                            .solve(Solvers.named("nr"))
                            .causes()
                            .orElseThrow()
                            .names())
                    .containsExactly("row sum <= 2000000000", "bound a >= 3000000000");
        }
    }

    /** The norm gets a variable of its own, and the fixed variable becomes a number. */
    @ParameterizedTest
    @ValueSource(doubles = {1e-9, 1, 1e9})
    void addedVariablesConesAndReducedCostsHaveUnitsToo(double unit) {
        Model model = new Model();
        Variable x = model.variable("x").lower(3 * unit);
        Variable y = model.variable("y");
        Variable side = model.variable("side").bounds(4 * unit, 4 * unit);
        Constraint floor = model.cone("floor", Cones.nonnegative(1), y.minus(side));
        model.minimize(Expression.norm(x, y).divide(5 * unit).exp().times(unit * unit));
        Solution solution = model.solve(Solvers.named("fb"));
        assertThat(solution.isSolved()).as(solution.toString()).isTrue();
        double slope = Math.E * unit / 25;
        assertThat(new double[] {solution.reducedCost(x), solution.dual(floor), solution.reducedCost(side)})
                .containsExactly(new double[] {3 * slope, 4 * slope, 4 * slope}, within(1e-6 * slope));
    }

    /** The marginal utility aₖ/wₖ^γ is the same in all periods, however small it is. */
    @ParameterizedTest
    @ValueSource(doubles = {1e-9, 1e-3, 1e4, 1e8, 1e12})
    void aSaverSpendsAnyBudget(double budget) {
        for (double aversion : new double[] {0.5, 2, 5}) {
            Model model = new Model();
            Variable[] w = model.variables("w", 2, 0, Double.POSITIVE_INFINITY);
            model.require("budget", Expression.sum(w).atMost(budget));
            model.maximize(w[0].pow(1 - aversion)
                    .plus(w[1].pow(1 - aversion).times(Math.pow(3, aversion)))
                    .divide(1 - aversion));
            Solution solution = model.solve(Solvers.named("nr"));
            assertThat(solution.isSolved()).as(solution.toString()).isTrue();
            assertThat(solution.values(w))
                    .containsExactly(new double[] {budget / 4, 3 * budget / 4}, within(1e-6 * budget));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-9, 1e9})
    void aMaximumIsLeftInAnyUnits(double unit) {
        Model model = new Model();
        Expression u = model.variable("x").divide(unit);
        model.minimize(u.square().minus(1).square().times(1e-12));
        Solution solution = model.solve(Solvers.named("nr"));
        assertThat(solution.isSolved()).as(solution.toString()).isTrue();
        assertThat(solution.value(u.abs())).isCloseTo(1, within(1e-6));
    }

    @ParameterizedTest
    @EnumSource
    void noAnswerChangesAndNearlyAllHaveAVerdict(RescaledProgram.Kind kind) {
        for (String provider : List.of("nr", "fb")) {
            Solver solver = Solvers.named(provider);
            int solved = 0;
            for (int seed = 0; seed < SEEDS; seed++) {
                RescaledProgram program = new RescaledProgram(kind, seed, 9);
                Solution solution = program.model.solve(solver);
                if (solution.status().isVerdict()) {
                    assertThat(program.error(solution))
                            .as("%s, seed %d: %s", provider, seed, solution)
                            .isLessThan(1e-3);
                    assertThat(solution.isOnlyStationary()).isFalse();
                    solved++;
                }
            }
            assertThat(solved).as(provider).isGreaterThanOrEqualTo(97 * SEEDS / 100);
        }
    }
}
