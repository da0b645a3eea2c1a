package org.equicone.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import jakarta.json.Json;
import jakarta.json.JsonObject;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.equicone.scne.Network;
import org.equicone.scne.result.ActivityResult;
import org.equicone.scne.result.DemandResult;
import org.equicone.scne.result.NetworkResult;
import org.equicone.spi.Solvers;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every form of every kind of report gives the flows and prices of the result, each beside its name. */
class FormsAgreeTest {
    private static final Path EXAMPLES = Path.of(System.getProperty("test.root"), "examples");

    static Stream<String> examples() {
        return Stream.of(
                "batteries", "brands", "coal", "gas", "river-basin", "transshipment", "two-goods", "nonlinear");
    }

    private static NetworkResult solve(String name) throws IOException {
        return Network.read(EXAMPLES.resolve(name + ".json")).solve(Solvers.named("nr"));
    }

    @ParameterizedTest
    @MethodSource("examples")
    void jsonAndTheWorkbookHaveEveryFlowAndPrice(String name) throws IOException {
        NetworkResult result = solve(name);
        JsonObject json = Json.createReader(new StringReader(text(Report.of(result), Report.Form.JSON)))
                .readObject();
        Map<String, List<ActivityResult>> lists =
                Map.of("Supplies", result.supplies(), "Links", result.links(), "Processes", result.processes());
        try (ReadableWorkbook book =
                new ReadableWorkbook(new ByteArrayInputStream(bytes(Report.of(result), Report.Form.XLSX)))) {
            for (Map.Entry<String, List<ActivityResult>> list : lists.entrySet()) {
                List<JsonObject> objects = json.getJsonArray(list.getKey().toLowerCase(Locale.ROOT))
                        .getValuesAs(JsonObject.class);
                assertThat(objects).hasSameSizeAs(list.getValue());
                for (int k = 0; k < objects.size(); k++) {
                    ActivityResult activity = list.getValue().get(k);
                    assertThat(objects.get(k).getString("name"))
                            .isEqualTo(activity.name())
                            .isEqualTo(cell(book, list.getKey(), k, "name"));
                    assertThat(objects.get(k).getJsonNumber("flow").doubleValue())
                            .isEqualTo(activity.flow());
                    assertNear(cell(book, list.getKey(), k, "flow"), activity.flow());
                }
            }
            for (int k = 0; k < result.demands().size(); k++) {
                double price = result.demands().get(k).price().orElseThrow();
                assertThat(json.getJsonArray("demands")
                                .getJsonObject(k)
                                .getJsonNumber("price")
                                .doubleValue())
                        .isEqualTo(price);
                assertNear(cell(book, "Demands", k, "price"), price);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("examples")
    void csvTablesHaveEveryLinkUnderItsHeading(String name) throws IOException {
        NetworkResult result = solve(name);
        List<List<String>> solved = rows(Report.of(result));
        List<List<String>> compared = rows(Report.comparison(result, Map.of("same", result)));
        List<List<String>> links = solved.stream()
                .filter(row -> row.get(0).matches("link|supplyLink|salesLink"))
                .toList();

        assertThat(solved).allMatch(row -> row.size() == solved.get(0).size());
        assertThat(links).hasSameSizeAs(result.links());
        for (int k = 0; k < links.size(); k++) {
            ActivityResult link = result.links().get(k);
            assertThat(links.get(k).subList(2, 4)).containsExactly(link.from(), link.to());
            assertNear(links.get(k).get(solved.get(0).indexOf("flow")), link.flow());
            assertThat(compared)
                    .filteredOn(row -> row.subList(0, 2).equals(List.of("flow", link.name())))
                    .singleElement()
                    .satisfies(row -> row.subList(2, 4).forEach(flow -> assertNear(flow, link.flow())));
        }
    }

    @ParameterizedTest
    @MethodSource("examples")
    void tablesForPeopleShowEveryDemandWithItsPrice(String name) throws IOException {
        NetworkResult result = solve(name);
        String page = text(Report.of(result), Report.Form.HTML).replaceFirst("(?s)<script>.*", "");
        for (String tables : List.of(text(Report.of(result), Report.Form.TEXT), page.replaceAll("<[^>]*>", "  "))) {
            List<String> lines = tables.lines()
                    .map(String::strip)
                    .filter(line -> !line.isEmpty())
                    .dropWhile(line -> !line.equals("Demands"))
                    .skip(2)
                    .toList();
            assertThat(tables).doesNotContain("NaN", "Infinity");
            for (int k = 0; k < result.demands().size(); k++) {
                DemandResult demand = result.demands().get(k);
                List<String> cells = List.of(lines.get(k).replaceAll("[,*]", "").split(" {2,}", -1));
                List<String> numbers =
                        cells.stream().filter(cell -> cell.matches("[\\d.]+")).toList();
                assertThat(cells.get(0)).isEqualTo(demand.node());
                assertThat(Double.parseDouble(numbers.get(0)))
                        .isCloseTo(demand.flow(), within(1e-3 * demand.flow() + 1e-6));
                assertThat(Double.parseDouble(numbers.get(1)))
                        .isCloseTo(
                                demand.price().orElseThrow(),
                                within(1e-3 * demand.price().orElseThrow()));
            }
        }
    }

    private static void assertNear(String written, double value) {
        assertThat(Double.parseDouble(written)).isCloseTo(value, within(1e-12 * Math.abs(value) + 1e-6));
    }

    private static String cell(ReadableWorkbook book, String sheet, int entry, String heading) throws IOException {
        List<Row> rows = book.findSheet(sheet).orElseThrow().read();
        Cell top = rows.get(0).stream()
                .filter(cell -> cell.getText().startsWith(heading))
                .findFirst()
                .orElseThrow();
        return rows.get(entry + 1).getCell(top.getColumnIndex()).getRawValue();
    }

    private static List<List<String>> rows(Report report) throws IOException {
        return text(report, Report.Form.CSV)
                .lines()
                .map(line -> List.of(line.split(",", -1)))
                .toList();
    }

    private static String text(Report report, Report.Form form) throws IOException {
        return new String(bytes(report, form), StandardCharsets.UTF_8);
    }

    private static byte[] bytes(Report report, Report.Form form) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        report.write(form, bytes);
        return bytes.toByteArray();
    }
}
