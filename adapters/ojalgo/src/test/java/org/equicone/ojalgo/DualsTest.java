package org.equicone.ojalgo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Optimisation.Sense;
import org.ojalgo.optimisation.Variable;

/** Values, duals and reduced gradients beside those of ojAlgo's own solvers. */
class DualsTest {
    private static final int SIZE = 6;

    private final EquiconeIntegration equicone = EquiconeIntegration.fromConfiguration();

    static IntStream seeds() {
        return IntStream.range(0, 16);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void linearProgramsAgree(int seed) {
        Optimisation.Result own = sense(seed).solve(model(seed, false));
        Optimisation.Result ours = sense(seed).solve(model(seed, false), equicone);
        assertAgree(ours, own);
        assertThat(ours.getReducedGradient().orElseThrow().get().toRawCopy1D())
                .containsExactly(own.getReducedGradient().orElseThrow().get().toRawCopy1D(), within(1e-5));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void quadraticProgramsAgree(int seed) {
        assertAgree(sense(seed).solve(model(seed, true), equicone), sense(seed).solve(model(seed, true)));
    }

    /** ojAlgo's own duals of a quadratic program keep the power of ten by which it scales the objective. */
    @Test
    void dualsAreRatesOfTheUnscaledObjective() {
        ExpressionsBasedModel model = new ExpressionsBasedModel();
        Variable x = model.addVariable("x");
        Variable y = model.addVariable("y");
        model.addExpression("cost").set(x, x, 1).set(y, y, 1).weight(1000);
        model.addExpression("sum").set(x, 100).set(y, 100).lower(200);
        assertThat(duals(model.minimise(equicone)).get("sum LOWER")).isCloseTo(20, within(1e-5));
    }

    @Test
    void boundsThatThePresolveDerivesTakeNoShareOfARowsDual() {
        ExpressionsBasedModel model = new ExpressionsBasedModel();
        Variable x = model.addVariable("x").lower(0).weight(1);
        Variable y = model.addVariable("y").lower(0).weight(0.5);
        model.addExpression("capacity").set(x, 1).set(y, 1).upper(4);
        Map<String, Double> duals = duals(model.maximise(equicone));
        assertThat(x.getUpperLimit()).isEqualByComparingTo("4");
        assertThat(duals.get("capacity UPPER")).isCloseTo(1, within(1e-6));
        assertThat(duals.get("y LOWER")).isCloseTo(0.5, within(1e-6));
    }

    @Test
    void boundsThatImplyEachOtherAreNotBothDropped() {
        ExpressionsBasedModel model = new ExpressionsBasedModel();
        Variable x = model.addVariable("x").upper(4).weight(1);
        Variable y = model.addVariable("y").upper(4).weight(1);
        model.addExpression("same").set(x, 1).set(y, -1).level(0);
        Optimisation.Result result = model.maximise(equicone);
        assertThat(result.getState()).isEqualTo(Optimisation.State.OPTIMAL);
        assertThat(result.getValue()).isCloseTo(8, within(1e-7));
    }

    @Test
    void reducedGradientPricesAFixedVariable() {
        ExpressionsBasedModel model = new ExpressionsBasedModel();
        Variable x = model.addVariable("x").weight(1);
        Variable radius = model.addVariable("radius").level(3).weight(5);
        model.addExpression("disc").set(x, x, 1).set(radius, radius, -1).upper(0);
        assertThat(model.maximise(equicone)
                        .getReducedGradient()
                        .orElseThrow()
                        .get()
                        .toRawCopy1D())
                .containsExactly(new double[] {0, 6}, within(1e-5));
    }

    private static void assertAgree(Optimisation.Result ours, Optimisation.Result own) {
        assertThat(own.getState().isOptimal()).isTrue();
        assertThat(ours.getState()).isEqualTo(Optimisation.State.OPTIMAL);
        assertThat(ours.getValue()).isCloseTo(own.getValue(), within(1e-6));
        assertThat(ours.toRawCopy1D()).containsExactly(own.toRawCopy1D(), within(1e-5));
        Map<String, Double> duals = duals(ours);
        assertThat(duals(own))
                .hasSizeGreaterThan(3)
                .allSatisfy((key, value) -> assertThat(duals.get(key)).as(key).isCloseTo(value, within(1e-5)));
    }

    private static Map<String, Double> duals(Optimisation.Result result) {
        Map<String, Double> duals = new TreeMap<>();
        for (var dual : result.getDualValues()) {
            duals.put(dual.getKey().getKey().getName() + " " + dual.getKey().getValue(), dual.doubleValue());
        }
        return duals;
    }

    private static Sense sense(int seed) {
        return seed % 2 == 0 ? Sense.MIN : Sense.MAX;
    }

    /** A feasible model with rows of all four types, in units that make ojAlgo rescale them. */
    private static ExpressionsBasedModel model(int seed, boolean quadratic) {
        SplittableRandom random = new SplittableRandom(seed);
        ExpressionsBasedModel model = new ExpressionsBasedModel();
        Expression curvature = model.addExpression("curvature").weight(sense(seed) == Sense.MIN ? 1 : -1);
        for (int j = 0; j < SIZE; j++) {
            Variable variable = model.addVariable("x" + j).lower(-1).upper(2);
            variable.weight(random.nextDouble(1, 3) * (random.nextBoolean() ? 1 : -1));
            curvature.set(variable, variable, quadratic ? random.nextDouble(0.5, 1) : 0);
        }
        Expression[] rows = {
            model.addExpression("equal").level(0.3),
            model.addExpression("upper").upper(40),
            model.addExpression("lower").lower(-0.02),
            model.addExpression("range").lower(-0.5).upper(0.4)
        };
        double[] units = {1, 100, 0.1, 1};
        for (int i = 0; i < rows.length; i++) {
            for (int j = 0; j < SIZE; j++) {
                rows[i].set(j, units[i] * random.nextDouble(-1, 1));
            }
        }
        return model;
    }
}
