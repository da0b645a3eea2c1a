package org.equicone.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.equicone.model.Expression.constant;
import static org.equicone.model.Expression.dot;
import static org.equicone.model.Expression.norm;
import static org.equicone.model.Expression.sum;

import org.equicone.api.Cones;
import org.equicone.api.ConicProgram;
import org.equicone.api.InvalidInputException;
import org.equicone.api.Solver;
import org.equicone.api.Status;
import org.equicone.api.VariationalInequality;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProgramModelTest extends ModelTestBase {
    @Test
    void aLinearProgramGivesItsPrices() {
        Variable x = model.variable("x").bounds(0, 3);
        Variable y = model.variable("y").lower(0);
        Constraint hours = model.require("hours", x.plus(y.times(2)).atMost(7));
        model.maximize(x.times(3).plus(y.times(2)));
        Solution solution = solved();
        assertThat(solver.last()).isInstanceOf(ConicProgram.class);
        assertThat(solution.objective().orElseThrow()).isCloseTo(13, CLOSE);
        assertThat(solution.causes()).isEmpty();
        assertThat(solution.dual(hours)).isCloseTo(1, CLOSE);
        assertThat(solution.reducedCost(x)).isCloseTo(2, CLOSE);
    }

    @Test
    void aConvexQuadraticRowBecomesAConeUntilAParameterChangesItsSign() {
        Parameter sign = model.parameter("sign", 1);
        Variable[] x = model.variables("x", 2, -2, 2);
        Constraint disc = model.require(
                "disc", x[0].square().plus(x[1].times(x[1]).times(sign)).atMost(2));
        model.minimize(sum(x));
        Solution convex = solved();
        assertThat(solver.last()).isInstanceOf(ConicProgram.class);
        assertThat(convex.dual(disc)).isCloseTo(-0.5, within(1e-4));
        assertThat(convex.isOnlyStationary()).isFalse();
        sign.set(-1);
        assertThat(solved().isOnlyStationary()).isTrue();
        assertThat(solver.last()).isInstanceOf(VariationalInequality.class);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, -1})
    void nonlinearDualsAreRatesOfChangeInEitherSense(double sense) {
        Parameter income = model.parameter("income", 6);
        Variable x = model.variable("x").bounds(0, 1);
        Variable y = model.variable("y").lower(0);
        Constraint budget = model.require("budget", x.plus(y.exp()).atMost(income));
        Expression utility = x.log().plus(y);
        if (sense > 0) {
            model.maximize(utility);
        } else {
            model.minimize(utility.negate());
        }
        Solution solution = solved();
        assertThat(solution.isOnlyStationary()).isFalse();
        assertThat(solution.dual(budget)).isCloseTo(sense / 5, CLOSE);
        assertThat(solution.reducedCost(x)).isCloseTo(sense * 0.8, CLOSE);
        VariationalInequality problem = (VariationalInequality) solver.last();
        assertThat(problem.constraints().hessian()).isPresent();
        assertThat(problem.constraints().checkJacobian(new double[] {0.5, 2})).isEmpty();
        assertThat(problem.function().checkJacobian(new double[] {0.5, 2})).isEmpty();
    }

    @Test
    void theObjectivesDomainHoldsWhereItsGradientWouldNot() {
        Variable x = model.variable("x").start(-1);
        model.minimize(x.square().minus(x.log().times(2)));
        assertThat(solved().value(x)).isCloseTo(1, CLOSE);
    }

    @Test
    void kinksOfAConvexProgramBecomeCones() {
        Variable x = model.variable("x");
        Variable y = model.variable("y");
        model.minimize(norm(x.minus(1), y.minus(2)).times(3).plus(x.abs()).plus(y.max(constant(0))));
        Solution solution = solved();
        assertThat(solver.last()).isInstanceOf(ConicProgram.class);
        assertThat(solution.values(x, y)).containsExactly(new double[] {1, 2}, CLOSE);
        model.minimize(x.abs().times(2).plus(x.exp()).plus(norm(y, constant(0))));
        assertThat(solved().values(x, y)).containsExactly(new double[] {0, 0}, CLOSE);
    }

    @Test
    void aConeHasADualVector() {
        Variable[] x = model.variables("x", 2);
        Constraint ball = model.cone("ball", Cones.secondOrder(3), constant(1), x[0], x[1]);
        model.maximize(dot(new double[] {3, 4}, x));
        assertThat(solved().duals(ball)).containsExactly(new double[] {5, -3, -4}, within(1e-4));
    }

    @Test
    void verdictsWithoutASolution() {
        Variable x = model.variable("x").lower(0);
        model.maximize(x);
        assertThat(model.solve(solver).status()).isEqualTo(Status.UNBOUNDED);
        assertThat(model.solve(solver).causes().orElseThrow().names()).containsExactly("x");
        model.require("cap", x.atMost(-1));
        assertThat(model.solve(solver).status()).isEqualTo(Status.INFEASIBLE);
        model.minimize(x.exp());
        assertThat(model.solve(solver).status()).isEqualTo(Status.INFEASIBLE);
        assertThat(model.solve(solver).causes().orElseThrow().names())
                .containsExactlyInAnyOrder("cap", "lower bound of x");
        Causes causes = model.solve(solver).causes().orElseThrow();
        assertThat(causes.isIrreducible()).isTrue();
        assertThat(causes.toString()).startsWith("These conditions cannot hold together: ");
        x.upper(-2);
        assertThat(model.solve(solver).causes().orElseThrow().names()).containsExactly("x >= 0.0", "x <= -2.0");
    }

    @Test
    void withoutAnObjectiveAnyFeasiblePointWillDo() {
        Variable[] x = model.variables("x", 2, 0, 1);
        model.require("curve", x[0].times(x[1]).atLeast(0.5));
        assertThat(solved().value(x[0].times(x[1]))).isGreaterThan(0.5 - 1e-6);
    }

    @Test
    void playersShareAConstraint() {
        Variable x = model.variable("x");
        Variable y = model.variable("y");
        model.addOperator(new Variable[] {x}, x.minus(1).square().gradient(x));
        model.addOperator(new Variable[] {y}, y.minus(0.5).square().gradient(y));
        Constraint shared = model.require("shared", x.plus(y).atMost(1));
        Solution solution = solved();
        assertThat(solution.values(x, y)).containsExactly(new double[] {0.75, 0.25}, CLOSE);
        assertThat(solution.dual(shared)).isCloseTo(-0.5, CLOSE);
    }

    @Test
    void aFunctionOfALongSumDoesNotFillTheHessian() {
        int n = 2000;
        Variable[] x = model.variables("x", n);
        model.minimize(sum(n, j -> x[j].square()).plus(sum(x).minus(n + 1).square()));
        assertThat(solved().value(x[3])).isCloseTo(1, CLOSE);
        assertThat(((ConicProgram) solver.last()).p().pattern().entries()).isLessThan(2 * n);
        model.minimize(sum(n, j -> x[j].square())
                .plus(sum(n, j -> x[j].exp()).log().times(n)));
        Solution solution = solved();
        assertThat(solution.value(x[3])).isCloseTo(-0.5, CLOSE);
        assertThat(solution.isOnlyStationary()).isFalse();
    }

    @Test
    void aFixedVariableIsANumberThatKeepsItsReducedCost() {
        Variable x = model.variable("x");
        Variable a = model.variable("a").bounds(2, 2);
        Variable none = model.variable("none").bounds(0, 0);
        model.cone("cap", Cones.nonnegative(1), a.minus(x));
        model.maximize(x.times(a).plus(none.sqrt()));
        Solution solution = solved();
        assertThat(solver.last()).isInstanceOf(ConicProgram.class);
        assertThat(solution.reducedCost(a)).isCloseTo(4, CLOSE);
    }

    @Test
    void affineConstraintsThatConflictAreFoundAmongNonlinearOnes() {
        Variable x = model.variable("x").upper(1);
        model.require("curve", x.exp().atMost(9));
        model.require("floor", x.atLeast(2));
        model.minimize(x.sin());
        assertThat(model.solve(solver).status()).isEqualTo(Status.INFEASIBLE);
    }

    @Test
    void aGameKeepsStepsToFindAConflict() {
        Variable x = model.variable("x").upper(1);
        model.require("curve", x.exp().atMost(9));
        model.require("floor", x.atLeast(2));
        model.addOperator(new Variable[] {x}, new Expression[] {x.sin()});
        Solver brief = solver.withSettings(solver.settings().withIterationLimit(200));
        assertThat(model.solve(brief).status()).isEqualTo(Status.INFEASIBLE);
    }

    @Test
    void aSumOfAMillionTermsIsSolved() {
        Variable[] x = model.variables("x", 10, 0, 1);
        model.maximize(sum(1_000_000, k -> x[k % 10]));
        assertThat(solved().objective().orElseThrow()).isCloseTo(1e6, within(0.1));
    }

    @Test
    void aSquareSystemHasNoMultipliers() {
        Variable x = model.variable("x").lower(0);
        Variable y = model.variable("y");
        Constraint pair = model.complement("pair", x, x.minus(y));
        Constraint level = model.require("level", y.equalTo(2));
        Solution solution = solved();
        assertThatThrownBy(() -> solution.dual(level))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageStartingWith("level has no dual");
        assertThatThrownBy(() -> solution.duals(pair)).hasMessageStartingWith("pair has no dual");
        assertThatThrownBy(() -> solution.reducedCost(x)).hasMessageStartingWith("x has no reduced cost");
        x.upper(-1);
        assertThatThrownBy(() -> model.solve(solver).dual(level)).hasMessageContaining("square system");
    }

    @Test
    void boundsStartAndSolverCanBeReadBack() {
        Variable x = model.variable("x").lower(1).start(-3);
        model.minimize(x);
        assertThat(solved().solver()).isEqualTo("nr");
        assertThat(new double[] {x.lower(), x.upper(), x.start()}).containsExactly(1, Double.POSITIVE_INFINITY, -3);
        x.upper(0);
        assertThat(model.solve(solver).solver()).isEmpty();
    }
}
