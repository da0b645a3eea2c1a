package org.equicone.report.series;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.equicone.report.html.HtmlPage;
import org.equicone.report.series.SweepLog.Logged;
import org.equicone.report.table.Column;
import org.equicone.report.table.CsvOutput;
import org.equicone.report.table.Dimension;
import org.equicone.report.table.Measure;
import org.equicone.report.table.Reportable;
import org.equicone.report.table.Table;
import org.equicone.report.text.Text;
import org.equicone.scne.result.NetworkResult;

/** A finished sweep. */
public record SweepDocument(SweepLog log) implements Reportable {
    /** The columns of a spreadsheet. */
    public static final int MAX_COLUMNS = 16_384;

    /** The status, the steps, the residual and the marks. */
    private static final int FIXED_COLUMNS = 5;

    private static final int CHANGES = 6;

    @Override
    public void print(PrintWriter out, boolean whole) {
        new SweepRows(log, List.of()).update(out, true);
        conclude(out, whole);
    }

    /** What follows the rows. */
    public void conclude(PrintWriter out, boolean whole) {
        out.println();
        out.println(log.tally());
        log.failures().forEach(failure -> out.println(Text.printable(failure)));
        SweepChanges.of(log).ifPresent(changes -> {
            Table<?> table = changes.flows().movingMost(whole ? Integer.MAX_VALUE : CHANGES);
            table.print(out);
            out.println();
            out.println(Text.printable(changes.conclusion()));
            changes.gains().verdict().forEach(sentence -> out.println(Text.printable(sentence)));
            changes.gains().notes().forEach(out::println);
            if (table.hasMarks()) {
                out.println(Table.MARK_NOTE);
            }
        });
    }

    @Override
    public void writeJson(Writer out) {
        Map<String, Double> others = log.sample().map(NetworkResult::parameters).orElse(Map.of());
        String solver = log.sample().map(NetworkResult::solver).orElse("");
        log.forEach(point -> log.writeJson(point, others, solver, out));
    }

    /** The measures that a spreadsheet has room for. The largest give way first. */
    private List<Measure> fitting() {
        List<Measure> measures = new ArrayList<>(log.swept());
        measures.removeIf(measure -> !log.keeps(measure));
        ToIntFunction<Measure> size = measure -> log.columns(measure).size();
        while (measures.stream().mapToInt(size).sum() + log.parameters().size() + FIXED_COLUMNS > MAX_COLUMNS) {
            measures.remove(Collections.max(measures, Comparator.comparingInt(size)));
        }
        return measures;
    }

    /** Whether the CSV table and the workbook have a column for every number. */
    public boolean fitsASpreadsheet() {
        return fitting().size() == log.swept().size();
    }

    /** A row for each point, a column for each number, and two for the marks. */
    @Override
    public void writeCsv(Writer out) throws IOException {
        List<Column<Logged>> columns = log.parameterColumns();
        columns.add(Column.text("status", entry -> entry.status().status().toString()));
        columns.add(Column.number(
                "iterations", Dimension.PLAIN, entry -> entry.status().iterations()));
        columns.add(Column.number(
                "residual", Dimension.PLAIN, entry -> entry.status().residual()));
        for (Measure measure : fitting()) {
            log.columns(measure).forEach(each -> columns.add(each.named((measure.key() + " " + each.name).strip())));
        }
        Column<Logged> marks = new Table<>("", log.entries, List.copyOf(columns)).marks("oneOfMany");
        columns.add(Column.text(
                "unique", entry -> !entry.isSolved() ? "" : marks.text(entry).isEmpty() ? "yes" : "no"));
        columns.add(marks);
        CsvOutput.write(List.of(new Table<>("", log.entries, columns)), out);
    }

    /** The points with their status, and then a sheet for each measure, with a row for each point. */
    @Override
    public List<Table<?>> tables() {
        List<Table<?>> tables = new ArrayList<>(List.of(log.points()));
        for (Measure measure : log.measures(Stream.concat(Measure.CHARTED.stream(), Stream.of(Measure.WORST_CASES))
                .toList())) {
            List<Column<Logged>> columns = log.parameterColumns();
            if (!measure.equals(Measure.TOTAL_FLOW)
                    && columns.addAll(log.columns(measure))
                    && columns.size() < MAX_COLUMNS) {
                tables.add(new Table<>(measure.title(), log.entries, columns));
            }
        }
        return tables;
    }

    @Override
    public void writeHtml(Writer out, String title, String description) throws IOException {
        Map<String, Double> fixed =
                new LinkedHashMap<>(log.sample().map(NetworkResult::parameters).orElse(Map.of()));
        log.parameters().forEach(fixed::remove);
        String tally = log.tally() + (fixed.isEmpty() ? "" : " Fixed: " + Text.assignments(fixed) + ".");
        String swept = String.join(" and ", log.parameters());
        HtmlPage page = new HtmlPage(out, title + ": a sweep of " + swept, description, tally);
        new SweepPage(log, page).write();
        page.close();
    }
}
