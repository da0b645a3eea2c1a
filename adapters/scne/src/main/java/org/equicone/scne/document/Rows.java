package org.equicone.scne.document;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.collections.impl.list.mutable.primitive.DoubleArrayList;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.equicone.api.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * The entries of one list, stored by column, so that a million rows are a few arrays. A source declares its columns, and
 * for each entry calls {@link #addRow} and sets the cells that are not empty. A cell is a number or a text; outside the
 * {@linkplain Section#isText text columns}, a text is a formula.
 */
public final class Rows {
    /** Refuses a list that would ask for more memory than any heap has. */
    public static final int MAX_ROWS = 20_000_000;

    private final Section section;
    private final Origin origin;
    private final List<Column> columns = new ArrayList<>();
    private final Map<String, Column> byKey = new HashMap<>();
    private final IntArrayList lines = new IntArrayList();

    /** One copy of each text, which a large network repeats in many rows. */
    private final Map<String, String> shared = new HashMap<>();

    /** Says where a cell stands in its source, for messages. */
    public interface Origin {
        /**
         * A place such as {@code links.csv, row 7, column "km"}.
         *
         * @param row the entry's index in the list
         * @param line the number that the source gave to {@link Rows#addRow}
         * @param key the column's key, which the source may lack; empty for the whole row
         */
        String place(int row, int line, String key);
    }

    /** The cells under one key. Each store ends at its last filled cell. */
    public final class Column {
        private final String key;
        private final DoubleArrayList numbers = new DoubleArrayList(0);
        private final List<@Nullable String> texts = new ArrayList<>();

        private Column(String key) {
            this.key = key;
        }

        public String key() {
            return key;
        }

        /** Puts a finite number into the last row, whose cell must still be empty. */
        public void set(double number) {
            while (numbers.size() < size() - 1) {
                numbers.add(Double.NaN);
            }
            numbers.add(number);
        }

        /** Puts a name or a formula into the last row, whose cell must still be empty. */
        public void set(String text) {
            while (texts.size() < size() - 1) {
                texts.add(null);
            }
            String earlier = shared.putIfAbsent(text, text);
            texts.add(earlier == null ? text : earlier);
        }

        /** The number in a cell, or NaN. */
        public double number(int row) {
            return row < numbers.size() ? numbers.get(row) : Double.NaN;
        }

        /** The text in a cell, or null. */
        public @Nullable String text(int row) {
            return row < texts.size() ? texts.get(row) : null;
        }

        public boolean isEmpty(int row) {
            return text(row) == null && Double.isNaN(number(row));
        }
    }

    public Rows(Section section, Origin origin) {
        this.section = section;
        this.origin = origin;
    }

    /**
     * The column of a key, which is added if it is new. A key of the format is spelt as in {@link Section#keys()}, or as
     * {@code uses.CO2}; any other is a further column, whose numbers the row's formulas may use. What follows the dot,
     * and the key of a further column, are matched without regard to case and spacing if nothing matches exactly.
     */
    public Column column(String key) {
        Column column = byKey.get(key);
        if (column == null) {
            column = new Column(key);
            byKey.put(key, column);
            columns.add(column);
        }
        return column;
    }

    /** The column of a key, or null. */
    public @Nullable Column find(String key) {
        return byKey.get(key);
    }

    /** Starts an entry, all of whose cells are empty; line is its number in the source, for messages. */
    public void addRow(int line) {
        if (size() == MAX_ROWS) {
            throw new InvalidInputException(
                    origin.place(size(), line, "") + ": the list has more than " + MAX_ROWS + " entries, the limit");
        }
        lines.add(line);
    }

    public Section section() {
        return section;
    }

    /** The columns in the order of their first use. The caller must not change the list. */
    public List<Column> columns() {
        return columns;
    }

    public int size() {
        return lines.size();
    }

    /** Where a cell stands in the source; with an empty key, where the row does. */
    public String place(int row, String key) {
        return origin.place(row, lines.get(row), key);
    }
}
