package org.equicone.scne;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import org.equicone.api.Solver;
import org.equicone.scne.result.Effect;
import org.equicone.scne.result.NetworkResult;
import org.equicone.scne.result.Sensitivity;
import org.equicone.spi.Solvers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SensitivityTest {
    private static final String CAPPED = """
            'parameters': {'idle': 7, 'cap': 100, 'tax': 0, 'size': 100},
            'supplies': [{'at': 'A', 'owner': 'F', 'marginalCost': '10 + tax + q', 'capacity': 'cap'}],
            'demands': [{'at': 'A', 'price': 'size - 2*q'}]""";

    private final Solver solver = Solvers.named("nr");

    @ParameterizedTest
    @CsvSource({
        "batteries, , nr",
        "batteries, certain, fb",
        "batteries, anxious, nr",
        "batteries, trade war, fb",
        "batteries, tight cap, nr",
        "brands, , fb",
        "brands, anxious, nr",
        "coal, , nr",
        "coal, small yard, fb",
        "coal, one price taker, nr",
        "coal, price takers, nr",
        "ten-firms, , nr",
        "ten-firms, price takers, fb",
        "two-goods, , nr",
        "two-goods, as published, fb",
        "robust, , nr",
        "nonlinear, , fb"
    })
    void matchesDifferencesOfSeparateSolves(String name, String instance, String id) {
        Network model = instance == null
                ? Models.reference(name)
                : Models.reference(name).withScenario(instance);
        List<Sensitivity> all = model.sensitivities(Solvers.named(id));
        assertThat(all)
                .extracting(Sensitivity::parameter)
                .hasSameElementsAs(model.parameters().keySet());

        for (Sensitivity sensitivity : all) {
            double value = sensitivity.value();
            double step = 3e-4 * (value == 0 ? 1 : value);
            List<List<Double>> g = new ArrayList<>();
            for (int k = 0; k < 3; k++) {
                g.add(figures(model.withParameter(sensitivity.parameter(), value + k * step)
                        .solve(solver.withSettings(solver.settings().withTolerance(1e-12)))));
            }
            int i = 0;
            for (List<Effect> kind : List.of(sensitivity.prices(), sensitivity.flows(), sensitivity.profits())) {
                double largest = kind.stream()
                        .mapToDouble(effect -> Math.abs(effect.right().orElse(0)))
                        .max()
                        .orElse(0);
                for (Effect effect : kind) {
                    double difference = (4 * g.get(1).get(i)
                                    - g.get(2).get(i)
                                    - 3 * g.get(0).get(i))
                            / (2 * step);
                    double allowed = 1e-4 * Math.abs(difference)
                            + 1e-6 * largest
                            + 1e-9 * Math.abs(g.get(0).get(i) / step)
                            + 1e-7;
                    if (effect.value().isPresent()) {
                        assertThat(effect.isKink() ? effect.right() : effect.derivative())
                                .as(sensitivity.parameter() + ", " + effect)
                                .hasValueCloseTo(difference, within(allowed));
                    }
                    i++;
                }
            }
        }
    }

    @Test
    void ranksParametersAndGivesElasticities() {
        List<Sensitivity> all = Models.network(CAPPED).sensitivities(solver);
        Sensitivity size = all.get(0);

        assertThat(all).extracting(Sensitivity::parameter).containsExactly("size", "tax", "idle", "cap");
        assertThat(size.flows().get(0).derivative()).hasValueCloseTo(1.0 / 3, within(1e-7));
        assertThat(size.prices().get(0).elasticity()).hasValueCloseTo(100.0 / 3 / 40, within(1e-7));
        assertThat(size.profits().get(0).derivative()).hasValueCloseTo(10.0, within(1e-5));
        assertThat(size.welfare().derivative()).hasValueCloseTo(30.0, within(1e-5));
        assertThat(all.get(3).flows().get(0).derivative()).hasValue(0);
        assertThat(all).noneMatch(Sensitivity::hasKink);
    }

    @ParameterizedTest
    @CsvSource({"30, 1, 0", "30.001, 0, 0", "29.999, 1, 1", "0, , 1"})
    void givesBothSidesAtAKinkAndIsNotMisledByANearOne(double cap, Double left, double right) {
        Effect flow = Models.network(CAPPED).withParameter("cap", cap).sensitivities(solver).stream()
                .filter(sensitivity -> sensitivity.parameter().equals("cap"))
                .findFirst()
                .orElseThrow()
                .flows()
                .get(0);

        assertThat(flow.right()).hasValueCloseTo(right, within(1e-4));
        assertThat(flow.left().orElse(-1)).isCloseTo(left == null ? -1 : left, within(1e-4));
        assertThat(flow.isKink())
                .isEqualTo(cap == 30)
                .isEqualTo(flow.derivative().isEmpty());
    }

    /** A duty is shared equally between like slopes, and a full link's next unit is worth its rent. */
    @ParameterizedTest
    @CsvSource({
        "1, 1, 0, nr",
        "1e6, 1e6, 0, fb",
        "1e-6, 1e-6, 0, nr",
        "1e6, 1e-6, 1e-9, nr",
        "1e-6, 1e6, 1e-20, fb",
        "1e9, 1e9, 1e-3, nr"
    })
    void aParameterAtOrNearZeroHasItsEffectsInAnyUnits(String money, String amount, double value, String id) {
        double m = Double.parseDouble(money);
        double q = Double.parseDouble(amount);
        Network model = Models.network(("'parameters': {'duty': " + value + ", 'extra': " + value + "}," + """
                'supplies': [{'at': 'A', 'marginalCost': 'M*(10 + q/Q)'}, {'at': 'C', 'unitCost': '10*M'}],
                'links': [{'from': 'A', 'to': 'B', 'duty': 'duty'}, {'from': 'C', 'to': 'D', 'capacity': '10*Q + extra'}],
                'demands': [{'at': 'B', 'price': 'M*(50 - q/Q)'}, {'at': 'D', 'price': 'M*(50 - q/Q)'}]""")
                .replace("M", money)
                .replace("Q", amount));
        List<Sensitivity> all = model.sensitivities(Solvers.named(id));

        assertThat(price(all, "duty", "B").derivative()).hasValueCloseTo(0.5, withinPercentage(1e-3));
        assertThat(price(all, "duty", "D").derivative()).hasValue(0);
        assertThat(price(all, "extra", "D").derivative()).hasValueCloseTo(-m / q, withinPercentage(1e-3));
        assertThat(of(all, "extra").welfare().derivative())
                .hasValueCloseTo((30 - value / q) * m, withinPercentage(1e-3));
        assertThat(all).noneMatch(Sensitivity::hasKink);
    }

    /** The cost c moves the village much, and the town a billion times less. The village's firm earns (40 − c)²/8. */
    @ParameterizedTest
    @CsvSource({"1, nr", "1e6, fb", "1e9, nr"})
    void aSmallEffectShowsBesideALargeOne(String town, String id) {
        List<Sensitivity> all = Models.network("""
                'parameters': {'c': 10},
                'supplies': [{'at': 'Town', 'marginalCost': '5 + 1e-9*c + q/T'}, {'at': 'Village', 'owner': 'F', 'marginalCost': 'c + q'}],
                'demands': [{'at': 'Town', 'price': '45 - q/T'}, {'at': 'Village', 'price': '40 - q'}]""".replace("/T", "/" + town)).sensitivities(Solvers.named(id));

        assertThat(price(all, "c", "Village").derivative()).hasValueCloseTo(0.5, withinPercentage(1e-3));
        assertThat(price(all, "c", "Town").derivative()).hasValueCloseTo(0.5e-9, withinPercentage(1));
        assertThat(all.get(0).profits().get(0).derivative()).hasValueCloseTo(-7.5, withinPercentage(1e-3));
        assertThat(all.get(0).welfare().derivative())
                .hasValueCloseTo(-15 - 20e-9 * Double.parseDouble(town), withinPercentage(1));
    }

    /** The world's flow rises by one for each unit that the village takes, which 16 digits cannot show. */
    @Test
    void anEffectThatIsTooSmallToSeeIsNotZero() {
        Sensitivity need = Models.network("""
                'parameters': {'need': 1}, 'supplies': [{'at': 'World', 'unitCost': 10}],
                'links': [{'from': 'World', 'to': 'Village', 'capacity': 2}],
                'demands': [{'at': 'World', 'quantity': 1e15}, {'at': 'Village', 'quantity': 'need'}]""").sensitivities(solver).get(0);

        assertThat(need.flows().get(1).derivative()).hasValueCloseTo(1.0, within(1e-6));
        assertThat(need.flows().get(0).derivative().orElse(1)).isCloseTo(1, within(0.1));
    }

    /** A duty t on 100·(p/10)^−0.9 at a cost of 10 loses t·∂d/∂p, though the surplus is infinite. */
    @Test
    void welfareHasADerivativeWhereItHasNoLevel() {
        Effect welfare = Models.network("""
                'parameters': {'t': 10}, 'supplies': [{'at': 'A', 'unitCost': 10}],
                'links': [{'from': 'A', 'to': 'B', 'duty': 't'}], 'demands': [{'at': 'B', 'quantity': '100*(p/10)^-0.9'}]""").sensitivities(solver).get(0).welfare();

        assertThat(welfare.value()).isEmpty();
        assertThat(welfare.derivative()).hasValueCloseTo(-90 * Math.pow(2, -1.9), within(1e-5));
    }

    private static Sensitivity of(List<Sensitivity> all, String parameter) {
        return all.stream()
                .filter(each -> each.parameter().equals(parameter))
                .findFirst()
                .orElseThrow();
    }

    private static Effect price(List<Sensitivity> all, String parameter, String node) {
        return of(all, parameter).prices().stream()
                .filter(price -> price.node().equals(node))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void hasNoneWithoutAnEquilibrium() {
        assertThat(Models.network(CAPPED.replace("'price': 'size - 2*q'", "'quantity': '2*size'"))
                        .sensitivities(solver))
                .isEmpty();
    }

    private static List<Double> figures(NetworkResult result) {
        List<Double> figures = new ArrayList<>();
        result.prices().forEach(price -> figures.add(price.price().orElse(Double.NaN)));
        for (var list : List.of(result.supplies(), result.links(), result.processes())) {
            list.forEach(activity -> figures.add(activity.flow()));
        }
        result.demands().forEach(demand -> figures.add(demand.flow()));
        result.owners().forEach(firm -> figures.add(firm.profit()));
        return figures;
    }

    @Test
    void anEffectOnAPriceGivesItsNodeAndGood() {
        Network model = Models.reference("two-goods");
        NetworkResult result = model.solve(solver);
        Sensitivity first = model.sensitivities(solver).get(0);
        for (int k = 0; k < result.prices().size(); k++) {
            Effect effect = first.prices().get(k);
            assertThat(effect.good()).isNotEmpty();
            assertThat(result.price(effect.node(), effect.good()))
                    .hasToString(result.prices().get(k).toString());
        }
        assertThat(first.flows().get(0).node() + first.welfare().good()).isEmpty();
    }

    @Test
    void thereIsAFlowForEachActivityAndEachDemand() {
        Network model = Models.reference("batteries");
        assertThat(model.sensitivities(solver).get(0).flows())
                .hasSize(model.activityCount() + model.solve(solver).demands().size());
    }
}
