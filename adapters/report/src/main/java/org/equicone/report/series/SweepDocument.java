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
import java.util.stream.Stream;
import org.equicone.report.html.HtmlPage;
import org.equicone.report.table.DataColumn;
import org.equicone.report.table.DataTable;
import org.equicone.report.table.Dimension;
import org.equicone.report.table.Reportable;
import org.equicone.report.text.CsvOutput;
import org.equicone.report.text.Text;
import org.equicone.scne.result.NetworkResult;

/** A finished sweep. The whole points are needed for JSON alone, and may otherwise be left out. */
public record SweepDocument(SweepLog log) implements Reportable {
    /** The columns of a spreadsheet. */
    public static final int MAX_COLUMNS = 16_384;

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
            DataTable table = changes.flows.movingMost(whole ? Integer.MAX_VALUE : CHANGES);
            table.print(out);
            out.println();
            out.println(Text.printable(changes.conclusion()));
            changes.gains.verdict().forEach(sentence -> out.println(Text.printable(sentence)));
            if (table.hasMarks()) {
                out.println(DataTable.MARK_NOTE);
            }
        });
    }

    @Override
    public void writeJson(Writer out) {
        Map<String, Double> others = log.sample().map(NetworkResult::parameters).orElse(Map.of());
        String solver = log.sample().map(NetworkResult::solver).orElse("");
        log.forEach(point -> SweepLog.writeJson(point, others, solver, out));
    }

    /** The measures that a spreadsheet has room for. The largest give way first. */
    private List<Measure> fitting() {
        List<Measure> measures = new ArrayList<>(log.columns());
        measures.removeIf(measure -> !log.keeps(measure));
        Comparator<Measure> bySize =
                Comparator.comparingInt(measure -> log.names(measure).size());
        while (measures.stream().mapToInt(measure -> log.names(measure).size()).sum()
                        + log.parameters().size()
                        + 3
                > MAX_COLUMNS) {
            measures.remove(Collections.max(measures, bySize));
        }
        return measures;
    }

    /** Whether the CSV table and the workbook have a column for every number. */
    public boolean fitsASpreadsheet() {
        return fitting().size() == log.columns().size();
    }

    /** A row for each point, and a column for each number. */
    @Override
    public void writeCsv(Writer out) throws IOException {
        List<String> headings = new ArrayList<>(log.parameters());
        headings.addAll(List.of("status", "iterations", "residual"));
        Map<Measure, Integer> widths = new LinkedHashMap<>();
        for (Measure measure : fitting()) {
            List<String> names = log.names(measure);
            names.forEach(name -> headings.add((measure.key + " " + name).strip()));
            widths.put(measure, names.size());
        }
        CsvOutput csv = new CsvOutput(out, headings.stream());
        csv.text(headings.toArray(new String[0])).endRow();
        for (SweepLog.Logged entry : log.entries) {
            for (double value : entry.values().values()) {
                csv.numbers(value);
            }
            csv.text(entry.status().status().toString())
                    .numbers(entry.status().iterations(), entry.status().residual());
            for (Map.Entry<Measure, Integer> width : widths.entrySet()) {
                for (int row = 0; row < width.getValue(); row++) {
                    csv.numbers(entry.number(width.getKey(), row));
                }
            }
            csv.endRow();
        }
    }

    /** The points with their status, and then a sheet for each measure, with a row for each point. */
    @Override
    public List<DataTable> tables() {
        List<DataTable> tables = new ArrayList<>(List.of(SweepPage.points(log)));
        for (Measure measure : Stream.concat(Measure.CHARTED.stream(), Stream.of(Measure.WORST_CASES))
                .toList()) {
            List<String> names = log.names(measure);
            List<DataColumn> columns = SweepPage.parameterColumns(log);
            Dimension dimension = log.dimension(measure);
            if (measure != Measure.TOTAL_FLOW && !names.isEmpty() && columns.size() + names.size() < MAX_COLUMNS) {
                for (int k = 0; k < names.size(); k++) {
                    int index = k;
                    columns.add(DataColumn.number(
                            names.get(k), dimension, row -> log.entries.get(row).number(measure, index)));
                }
                tables.add(new DataTable(measure.title, log.entries.size(), row -> 1, columns));
            }
        }
        return tables;
    }

    @Override
    public void writeHtml(Writer out, String title, String description) throws IOException {
        Map<String, Double> fixed =
                new LinkedHashMap<>(log.sample().map(NetworkResult::parameters).orElse(Map.of()));
        log.parameters().forEach(fixed::remove);
        HtmlPage page = new HtmlPage(
                out,
                title + ": a sweep of " + String.join(" and ", log.parameters()),
                description,
                log.tally() + (fixed.isEmpty() ? "" : " Fixed: " + Text.assignments(fixed) + "."));
        new SweepPage(log, page).write();
        page.close();
    }
}
