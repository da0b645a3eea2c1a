package org.equicone.scne;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import jakarta.json.Json;
import jakarta.json.JsonNumber;
import jakarta.json.JsonObject;
import jakarta.json.JsonReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.equicone.scne.result.NetworkResult;
import org.equicone.spi.Solvers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The examples of scne/2 against equilibria that were computed independently. */
class NetworkReferenceTest {
    static final List<String> NAMES = List.of(
            "batteries",
            "brands",
            "canneries",
            "coal",
            "gas",
            "river-basin",
            "ten-firms",
            "transshipment",
            "two-goods");

    static List<Arguments> cases() {
        List<Arguments> cases = new ArrayList<>();
        for (String name : NAMES) {
            try (JsonReader reader = Json.createReader(
                    NetworkReferenceTest.class.getResourceAsStream("/reference/" + name + ".expected.json"))) {
                for (JsonObject expected : reader.readArray().getValuesAs(JsonObject.class)) {
                    for (String solver : List.of("nr", "fb")) {
                        cases.add(Arguments.of(
                                name, numbers(expected, "parameters"), solver, numbers(expected, "values")));
                    }
                }
            }
        }
        return cases;
    }

    @ParameterizedTest(name = "{0} {1} {2}")
    @MethodSource("cases")
    void agrees(String name, Map<String, Double> parameters, String solver, Map<String, Double> expected) {
        NetworkResult found = Models.reference(name).withParameters(parameters).solve(Solvers.named(solver));
        Map<String, Double> largest = new HashMap<>();
        expected.forEach((key, value) -> largest.merge(kind(key), Math.abs(value), Math::max));

        assertThat(found.isSolved()).as(found.toString()).isTrue();
        assertThat(found.warnings()).isEmpty();
        expected.forEach((key, value) ->
                assertThat(value(found, key)).as(key).isCloseTo(value, within(1e-6 * largest.get(kind(key)))));
        // The expected file leaves out exactly what the model does not determine.
        for (var list : List.of(found.supplies(), found.links(), found.processes())) {
            list.forEach(activity -> assertThat(activity.isFlowUnique())
                    .as(activity.name())
                    .isEqualTo(expected.containsKey("flow " + activity.name())));
        }
        found.prices()
                .forEach(price -> assertThat(price.isPriceUnique())
                        .as(price.toString())
                        .isEqualTo(expected.containsKey(
                                "price " + price.node() + (price.good().isEmpty() ? "" : "/" + price.good()))));
    }

    @Test
    void threeTiersWrittenAsANetworkHaveTheSameEquilibrium() {
        Equilibrium tiers = Models.chain("q^2 + 2*q", "90 - p")
                .manufacturer(Firm.named("N").withCost("2*q^2").withCapacity(8))
                .salesLink(Link.between("R", "K").withCost("3 + 0.5*w"))
                .build()
                .solve(Solvers.named("nr"));
        NetworkResult network = Models.network("""
                'supplies': [{'name': 'M', 'at': 'R', 'owner': 'M', 'cost': 'q^2 + 2*q'},
                             {'name': 'N', 'at': 'R', 'owner': 'N', 'cost': '2*q^2', 'capacity': 8}],
                'links': [{'from': 'R', 'to': 'K', 'unitCost': '3 + 0.5*q'}],
                'demands': [{'name': 'K', 'at': 'K', 'quantity': '90 - p'}]""").solve(Solvers.named("nr"));

        for (String key : List.of("flow M", "flow R -> K", "rent N", "price K", "profit M", "profit N")) {
            assertThat(value(tiers.result(), key)).as(key).isCloseTo(value(network, key), within(1e-5));
        }
        assertThat(tiers.result().welfare().total())
                .hasValueCloseTo(network.welfare().total().orElseThrow(), within(1e-5));
        assertThat(Equilibrium.of(network)).isEmpty();
        assertThat(Equilibrium.of(tiers.result()).orElseThrow().totalFlow()).isEqualTo(tiers.totalFlow());
    }

    private static double value(NetworkResult result, String key) {
        String name = key.substring(key.indexOf(' ') + 1);
        String[] place = (name + "/").split("/", -1);
        return switch (key.substring(0, key.indexOf(' '))) {
            case "flow" ->
                result.demands().stream().anyMatch(demand -> demand.name().equals(name))
                        ? result.demand(name).flow()
                        : result.activity(name).flow();
            case "price" -> result.price(place[0], place[1]).price().orElseThrow();
            case "rent" -> result.activity(name).rent().orElseThrow();
            case "limit" -> result.limit(name).price();
            case "profit" -> result.owner(name).profit();
            default -> result.owner(name).worstCaseProfit();
        };
    }

    private static String kind(String key) {
        return key.startsWith("flow") ? "flow" : key.matches("(profit|worstCaseProfit) .*") ? "money" : "price";
    }

    private static Map<String, Double> numbers(JsonObject parent, String key) {
        Map<String, Double> numbers = new HashMap<>();
        parent.getJsonObject(key).forEach((name, value) -> numbers.put(name, ((JsonNumber) value).doubleValue()));
        return numbers;
    }
}
