package org.equicone.report.table;

import java.io.PrintWriter;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.equicone.report.text.JsonOutput;
import org.equicone.report.text.Numbers;
import org.equicone.report.text.Text;
import org.equicone.report.text.TextTable;

/**
 * Rows under columns of names and then of numbers. It holds no cell, so a million rows cost little.
 *
 * @param remark what follows the title in the caption, such as a unit or what has been left out
 * @param weight what makes a row matter; a row of weight zero is idle
 * @param decimals the decimals of all numbers, for a table that is read across; -1 leaves them to each column
 */
public record Table<T>(
        String title, String remark, List<T> rows, ToDoubleFunction<T> weight, List<Column<T>> columns, int decimals) {
    /** Explains {@link Column#MARK}. */
    public static final String MARK_NOTE =
            Column.MARK + " The model does not determine this number: other equilibria have other values.";

    public Table(String title, List<T> rows, ToDoubleFunction<T> weight, List<Column<T>> columns) {
        this(title, "", rows, weight, columns, -1);
    }

    /** A table whose rows matter alike. */
    public Table(String title, List<T> rows, List<Column<T>> columns) {
        this(title, rows, row -> 1, columns);
    }

    public int size() {
        return rows.size();
    }

    /** The columns that say something about these rows. */
    public List<Column<T>> shown() {
        return columns.stream()
                .filter(column -> rows.stream().anyMatch(column.telling))
                .toList();
    }

    public int decimals(Column<T> column) {
        if (decimals >= 0 || column.isText()) {
            return Math.max(0, decimals);
        }
        double finest = rows.stream()
                .filter(row -> Math.abs(column.number(row)) > 0)
                .mapToDouble(row -> column.dimension(row).noise())
                .min()
                .orElse(0);
        return new Dimension("", finest)
                .decimalsFor(rows.stream().mapToDouble(column::number).toArray());
    }

    public boolean hasMarks() {
        return rows.stream().anyMatch(row -> columns.stream().anyMatch(column -> column.isMarked(row)));
    }

    /** A column that names each row's numbers that are one of many. It takes the place of the marks in a spreadsheet. */
    public Column<T> marks(String name) {
        return Column.text(
                name,
                row -> columns.stream()
                        .filter(column -> column.isMarked(row))
                        .map(column -> column.name)
                        .collect(Collectors.joining(", ")));
    }

    /** Without the idle rows. */
    public Table<T> active() {
        return with(rows.stream().filter(row -> weight.applyAsDouble(row) != 0).toList(), "");
    }

    /** This table if it has at most so many rows, and otherwise its heaviest. */
    public Table<T> atMost(int count) {
        return size() <= count ? this : ranked(count);
    }

    /** At most so many rows, the heaviest first; the remark says what is left out. */
    public Table<T> ranked(int count) {
        long idle = rows.stream().filter(row -> weight.applyAsDouble(row) == 0).count();
        String cut = ": the largest " + Numbers.grouped(count, 0) + " of " + Numbers.grouped(size(), 0)
                + (idle == 0
                        ? ""
                        : ", of which " + Numbers.grouped((double) idle, 0) + (idle == 1 ? " is idle" : " are idle"));
        return with(Ranking.largest(rows, weight, count), size() <= count ? "" : cut);
    }

    /** With some of the rows, and a further remark. */
    public Table<T> with(List<T> some, String cut) {
        return new Table<>(title, remark + cut, some, weight, columns, decimals);
    }

    /** Prints an empty line, the caption and aligned columns; a table without rows prints nothing. */
    public void print(PrintWriter out) {
        List<Column<T>> shown = shown();
        // An empty first column indents the table under its caption.
        String[][] lines = new String[size() + 1][shown.size() + 1];
        Arrays.stream(lines).forEach(line -> line[0] = "");
        for (int c = 0; c < shown.size(); c++) {
            Column<T> column = shown.get(c);
            String gap = rows.stream().anyMatch(column::isMarked) ? " " : "";
            int places = decimals(column);
            lines[0][c + 1] = column.heading() + gap;
            for (int k = 0; k < size(); k++) {
                lines[k + 1][c + 1] =
                        column.cell(rows.get(k), places) + (column.isMarked(rows.get(k)) ? Column.MARK : gap);
            }
        }
        TextTable table =
                new TextTable(1 + (int) shown.stream().filter(Column::isText).count(), lines[0]);
        Arrays.stream(lines).skip(1).forEach(table::row);
        if (size() > 0) {
            out.println();
            out.println(Text.printable(title + remark));
            table.print(out);
        }
    }

    /** Adds an array with an object for each row, which starts with the name. If {@code blank}, only given numbers are not null. */
    public void writeJson(String key, boolean blank, JsonOutput json, BiConsumer<T, JsonOutput> further) {
        List<Column<T>> members = columns.stream()
                .filter(column -> !column.key.isEmpty())
                .sorted(Comparator.comparing(column -> !column.key.equals("name")))
                .toList();
        json.beginArray(key);
        for (T row : rows) {
            boolean unique = true;
            json.beginObject();
            for (Column<T> member : members) {
                member.writeJson(row, blank, json);
                unique &= blank || member.unique.test(row);
            }
            further.accept(row, unique ? json : json.put("unique", false));
            json.endObject();
        }
        json.endArray();
    }
}
