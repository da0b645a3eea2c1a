package org.equicone.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.equicone.model.Expression.constant;
import static org.equicone.model.Expression.dot;
import static org.equicone.model.Expression.sum;

import java.util.Arrays;
import org.equicone.api.Cones;
import org.equicone.api.InvalidInputException;
import org.equicone.api.Status;
import org.equicone.api.VariationalInequality;
import org.equicone.spi.Solvers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SquareModelTest extends ModelTestBase {
    @ParameterizedTest
    @ValueSource(strings = {"nr", "fb"})
    void aMarketClearsAtEachValueOfAParameter(String id) {
        Parameter cost = model.parameter("cost", 2);
        Variable q = model.variable("q").bounds(0, 30);
        Variable p = model.variable("p").lower(0).start(1);
        model.complement("profit", q, cost.minus(p));
        model.complement("market", p, q.minus(constant(100).divide(p.square())));
        Solution cheap = model.solve(Solvers.named(id));
        cost.set(1);
        Solution cheaper = model.solve(Solvers.named(id));
        assertThat(cheap.values(q, p, cost)).containsExactly(new double[] {25, 2, 2}, CLOSE);
        assertThat(cheaper.values(q, p)).containsExactly(new double[] {30, Math.sqrt(100.0 / 30)}, CLOSE);
        assertThat(cheap.objective()).isEmpty();
    }

    @Test
    void aWarmSolveTakesFewerSteps() {
        Parameter a = model.parameter("a", 5);
        Variable[] x = model.variables("x", 20, 0, Double.POSITIVE_INFINITY);
        for (int i = 0; i < x.length; i++) {
            model.complement("f", x[i], x[i].exp().plus(sum(x).times(0.1)).minus(a.times(i)));
        }
        int cold = solved().iterations();
        assertThat(solved().iterations()).isZero();
        a.set(5.01);
        assertThat(solved().iterations()).isBetween(1, cold / 2);
        x[0].start(0);
        assertThat(solved().iterations()).isGreaterThan(cold / 2);
    }

    @Test
    void aPairOverAConeIsAffineWhicheverHalfHoldsTheVariables() {
        double[][] m = {{21, -9, 18}, {-9, 4, -7}, {18, -7, 19}};
        double[] q = {3, 7, 1};
        Variable[] x = model.variables("x", 3);
        Expression[] y = new Expression[3];
        Arrays.setAll(y, i -> dot(m[i], x).plus(q[i]));
        model.complement("cone", Cones.secondOrder(3), y, x);
        assertThat(solved().values(x)).containsExactly(new double[] {0.1836, -0.1543, -0.0994}, within(1e-4));
        assertThat(solver.last().variables()).isEqualTo(3);
        assertThat(((VariationalInequality) solver.last()).function().asAffine())
                .isPresent();
    }

    @Test
    void bothHalvesOfAPairMayBeExpressions() {
        Variable x = model.variable("x");
        model.complement(
                "pair", Cones.nonnegative(1), new Expression[] {x.exp().minus(2)}, new Expression[] {x.plus(1)});
        assertThat(solved().value(x)).isCloseTo(Math.log(2), CLOSE);
    }

    @Test
    void theBoundOfAVariableWithoutAPairNeverExcusesItsEquation() {
        Variable x = model.variable("x").lower(0);
        Variable z = model.variable("z").lower(0);
        model.complement("pair", z, z.minus(1));
        model.require("equation", x.plus(z).equalTo(0));
        assertThat(model.solve(solver).isSolved()).isFalse();
    }

    @Test
    void sideConditionsChooseAmongSolutions() {
        Variable x = model.variable("x").start(-3);
        model.require("root", constant(4).minus(x.square()).equalTo(0));
        assertThat(solved().value(x)).isCloseTo(-2, CLOSE);
        x.lower(0.5);
        assertThat(solved().value(x)).isCloseTo(2, CLOSE);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aSideConditionThatTheFirstSolutionMissesIsEnforced(boolean withPair) {
        Variable x = model.variable("x");
        Variable y = model.variable("y");
        model.require("line", x.plus(y).equalTo(2));
        if (withPair) {
            model.complement("same line", y, x.plus(y).minus(2));
        } else {
            model.require("same line", x.plus(y).equalTo(2));
        }
        model.require("side", x.between(7, 8));
        Solution solution = solved();
        assertThat(solution.value(x)).isBetween(7 - 1e-6, 8 + 1e-6);
        assertThat(solution.value(x.plus(y))).isCloseTo(2, CLOSE);
    }

    @Test
    void aNumeraireMayKeepOrLoseItsEquation() {
        Variable p = model.variable("p").lower(0).start(1);
        Variable w = model.variable("w").bounds(1, 1);
        model.complement("good", p, constant(2).minus(w.divide(p)));
        assertThat(solved().value(p)).isCloseTo(0.5, CLOSE);
        model.require("labour", p.times(2).divide(w).equalTo(1));
        assertThat(solved().value(p)).isCloseTo(0.5, CLOSE);
    }

    @Test
    void aSharedSumOfManyVariablesDoesNotFillTheJacobian() {
        int n = 3000;
        Variable[] q = model.variables("q", n, 0, Double.POSITIVE_INFINITY);
        Expression price = sum(q).divide(n).plus(1).pow(-1).times(6);
        for (Variable own : q) {
            model.complement("firm", own, own.minus(price));
        }
        assertThat(solved().value(q[7])).isCloseTo(2, CLOSE);
        assertThat(((VariationalInequality) solver.last())
                        .function()
                        .jacobian()
                        .pattern()
                        .entries())
                .isLessThan(4 * n);
    }

    @Test
    void deepNestingOverflowsNoStack() {
        Variable x = model.variable("x");
        Expression e = x;
        for (int k = 0; k < 30_000; k++) {
            e = e.sin().times(0.5).plus(1);
        }
        model.require("fixed point", x.equalTo(e));
        double value = solved().value(x);
        assertThat(value).isCloseTo(1 + Math.sin(value) / 2, CLOSE);
    }

    @Test
    void faultsAreNamed() {
        Variable x = model.variable("x").lower(0);
        Variable y = model.variable("y");
        Parameter a = model.parameter("a", 0);
        model.complement("first", x, x.divide(a));
        assertThatThrownBy(() -> model.complement("second", x, y)).hasMessageContaining("second pairs the variable x");
        assertThatThrownBy(() -> model.solve(solver))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("2 variables, but 1 complementarity pair and 0 equations");
        model.require("fix", y.equalTo(1));
        assertThatThrownBy(() -> model.solve(solver)).hasMessageContaining("first has a coefficient");
        model.minimize(y);
        assertThatThrownBy(() -> model.solve(solver))
                .hasMessageContaining("MPEC")
                .hasMessageContaining("first");
        Variable foreign = new Model().variable("z");
        assertThatThrownBy(() -> x.plus(foreign)).hasMessageContaining("two models");
        assertThatThrownBy(() -> model.minimize(foreign)).hasMessageContaining("another model");
    }

    @Test
    void anExpressionThatIsNowhereDefinedIsNamed() {
        Variable x = model.variable("x");
        model.require("impossible", x.square().plus(1).negate().log().equalTo(0));
        Solution solution = model.solve(solver);
        assertThat(solution.status()).isEqualTo(Status.EVALUATION_ERROR);
        assertThat(solution.advice()).contains("impossible is NaN");
    }
}
