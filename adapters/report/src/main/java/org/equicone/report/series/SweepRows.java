package org.equicone.report.series;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.equicone.report.series.SweepLog.Logged;
import org.equicone.report.solve.ResultLists;
import org.equicone.report.table.Column;
import org.equicone.report.table.Measure;
import org.equicone.report.text.Numbers;
import org.equicone.report.text.TextTable;
import org.jspecify.annotations.Nullable;

/** Prints a sweep's table, a row as soon as its point is done. The first solved point settles the columns. */
public final class SweepRows {
    /** With more markets, the table gives their lowest and highest price. */
    private static final int MAX_PRICES = 4;

    private final SweepLog log;
    private final List<Map<String, Double>> planned;
    private final Map<Column<Logged>, Integer> decimals = new LinkedHashMap<>();
    private @Nullable TextTable table;
    private int printed;

    /** The values to come are for the widths of their columns. */
    public SweepRows(SweepLog log, List<Map<String, Double>> planned) {
        this.log = log;
        this.planned = planned;
    }

    /** Prints the rows not yet printed; before the first solved point they wait, unless the sweep is over. */
    public void update(PrintWriter out, boolean over) {
        if (table == null && !log.entries.isEmpty() && (log.first != null || over)) {
            table = open(
                    log.entries.stream().filter(Logged::isSolved).findFirst().orElse(log.entries.get(0)), out);
        }
        for (; table != null && printed < log.entries.size(); printed++) {
            out.println(table.line(cells(log.entries.get(printed))));
        }
        out.flush();
    }

    private TextTable open(Logged sample, PrintWriter out) {
        List<Column<Logged>> columns = new ArrayList<>();
        log.columns(Measure.TOTAL_FLOW).forEach(total -> columns.add(total.named("total flow")));
        List<Column<Logged>> prices = log.columns(Measure.MARKET_PRICES);
        if (prices.size() > MAX_PRICES) {
            Function<Logged, DoubleStream> all = entry ->
                    prices.stream().mapToDouble(price -> price.number(entry)).filter(Double::isFinite);
            columns.add(Column.optional("lowest price", prices.get(0).dimension(), all.andThen(DoubleStream::min)));
            columns.add(Column.optional("highest price", prices.get(0).dimension(), all.andThen(DoubleStream::max)));
        } else {
            prices.forEach(price -> columns.add(price.named("price " + price.name)));
        }
        for (Column<Logged> part : log.columns(Measure.WELFARE)) {
            if (part.name.equals("firms") && !log.columns(Measure.PROFITS).isEmpty()) {
                columns.add(part.named("profits"));
            } else if (part.name.equals(ResultLists.TOTAL) && !Double.isNaN(part.number(sample))) {
                columns.add(part.named("welfare"));
            } else if (part.name.equals(ResultLists.TOTAL)) {
                log.columns(Measure.CHANGE).stream()
                        .filter(change -> change.name.equals(part.name))
                        .forEach(change -> columns.add(change.named("change in welfare")));
            }
        }
        for (Column<Logged> column : columns) {
            double size = Math.abs(column.number(sample));
            decimals.put(column, size > 0 ? column.dimension().decimals(size) : 2);
        }
        List<String> headings = new ArrayList<>(log.parameters());
        headings.addAll(List.of("status", "steps"));
        int firstNumber = headings.size();
        columns.forEach(column -> headings.add(column.heading()));
        TextTable opened = new TextTable(firstNumber - 1, headings.toArray(new String[0]));
        planned.forEach(values ->
                opened.line(values.values().stream().map(Numbers::typed).toArray(String[]::new)));
        log.entries.forEach(entry -> opened.line(cells(entry)));
        // Numbers get room to grow by a digit and a separator.
        String[] widest = cells(sample);
        Arrays.setAll(widest, k -> k >= firstNumber ? "  " + widest[k] : "");
        opened.line(widest);
        out.println(opened.line(headings.toArray(new String[0])));
        return opened;
    }

    private String[] cells(Logged entry) {
        List<String> cells = new ArrayList<>();
        entry.values().values().forEach(value -> cells.add(Numbers.typed(value)));
        cells.add(entry.isSolved() ? entry.status().status().toString() : "FAILED");
        cells.add(Integer.toString(entry.status().iterations()));
        decimals.forEach((column, places) -> cells.add(column.cell(entry, places)));
        return cells.toArray(new String[0]);
    }
}
