package org.equicone.report.text;

import java.io.IOException;
import java.io.Writer;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Writes CSV by RFC 4180, such that a spreadsheet takes numbers as numbers and all else as text. */
public final class CsvOutput {
    /** The start of a formula, or a whole cell that would turn into a number, a date or a truth value. */
    private static final Pattern MISREAD =
            Pattern.compile("(?is)[\\s\\p{Z}]*([-=+@＝＋－＠].*|[$€£(]?[.,]?\\d[-\\d.,:/%e+) ]*|true|false)|[\\t\\r].*");

    private static final Pattern NEEDS_QUOTES = Pattern.compile("[\",;\\t\\r\\n]|^ | $");

    /** Spreadsheets keep no more digits than this. */
    private static final int DIGITS = 15;

    private final Writer out;
    private String separator = "";

    /** Excel reads UTF-8 only after a byte-order mark, which other readers may trip over; so only such texts get one. */
    public CsvOutput(Writer out, Stream<String> texts) throws IOException {
        this.out = out;
        if (texts.anyMatch(text -> text.chars().anyMatch(c -> c > 127))) {
            out.write('\uFEFF');
        }
    }

    /** Cells of text. An apostrophe goes before one that a spreadsheet would compute or convert. */
    public CsvOutput text(String... cells) throws IOException {
        for (String cell : cells) {
            String safe = MISREAD.matcher(cell).matches() ? "'" + cell : cell;
            write(NEEDS_QUOTES.matcher(safe).find() ? '"' + safe.replace("\"", "\"\"") + '"' : safe);
        }
        return this;
    }

    /** Cells of numbers; one that is not finite stays empty. */
    public CsvOutput numbers(double... cells) throws IOException {
        for (double cell : cells) {
            write(Double.isFinite(cell) ? Numbers.significant(cell, DIGITS) : "");
        }
        return this;
    }

    public void endRow() throws IOException {
        out.write("\r\n");
        separator = "";
    }

    private void write(String cell) throws IOException {
        out.write(separator);
        out.write(cell);
        separator = ",";
    }
}
