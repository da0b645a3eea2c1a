package org.equicone.report.series;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.equicone.report.drawing.NetworkDrawing;
import org.equicone.report.html.HtmlPage;
import org.equicone.report.html.Markup;
import org.equicone.report.solve.Gains;
import org.equicone.report.solve.ResultLists;
import org.equicone.report.solve.SolveDocument;
import org.equicone.report.table.Column;
import org.equicone.report.table.CsvOutput;
import org.equicone.report.table.Dimension;
import org.equicone.report.table.Measure;
import org.equicone.report.table.Reportable;
import org.equicone.report.table.Table;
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
        for (Measure measure : new ResultLists(base).measures(Measure.COMPARED)) {
            SideBySide next = new SideBySide(measure, cases);
            if (!measure.equals(Measure.WORST_CASES) || !next.hasSameNumbers(all.get(all.size() - 1))) {
                all.add(next);
            }
        }
        return all;
    }

    /** Flows are ranked by their changes; other tables keep their order while they are short. */
    private static Table<?> shown(SideBySide measure, int count) {
        Table<?> table = measure.table().active();
        return measure.measure.equals(Measure.FLOWS) || table.size() > count ? measure.movingMost(count) : table;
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

    private Table<?> overview() {
        List<Column<Map.Entry<String, NetworkResult>>> columns = List.of(
                Column.text("case", Map.Entry::getKey),
                Column.text(
                        "parameters",
                        each -> each.getKey().equals(baseName)
                                ? Text.assignments(base.parameters())
                                : differences(each.getValue())),
                Column.text("status", each -> each.getValue().status().toString()),
                Column.text(
                        "residual", each -> Numbers.scientific(each.getValue().residual())),
                Column.number("steps", Dimension.PLAIN, each -> each.getValue().iterations()));
        return new Table<>("Cases", List.copyOf(cases.entrySet()), columns);
    }

    @Override
    public void print(PrintWriter out, boolean whole) {
        long solved = cases.values().stream().filter(NetworkResult::isSolved).count();
        out.println("Solved " + solved + " of " + Text.count(cases.size(), "case"));
        failures().forEach(failure -> out.println(Text.printable(failure)));
        overview().print(out);
        Set<String> notes = new LinkedHashSet<>();
        for (SideBySide measure : measures()) {
            Table<?> table = shown(measure, whole ? Integer.MAX_VALUE : FEW);
            table.print(out);
            if (table.hasMarks()) {
                notes.add(Table.MARK_NOTE);
            }
        }
        for (Map.Entry<String, NetworkResult> other : comparable()) {
            Gains gains = Gains.between(base, other.getValue());
            out.println();
            out.println(Text.printable(heading(other)));
            gains.verdict().forEach(sentence -> out.println("  " + Text.printable(sentence)));
            notes.addAll(gains.notes());
        }
        if (!notes.isEmpty()) {
            out.println();
            notes.forEach(out::println);
        }
    }

    @Override
    public void writeJson(Writer out) {
        cases.forEach((name, result) -> new SolveDocument(result, List.of(), List.of())
                .writeLine(new JsonOutput(out).beginObject().put("case", name), Optional.of(base)));
    }

    /** A row for each number, and a column for each case. */
    @Override
    public void writeCsv(Writer out) throws IOException {
        List<Column<String>> status =
                new ArrayList<>(List.of(Column.text("kind", row -> row), Column.text("name", row -> "")));
        cases.forEach((name, result) ->
                status.add(Column.text(name, row -> result.status().toString())));
        List<Table<?>> tables = new ArrayList<>(List.of(new Table<>("", List.of("status"), status)));
        List<SideBySide> measures = measures();
        measures.add(new SideBySide(Measure.CHANGE, cases));
        for (SideBySide measure : measures) {
            List<Column<SideBySide.Row>> columns = measure.columns(false);
            columns.add(0, Column.text("kind", row -> measure.measure.key()));
            tables.add(new Table<>(
                    "", measure.rows.stream().filter(measure::hasValue).toList(), columns));
        }
        CsvOutput.write(tables, out);
    }

    @Override
    public List<Table<?>> tables() {
        return Stream.<Table<?>>concat(
                        Stream.of(overview()), measures().stream().map(SideBySide::table))
                .toList();
    }

    @Override
    public void writeHtml(Writer out, String title, String description) throws IOException {
        String parameters = Text.assignments(base.parameters());
        String from =
                (baseName.equals(BASE) ? "the base" : baseName) + (parameters.isEmpty() ? "" : ", at " + parameters);
        HtmlPage page = new HtmlPage(out, title, description, "Changes are from " + from + ".");
        page.notices("alert", failures());
        Set<String> warnings = new LinkedHashSet<>();
        cases.values().forEach(result -> warnings.addAll(result.warnings()));
        page.notices("warning", List.copyOf(warnings));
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
