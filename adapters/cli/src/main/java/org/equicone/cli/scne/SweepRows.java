package org.equicone.cli.scne;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.equicone.api.Status;
import org.equicone.cli.kit.Console;
import org.equicone.cli.scne.SweepLog.Entry;
import org.equicone.report.text.TextTable;
import org.jspecify.annotations.Nullable;

/**
 * Prints a sweep's table, a row as soon as its point is done. The first solved point settles the columns: each supply
 * flow of a small network, or else sums over the tiers.
 */
final class SweepRows {
    private static final int MAX_FLOWS = 8;
    private static final int MAX_LETTERS = 80;

    private final SweepLog log;
    private final Range range;
    private final Console console;
    private final List<Column> columns = new ArrayList<>();
    private @Nullable TextTable table;
    private int printed;

    private record Column(String heading, ToDoubleFunction<Entry> number, double size) {}

    SweepRows(SweepLog log, Range range, Console console) {
        this.log = log;
        this.range = range;
        this.console = console;
    }

    /** Prints the rows not yet printed; before the first solved point they wait, unless the sweep is over. */
    void update(boolean over) {
        Entry latest = log.entries.get(log.entries.size() - 1);
        if (table == null && (latest.isSolved() || over)) {
            table = open(latest);
        }
        for (; table != null && printed < log.entries.size(); printed++) {
            console.out().println(table.line(cells(log.entries.get(printed))));
        }
        console.out().flush();
    }

    private TextTable open(Entry sample) {
        add("total flow", sample, entry -> entry.number(Measure.TOTAL, 0));
        List<String> links = log.keepsLinks() ? log.names(Measure.SUPPLY, "->") : List.of();
        if (!links.isEmpty()
                && links.size() <= MAX_FLOWS
                && String.join("", links).length() <= MAX_LETTERS) {
            double size = Arrays.stream(sample.numbers().getOrDefault(Measure.SUPPLY, new double[0]))
                    .max()
                    .orElse(0);
            for (int k = 0; k < links.size(); k++) {
                int link = k;
                columns.add(new Column(links.get(k), entry -> entry.number(Measure.SUPPLY, link), size > 0 ? size : 1));
            }
        } else {
            add("manufacturers' profit", sample, entry -> sum(entry, Measure.MAKER_PROFIT));
            add("retailers' profit", sample, entry -> sum(entry, Measure.SELLER_PROFIT));
        }
        List<String> headings = new ArrayList<>(List.of(range.parameter(), "status", "steps"));
        columns.forEach(column -> headings.add(column.heading()));
        TextTable opened = new TextTable(2, headings.toArray(new String[0]));
        for (double value : range.values()) {
            opened.reserve(Range.text(value));
        }
        log.entries.forEach(entry -> opened.reserve(cells(entry)));
        String[] widest = cells(sample);
        Arrays.setAll(widest, k -> k == 1 ? Status.SOLVED.toString() : k > 2 ? " " + widest[k] : "");
        console.out().println(opened.reserve(widest).line(headings.toArray(new String[0])));
        return opened;
    }

    private void add(String heading, Entry sample, ToDoubleFunction<Entry> number) {
        double size = Math.abs(number.applyAsDouble(sample));
        columns.add(new Column(heading, number, size > 0 ? size : 1));
    }

    private static double sum(Entry entry, Measure measure) {
        return Arrays.stream(entry.numbers().getOrDefault(measure, new double[] {Double.NaN}))
                .sum();
    }

    private String[] cells(Entry entry) {
        List<String> cells = new ArrayList<>(List.of(
                Range.text(entry.value()),
                entry.isSolved() ? entry.summary().status().toString() : "FAILED",
                Integer.toString(entry.summary().iterations())));
        columns.forEach(column -> cells.add(Digits.beside(column.number().applyAsDouble(entry), column.size())));
        return cells.toArray(new String[0]);
    }
}
