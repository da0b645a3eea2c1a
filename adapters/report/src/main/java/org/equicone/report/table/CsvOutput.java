package org.equicone.report.table;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.equicone.report.text.Numbers;

/** Writes CSV by RFC 4180, such that a spreadsheet takes numbers as numbers and all else as text. */
public final class CsvOutput {
    /** The start of a formula, or a whole cell that would turn into a number, a date or a truth value. */
    private static final Pattern MISREAD =
            Pattern.compile("(?is)[\\s\\p{Z}]*([-=+@＝＋－＠].*|[$€£(]?[.,]?\\d[-\\d.,:/%e+) ]*|true|false)|[\\t\\r].*");

    private static final Pattern NEEDS_QUOTES = Pattern.compile("[\",;\\t\\r\\n]|^ | $");

    private CsvOutput() {}

    /** Writes the rows of tables that have the same columns, under the first one's names. */
    public static void write(List<Table<?>> tables, Writer out) throws IOException {
        List<String> names =
                tables.get(0).columns().stream().map(column -> column.name).toList();
        // Excel reads UTF-8 only after a byte-order mark, which other readers may trip over; so only such texts get
        // one.
        if (names.stream().anyMatch(CsvOutput::isBeyondAscii) || tables.stream().anyMatch(CsvOutput::isBeyondAscii)) {
            out.write('\uFEFF');
        }
        out.write(names.stream().map(CsvOutput::quoted).collect(Collectors.joining(",", "", "\r\n")));
        for (Table<?> table : tables) {
            writeRows(table, out);
        }
    }

    private static <T> void writeRows(Table<T> table, Writer out) throws IOException {
        for (T row : table.rows()) {
            StringJoiner line = new StringJoiner(",", "", "\r\n");
            for (Column<T> column : table.columns()) {
                double value = column.number(row);
                line.add(Double.isFinite(value) ? Numbers.typed(value) : quoted(column.text(row)));
            }
            out.write(line.toString());
        }
    }

    private static <T> boolean isBeyondAscii(Table<T> table) {
        return table.rows().stream()
                .anyMatch(row -> table.columns().stream().anyMatch(column -> isBeyondAscii(column.text(row))));
    }

    private static boolean isBeyondAscii(String text) {
        return !text.isEmpty() && text.chars().anyMatch(c -> c > 127);
    }

    /** An apostrophe goes before a text that a spreadsheet would compute or convert. */
    private static String quoted(String text) {
        String safe = !text.isEmpty() && MISREAD.matcher(text).matches() ? "'" + text : text;
        return !safe.isEmpty() && NEEDS_QUOTES.matcher(safe).find() ? '"' + safe.replace("\"", "\"\"") + '"' : safe;
    }
}
