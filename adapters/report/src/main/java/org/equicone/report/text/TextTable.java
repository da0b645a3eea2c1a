package org.equicone.report.text;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/** Aligned columns for the terminal: some columns of text on the left, then columns of numbers. */
public final class TextTable {
    private static final int FIRST_ROWS = 20;

    private final int textColumns;
    private final int[] widths;
    private final List<String[]> rows = new ArrayList<>();

    /** A table whose first {@code textColumns} columns are aligned left, and the others right. */
    public TextTable(int textColumns, String... headings) {
        this.textColumns = textColumns;
        widths = new int[headings.length];
        row(headings);
    }

    public TextTable row(String... cells) {
        rows.add(measure(cells));
        return this;
    }

    public void print(PrintWriter out) {
        for (String[] row : rows) {
            out.println(layOut(row));
        }
    }

    /** Prints an empty line and the first of so many rows, or all; nothing if there are none. */
    public void printFirst(PrintWriter out, int size, boolean all, IntFunction<String[]> cells) {
        int shown = all ? size : Math.min(FIRST_ROWS, size);
        for (int k = 0; k < shown; k++) {
            row(cells.apply(k));
        }
        if (shown > 0) {
            out.println();
            print(out);
        }
        if (shown < size) {
            out.println("... and " + (size - shown) + " more; --verbose or --json gives all");
        }
    }

    /** A row that is not kept, for printing as it comes. It widens the columns for those after it. */
    public String line(String... cells) {
        return layOut(measure(cells));
    }

    private String[] measure(String[] cells) {
        String[] row = new String[cells.length];
        for (int k = 0; k < cells.length; k++) {
            row[k] = Text.printable(cells[k]);
            widths[k] = Math.max(widths[k], Text.width(row[k]));
        }
        return row;
    }

    private String layOut(String[] row) {
        StringBuilder line = new StringBuilder();
        for (int k = 0; k < row.length; k++) {
            String padding = " ".repeat(widths[k] - Text.width(row[k]));
            line.append(k == 0 ? "" : "  ");
            line.append(k < textColumns ? row[k] : padding).append(k < textColumns ? padding : row[k]);
        }
        return line.toString().stripTrailing();
    }
}
