package org.equicone.report.series;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.equicone.report.solve.Readings;
import org.equicone.report.table.Dimension;
import org.equicone.report.text.Numbers;
import org.equicone.report.text.TextTable;
import org.jspecify.annotations.Nullable;

/** Prints a sweep's table, a row as soon as its point is done. The first solved point settles the columns. */
public final class SweepRows {
    /** With more markets, the table gives their lowest and highest price. */
    private static final int MAX_PRICES = 4;

    private final SweepLog log;
    private final List<Map<String, Double>> planned;
    private final List<Shown> columns = new ArrayList<>();
    private @Nullable TextTable table;
    private int printed;

    private record Shown(String heading, Dimension dimension, int decimals, ToDoubleFunction<SweepLog.Logged> number) {}

    /** The values to come are for the widths of their columns. */
    public SweepRows(SweepLog log, List<Map<String, Double>> planned) {
        this.log = log;
        this.planned = planned;
    }

    /** Prints the rows not yet printed; before the first solved point they wait, unless the sweep is over. */
    public void update(PrintWriter out, boolean over) {
        Optional<SweepLog.Logged> sample = table == null
                ? log.entries.stream().filter(SweepLog.Logged::isSolved).findFirst()
                : Optional.empty();
        if (table == null && !log.entries.isEmpty() && (sample.isPresent() || over)) {
            table = open(sample.orElse(log.entries.get(0)), out);
        }
        for (; table != null && printed < log.entries.size(); printed++) {
            out.println(table.line(cells(log.entries.get(printed))));
        }
        out.flush();
    }

    private TextTable open(SweepLog.Logged sample, PrintWriter out) {
        add("total flow", Measure.TOTAL_FLOW, sample, entry -> entry.number(Measure.TOTAL_FLOW, 0));
        List<String> markets = log.names(Measure.MARKET_PRICES);
        if (markets.size() > MAX_PRICES) {
            add(
                    "lowest price",
                    Measure.MARKET_PRICES,
                    sample,
                    entry -> prices(entry).min().orElse(Double.NaN));
            add(
                    "highest price",
                    Measure.MARKET_PRICES,
                    sample,
                    entry -> prices(entry).max().orElse(Double.NaN));
        }
        for (int k = 0; k < markets.size() && markets.size() <= MAX_PRICES; k++) {
            int market = k;
            add(
                    "price " + markets.get(k),
                    Measure.MARKET_PRICES,
                    sample,
                    entry -> entry.number(Measure.MARKET_PRICES, market));
        }
        List<String> parts = log.names(Measure.WELFARE);
        if (!log.names(Measure.PROFITS).isEmpty()) {
            add("profits", Measure.WELFARE, sample, entry -> entry.number(Measure.WELFARE, parts.indexOf("firms")));
        }
        int total = parts.indexOf(Readings.TOTAL);
        if (total >= 0 && !Double.isNaN(sample.number(Measure.WELFARE, total))) {
            add("welfare", Measure.WELFARE, sample, entry -> entry.number(Measure.WELFARE, total));
        }
        List<String> headings = new ArrayList<>(log.parameters());
        headings.addAll(List.of("status", "steps"));
        int firstNumber = headings.size();
        columns.forEach(column -> headings.add(column.heading()));
        TextTable opened = new TextTable(firstNumber - 1, headings.toArray(new String[0]));
        planned.forEach(values ->
                opened.reserve(values.values().stream().map(Numbers::typed).toArray(String[]::new)));
        log.entries.forEach(entry -> opened.reserve(cells(entry)));
        // Numbers get room to grow by a digit and a separator.
        String[] widest = cells(sample);
        Arrays.setAll(widest, k -> k >= firstNumber ? "  " + widest[k] : "");
        out.println(opened.reserve(widest).line(headings.toArray(new String[0])));
        return opened;
    }

    private void add(String name, Measure measure, SweepLog.Logged sample, ToDoubleFunction<SweepLog.Logged> number) {
        Dimension dimension = log.dimension(measure);
        double size = Math.abs(number.applyAsDouble(sample));
        columns.add(new Shown(dimension.label(name), dimension, size > 0 ? dimension.decimals(size) : 2, number));
    }

    private static DoubleStream prices(SweepLog.Logged entry) {
        return Arrays.stream(entry.numbers().getOrDefault(Measure.MARKET_PRICES, new double[0]))
                .filter(Double::isFinite);
    }

    private String[] cells(SweepLog.Logged entry) {
        List<String> cells = new ArrayList<>();
        entry.values().values().forEach(value -> cells.add(Numbers.typed(value)));
        cells.add(entry.isSolved() ? entry.status().status().toString() : "FAILED");
        cells.add(Integer.toString(entry.status().iterations()));
        for (Shown column : columns) {
            cells.add(column.dimension().text(column.number().applyAsDouble(entry), column.decimals()));
        }
        return cells.toArray(new String[0]);
    }
}
