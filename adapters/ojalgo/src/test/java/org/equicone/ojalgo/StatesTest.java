package org.equicone.ojalgo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.equicone.api.InvalidInputException;
import org.junit.jupiter.api.Test;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Optimisation.State;
import org.ojalgo.optimisation.Variable;

/** Models that are declined, and those that have no solution. */
class StatesTest {
    private final EquiconeIntegration equicone = EquiconeIntegration.fromConfiguration();
    private final Optimisation.Environment environment = Optimisation.newEnvironment();
    private final ExpressionsBasedModel model = environment.newModel();
    private final Variable x = model.addVariable("x");
    private final Variable y = model.addVariable("y");
    private final Expression row = model.addExpression("shape");

    @Test
    void registeredIntegrationTakesQuadraticRows() {
        environment.addIntegration(equicone);
        disc().upper(4);
        x.weight(1);
        assertThat(model.maximise().getValue()).isCloseTo(2, within(1e-7));
        assertThat(x.getValue().doubleValue()).isCloseTo(2, within(1e-7));
    }

    @Test
    void registeredIntegrationLeavesIntegersToOjAlgo() {
        environment.addIntegration(equicone);
        x.integer().lower(0).weight(3);
        y.integer().lower(0).weight(2);
        row.set(x, 4).set(y, 3).upper(10);
        assertThat(equicone.isCapable(model)).isFalse();
        assertThat(model.maximise().getValue()).isEqualTo(7);
    }

    @Test
    void integersCountUnlessRelaxed() {
        x.integer().weight(1);
        disc().upper(2);
        assertThat(model.copy().maximise(equicone).getValue()).isEqualTo(1);
        model.relax(true);
        assertThat(model.maximise(equicone).getValue()).isCloseTo(Math.sqrt(2), within(1e-7));
    }

    @Test
    void integerFixedAtAFractionIsDeclined() {
        x.integer().level(0.5);
        disc().upper(2);
        assertDeclined("variable x is an integer");
    }

    @Test
    void indefiniteObjectiveIsDeclined() {
        x.lower(0).upper(1);
        y.lower(0).upper(1);
        row.set(x, y, -1).weight(1);
        assertDeclined("the objective is not convex");
    }

    @Test
    void tinyNegativeCurvatureIsStillNotConvex() {
        row.set(x, x, 1e6).set(y, y, -1e-12).weight(1);
        assertDeclined("the objective is not convex");
    }

    @Test
    void convexObjectiveCannotBeMaximised() {
        disc().weight(1);
        assertThatThrownBy(() -> model.maximise(equicone)).hasMessageContaining("not concave");
    }

    @Test
    void outsideOfADiscIsDeclined() {
        disc().lower(1);
        assertDeclined("the lower limit of row shape is not convex");
    }

    @Test
    void circleIsDeclined() {
        disc().level(1);
        assertDeclined("row shape is not convex");
    }

    @Test
    void doubleConeIsDeclined() {
        y.lower(-1);
        row.set(x, x, 1).set(y, y, -1).upper(0);
        assertDeclined("row shape is not convex");
    }

    @Test
    void hyperboloidOfOneSheetIsDeclined() {
        y.lower(0);
        row.set(x, x, 1).set(y, y, -1).upper(1);
        assertDeclined("row shape is not convex");
    }

    @Test
    void rotatedConeNeedsBothSigns() {
        Variable v = model.addVariable("v");
        y.lower(0);
        row.set(x, x, 1).set(y, v, -2).upper(0);
        assertDeclined("row shape is not convex");
    }

    @Test
    void discThatMissesAHalfPlane() {
        disc().upper(1);
        Expression far = model.addExpression("far").set(x, 1).set(y, 1).lower(1.5);
        model.addExpression("near").set(x, 1).set(y, -1).upper(9);
        assertThat(model.minimise(equicone).getState()).isEqualTo(State.INFEASIBLE);
        Diagnosis diagnosis = equicone.explain(model).orElseThrow();
        assertThat(diagnosis.names()).containsExactlyInAnyOrder("row shape <= 1", "row far >= 1.5");
        assertThat(diagnosis.entities()).containsExactlyInAnyOrder(row, far);
    }

    @Test
    void discWithANegativeSquareOfItsRadius() {
        disc().upper(-1);
        assertThat(model.minimise(equicone).getState()).isEqualTo(State.INFEASIBLE);
    }

    @Test
    void quadraticRowThatFixedVariablesBreak() {
        model.addVariable("other").lower(0).weight(1);
        model.addExpression("fix").set(x, 1).level(1);
        y.level(1);
        disc().upper(1);
        assertThat(model.minimise(equicone).getState()).isEqualTo(State.INFEASIBLE);
    }

    @Test
    void quadraticRowThatFixedVariablesMeetUpToRounding() {
        model.addVariable("other").lower(3).weight(1);
        x.level(0.1);
        y.level(0.2);
        disc().level(0.05);
        assertThat(model.minimise(equicone).getState()).isEqualTo(State.OPTIMAL);
    }

    @Test
    void rowThatWasRedundantCountsAfterItsLimitChanges() {
        x.lower(0).upper(1).weight(1);
        y.lower(0).upper(1).weight(1);
        row.set(x, 1).set(y, 1).upper(5);
        assertThat(model.maximise(equicone).getValue()).isCloseTo(2, within(1e-7));
        row.upper(1);
        assertThat(model.maximise(equicone).getValue()).isCloseTo(1, within(1e-7));
        row.upper(-1);
        assertThat(model.maximise(equicone).getState()).isEqualTo(State.INFEASIBLE);
    }

    @Test
    void unboundedAlongACone() {
        y.lower(0).weight(1);
        row.set(x, x, 1).set(y, y, -1).upper(0);
        assertThat(model.maximise(equicone).getState()).isEqualTo(State.UNBOUNDED);
        assertThat(equicone.explain(model).orElseThrow()).hasToString("UNBOUNDED: y");
    }

    @Test
    void unboundedWithoutARayIsNeverOptimal() {
        x.weight(1);
        row.set(x, x, 1).set(y, -1).upper(0);
        assertThat(model.maximise(equicone).getState().isOptimal()).isFalse();
    }

    /** Many tiny moves into the bounds add up in one row. */
    @Test
    void rowsHoldAfterOjAlgoHasClampedTheValues() {
        row.level(1);
        Expression risk = model.addExpression("risk").upper(0.3);
        for (int j = 0; j < 3000; j++) {
            Variable share = model.addVariable().lower(0).weight(Math.sin(j) * j / 3000);
            row.set(share, 1);
            risk.set(share, share, 1);
        }
        Optimisation.Result result = model.maximise(equicone);
        assertThat(result.getState()).isEqualTo(State.OPTIMAL);
        assertThat(row.evaluate(result).doubleValue()).isCloseTo(1, within(1e-8));
    }

    @Test
    void limitsOfTheModelApply() {
        x.weight(1);
        disc().upper(1);
        model.options.iterations_abort = 1;
        assertThat(model.maximise(equicone).getState()).isIn(State.FEASIBLE, State.FAILED);
        model.options.iterations_abort = 100;
        model.options.time_abort = 0;
        assertThat(model.maximise(equicone).getState()).isIn(State.FEASIBLE, State.FAILED);
    }

    @Test
    void changeAfterTheModelWasAcceptedCounts() {
        x.weight(1);
        disc().upper(1);
        assertThat(equicone.isCapable(model)).isTrue();
        row.upper(4);
        assertThat(model.minimise(equicone).getValue()).isCloseTo(-2, within(1e-7));
    }

    private Expression disc() {
        return row.set(x, x, 1).set(y, y, 1);
    }

    private void assertDeclined(String reason) {
        assertThat(equicone.isCapable(model)).isFalse();
        assertThatThrownBy(() -> model.minimise(equicone))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(reason);
    }
}
