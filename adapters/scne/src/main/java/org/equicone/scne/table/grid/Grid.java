package org.equicone.scne.table.grid;

import java.io.Closeable;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** A CSV file or a sheet. It may be opened several times, also at once. */
public interface Grid {
    /** What {@link #separator} gives for a sheet. */
    char NO_SEPARATOR = 0;

    /** Begins a place in a message, as in {@code model.xlsx, sheet "links"}. */
    String name();

    /** The character between the cells of a CSV file. */
    char separator();

    RowStream open() throws IOException;

    /** The rows in their order; empty ones may be left out. */
    interface RowStream extends Closeable {
        /** The next row, or null after the last. */
        @Nullable
        GridRow next() throws IOException;
    }

    default String place(int row) {
        return name() + ", row " + row;
    }

    /** Names the column by its letters, as a spreadsheet does; its index starts at 0. */
    default String place(int row, int column) {
        StringBuilder letters = new StringBuilder();
        for (int rest = column; rest >= 0; rest = rest / 26 - 1) {
            letters.insert(0, (char) ('A' + rest % 26));
        }
        return place(row) + ", column " + letters;
    }
}
