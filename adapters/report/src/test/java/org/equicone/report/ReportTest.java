package org.equicone.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.zip.ZipFile;
import org.equicone.api.InvalidInputException;
import org.equicone.api.Solver;
import org.equicone.scne.Network;
import org.equicone.scne.result.NetworkResult;
import org.equicone.scne.result.SweepPoint;
import org.equicone.spi.Solvers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportTest {
    private static final Path EXAMPLES = Path.of(System.getProperty("test.root"), "examples");
    private static final Solver SOLVER = Solvers.named("nr");

    @TempDir
    Path folder;

    private static Network model(String members) throws IOException {
        return Network.read(new StringReader(("{'format': 'scne/2', " + members + "}").replace('\'', '"')));
    }

    private static String written(Report report, Report.Form form) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        report.write(form, bytes);
        return bytes.toString(StandardCharsets.UTF_8);
    }

    private static Report sweep(Network model, String parameter, double... values) {
        List<SweepPoint> points = new ArrayList<>();
        model.sweep(SOLVER, Map.of(parameter, values), points::add);
        return Report.sweep(points);
    }

    @Test
    void tablesHaveUnitsAndSeparatorsButNoNoiseAndNoEmptyColumn() throws IOException {
        Report report = Report.of(model("""
                'units': {'quantity': 't', 'money': 'EUR'},
                'supplies': [{'at': 'A', 'owner': 'F', 'unitCost': 0.1}],
                'links': [{'from': 'A', 'to': 'B', 'owner': 'F', 'unitCost': 0.2}],
                'demands': [{'at': 'B', 'quantity': '2000000 - 1000000*p'}]""").solve(SOLVER));

        assertThat(report.toString().replaceAll(" +", " "))
                .contains(
                        "Total flow 1,700,000 t", "price (EUR/t)", "profit (EUR)", " F 0", " B 1,700,000 0.3 1,445,000")
                .doesNotContain("worst-case", "capacity", "gap", "-0");
        assertThat(written(report, Report.Form.CSV)).contains("firm,F,,,,,,,,,,,0,0,yes,solved");
    }

    /** Demand is 100 − p. A duty of 10 on a cost of 20 takes 750 from consumers, of which the public gets 700. */
    @Test
    void aComparisonSaysWhoPays() throws IOException {
        Network model = model("""
                'parameters': {'d': 0}, 'supplies': [{'at': 'A', 'unitCost': 20}],
                'links': [{'from': 'A', 'to': 'B', 'duty': 'd'}], 'demands': [{'at': 'B', 'price': '100 - q'}]""");
        Report report = Report.comparison(
                model.solve(SOLVER), Map.of("duty", model.withParameter("d", 10).solve(SOLVER)));

        assertThat(written(report, Report.Form.HTML))
                .contains("duty (d = 10)", "class=\"link down\"")
                .containsSubsequence("Welfare falls by 50.", "by taxes", ">+700<", "consumers in B", ">-750<");
        assertThat(report.toString())
                .contains("Who pays: consumers in B, 750.", "Who gains: the public, by taxes, 700.");
        assertThat(written(report, Report.Form.JSON)).hasLineCount(2).startsWith("{\"case\":\"base\",\"status\"");
    }

    @Test
    void aFixedDemandPaysThePriceRiseAndAFailedCaseHasNoNumbers() throws IOException {
        Network model = model("""
                'parameters': {'c': 2, 'k': 9}, 'supplies': [{'at': 'A', 'unitCost': 'c', 'capacity': 'k'}],
                'demands': [{'at': 'A', 'quantity': 5}]""");
        Map<String, NetworkResult> cases = new LinkedHashMap<>();
        cases.put("dear", model.withParameter("c", 3).solve(SOLVER));
        cases.put("short", model.withParameter("k", 4).solve(SOLVER));

        assertThat(Report.comparison(model.solve(SOLVER), cases).toString().replaceAll(" +", " "))
                .contains(
                        "Who pays: consumers in A, 5.",
                        "short is not solved (infeasible)",
                        "name base dear change",
                        " A 2 3 +1");
        assertThat(written(Report.of(cases.get("short")), Report.Form.HTML)).contains("Shortages", "A supply");
    }

    /** The price at each of 40 like towns moves by 1: up at 30 of them, and down at the others. */
    @Test
    void manySmallPartiesAreSummedWithoutHidingThoseWhoGain() throws IOException {
        StringJoiner supplies = new StringJoiner(",");
        StringJoiner demands = new StringJoiner(",");
        for (int k = 0; k < 40; k++) {
            supplies.add("{'at': 'T" + k + "', 'unitCost': '5 " + (k < 30 ? "+" : "-") + " c'}");
            demands.add("{'at': 'T" + k + "', 'quantity': 2}");
        }
        Network model = model("'parameters': {'c': 0}, 'supplies': [" + supplies + "], 'demands': [" + demands + "]");

        assertThat(Report.comparison(
                                model.solve(SOLVER),
                                Map.of("c", model.withParameter("c", 1).solve(SOLVER)))
                        .toString())
                .contains(
                        "falls by 40.",
                        "consumers in 30 markets that lose, 60.",
                        "consumers in 10 markets that gain, 20.");
    }

    /** Doubling the price of 100·(p/10)^−0.9 takes 10⁴·(2^0.1 − 1) from consumers, and the duty yields 10³·2^−0.9. */
    @Test
    void anInfiniteSurplusHasAChangeInEveryFormUnlessItsCurveMoves() throws IOException {
        Network model = model("""
                'parameters': {'t': 0, 'size': 100}, 'supplies': [{'at': 'A', 'unitCost': 10}],
                'links': [{'from': 'A', 'to': 'B', 'duty': 't'}], 'demands': [{'at': 'B', 'quantity': 'size*(p/10)^-0.9'}]""");
        Report duty = Report.comparison(
                model.solve(SOLVER), Map.of("duty", model.withParameter("t", 10).solve(SOLVER)));
        Report growth = Report.comparison(
                model.solve(SOLVER),
                Map.of("growth", model.withParameter("size", 150).solve(SOLVER)));

        assertThat(duty.toString().replaceAll(" +", " ")).contains("Welfare falls by 181.8.", " total - - -181.8");
        assertThat(written(duty, Report.Form.CSV)).contains("change,total,0,-181.847");
        for (Report report : List.of(duty, sweep(model, "t", 0, 10))) {
            assertThat(written(report, Report.Form.JSON))
                    .containsSubsequence("\"change\":{\"consumers\":-717.73", "\"total\":-181.847");
        }
        assertThat(sweep(model, "t", 0, 10).toString()).contains("change in welfare", "Welfare falls by 181.8.");
        assertThat(growth.toString())
                .contains("no change in welfare to report")
                .doesNotContain("Welfare stays", "Welfare rises");
        assertThat(written(growth, Report.Form.JSON)).contains("\"change\":{\"consumers\":null");
    }

    @Test
    void unequalCrossEffectsAreSaidToNeedAPath() throws IOException {
        Network model = model("""
                'parameters': {'c': 1}, 'supplies': [{'at': 'A', 'unitCost': 'c'}, {'at': 'B', 'unitCost': 1}],
                'demands': [{'at': 'A', 'quantity': '10 - p'}, {'at': 'B', 'quantity': '10 - p + 0.5*p[A]'}]""");
        NetworkResult base = model.solve(SOLVER);

        for (Report report :
                List.of(Report.of(base), Report.comparison(base, Map.of("same", base)), sweep(model, "c", 1, 2))) {
            assertThat(report.toString()).contains("depends on the path");
            assertThat(written(report, Report.Form.HTML)).contains("depends on the path");
            assertThat(written(report, Report.Form.JSON)).contains("\"dependsOnPath\":true");
        }
    }

    /** The village buys 12.5 at 11.25. A duty of 1 takes 12 from its consumers, of which the public gets 11.5. */
    @Test
    void aVillageKeepsItsDigitsBesideAWorldMarket() throws IOException {
        Network model = model("""
                'parameters': {'t': 0}, 'supplies': [{'at': 'World', 'unitCost': 10}],
                'links': [{'name': 'Road', 'from': 'World', 'to': 'Village', 'unitCost': 1.25, 'duty': 't'}],
                'demands': [{'at': 'World', 'quantity': '2e9 - 1e8*p'}, {'at': 'Village', 'quantity': '23.75 - p'}]""");
        NetworkResult base = model.solve(SOLVER);
        Report duty = Report.comparison(
                base, Map.of("duty", model.withParameter("t", 1).solve(SOLVER)));

        assertThat(Report.of(base).toString().replaceAll(" +", " "))
                .contains(" World 1,000,000,000 ", " Village 12.5 11.25 78.1");
        assertThat(written(Report.of(base), Report.Form.CSV)).containsPattern("link,Road,World,Village,,,12.(5|49999)");
        assertThat(written(Report.of(base), Report.Form.HTML)).contains("Road: 12.5<", "1 of 1");
        assertThat(duty.toString().replaceAll(" +", " "))
                .contains(" Road 12.5 11.5 -1", "Who pays: consumers in Village, 12.", "by taxes, 11.5.")
                .doesNotContain("stays the same");
        assertThat(written(sweep(model, "t", 0, 1), Report.Form.CSV)).containsPattern(",11.(5|49999)");
    }

    @Test
    void aKinkShowsBothSides() throws IOException {
        Network model = model("""
                'parameters': {'k': 80}, 'supplies': [{'at': 'A', 'unitCost': 20, 'capacity': 'k'}],
                'demands': [{'at': 'A', 'price': '100 - q'}]""");
        Report report = Report.of(model.solve(SOLVER), model.sensitivities(SOLVER));

        assertThat(report.toString().replaceAll(" +", " ")).contains("left right", " price A 20 -1 0", "At a kink");
        assertThat(written(report, Report.Form.JSON)).contains("\"derivative\":null,\"elasticity\":null,\"kink\":true");
    }

    @Test
    void aWorkbookHasASheetForEachTableAndNamesStayText() throws IOException {
        Path file = folder.resolve("r.XLSX");
        Report.of(model("""
                'supplies': [{'at': '=1+1', 'unitCost': 2}], 'links': [{'from': '=1+1', 'to': '007', 'capacity': 3}],
                'demands': [{'at': '007', 'price': '10 - q'}]""").solve(SOLVER)).write(file);

        try (ZipFile zip = new ZipFile(file.toFile())) {
            assertThat(zip.getInputStream(zip.getEntry("xl/workbook.xml")))
                    .asString(StandardCharsets.UTF_8)
                    .containsSubsequence("Summary", "Bottlenecks", "Welfare", "Demands", "Supplies", "Links", "Prices")
                    .doesNotContain("Processes");
            assertThat(zip.getInputStream(zip.getEntry("xl/sharedStrings.xml")))
                    .asString(StandardCharsets.UTF_8)
                    .contains(">=1+1<", ">007<");
        }
    }

    @Test
    void axesKeepEveryDigitAndLegendsEveryLetter() throws IOException {
        String town = "A market with a very long name, number ";
        String page = written(sweep(model("""
                'parameters': {'g': 1}, 'supplies': [{'at': 'T1', 'unitCost': 2}, {'at': 'T2', 'unitCost': 2}],
                'demands': [{'at': 'T1', 'quantity': 'g*20000000'}, {'at': 'T2', 'quantity': 'g*10000000'}]""".replace("T", town)), "g", 2, 1, 1.5), Report.Form.HTML);

        assertThat(page).contains(">" + town + "1</li>", ">" + town + "2</li>");
        assertThat(Pattern.compile("x=\"([\\d.]+)\" y=\"[\\d.]+\">[1-6]0,000,000<")
                        .matcher(page)
                        .results())
                .isNotEmpty()
                .allMatch(label -> Double.parseDouble(label.group(1)) >= 68);
    }

    @Test
    void coordinatesGiveAMapWithNorthUp() throws IOException {
        String page = written(Report.of(model("""
                'nodes': [{'name': 'S', 'x': 0, 'y': 0}, {'name': 'N', 'x': 0, 'y': 5}],
                'supplies': [{'at': 'S', 'unitCost': 2}], 'links': [{'from': 'S', 'to': 'N'}],
                'demands': [{'at': 'N', 'price': '10 - q'}]""").solve(SOLVER)), Report.Form.HTML);

        assertThat(page).contains("on a map", "d=\"M480 720Q", " 480 40\"");
    }

    @Test
    void aThreeTierModelDrawsItsManufacturersAsActive() throws IOException {
        String page =
                written(Report.of(Network.read(EXAMPLES.resolve("robust.json")).solve(SOLVER)), Report.Form.HTML);

        assertThat(page).contains("<title>M1: volume 39.84").doesNotContain("node idle");
    }

    @Test
    void aSweepMarksWhatIsOneOfMany() throws IOException {
        Network model = model("""
                'parameters': {'toll': 0}, 'supplies': [{'at': 'A', 'unitCost': 2}], 'demands': [{'at': 'B', 'price': '10 - q'}],
                'links': [{'name': 'Road', 'from': 'A', 'to': 'B', 'unitCost': 'toll'}, {'name': 'Rail', 'from': 'A', 'to': 'B'}]""");

        assertThat(written(sweep(model, "toll", 0, 1), Report.Form.CSV).lines())
                .satisfiesExactly(
                        header -> assertThat(header).endsWith("change total,unique,oneOfMany"),
                        tie -> assertThat(tie).endsWith(",no,\"flow Road, flow Rail\""),
                        tolled -> assertThat(tolled).endsWith(",yes,"));
    }

    @Test
    void anInfeasibleNetworkHasItsShortagesAndNoFlows() throws IOException {
        Report report = Report.of(model("""
                'supplies': [{'at': 'A', 'unitCost': 2}], 'links': [{'name': 'Road', 'from': 'A', 'to': 'B', 'capacity': 7}],
                'demands': [{'at': 'B', 'quantity': 9}]""").solve(SOLVER));

        assertThat(written(report, Report.Form.JSON))
                .contains("\"totalFlow\":null", "\"flow\":null", "\"bottlenecks\":[\"Road\"]")
                .doesNotContainPattern("\"(flow|price|rent|volume|unowned)\":[-\\d]");
        assertThat(written(report, Report.Form.CSV).lines().skip(1))
                .singleElement()
                .asString()
                .matches("shortage,B demand,B,B,,,(2|1.99999|2.00000).*,infeasible.*");
        assertThat(report.toString()).contains("Shortages").doesNotContain("Links", "Total flow");
    }

    @Test
    void anUnknownEndingWritesNothing() throws IOException {
        Report report =
                Report.of(Network.read(EXAMPLES.resolve("canneries.json")).solve(SOLVER));

        assertThatExceptionOfType(InvalidInputException.class).isThrownBy(() -> report.write(folder.resolve("r.pdf")));
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aPageShowsItsTitleAndDescriptionAsPlainText() throws IOException {
        Report report =
                Report.of(Network.read(EXAMPLES.resolve("canneries.json")).solve(SOLVER));

        assertThat(written(report.withDescription("cost < price").withTitle("Tins"), Report.Form.HTML))
                .contains("Tins", "cost &lt; price");
    }
}
