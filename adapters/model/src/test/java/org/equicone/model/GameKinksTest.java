package org.equicone.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.equicone.model.Expression.norm;

import java.util.Arrays;
import org.equicone.api.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Games whose costs have norms and absolute values. */
class GameKinksTest extends ModelTestBase {
    private final Variable[] x = model.variables("x", 2, -5, 5);

    /** The minimum of ½‖x − c‖² + w‖x‖ shrinks c by w, or is 0. */
    @ParameterizedTest
    @ValueSource(doubles = {1, 1e-6, 1e6})
    void aNormShrinksAChoiceOntoItsKink(double unit) {
        Parameter weight = model.parameter("weight", 6);
        Expression[] u = new Expression[2];
        Arrays.setAll(u, j -> x[j].bounds(-5 * unit, 5 * unit).divide(unit));
        Expression payoff =
                u[0].minus(3).square().plus(u[1].minus(4).square()).divide(-2).minus(norm(u).times(weight));
        model.addOperator(
                x, Arrays.stream(payoff.gradient(x)).map(Expression::negate).toArray(Expression[]::new));
        assertThat(solved().values(u)).containsExactly(new double[] {0, 0}, CLOSE);
        weight.set(2.5);
        assertThat(solved().values(u)).containsExactly(new double[] {1.5, 2}, CLOSE);
    }

    /** With a subgradient of its own for each derivative, 0 would pass. */
    @Test
    void equalNormsShareOneSubgradient() {
        for (Variable own : x) {
            Expression cost = own.minus(0.8).square().divide(2).plus(norm(x));
            model.addOperator(new Variable[] {own}, cost.gradient(own));
        }
        assertThat(solved().value(x[0])).isCloseTo(0.8 - Math.sqrt(0.5), CLOSE);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1.3, 1.5})
    void aRepeatedEntryCountsTwice(double pull) {
        model.addOperator(
                x,
                x[0].minus(pull)
                        .square()
                        .divide(2)
                        .plus(norm(x[0], x[0]))
                        .plus(x[1].square())
                        .gradient(x));
        assertThat(solved().value(x[0])).isCloseTo(Math.max(0, pull - Math.sqrt(2)), CLOSE);
    }

    @Test
    void aFollowerMeetsItsRivalOnAKink() {
        model.addOperator(new Variable[] {x[0]}, x[0].minus(2).square().gradient(x[0]));
        model.addOperator(
                new Variable[] {x[1]},
                x[1].square().plus(x[1].minus(x[0]).abs().times(5)).gradient(x[1]));
        assertThat(solved().values(x)).containsExactly(new double[] {2, 2}, CLOSE);
    }

    @Test
    void aRidgeIsNoEquilibrium() {
        model.addOperator(x, x[0].square().minus(x[0].abs()).plus(x[1].square()).gradient(x));
        Solution fromRidge = model.solve(solver);
        assertThat(fromRidge.status()).isEqualTo(Status.STALLED);
        assertThat(fromRidge.advice()).contains("kink");
        x[0].start(1);
        assertThat(solved().value(x[0])).isCloseTo(0.5, CLOSE);
    }

    @Test
    void theGradientOfANormHasItsOwnDerivatives() {
        Expression[] gradient = norm(x[0].times(2), x[1]).times(x[1]).gradient(x);
        x[0].bounds(2, 2);
        x[1].bounds(3, 3);
        Solution at = solved();
        assertThat(at.values(gradient)).containsExactly(new double[] {4.8, 6.8}, CLOSE);
        assertThat(at.values(gradient[0].gradient(x))).containsExactly(new double[] {0.864, 1.024}, CLOSE);
    }
}
