package org.equicone.scne.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.equicone.api.Solver;
import org.equicone.scne.Network;
import org.equicone.scne.result.NetworkResult;
import org.equicone.spi.Solvers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A model gives the same result from JSON, from CSV tables and from a workbook. */
class SameModelTest {
    private static final Path ROOT = Path.of(System.getProperty("test.root"));

    private final Solver solver = Solvers.named("nr");

    /**
     * The tables have semicolons, decimal commas, titles and a byte-order mark. LibreOffice Calc 7.4 saved the workbook,
     * whose sheet of links has formula cells, percentages, a merged cell, an empty row and a number stored as text.
     */
    @ParameterizedTest
    @ValueSource(strings = {"model.json", "batteries.xlsx"})
    void batteriesInEveryScenario(String file) throws IOException {
        Network json = Network.read(ROOT.resolve("examples/batteries.json"));
        Network tables = Network.read(ROOT.resolve("adapters/scne/src/test/resources/tables/batteries")
                .resolve(file));
        assertThat(tables.scenarios()).isEqualTo(json.scenarios()).isNotEmpty();
        assertSameResult(tables, json);
        for (String scenario : json.scenarios().keySet()) {
            assertSameResult(tables.withScenario(scenario), json.withScenario(scenario));
        }
    }

    @Test
    void brandsWithTheirInteraction(@TempDir Path folder) throws IOException {
        Path workbook = new RawWorkbook()
                .sheet("parameters", "name|value\nalpha|1")
                .sheet("firms", "name|marketPower|cost\nA|1\nB|1|0.1*(q[B1] + q[B2])*(q[A1] + q[A2])")
                .sheet("interactions", """
                        firm|own|rival|matrix|uncertainty|scale
                        A|A1; A2|B1; B2|0.4 0.1; 0.2 0.3|3 1; 1 3|alpha""")
                .sheet("supplies", """
                        name|at|owner|cost
                        A1|Brand A|A|2*q^2 + 5*q
                        A2|Brand A|A|0.5*q^2 + 9*q
                        B1|Brand B|B|3*q^2 + 4*q
                        B2|Brand B|B|0.8*q^2 + 12*q""")
                .sheet("demands", """
                        name|at|price
                        Buyers of A|Brand A|400 - q - 0.2*q[Buyers of B]
                        Buyers of B|Brand B|400 - 2*q - 0.5*q[Buyers of A]""")
                .write(folder.resolve("brands.xlsx"));
        assertSameResult(
                Network.read(workbook),
                Network.read(ROOT.resolve("examples/brands.json")).withParameter("alpha", 1));
    }

    @Test
    void aColumnOverridesItsDefaultHoweverItsHeadingIsSpelt(@TempDir Path folder) throws IOException {
        RawWorkbook workbook = new RawWorkbook()
                .sheet(
                        "defaults",
                        "list|key|value\nsupplies|base_cost|1\nsupplies|uses.CO2|1\nsupplies|marginalCost|base_cost + q")
                .sheet("limits", "name|capacity\nCO2|12")
                .sheet("demands", "at|price\nA|20 - q\nB|20 - q");
        Path clean = workbook.sheet("supplies", "at|base_cost|uses.CO2\nA|5|2\nB|1|1")
                .write(folder.resolve("a.xlsx"));
        Path saved = workbook.sheet("supplies", "AT|Base Cost|uses.co2|note\nA|5|2\nB|||as usual")
                .write(folder.resolve("a2.xlsx"));
        assertSameResult(Network.read(saved), Network.read(clean));
    }

    private void assertSameResult(Network actual, Network expected) {
        assertThat(numbers(actual.solve(solver))).isEqualTo(numbers(expected.solve(solver)));
    }

    private static String numbers(NetworkResult result) {
        assertThat(result.isSolved()).isTrue();
        return List.of(
                        result.supplies(),
                        result.links(),
                        result.processes(),
                        result.demands(),
                        result.prices(),
                        result.limits(),
                        result.owners(),
                        result.welfare(),
                        result.warnings())
                .toString();
    }
}
