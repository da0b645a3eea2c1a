package org.equicone.scne;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.equicone.api.Status;
import org.equicone.scne.result.NetworkResult;
import org.equicone.scne.result.Shortage;
import org.equicone.spi.Solvers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Models whose plain equilibrium would mislead, or that have none, in both formats. */
class MisleadingModelsTest {
    private static NetworkResult solve(SupplyChain.Builder model) {
        return model.build().solve(Solvers.named("nr")).result();
    }

    private static NetworkResult solve(String members) {
        return Models.network(members).solve(Solvers.named("nr"));
    }

    @Test
    void aPlainNumberAsACostIsAFixedCharge() {
        NetworkResult tiers = solve(Models.chain("10*q", "100 - p")
                .supplyLink(Link.between("M", "R").withCost("12")));
        NetworkResult network = solve(
                "'supplies': [{'at': 'K', 'cost': 12, 'unitCost': 10}], 'demands': [{'at': 'K', 'quantity': '100 - p'}]");

        assertThat(List.of(tiers, network))
                .allSatisfy(e -> assertThat(e.totalFlow()).isCloseTo(90, within(1e-6)));
        assertThat(tiers.warnings()).singleElement().asString().contains("supplyLinks[0].cost", "fixed charge", "12*q");
        assertThat(network.warnings())
                .singleElement()
                .asString()
                .contains("supplies[0].cost", "fixed charge", "unitCost");
    }

    @Test
    void aLinkThatReplacesAnotherSaysWhatItDrops() {
        Link first = Link.between("M", "R").withCost("3*q").withCapacity(20);
        Link all = Link.between("*", "*").withCost("30*q");
        Link capped = Link.between("M", "R").withCapacity(500);

        assertThat(solve(Models.chain("10*q", "100 - p").supplyLink(first).supplyLink(first.withCost("30*q")))
                        .warnings())
                .singleElement()
                .asString()
                .contains("supplyLinks[1]", "replaces supplyLinks[0]", "its cost \"3*q\" and its capacity \"20\"");
        assertThat(solve(Models.chain("10*q", "100 - p").supplyLink(all).supplyLink(capped))
                        .warnings())
                .singleElement()
                .asString()
                .contains("drops its cost \"30*q\"");
        assertThat(solve(Models.chain("10*q", "100 - p").supplyLink(all).supplyLink(capped.withCost("q")))
                        .warnings())
                .isEmpty();
    }

    @Test
    void aNegativeDemandKeepsItsValueInThreeTiersWithAWarning() {
        Equilibrium e = Models.chain("10*q", "100 - p")
                .market("L", "5 - p - p[K]")
                .build()
                .solve(Solvers.named("nr"));

        assertThat(e.market("L").demand()).isCloseTo(-5, within(1e-6));
        assertThat(e.result().demand("L").flow()).isZero();
        assertThat(e.warnings()).singleElement().asString().contains("The demand of \"L\" is -5 ");
    }

    @ParameterizedTest
    @ValueSource(strings = {"nr", "fb"})
    void freeGoodsAreNotWasted(String solver) {
        Equilibrium tiers = SupplyChain.builder()
                .manufacturer(Firm.named("M").withCapacity(1000))
                .retailer(Firm.named("R"))
                .market("K", "100")
                .salesLink(Link.between("R", "K").withCost("5"))
                .build()
                .solve(Solvers.named(solver));
        NetworkResult network = Models.network("""
                'supplies': [{'name': 'well', 'at': 'A'}, {'name': 'rain', 'at': 'A', 'quantity': 30},
                             {'name': 'flood', 'at': 'C', 'quantity': 70}],
                'links': [{'from': 'A', 'to': 'B', 'loss': 0.2}, {'from': 'B', 'to': 'A'}],
                'demands': [{'at': 'B', 'quantity': '80 - p'}, {'at': 'C', 'price': '10 - q'}]""").solve(Solvers.named(solver));

        assertThat(tiers.totalFlow()).isCloseTo(100, within(1e-5));
        assertThat(tiers.result().activity("M").isFlowUnique()).isTrue();
        assertThat(network.activity("well").flow()).isCloseTo(70, within(1e-5));
        assertThat(network.activity("rain").flow()).isCloseTo(30, within(1e-5));
        assertThat(network.activity("flood").flow()).isCloseTo(70, within(1e-5));
        assertThat(network.activity("B -> A").flow()).isCloseTo(0, within(1e-5));
    }

    @ParameterizedTest
    @ValueSource(strings = {"nr", "fb"})
    void aPriceThatIsOneOfManyIsMarkedAndTheSameForEverySolver(String solver) {
        SupplyChain tiers = SupplyChain.builder()
                .manufacturer(Firm.named("M").withCost("10*q").withCapacity(50))
                .retailer(Firm.named("R"))
                .market("K", "50")
                .build();
        Network network = Models.network("""
                'supplies': [{'name': 'M', 'at': 'R', 'owner': 'M', 'marginalCost': '5 + q^2/500', 'capacity': 50}],
                'links': [{'from': 'R', 'to': 'K'}], 'demands': [{'at': 'K', 'quantity': 50}]""");
        for (Network model : List.of(tiers.network(), network)) {
            NetworkResult e = model.solve(Solvers.named(solver));

            assertThat(e.price("K", "").price()).hasValueCloseTo(10.0, within(1e-5));
            assertThat(e.price("K", "").isPriceUnique()).isFalse();
            assertThat(e.activity("M").isFlowUnique()).isTrue();
            assertThat(e.activity("M").isRentUnique()).isFalse();
            assertThat(e.owner("M").isProfitUnique()).isFalse();
            assertThat(e.warnings()).singleElement().asString().contains("does not determine the price at \"K\"");
        }
    }

    @Test
    void theRentOfASalesLinkIsShown() {
        NetworkResult e = solve(
                Models.chain("10*q", "100 - p").salesLink(Link.between("R", "K").withCapacity(20)));

        assertThat(e.activity("R -> K").rent()).hasValueCloseTo(70.0, within(1e-6));
        assertThat(e.activity("R -> K").utilisation()).hasValue(1);
        assertThat(e.welfare().unowned()).isCloseTo(1400, within(1e-4));
        assertThat(e.welfare().total()).hasValueCloseTo(1600.0, within(1e-4));
        assertThat(Math.abs(e.owner("M").profit())).isLessThan(e.resolution().money());
    }

    @ParameterizedTest
    @ValueSource(strings = {"20", "20 + 100/p", "500000*(p/90)^-0.4"})
    void aMarketWithoutALinkIsNamed(String demand) {
        NetworkResult e =
                solve(Models.chain("10*q", "50").market("Forgotten", demand).salesLink(Link.between("R", "K")));

        assertThat(e.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(e.iterations()).isLessThanOrEqualTo(50);
        assertThat(e.shortages()).extracting(Shortage::demand).containsExactly("Forgotten");
        assertThat(e.shortages().get(0).amount().orElse(20)).isCloseTo(20, within(1e-6));
        assertThat(e.advice()).contains("no link reaches \"Forgotten\"").doesNotContain("\"K\"");
    }

    @Test
    void aShortageNamesItsBottlenecksAndNoHealthyLink() {
        NetworkResult e = solve("""
                'goods': ['ore', 'steel'], 'limits': [{'name': 'CO2', 'capacity': 60}],
                'supplies': [{'at': 'Mine', 'good': 'ore', 'cost': 'q^3', 'capacity': 500}],
                'processes': [{'name': 'Mill', 'at': 'Mine', 'inputs': {'ore': 2}, 'outputs': {'steel': 1}, 'uses': {'CO2': 2}}],
                'links': [{'from': 'Mine', 'to': 'A', 'good': 'steel', 'capacity': 90}, {'from': 'Mine', 'to': 'B', 'good': 'steel'},
                          {'name': 'Ferry', 'from': 'Mine', 'to': 'C', 'good': 'ore', 'capacity': 10, 'loss': 0.1}],
                'demands': [{'at': 'A', 'good': 'steel', 'quantity': 40}, {'at': 'B', 'good': 'steel', 'quantity': 20},
                            {'at': 'C', 'good': 'ore', 'quantity': 12}, {'at': 'Mine', 'good': 'ore', 'quantity': 5}]""");

        assertThat(e.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(e.shortages())
                .extracting(Shortage::toString)
                .containsExactly(
                        "\"A (steel)\" is short by 20 at any price: the capacity of \"CO2\" is used up.",
                        "\"B (steel)\" is short by 10 at any price: the capacity of \"CO2\" is used up.",
                        "\"C (ore)\" is short by 3 at any price: the capacity of \"Ferry\" is used up.");
    }

    @Test
    void aMisspeltNodeIsNamedWithASuggestion() {
        String model = """
                'supplies': [{'at': 'Rotterdam', 'unitCost': 1}], 'links': [{'from': 'Roterdam', 'to': 'Basel'}],
                'demands': [{'at': 'Basel', 'quantity': %s}]""";

        assertThat(solve(model.replace("%s", "5")).advice())
                .contains("\"Basel\" is short by 5", "reaches \"Roterdam\"; did you mean \"Rotterdam\"?");
        assertThat(solve(model.replace("%s", "'5 - p'")).warnings())
                .anyMatch(warning ->
                        warning.contains("at \"Roterdam\"") && warning.endsWith("did you mean \"Rotterdam\"?"));
    }

    @Test
    void whatHasNoEffectGetsAWarning() {
        NetworkResult e = solve("""
                'parameters': {'spare': 1}, 'firms': [{'name': 'F', 'marketPower': 1}],
                'supplies': [{'at': 'A', 'owner': 'F', 'cost': '20 + 0.1*q'}], 'links': [{'from': 'A', 'to': 'B'}],
                'demands': [{'at': 'B', 'price': '9 - q'}]""");

        assertThat(e.warnings()).hasSize(3);
        assertThat(String.join("\n", e.warnings()))
                .contains("the parameter \"spare\"", "has a fixed charge", "marketPower (\"F\") has no effect");
    }

    @Test
    void aShortageIsFoundBesideSuppliesWithoutBounds() {
        NetworkResult e = solve("""
                'supplies': [{'at': 'A', 'marginalCost': '20 + 0.1*q', 'capacity': 250}, {'at': 'B', 'unitCost': 25}],
                'links': [{'from': 'A', 'to': 'K'}, {'from': 'A', 'to': 'L', 'loss': 0.02}, {'from': 'B', 'to': 'K'},
                          {'from': 'B', 'to': 'L', 'capacity': 150}, {'from': 'L', 'to': 'M', 'capacity': 20}],
                'demands': [{'at': 'K', 'price': '120 - 0.2*q'}, {'at': 'L', 'quantity': '400 - 3*p'},
                            {'at': 'M', 'quantity': 50}, {'at': 'N', 'quantity': 70}]""");

        assertThat(e.shortages())
                .extracting(Shortage::toString)
                .containsExactly(
                        "\"N\" is short by 70 at any price: no link or supply reaches \"N\".",
                        "\"M\" is short by 30 at any price: the capacity of \"L -> M\" is used up.");
    }

    @Test
    void aMisspeltKeyOrOwnerGetsAWarning() {
        NetworkResult e = solve("""
                'firms': [{'name': 'Acme', 'marketPower': 1}],
                'supplies': [{'at': 'A', 'owner': 'Acne', 'unitCost': 1, 'capacty': 3}], 'demands': [{'at': 'A', 'price': '9 - q'}]""");

        assertThat(String.join("\n", e.warnings()))
                .contains("did you mean \"capacity\"?", "\"Acne\" is not among the firms", "is the owner of nothing");
    }
}
