package org.equicone.report.series;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.equicone.report.html.HtmlPage;
import org.equicone.report.html.LineChart;
import org.equicone.report.solve.Readings;
import org.equicone.report.table.DataColumn;
import org.equicone.report.table.DataTable;
import org.equicone.report.table.Dimension;
import org.equicone.report.table.Ranking;
import org.equicone.report.text.Text;

/**
 * The page of a sweep: who gains from its first point to its last, and charts against the first parameter. With a second
 * parameter a chart follows one number, with a line for each value of that parameter.
 */
final class SweepPage {
    private static final int CHANGES = 8;

    /** With a second parameter: the numbers of one measure that get a chart. */
    private static final int CHARTS = 2;

    private final SweepLog log;
    private final HtmlPage page;

    SweepPage(SweepLog log, HtmlPage page) {
        this.log = log;
        this.page = page;
    }

    static List<DataColumn> parameterColumns(SweepLog log) {
        List<DataColumn> columns = new ArrayList<>();
        for (String name : log.parameters()) {
            columns.add(DataColumn.number(name, Dimension.PLAIN, row -> value(log.entries.get(row), name)));
        }
        return columns;
    }

    static DataTable points(SweepLog log) {
        List<SweepLog.Logged> entries = log.entries;
        List<DataColumn> columns = parameterColumns(log);
        columns.add(DataColumn.text(
                "status", row -> entries.get(row).status().status().toString()));
        columns.add(DataColumn.number(
                "steps", Dimension.PLAIN, row -> entries.get(row).status().iterations()));
        columns.add(DataColumn.number(
                "total flow",
                log.dimension(Measure.TOTAL_FLOW),
                row -> entries.get(row).number(Measure.TOTAL_FLOW, 0)));
        return new DataTable("Points", entries.size(), row -> 1, columns);
    }

    private static double value(SweepLog.Logged entry, String parameter) {
        return entry.values().getOrDefault(parameter, Double.NaN);
    }

    void write() throws IOException {
        page.notices("alert", log.failures());
        page.element(
                "p", "note", log.failures().isEmpty() ? "" : "A dotted red line marks a point that was not solved.");
        page.notices("warning", List.copyOf(log.warnings));
        Optional<SweepChanges> changes = SweepChanges.of(log);
        if (changes.isPresent()) {
            writeOpening(changes.get());
        }
        page.openGrid(log.sample().isEmpty() ? "" : "Along the sweep");
        for (Measure measure : Measure.CHARTED) {
            if (log.sample().isPresent() && !log.keeps(measure)) {
                page.element("p", "note", measure.title + " are too many to chart.");
            } else if (log.parameters().size() == 1) {
                chartAll(measure);
            } else {
                chartEach(measure);
            }
        }
        page.table(points(log), "");
        page.closeGrid();
    }

    private void writeOpening(SweepChanges changes) throws IOException {
        page.element("p", "lead", changes.conclusion() + " " + changes.gains.headline());
        page.openGrid("");
        if (!changes.gains.parties().isEmpty()) {
            changes.gains.writeTo(page, changes.gains.money().label("Who gains, and who pays"), "");
        }
        page.table(changes.flows.movingMost(CHANGES), "");
        page.closeGrid();
    }

    /** One chart, with a line for each number that is not zero throughout. */
    private void chartAll(Measure measure) throws IOException {
        LineChart chart = chart(measure.title, measure, positions(log.entries));
        List<String> names = log.names(measure);
        for (int row = 0; row < names.size(); row++) {
            double[] values = series(log.entries, measure, row);
            double[] worst = measure == Measure.PROFITS ? series(log.entries, Measure.WORST_CASES, row) : values;
            if (Arrays.stream(values).anyMatch(value -> Math.abs(value) > 0)) {
                chart.add(names.get(row), values, Arrays.equals(values, worst) ? new double[0] : worst);
            }
        }
        chart.writeTo(page);
    }

    /** A chart for each of the numbers that change most. */
    private void chartEach(Measure measure) throws IOException {
        List<String> names = log.names(measure);
        Dimension dimension = log.dimension(measure);
        double[] changes = IntStream.range(0, names.size())
                .mapToDouble(row -> dimension.clean(LineChart.spread(series(log.entries, measure, row))))
                .toArray();
        int total = measure == Measure.WELFARE ? names.indexOf(Readings.TOTAL) : -1;
        if (total >= 0 && changes[total] > 0) {
            // The total comes first, though its parts move more.
            changes[total] = Double.POSITIVE_INFINITY;
        }
        String first = log.parameters().get(0);
        Map<String, List<SweepLog.Logged>> lines = new LinkedHashMap<>();
        for (SweepLog.Logged entry : log.entries) {
            Map<String, Double> others = new LinkedHashMap<>(entry.values());
            others.remove(first);
            lines.computeIfAbsent(Text.assignments(others), absent -> new ArrayList<>())
                    .add(entry);
        }
        double[] positions =
                Arrays.stream(positions(log.entries)).sorted().distinct().toArray();
        for (int row : Ranking.largest(changes, CHARTS)) {
            LineChart chart =
                    chart(measure.title + (names.get(row).isEmpty() ? "" : ": " + names.get(row)), measure, positions);
            lines.forEach((label, entries) -> {
                double[] values = new double[positions.length];
                Arrays.fill(values, Double.NaN);
                entries.forEach(entry ->
                        values[Arrays.binarySearch(positions, value(entry, first))] = entry.number(measure, row));
                chart.add(label, values);
            });
            if (changes[row] > 0) {
                chart.writeTo(page);
            }
        }
    }

    private LineChart chart(String title, Measure measure, double[] positions) {
        LineChart chart = new LineChart(
                log.dimension(measure).label(title), log.parameters().get(0), positions);
        List<SweepLog.Logged> failed =
                log.entries.stream().filter(entry -> !entry.isSolved()).toList();
        Arrays.stream(positions(failed)).distinct().forEach(chart::markFailure);
        return chart;
    }

    private double[] positions(List<SweepLog.Logged> entries) {
        String parameter = log.parameters().get(0);
        return entries.stream().mapToDouble(entry -> value(entry, parameter)).toArray();
    }

    private static double[] series(List<SweepLog.Logged> entries, Measure measure, int row) {
        return entries.stream().mapToDouble(entry -> entry.number(measure, row)).toArray();
    }
}
