package org.equicone.report.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.equicone.report.solve.ResultLists;
import org.equicone.report.table.Column;
import org.equicone.report.table.Dimension;
import org.equicone.report.table.Listing;
import org.equicone.report.table.Measure;
import org.equicone.report.table.Ranking;
import org.equicone.report.table.Table;
import org.equicone.report.text.Numbers;
import org.equicone.scne.result.NetworkResult;
import org.jspecify.annotations.Nullable;

/** One measure in several cases, matched by name. The first case is the base; one that is not solved has no numbers. */
final class SideBySide {
    final Measure measure;
    final List<Row> rows;
    private final List<String> cases;
    final Dimension dimension;

    /** One number in each case. */
    static final class Row {
        final String name;
        final double[] values;
        final BitSet marks = new BitSet();
        double noise;

        /** The changes, if they are not the differences of the values. */
        double @Nullable [] changes;

        Row(String name, double[] values) {
            this.name = name;
            this.values = values;
        }

        double change(int k) {
            double change = changes == null ? values[k] - values[0] : changes[k];
            return Math.abs(change) <= noise ? 0 : change;
        }

        /** The largest change. Of the rows that do not change, one of only zeros is idle. */
        double weight() {
            double least = Arrays.stream(values).anyMatch(value -> Math.abs(value) > 0) ? Double.MIN_NORMAL : 0;
            return IntStream.range(0, values.length)
                    .mapToDouble(k -> Math.abs(change(k)))
                    .filter(size -> size > 0)
                    .max()
                    .orElse(least);
        }
    }

    SideBySide(Measure measure, Map<String, NetworkResult> results) {
        this.measure = measure;
        cases = List.copyOf(results.keySet());
        // What a model lacks has no flow and no profit there, but nothing can be said of its price.
        boolean price = measure.equals(Measure.PRICES) || measure.equals(Measure.RENTS);
        double[] lacking = results.values().stream()
                .mapToDouble(result -> result.isSolved() && !price ? 0 : Double.NaN)
                .toArray();
        Map<String, Row> byName = new LinkedHashMap<>();
        Set<String> units = new HashSet<>();
        NetworkResult base = results.values().iterator().next();
        int k = 0;
        for (NetworkResult result : results.values()) {
            List<Listing.Reading<?>> readings =
                    result.isSolved() ? new ResultLists(result).read(measure, base) : List.of();
            for (Listing.Reading<?> reading : readings) {
                Row row = byName.computeIfAbsent(reading.name(), name -> new Row(name, lacking.clone()));
                row.values[k] = reading.value();
                row.marks.set(k, reading.isMarked());
                row.noise = Math.max(row.noise, reading.noise());
                units.add(reading.column().dimension().unit());
            }
            k++;
        }
        if (measure.equals(Measure.WELFARE)) {
            new SideBySide(Measure.CHANGE, results)
                    .rows.forEach(part -> Objects.requireNonNull(byName.get(part.name)).changes = part.values);
        }
        rows = byName.values().stream()
                .filter(row -> hasValue(row) || row.weight() > 0)
                .toList();
        dimension = new Dimension(
                units.size() == 1 ? units.iterator().next() : "",
                rows.stream().mapToDouble(row -> row.noise).min().orElse(0));
    }

    /** A part of welfare that is infinite in every case is no row of a file. */
    boolean hasValue(Row row) {
        return !measure.equals(Measure.WELFARE) || !Arrays.stream(row.values).allMatch(Double::isNaN);
    }

    boolean hasSameNumbers(SideBySide other) {
        return IntStream.range(0, rows.size())
                .allMatch(r -> IntStream.range(0, cases.size())
                        .noneMatch(k ->
                                Math.abs(rows.get(r).values[k] - other.rows.get(r).values[k]) > rows.get(r).noise));
    }

    /** The name and each case, and with {@code changes} each change from the base. */
    List<Column<Row>> columns(boolean changes) {
        List<Column<Row>> columns = new ArrayList<>(List.of(Column.text("name", row -> row.name)));
        for (int k = 0; k < cases.size(); k++) {
            int at = k;
            Dimension bare = changes ? dimension.withoutUnit() : Dimension.PLAIN;
            columns.add(Column.number(cases.get(k), bare, (Row row) -> row.values[at])
                    .uniqueIf(row -> !row.marks.get(at)));
            if (changes && k > 0) {
                columns.add(Column.number("change", bare, (Row row) -> row.change(at))
                        .styled(Column.Style.CHANGE));
            }
        }
        return columns;
    }

    Table<Row> table() {
        int decimals = dimension.decimalsFor(
                rows.stream().flatMapToDouble(row -> Arrays.stream(row.values)).toArray());
        return new Table<>(measure.title(), dimension.label(""), rows, Row::weight, columns(true), decimals);
    }

    /** At most so many of the rows that change, those that change most first. */
    Table<Row> movingMost(int count) {
        List<Row> moving =
                rows.stream().filter(row -> row.weight() > Double.MIN_NORMAL).toList();
        List<Row> top = Ranking.largest(moving, Row::weight, count);
        String cut = ": the " + Numbers.grouped(top.size(), 0) + " of " + Numbers.grouped(rows.size(), 0)
                + " that change" + (top.size() < moving.size() ? " most" : "");
        return table().with(top, top.size() == rows.size() ? "" : cut);
    }
}
