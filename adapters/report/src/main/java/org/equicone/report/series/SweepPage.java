package org.equicone.report.series;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.equicone.report.html.HtmlPage;
import org.equicone.report.html.LineChart;
import org.equicone.report.series.SweepLog.Logged;
import org.equicone.report.solve.ResultLists;
import org.equicone.report.table.Column;
import org.equicone.report.table.Measure;
import org.equicone.report.table.Ranking;
import org.equicone.report.text.Text;

/**
 * The page of a sweep: who gains from its first point to its last, and charts against the first parameter. With a second
 * parameter a chart follows one number, with a line for each value of that parameter.
 */
record SweepPage(SweepLog log, HtmlPage page) {
    private static final int CHANGES = 8;

    /** With a second parameter: the numbers of one measure that get a chart. */
    private static final int CHARTS = 2;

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
        for (Measure measure : log.measures(Measure.CHARTED)) {
            if (!log.keeps(measure)) {
                page.element("p", "note", measure.title() + " are too many to chart.");
            } else if (log.parameters().size() > 1) {
                chartEach(measure);
            } else if (!log.columns(measure).isEmpty()) {
                chartAll(measure);
            }
        }
        page.table(log.points(), "");
        page.closeGrid();
    }

    private void writeOpening(SweepChanges changes) throws IOException {
        page.element("p", "lead", changes.conclusion() + " " + changes.gains().headline());
        page.openGrid("");
        if (!changes.gains().parties().isEmpty()) {
            changes.gains().writeTo(page, changes.gains().money().label("Who gains, and who pays"), "");
        }
        page.table(changes.flows().movingMost(CHANGES), "");
        page.closeGrid();
    }

    /** One chart, with a line for each number that is not zero throughout. */
    private void chartAll(Measure measure) throws IOException {
        List<Column<Logged>> columns = log.columns(measure);
        List<Column<Logged>> worstCases =
                measure.equals(Measure.PROFITS) ? log.columns(Measure.WORST_CASES) : List.of();
        LineChart chart = chart(columns.get(0).dimension().label(measure.title()), series(parameter()));
        for (int k = 0; k < columns.size(); k++) {
            double[] values = series(columns.get(k));
            double[] worst = worstCases.isEmpty() ? values : series(worstCases.get(k));
            if (Arrays.stream(values).anyMatch(value -> Math.abs(value) > 0)) {
                chart.add(columns.get(k).name, values, Arrays.equals(values, worst) ? new double[0] : worst);
            }
        }
        chart.writeTo(page);
    }

    /** A chart for each of the numbers that change most. The total of welfare comes first, though its parts move more. */
    private void chartEach(Measure measure) throws IOException {
        Column<Logged> parameter = parameter();
        Map<String, List<Logged>> lines = new LinkedHashMap<>();
        for (Logged entry : log.entries) {
            Map<String, Double> others = new LinkedHashMap<>(entry.values());
            others.remove(parameter.name);
            lines.computeIfAbsent(Text.assignments(others), absent -> new ArrayList<>())
                    .add(entry);
        }
        double[] positions =
                Arrays.stream(series(parameter)).sorted().distinct().toArray();
        List<Column<Logged>> moving = log.columns(measure).stream()
                .filter(column -> LineChart.moves(series(column)))
                .toList();
        ToDoubleFunction<Column<Logged>> size =
                column -> measure.equals(Measure.WELFARE) && column.name.equals(ResultLists.TOTAL)
                        ? Double.POSITIVE_INFINITY
                        : LineChart.spread(series(column));
        for (Column<Logged> column : Ranking.largest(moving, size, CHARTS)) {
            String title = measure.title() + (column.name.isEmpty() ? "" : ": " + column.name);
            LineChart chart = chart(column.dimension().label(title), positions);
            lines.forEach((label, entries) -> {
                double[] values = new double[positions.length];
                Arrays.fill(values, Double.NaN);
                entries.forEach(
                        each -> values[Arrays.binarySearch(positions, parameter.number(each))] = column.number(each));
                chart.add(label, values);
            });
            chart.writeTo(page);
        }
    }

    private LineChart chart(String title, double[] positions) {
        LineChart chart = new LineChart(title, parameter().name, positions);
        log.entries.stream()
                .filter(entry -> !entry.isSolved())
                .mapToDouble(parameter()::number)
                .distinct()
                .forEach(chart::markFailure);
        return chart;
    }

    private Column<Logged> parameter() {
        return log.parameterColumns().get(0);
    }

    private double[] series(Column<Logged> column) {
        return log.entries.stream().mapToDouble(column::number).toArray();
    }
}
