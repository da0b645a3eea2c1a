package org.equicone.scne.document;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.equicone.api.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** The entries of one list of a document, with their empty cells filled from its defaults. */
public final class EntryList {
    private static final String SEPARATORS = "[\\p{Z}_-]";

    public final Section section;
    public final int size;

    private final @Nullable Rows rows;
    private final @Nullable Rows defaults;
    private final Map<String, Cells> columns = new LinkedHashMap<>();

    /** For a key of the defaults, the list's column that differs from it in case or spacing alone. */
    private final Map<String, String> headers = new HashMap<>();

    /** The cells under one key, which the list need not have. */
    public final class Cells {
        public final String key;
        private final Rows.@Nullable Column own;
        private final Rows.@Nullable Column fallback;

        private Cells(String key) {
            this.key = key;
            own = rows == null ? null : rows.find(headers.getOrDefault(key, key));
            fallback = defaults == null ? null : defaults.find(key);
        }

        /** Whether the list or its defaults have the key at all. */
        public boolean exists() {
            return own != null || fallback != null;
        }

        /** Whether the entry itself fills the cell. */
        public boolean isOwn(int row) {
            return own != null && !own.isEmpty(row);
        }

        public boolean isFilled(int row) {
            return isOwn(row) || (fallback != null && !fallback.isEmpty(0));
        }

        /** The number in a cell, or NaN. */
        public double number(int row) {
            return own != null && isOwn(row) ? own.number(row) : fallback == null ? Double.NaN : fallback.number(0);
        }

        public @Nullable String text(int row) {
            return own != null && isOwn(row) ? own.text(row) : fallback == null ? null : fallback.text(0);
        }

        public String requireText(int row) {
            String text = text(row);
            if (text == null) {
                throw missing(row);
            }
            return text;
        }

        public InvalidInputException missing(int row) {
            return new InvalidInputException(place(row, "") + ": the key \"" + key + "\" is missing");
        }
    }

    public EntryList(NetworkDocument document, Section section) {
        this.section = section;
        rows = document.lists.get(section);
        defaults = document.defaults.get(section);
        size = rows == null ? 0 : rows.size();
        if (rows != null && defaults != null) {
            matchHeaders(rows, defaults);
        }
        addColumns(rows);
        addColumns(defaults);
    }

    /** Whether a header is a name but for case, spaces, hyphens and underscores, as "Fuel Price" is fuel_price. */
    public static boolean isHeaderOf(String header, String name) {
        return header.replaceAll(SEPARATORS, "").equalsIgnoreCase(name.replaceAll(SEPARATORS, ""));
    }

    public Cells cells(String key) {
        Cells cells = columns.get(key);
        return cells == null ? new Cells(key) : cells;
    }

    /** The columns that the list or its defaults have. */
    public Iterable<Cells> columns() {
        return columns.values();
    }

    /** The amounts of a key that an entry or its defaults give, such as {@code uses.CO2} of {@code uses}. */
    public List<Cells> amounts(int row, Key key) {
        List<Cells> found = new ArrayList<>(0);
        for (Rows.Column column : rows == null ? List.<Rows.Column>of() : rows.amounts(row, key)) {
            if (columns.containsKey(column.key)) {
                found.add(cells(column.key));
            }
        }
        for (Rows.Column column : defaults == null ? List.<Rows.Column>of() : defaults.amounts(0, key)) {
            if (headers.containsKey(column.key) || !cells(column.key).isOwn(row)) {
                found.add(cells(column.key));
            }
        }
        return found;
    }

    /** Where a cell was written, which may be in the defaults; with an empty key, where the entry was. */
    public String place(int row, String key) {
        Cells cells = cells(key);
        if (rows == null || row >= size) {
            return defaults == null ? section.key() : defaults.place(0, key);
        } else if (defaults != null && !cells.isOwn(row) && cells.isFilled(row)) {
            return defaults.place(0, key) + ", for " + rows.place(row, "");
        }
        return rows.place(row, headers.getOrDefault(key, key));
    }

    /** Without this, a default for km would hide the whole column "KM" from a formula that says km. */
    private void matchHeaders(Rows entries, Rows fallbacks) {
        for (Rows.Column fallback : fallbacks.columns) {
            for (Rows.Column column : entries.columns) {
                boolean unmatched = entries.find(fallback.key) == null && fallbacks.find(column.key) == null;
                if (unmatched
                        && section.knows(column.key) == section.knows(fallback.key)
                        && isHeaderOf(column.key, fallback.key)) {
                    headers.putIfAbsent(fallback.key, column.key);
                }
            }
        }
    }

    private void addColumns(@Nullable Rows source) {
        if (source != null) {
            for (Rows.Column column : source.columns) {
                if (!headers.containsValue(column.key)) {
                    columns.putIfAbsent(column.key, new Cells(column.key));
                }
            }
        }
    }
}
