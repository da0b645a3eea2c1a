package org.equicone.scne.vi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.equicone.api.VariationalInequality;
import org.equicone.api.VectorFunction;
import org.equicone.scne.Firm;
import org.equicone.scne.Interaction;
import org.equicone.scne.Models;
import org.equicone.scne.SupplyChain;
import org.equicone.scne.formula.ContinuedFunction;
import org.equicone.scne.model.Instance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReformulationTest {
    private static NetworkReformulation form(SupplyChain model) {
        return Models.form(Models.instance(model));
    }

    private static int entries(VariationalInequality problem) {
        return problem.function().jacobian().pattern().entries()
                + problem.constraints().jacobian().pattern().entries();
    }

    @Test
    void theJacobianIsExact() {
        Random random = new Random(5);
        for (String json : List.of(
                Models.MIXED.replace('\'', '"'), Models.exampleText("nonlinear"), Models.exampleText("ten-firms"))) {
            VectorFunction f = Models.form(Models.instance(Models.parseNetwork(json)))
                    .problem()
                    .function();
            assertThat(f.jacobian().isExact()).isTrue();
            for (int trial = 0; trial < 20; trial++) {
                assertThat(f.checkJacobian(random.doubles(f.inputs(), 0.1, 3).toArray()))
                        .isEmpty();
            }
        }
    }

    @Test
    void theFunctionIsFiniteOutsideItsDomain() {
        VectorFunction f = form(Models.parse(Models.MIXED)).problem().function();
        double[] entries = new double[f.jacobian().pattern().entries()];
        for (double value : new double[] {0, -1e-300, -1e-9, -1, -1e6, 1e6}) {
            double[] x = new double[f.inputs()];
            Arrays.fill(x, value);
            f.jacobian().evaluate(0, x, entries);
            assertThat(Arrays.stream(f.apply(x))).allMatch(Double::isFinite);
            assertThat(Arrays.stream(entries)).allMatch(Double::isFinite);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {-2, -1.3, 0.1, 0.5, 1, 1.5, 2, 2.5})
    void aContinuedPowerIsSmoothMonotoneAndTrueOnItsDomain(double exponent) {
        ContinuedFunction curve = ContinuedFunction.power(exponent, 0.5, true);
        for (int k = -40; k <= 40; k++) {
            double z = k / 20.0;
            assertThat(curve.slope(z) * exponent).isNotNegative();
            assertThat(curve.slope(z)).isCloseTo((curve.value(z + 1e-8) - curve.value(z - 1e-8)) / 2e-8, within(2e-4));
            if (z >= 0.5 || (z == 0 && exponent > 0)) {
                assertThat(curve.value(z)).isEqualTo(Math.pow(z, exponent));
            }
        }
    }

    @Test
    void quadraticCostsGiveAnAffineFunction() {
        assertThat(form(Models.parse(Models.exampleText("robust")))
                        .problem()
                        .function()
                        .asAffine())
                .isPresent();
        SupplyChain nested = Models.chain("(q + q[R]/a)^2 + q*(3 - q)*exp(a)", "(9 - p)/a")
                .parameter("a", 2)
                .build();
        assertThat(form(nested).problem().function().asAffine()).isPresent();
    }

    @Test
    void noParameterChangesThePattern() {
        SupplyChain model = Models.parse(Models.MIXED.replace("0.2*q*q[X]", "alpha*q*q[X]"));
        VariationalInequality usual = form(model).problem();
        for (double k : new double[] {0, 1, 2}) {
            VariationalInequality other = form(model.withParameters(Map.of("alpha", 0.0, "limit", 0.0, "k", k)))
                    .problem();
            assertThat(other.function().jacobian().pattern())
                    .isEqualTo(usual.function().jacobian().pattern());
            assertThat(other.constraints().jacobian().pattern())
                    .isEqualTo(usual.constraints().jacobian().pattern());
            assertThat(other.cones()).isEqualTo(usual.cones());
        }
    }

    @Test
    void theSizeFollowsTheLinks() {
        SupplyChain wide = Models.generated(20, 60, 100, 0);
        assertThat(entries(form(wide).problem())).isLessThan(6 * wide.linkCount());

        SupplyChain.Builder uniform = Models.chain("q^2.5", "9 - p")
                .manufacturer(
                        Firm.named("N").withInteraction(Interaction.of("M", 1).withUncertainty(2)));
        for (int j = 0; j < 2000; j++) {
            uniform.retailer(Firm.named("R" + j));
        }
        assertThat(entries(form(uniform.build()).problem()))
                .isLessThan(6 * uniform.build().linkCount());
    }

    @Test
    void everyUnknownAndRowHasAName() {
        VariationalInequality problem = form(Models.parse(Models.MIXED)).problem();
        Set<String> names = new HashSet<>();
        for (int j = 0; j < problem.variables(); j++) {
            assertThat(names.add(problem.variableName(j))).isTrue();
        }
        for (int i = 0; i < problem.cones().dimension(); i++) {
            names.add(problem.conditionName(i));
        }
        assertThat(names)
                .contains("the flow B -> Y", "the price in L", "the output of A", "the intake of X", "the sales of X")
                .contains(
                        "the sales to K",
                        "the stock of Z",
                        "the capacity of X -> L",
                        "the worst case of X in its interactions[0]");
    }

    @Test
    void theInstancesOfOneEconomyShareOnePattern() {
        Instance base = Models.instance(Models.parse(Models.MIXED));
        Instance other = base.with(Map.of("alpha", 0.5, "k", 2.2));
        CompiledEconomy compiled = new CompiledEconomy(base.economy);
        Units units = Models.form(other).units();
        VariationalInequality first = new NetworkReformulation(compiled.field(base), units).problem();
        VariationalInequality second = new NetworkReformulation(compiled.field(other), units).problem();
        VariationalInequality fresh = Models.form(other).problem();
        double[] x = new Random(1).doubles(first.variables(), 0.1, 3).toArray();

        assertThat(second.function().jacobian().pattern())
                .isSameAs(first.function().jacobian().pattern());
        assertThat(second.constraints().jacobian().pattern())
                .isSameAs(first.constraints().jacobian().pattern());
        assertThat(second.function().apply(x)).containsExactly(fresh.function().apply(x), within(1e-12));
        assertThat(second.constraints().apply(x))
                .containsExactly(fresh.constraints().apply(x), within(1e-12));
    }
}
