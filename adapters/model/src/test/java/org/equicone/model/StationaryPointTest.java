package org.equicone.model;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** Each solve starts at, or is drawn to, a stationary point that is no minimum. */
class StationaryPointTest extends ModelTestBase {
    private final Variable x = model.variable("x");
    private final Variable y = model.variable("y");

    private void assertMinimum(Expression objective, double value) {
        model.minimize(objective);
        Solution solution = solved();
        assertThat(solution.objective().orElseThrow()).isCloseTo(value, CLOSE);
        assertThat(solution.isOnlyStationary()).isTrue();
        assertThat(solution.toString()).contains("only stationary");
    }

    @Test
    void aMaximumIsLeft() {
        x.bounds(-1, 1);
        y.bounds(-1, 1);
        assertMinimum(x.square().plus(y.square()).negate(), -2);
    }

    @Test
    void aSaddleIsLeft() {
        assertMinimum(x.square().minus(1).square().plus(y.square().times(100)), 0);
    }

    @Test
    void aPointOfInflectionIsLeft() {
        x.lower(-1);
        assertMinimum(x.pow(3).plus(y.square()), -1);
    }

    @Test
    void aCornerWithoutMultipliersIsLeft() {
        x.bounds(0, 1);
        y.bounds(0, 1);
        assertMinimum(x.times(y).negate(), -1);
    }

    @Test
    void theHighestPointOfACircleIsLeft() {
        x.start(1);
        model.require("circle", x.square().plus(y.square()).equalTo(1));
        assertMinimum(x, -1);
    }

    @Test
    void negativeCurvatureAcrossAConstraintIsNoFault() {
        model.require("line", x.plus(y).equalTo(2));
        assertMinimum(x.times(y).negate(), -1);
    }

    @Test
    void aSlopeOnWhichNewtonsMethodClimbsIsDescended() {
        x.start(2.5);
        assertMinimum(x.square().negate().exp().negate().plus(y.square()), -1);
    }

    @Test
    void aSaddleWithNothingBelowIsNotSolved() {
        model.minimize(x.square().minus(y.square()));
        Solution solution = model.solve(solver);
        assertThat(solution.status().isVerdict()).isFalse();
        assertThat(solution.advice()).contains("no minimum");
    }

    @Test
    void aGradientThatOnlyFadesIsNotSolved() {
        x.lower(1);
        model.maximize(x.log().minus(y.square()));
        assertThat(model.solve(solver).isSolved()).isFalse();
    }
}
