package org.equicone.report.series;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.equicone.report.drawing.NetworkDrawing;
import org.equicone.report.html.HtmlPage;
import org.equicone.report.html.Markup;
import org.equicone.report.solve.Gains;
import org.equicone.report.solve.ResultJson;
import org.equicone.report.table.DataColumn;
import org.equicone.report.table.DataTable;
import org.equicone.report.table.Dimension;
import org.equicone.report.table.Reportable;
import org.equicone.report.text.CsvOutput;
import org.equicone.report.text.JsonOutput;
import org.equicone.report.text.Numbers;
import org.equicone.report.text.Text;
import org.equicone.scne.result.NetworkResult;

/** Named cases beside the first, which is their base. */
public final class Comparison implements Reportable {
    /** The name of a model without a scenario. */
    public static final String BASE = "base";

    private static final int FEW = 12;

    /** The cases whose changes are drawn; each picture of a large network takes some 100 kB. */
    private static final int MAX_DRAWINGS = 8;

    private final Map<String, NetworkResult> cases;
    private final String baseName;
    private final NetworkResult base;

    public Comparison(Map<String, NetworkResult> cases) {
        this.cases = new LinkedHashMap<>(cases);
        baseName = cases.keySet().iterator().next();
        base = cases.values().iterator().next();
    }

    private List<SideBySide> measures() {
        List<SideBySide> all = new ArrayList<>();
        for (Measure measure : List.of(
                Measure.WELFARE,
                Measure.PROFITS,
                Measure.WORST_CASES,
                Measure.PRICES,
                Measure.DEMANDS,
                Measure.FLOWS,
                Measure.RENTS)) {
            SideBySide next = new SideBySide(measure, cases);
            if (measure != Measure.WORST_CASES || !next.hasSameNumbers(all.get(all.size() - 1))) {
                all.add(next);
            }
        }
        return all;
    }

    /** Flows are ranked by their changes; other tables keep their order while they are short. */
    private static DataTable shown(SideBySide measure, int count) {
        DataTable table = measure.table().active();
        return measure.measure == Measure.FLOWS || table.size() > count ? measure.movingMost(count) : table;
    }

    /** The solved cases but the base; none if the base is not solved. */
    private List<Map.Entry<String, NetworkResult>> comparable() {
        return cases.entrySet().stream()
                .skip(1)
                .filter(other -> base.isSolved() && other.getValue().isSolved())
                .toList();
    }

    /** The parameters in which a case differs from the base. */
    private String differences(NetworkResult result) {
        Map<String, Double> changed = new LinkedHashMap<>(result.parameters());
        changed.entrySet().removeAll(base.parameters().entrySet());
        return Text.assignments(changed);
    }

    private String heading(Map.Entry<String, NetworkResult> other) {
        String differences = differences(other.getValue());
        return other.getKey() + (differences.isEmpty() ? "" : " (" + differences + ")");
    }

    private List<String> failures() {
        return cases.entrySet().stream()
                .filter(entry -> !entry.getValue().isSolved())
                .map(entry -> entry.getKey() + " is not solved ("
                        + entry.getValue().status() + "). " + entry.getValue().advice())
                .toList();
    }

    private DataTable overview() {
        List<String> names = List.copyOf(cases.keySet());
        List<NetworkResult> results = List.copyOf(cases.values());
        return new DataTable(
                "Cases",
                names.size(),
                DataColumn.text("case", names::get),
                DataColumn.text(
                        "parameters",
                        row -> row == 0 ? Text.assignments(base.parameters()) : differences(results.get(row))),
                DataColumn.text("status", row -> results.get(row).status().toString()),
                DataColumn.text(
                        "residual", row -> Numbers.scientific(results.get(row).residual())),
                DataColumn.number(
                        "steps", Dimension.PLAIN, row -> results.get(row).iterations()));
    }

    @Override
    public void print(PrintWriter out, boolean whole) {
        long solved = cases.values().stream().filter(NetworkResult::isSolved).count();
        out.println("Solved " + solved + " of " + Text.count(cases.size(), "case"));
        failures().forEach(failure -> out.println(Text.printable(failure)));
        overview().print(out);
        Set<String> notes = new LinkedHashSet<>();
        for (SideBySide measure : measures()) {
            DataTable table = shown(measure, whole ? Integer.MAX_VALUE : FEW);
            table.print(out);
            if (table.hasMarks()) {
                notes.add(DataTable.MARK_NOTE);
            }
        }
        for (Map.Entry<String, NetworkResult> other : comparable()) {
            Gains gains = Gains.between(base, other.getValue());
            out.println();
            out.println(Text.printable(heading(other)));
            gains.verdict().forEach(sentence -> out.println("  " + Text.printable(sentence)));
            if (gains.hasInfiniteSurplus()) {
                notes.add(Gains.RULE_OF_HALF);
            }
        }
        if (!notes.isEmpty()) {
            out.println();
            notes.forEach(out::println);
        }
    }

    @Override
    public void writeJson(Writer out) {
        cases.forEach((name, result) -> {
            JsonOutput json = new JsonOutput(out).beginObject().put("case", name);
            ResultJson.status(result).writeJson(json);
            ResultJson.write(result, json);
            json.endObject().endLine();
        });
    }

    /** A row for each number, and a column for each case. */
    @Override
    public void writeCsv(Writer out) throws IOException {
        List<SideBySide> measures = measures();
        CsvOutput csv = new CsvOutput(
                out,
                Stream.concat(cases.keySet().stream(), measures.stream().flatMap(measure -> measure.names.stream())));
        csv.text("kind", "name").text(cases.keySet().toArray(new String[0])).endRow();
        csv.text("status", "");
        for (NetworkResult result : cases.values()) {
            csv.text(result.status().toString());
        }
        csv.endRow();
        for (SideBySide measure : measures) {
            for (int row = 0; row < measure.names.size(); row++) {
                csv.text(measure.measure.key, measure.names.get(row));
                for (int k = 0; k < cases.size(); k++) {
                    csv.numbers(measure.value(k, row));
                }
                csv.endRow();
            }
        }
    }

    @Override
    public List<DataTable> tables() {
        return Stream.concat(Stream.of(overview()), measures().stream().map(SideBySide::table))
                .toList();
    }

    @Override
    public void writeHtml(Writer out, String title, String description) throws IOException {
        String parameters = Text.assignments(base.parameters());
        HtmlPage page = new HtmlPage(
                out,
                title,
                description,
                "Changes are from " + (baseName.equals(BASE) ? "the base" : baseName)
                        + (parameters.isEmpty() ? "." : ", at " + parameters + "."));
        page.notices("alert", failures());
        page.notices(
                "warning",
                cases.values().stream()
                        .flatMap(result -> result.warnings().stream())
                        .distinct()
                        .toList());
        page.openGrid(comparable().isEmpty() ? "" : "Who gains, and who pays");
        for (Map.Entry<String, NetworkResult> other : comparable()) {
            Gains gains = Gains.between(base, other.getValue());
            gains.writeTo(page, heading(other), gains.headline());
        }
        page.closeGrid();
        writeDrawings(page);
        page.openGrid("Side by side");
        for (SideBySide measure : measures()) {
            page.table(shown(measure, HtmlPage.MAX_ROWS), "");
        }
        page.table(overview(), "");
        page.closeGrid();
        page.close();
    }

    private void writeDrawings(HtmlPage page) throws IOException {
        List<Map.Entry<String, NetworkResult>> others = base.links().isEmpty() ? List.of() : comparable();
        page.element("h2", "", others.isEmpty() ? "" : "Where the flows move");
        for (int k = 0; k < Math.min(others.size(), MAX_DRAWINGS); k++) {
            page.html(
                    (k == 0 ? "<details open>" : "<details>") + Markup.element("summary", "", heading(others.get(k))));
            NetworkDrawing.ofChange(base, others.get(k).getValue()).writeTo(page);
            page.html("</details>\n");
        }
    }
}
