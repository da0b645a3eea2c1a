package org.equicone.ojalgo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import org.equicone.spi.Solvers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Optimisation.State;
import org.ojalgo.optimisation.Variable;

/** Quadratic rows of each kind, with values and duals worked out by hand. */
@ParameterizedClass
@ValueSource(strings = {"nr", "fb"})
class ConesTest {
    private final EquiconeIntegration equicone;
    private final ExpressionsBasedModel model = new ExpressionsBasedModel();
    private final Variable x = model.addVariable("x");
    private final Variable y = model.addVariable("y");
    private final Expression row = model.addExpression("row");

    ConesTest(String provider) {
        equicone = EquiconeIntegration.of(Solvers.named(provider));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, -1, 1e-7, -1e7})
    void discAtAnyScaleAndFromEitherSide(double scale) {
        x.weight(1);
        y.weight(1);
        row.set(x, x, scale).set(y, y, scale).set(x, -2 * scale).set(y, -2 * scale);
        Expression limited = scale > 0 ? row.upper(-scale) : row.lower(-scale);
        Optimisation.Result result = optimum(model.minimise(equicone), 2 - Math.sqrt(2));
        assertThat(dual(result, limited) * Math.abs(scale)).isCloseTo(Math.sqrt(0.5), within(1e-5));
    }

    @Test
    void smallDiscFarFromTheOrigin() {
        x.weight(1);
        row.set(x, x, 1).set(y, y, 1).set(x, -2e4).set(y, -2e4).upper(1 - 2e8);
        assertThat(model.minimise(equicone).getValue()).isCloseTo(1e4 - 1, within(1e-3));
    }

    @Test
    void nearlyLinearRow() {
        x.weight(1);
        row.set(x, x, 1e-10).set(x, 1).upper(1);
        optimum(model.maximise(equicone), 2 / (1 + Math.sqrt(1 + 4e-10)));
    }

    @Test
    void parabola() {
        x.weight(-4);
        y.weight(1);
        row.set(x, x, 1).set(y, -1).upper(0);
        assertThat(dual(optimum(model.minimise(equicone), -4), row)).isCloseTo(1, within(1e-5));
    }

    @Test
    void mirroredTermsAreSeparate() {
        x.weight(1);
        row.set(x, x, 1).set(y, y, 1).set(x, y, 1.5).set(y, x, -0.5).upper(3);
        optimum(model.maximise(equicone), 2);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, -1})
    void coneThatOpensEitherWay(double sign) {
        Variable t = model.addVariable("t").weight(sign);
        model.addExpression("side").set(t, sign).lower(0);
        model.addExpression("line").set(x, 3).set(y, 4).level(25);
        row.set(x, x, 1).set(y, y, 1).set(t, t, -1).upper(0);
        assertThat(dual(optimum(model.minimise(equicone), 5), row)).isCloseTo(0.1, within(1e-5));
    }

    @Test
    void coneWithVariablesThatThePresolveFixes() {
        Variable t = model.addVariable("t").lower(0).weight(1);
        model.addExpression("fix").set(y, 2).level(8);
        x.lower(3);
        row.set(x, x, 1).set(y, y, 1).set(t, t, -1).upper(0);
        assertThat(optimum(model.minimise(equicone), 5).doubleValue(1)).isEqualTo(4);
    }

    @Test
    void shiftedConeWithCrossTerms() {
        Variable t = model.addVariable("t").lower(-1).weight(1);
        model.addExpression("gap").set(x, 1).set(y, -1).lower(7);
        // (x - y - 1)² ≤ (t + 1)²
        row.set(x, x, 1).set(y, y, 1).set(x, y, -2).set(x, -2).set(y, 2);
        row.set(t, t, -1).set(t, -2).upper(0);
        optimum(model.minimise(equicone), 5);
    }

    @Test
    void coneAtItsApex() {
        Variable t = model.addVariable("t").lower(0).weight(1);
        x.weight(0.6);
        row.set(x, x, 1).set(y, y, 1).set(t, t, -1).upper(0);
        optimum(model.minimise(equicone), 0);
    }

    @Test
    void rotatedCone() {
        Variable u = model.addVariable("u").lower(0).weight(1);
        Variable v = model.addVariable("v").lower(0).weight(2);
        model.addExpression("line").set(x, 3).set(y, 4).level(25);
        row.set(x, x, 1).set(y, y, 1).set(u, v, -2).upper(0);
        assertThat(dual(optimum(model.minimise(equicone), 10), row)).isCloseTo(0.2, within(1e-5));
    }

    @Test
    void rotatedConeWithOneSideFixed() {
        x.lower(0).weight(1);
        y.level(1);
        Variable z = model.addVariable("z").lower(4);
        row.set(z, z, 1).set(x, y, -1).set(y, x, -1).upper(0);
        optimum(model.minimise(equicone), 8);
    }

    @Test
    void hyperbola() {
        x.lower(0).weight(1);
        y.lower(0).weight(4);
        row.set(x, y, 1).lower(9);
        assertThat(dual(optimum(model.minimise(equicone), 12), row)).isCloseTo(2.0 / 3, within(1e-5));
    }

    @Test
    void sumOfSquaresAtLevelZero() {
        x.weight(1);
        y.lower(2);
        row.set(x, x, 1).set(x, y, -2).set(y, y, 1).level(0);
        optimum(model.minimise(equicone), 2);
    }

    @Test
    void lowerLimitThatCannotBind() {
        x.weight(1);
        row.set(x, x, 1).set(y, y, 1).lower(0).upper(4);
        optimum(model.maximise(equicone), 2);
    }

    @Test
    void covarianceOfLowRankMatchesItsFactorForm() {
        int n = 30;
        double[][] loadings = new double[5][];
        SplittableRandom random = new SplittableRandom(1);
        for (int k = 0; k < loadings.length; k++) {
            loadings[k] = random.doubles(n, 0, 1).toArray();
        }
        double[] returns = random.doubles(n).toArray();
        ExpressionsBasedModel dense = new ExpressionsBasedModel();
        ExpressionsBasedModel factored = new ExpressionsBasedModel();
        for (ExpressionsBasedModel each : List.of(dense, factored)) {
            for (double value : returns) {
                each.addVariable().lower(0).weight(value);
            }
            each.addExpression("risk").upper(1);
        }
        for (double[] loading : loadings) {
            Variable factor = factored.addVariable();
            factored.getExpression("risk").set(factor, factor, 1);
            Expression definition = factored.addExpression().set(factor, -1).level(0);
            for (int i = 0; i < n; i++) {
                definition.set(i, loading[i]);
                for (int j = 0; j < n; j++) {
                    dense.getExpression("risk").add(i, j, loading[i] * loading[j]);
                }
            }
        }
        optimum(dense.maximise(equicone), factored.maximise(equicone).getValue());
    }

    private static Optimisation.Result optimum(Optimisation.Result result, double value) {
        assertThat(result.getState()).isEqualTo(State.OPTIMAL);
        assertThat(result.getValue()).isCloseTo(value, within(1e-6));
        return result;
    }

    private static double dual(Optimisation.Result result, Expression row) {
        return result.getDualValues().stream()
                .filter(dual -> dual.getKey().getKey().equals(row))
                .findFirst()
                .orElseThrow()
                .doubleValue();
    }
}
