package org.equicone.report.table;

import java.io.IOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.equicone.api.Status;
import org.equicone.scne.result.Resolution;

/**
 * One list of a result, from which its JSON, its rows in CSV and its numbers in comparisons and sweeps all follow.
 *
 * @param key the list's key in JSON
 * @param kind what CSV calls an entry
 * @param label what comparisons and sweeps call an entry
 */
public record Listing<T>(String key, String kind, Function<T, String> label, Table<T> table) {
    /** One number of one entry. */
    public record Reading<T>(T row, Column<T> column, Function<T, String> label) {
        public String name() {
            return label.apply(row);
        }

        public double value() {
            return column.number(row);
        }

        public double noise() {
            return column.dimension(row).noise();
        }

        public boolean isMarked() {
            return column.isMarked(row);
        }
    }

    /** Has each entry's numbers rounded by its own size. */
    public Listing<T> resolvedBy(Function<T, Resolution> resolution) {
        table.columns()
                .forEach(column -> column.measuredIn(row -> column.dimension().at(resolution.apply(row))));
        return this;
    }

    public Listing<T> where(Predicate<T> test) {
        return new Listing<>(
                key, kind, label, table.with(table.rows().stream().filter(test).toList(), ""));
    }

    /** The measures that follow some number of this list. */
    public Stream<Measure> measures() {
        return table.columns().stream().flatMap(column -> column.measures.stream());
    }

    /** The numbers of this list that a measure follows. */
    public Stream<Reading<?>> readings(Measure measure) {
        return table.columns().stream()
                .filter(column -> column.measures.contains(measure))
                .flatMap(column ->
                        table.rows().stream().filter(column.present).map(row -> new Reading<>(row, column, label)));
    }

    /** Writes lists as one rectangular table, with the given columns first. */
    public static void writeCsv(List<Listing<?>> lists, String first, Status status, Writer out) throws IOException {
        Set<String> header = new LinkedHashSet<>(List.of(first.split(",", -1)));
        lists.forEach(list -> list.table.columns().forEach(column -> header.addAll(column.csvKeys)));
        CsvOutput.write(
                lists.stream().<Table<?>>map(list -> list.under(header, status)).toList(), out);
    }

    private Table<T> under(Set<String> header, Status status) {
        List<Column<T>> own = table.columns().stream()
                .filter(column -> !column.csvKeys.isEmpty())
                .toList();
        Map<String, Column<T>> columns = new LinkedHashMap<>();
        header.forEach(name -> columns.put(name, Column.text(name, row -> "")));
        own.forEach(column -> column.csvKeys.forEach(name -> columns.put(name, column.named(name))));
        columns.put("kind", Column.text("kind", row -> kind));
        columns.put("status", Column.text("status", row -> status.toString()));
        columns.put(
                "unique", Column.text("unique", row -> own.stream().allMatch(c -> c.unique.test(row)) ? "yes" : "no"));
        return new Table<>(kind, table.rows(), List.copyOf(columns.values()));
    }
}
