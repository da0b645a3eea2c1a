package org.equicone.scne;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import jakarta.json.Json;
import jakarta.json.JsonNumber;
import jakarta.json.JsonObject;
import jakarta.json.JsonReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.equicone.spi.Solvers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The examples against equilibria that were computed independently. */
class ReferenceTest {
    static List<Arguments> cases() {
        List<Arguments> cases = new ArrayList<>();
        for (String name : List.of("nagurney-1", "nagurney-2", "nagurney-4", "nonlinear", "robust", "robust-apex")) {
            try (JsonReader reader = Json.createReader(
                    ReferenceTest.class.getResourceAsStream("/reference/" + name + ".expected.json"))) {
                for (JsonObject expected : objects(reader.readObject(), "cases")) {
                    Map<String, Double> parameters = new HashMap<>();
                    expected.getJsonObject("parameters")
                            .forEach((key, value) -> parameters.put(key, ((JsonNumber) value).doubleValue()));
                    cases.add(Arguments.of(name, parameters, "nr", expected));
                    cases.add(Arguments.of(name, parameters, "fb", expected));
                }
            }
        }
        return cases;
    }

    @ParameterizedTest(name = "{0} {1} {2}")
    @MethodSource("cases")
    void agrees(String name, Map<String, Double> parameters, String solver, JsonObject expected) throws IOException {
        Equilibrium found = SupplyChain.read(Models.example(name))
                .withParameters(parameters)
                .solve(Solvers.named(solver));

        assertThat(found.isSolved()).as(found.toString()).isTrue();
        assertThat(found.residual()).isLessThanOrEqualTo(1e-8);
        assertThat(found.warnings()).isEmpty();
        assertThat(found.supplyLinks()).hasSameSizeAs(objects(expected, "supplyLinks"));
        assertThat(found.salesLinks()).hasSameSizeAs(objects(expected, "salesLinks"));
        for (String key : List.of("supplyLinks", "salesLinks")) {
            for (JsonObject link : objects(expected, key)) {
                assertThat(found.link(link.getString("from"), link.getString("to"))
                                .flow())
                        .as(link.toString())
                        .isCloseTo(link.getJsonNumber("flow").doubleValue(), within(1e-5));
            }
        }
        for (JsonObject market : objects(expected, "markets")) {
            assertThat(found.market(market.getString("name")).price())
                    .hasValueCloseTo(market.getJsonNumber("price").doubleValue(), within(1e-5));
        }
    }

    @Test
    void pricesAndProfitsFollowFromTheFlows() throws IOException {
        Equilibrium found = SupplyChain.read(Models.example("nagurney-1")).solve(Solvers.named("nr"));
        double q = 16.60775862;
        double wholesale = 5 * 2 * q + 2 * q + 2 + q + 3.5;
        double retail = wholesale + 2 * q;

        assertThat(found.link("M1", "R2").price()).hasValueCloseTo(wholesale, within(1e-5));
        assertThat(found.firm("R1").price()).hasValueCloseTo(retail, within(1e-5));
        assertThat(found.firm("M1").price()).isEmpty();
        assertThat(found.link("R1", "K1").price()).isEmpty();
        assertThat(found.firm("M1").profit())
                .isCloseTo(2 * q * wholesale - (14 * q * q + 4 * q) - (q * q + 7 * q), within(1e-3))
                .isEqualTo(found.firm("M1").worstCaseProfit());
        assertThat(found.firm("R2").profit()).isCloseTo(2 * q * q, within(1e-3));
        assertThat(found.market("K1").demand()).isCloseTo(2 * q, within(1e-5));
        assertThat(found.totalFlow()).isCloseTo(4 * q, within(1e-5));
    }

    @Test
    void aFirmThatWithdrawsHasNoPricesAndNoProfit() throws IOException {
        Equilibrium found = SupplyChain.read(Models.example("robust-apex"))
                .withParameter("alpha", 30)
                .solve(Solvers.named("nr"));

        assertThat(found.link("M1", "R1").flow()).isZero();
        assertThat(found.link("M1", "R1").price()).isEmpty();
        assertThat(found.link("M2", "R1").price()).isPresent();
        assertThat(found.firm("M1").worstCaseProfit()).isZero();
    }

    private static List<JsonObject> objects(JsonObject parent, String key) {
        return parent.getJsonArray(key).getValuesAs(JsonObject.class);
    }
}
