package org.equicone.scne.document;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.collections.impl.list.mutable.primitive.DoubleArrayList;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.equicone.api.InvalidInputException;
import org.equicone.io.Messages;
import org.jspecify.annotations.Nullable;

/**
 * The entries of one list, stored by sparse columns, so that memory follows the filled cells. For each entry a source
 * calls {@link #addRow}, and sets the cells that are not empty. A cell is a number or a text, which may be a formula.
 */
public final class Rows {
    /** Refuses a list that would ask for more memory than any heap has. */
    public static final int MAX_ROWS = 20_000_000;

    public final Section section;

    /** The columns in the order of their first use. The caller must not change the list. */
    public final List<Column> columns = new ArrayList<>();

    /** Those of the columns that are no keys of the format. */
    public final List<Column> furtherColumns = new ArrayList<>();

    private final Origin origin;
    private final Map<String, Column> byKey = new HashMap<>();
    private final IntArrayList lines = new IntArrayList();

    /** The columns of the amounts that are filled, row after row; and where each row's begin. */
    private final List<Column> amounts = new ArrayList<>();

    private final IntArrayList amountStarts = new IntArrayList();

    /** One copy of each text, which a large network repeats in many rows. */
    private final Map<String, String> shared = new HashMap<>();

    /** Says where a cell stands in its source, for messages. */
    public interface Origin {
        /** A place such as {@code links.csv, row 7, column "km"}. The key is empty for the whole row. */
        String place(int row, int line, String key);
    }

    /** The JSON path of a cell of a list or of its defaults, after its line if it has one. */
    public record JsonPath(Section section, boolean ofDefaults) implements Origin {
        @Override
        public String place(int row, int line, String key) {
            return (line > 0 ? "line " + line + ", " : "")
                    + (ofDefaults ? "defaults." + section.key() : section.key() + "[" + row + "]")
                    + (key.isEmpty() ? "" : "." + inPath(key));
        }

        /** A key as a path shows it: shortened, and with invisible characters spelt out. */
        public static String inPath(String key) {
            String quoted = Messages.quote(key);
            return quoted.substring(1, quoted.length() - 1);
        }
    }

    /** The cells under one key: the rows that are filled, and their numbers and texts, each up to the last one. */
    public final class Column {
        public final String key;
        final int index = columns.size();
        private final boolean isAmount;
        private final IntArrayList filled = new IntArrayList(0);
        private final DoubleArrayList numbers = new DoubleArrayList(0);
        private final List<@Nullable String> texts = new ArrayList<>();

        private Column(String key) {
            this.key = key;
            isAmount = key.contains(".") && section.knows(key);
        }

        /** Puts a finite number into the last row, whose cell must still be empty. */
        public void set(double number) {
            while (numbers.size() < filled.size()) {
                numbers.add(Double.NaN);
            }
            numbers.add(number);
            fill();
        }

        /** Puts a name or a formula into the last row, whose cell must still be empty. */
        public void set(String text) {
            while (texts.size() < filled.size()) {
                texts.add(null);
            }
            String earlier = shared.putIfAbsent(text, text);
            texts.add(earlier == null ? text : earlier);
            fill();
        }

        /** The number in a cell, or NaN. */
        public double number(int row) {
            int at = position(row);
            return at >= 0 && at < numbers.size() ? numbers.get(at) : Double.NaN;
        }

        /** The text in a cell, or null. */
        public @Nullable String text(int row) {
            int at = position(row);
            return at >= 0 && at < texts.size() ? texts.get(at) : null;
        }

        public boolean isEmpty(int row) {
            return position(row) < 0;
        }

        private int position(int row) {
            boolean isBeyond = filled.isEmpty() || row > filled.getLast();
            return isBeyond ? -1 : row < filled.size() && filled.get(row) == row ? row : filled.binarySearch(row);
        }

        private void fill() {
            filled.add(size() - 1);
            if (isAmount) {
                amounts.add(this);
            }
        }
    }

    public Rows(Section section, Origin origin) {
        this.section = section;
        this.origin = origin;
    }

    /**
     * The column of a key, which is added if it is new. A key of the format is spelt as its {@link Key}, or as
     * {@code uses.CO2}; any other is a further column, whose numbers the row's formulas may use. What follows the dot,
     * and the key of a further column, are matched without regard to case and spacing if nothing matches exactly.
     */
    public Column column(String key) {
        Column column = byKey.get(key);
        if (column == null) {
            column = new Column(key);
            byKey.put(key, column);
            columns.add(column);
            if (!section.knows(key)) {
                furtherColumns.add(column);
            }
        }
        return column;
    }

    /** The column of a key, or null. */
    public @Nullable Column find(String key) {
        return byKey.get(key);
    }

    /** Starts an entry, all of whose cells are empty; line is its number in the source, for messages, or 0. */
    public void addRow(int line) {
        if (size() == MAX_ROWS) {
            throw new InvalidInputException(
                    origin.place(size(), line, "") + ": the list has more than " + MAX_ROWS + " entries, the limit");
        }
        lines.add(line);
        amountStarts.add(amounts.size());
    }

    /** The columns of one key's amounts that a row fills, such as {@code uses.CO2} of {@code uses}, from left to right. */
    public List<Column> amounts(int row, Key key) {
        List<Column> found = new ArrayList<>(0);
        int end = row + 1 < size() ? amountStarts.get(row + 1) : amounts.size();
        for (int k = amountStarts.get(row); k < end; k++) {
            if (amounts.get(k).key.startsWith(key.word)) {
                found.add(amounts.get(k));
            }
        }
        if (found.size() > 1) {
            found.sort(Comparator.comparingInt(column -> column.index));
        }
        return found;
    }

    public int size() {
        return lines.size();
    }

    /** Where a cell stands in the source; with an empty key, where the row does. */
    public String place(int row, String key) {
        return origin.place(row, lines.get(row), key);
    }
}
