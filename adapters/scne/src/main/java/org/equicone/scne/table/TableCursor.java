package org.equicone.scne.table;

import java.io.IOException;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.equicone.api.InvalidInputException;
import org.equicone.io.Messages;
import org.equicone.scne.table.TableHeader.Heading;
import org.equicone.scne.table.grid.Grid;
import org.equicone.scne.table.grid.GridCell;
import org.equicone.scne.table.grid.GridRow;

/** Walks through the entries of a table: the rows below its header that are not empty or comments. */
final class TableCursor {
    /** The most entries times columns. Even empty cells take time to read. */
    static final long MAX_CELLS = 200_000_000;

    final Grid grid;
    final TableHeader header;

    private final TableShape shape;
    private final Grid.RowStream rows;
    private final List<String> warnings;
    private final Set<String> warnedOf = new HashSet<>();
    private final BitSet headed = new BitSet();
    private final CellValues values;
    private GridRow row;
    private long cells;

    /** Reads the entries of a table. */
    interface EntryReader {
        void read(TableCursor table) throws IOException;
    }

    private TableCursor(Grid grid, TableShape shape, Grid.RowStream rows, TableHeader header, List<String> warnings) {
        this.grid = grid;
        this.shape = shape;
        this.rows = rows;
        this.header = header;
        this.warnings = warnings;
        row = header.row;
        header.headings.forEach(heading -> headed.set(heading.column()));
        values = new CellValues(grid, header, warnings);
    }

    /** Gives the reader a cursor before the first entry, unless the grid holds nothing but comments. */
    static void read(Grid grid, TableShape shape, List<String> warnings, EntryReader reader) throws IOException {
        try (Grid.RowStream rows = grid.open()) {
            TableHeader header = TableHeader.find(grid, rows, shape);
            if (header != null) {
                reader.read(new TableCursor(grid, shape, rows, header, warnings));
            }
        }
    }

    /** Moves to the next entry, if there is one. */
    boolean next() throws IOException {
        for (GridRow next = rows.next(); next != null; next = rows.next()) {
            row = next;
            if (!row.isBlank() && !repeatsHeader()) {
                checkRow();
                return true;
            }
        }
        return false;
    }

    GridRow row() {
        return row;
    }

    /** The column of a key that the table must have. */
    Heading require(String key) {
        Heading heading = header.find(key);
        if (heading == null) {
            throw new InvalidInputException(
                    grid.place(header.row.number()) + ": the header has no column " + Messages.quote(key));
        }
        return heading;
    }

    /** The name or other text in a column; empty if there is none. */
    String text(Heading heading) {
        return values.text(row, heading);
    }

    /** The text under a key; empty if there is none, or no such column. */
    String text(String key) {
        Heading heading = header.find(key);
        return heading == null ? "" : text(heading);
    }

    String requireText(String key) {
        String text = text(require(key));
        if (text.isEmpty()) {
            throw error(key, "the " + key + " is missing");
        }
        return text;
    }

    /** The number in a column, or NaN if the cell is empty or holds something else. */
    double number(Heading heading) {
        return values.number(row, heading);
    }

    double requireNumber(Heading heading) {
        double number = number(heading);
        if (Double.isNaN(number)) {
            String text = formula(heading);
            throw error(
                    heading.key(),
                    "this must be a number, but " + (text.isEmpty() ? "is empty" : "is " + Messages.quote(text)));
        }
        return number;
    }

    /** The formula in a cell that holds no number, with decimal points; empty if the cell is. */
    String formula(Heading heading) {
        return values.formula(row, heading);
    }

    /** What a cell that holds no number does hold, for the message of a formula that needs one. */
    String remark(Heading heading) {
        GridCell cell = row.cell(heading.column());
        return cell.kind() == GridCell.Kind.MERGED
                ? "a part of a merged cell"
                : cell.kind() == GridCell.Kind.UNUSABLE
                        ? cell.text().split("[,;]", 2)[0].replace("\"", "")
                        : cell.text();
    }

    InvalidInputException error(String key, String cause) {
        return new InvalidInputException(header.place(row.number(), key) + ": " + cause);
    }

    /** Warns of the first row of each kind only. */
    void warnOnce(String kind, String place, String sentence) {
        if (warnedOf.add(kind)) {
            warnings.add(place + ": " + sentence);
        }
    }

    /** Files that were joined repeat their header. Any other second header would change what the columns mean. */
    private boolean repeatsHeader() {
        boolean suspect = false;
        for (Heading heading : header.headings) {
            suspect |= heading.known() && row.cell(heading.column()).text().equalsIgnoreCase(heading.text());
        }
        // One key alone may be a name: AT is Austria.
        if (!suspect || (shape.keysIn(row) < 2 && !(header.headings.size() > 1 && equalsHeader()))) {
            return false;
        } else if (!equalsHeader()) {
            throw error(
                    "",
                    "this looks like a second header, after that in row " + header.row.number()
                            + "; a file or sheet holds one table, with a header of one row");
        }
        return true;
    }

    private boolean equalsHeader() {
        for (int column = 0; column < Math.max(row.cells().size(), headed.length()); column++) {
            if (!row.cell(column).text().equals(header.row.cell(column).text())) {
                return false;
            }
        }
        return true;
    }

    private void checkRow() {
        cells += header.headings.size();
        if (cells > MAX_CELLS) {
            throw error("", "the table has more than " + MAX_CELLS + " cells, the limit");
        }
        boolean csv = grid.separator() != Grid.NO_SEPARATOR;
        int width = row.cells().size();
        for (int column = headed.nextClearBit(0); column < width; column = headed.nextClearBit(column + 1)) {
            GridCell cell = row.cell(column);
            if (!cell.isEmpty() && csv && column >= headed.length()) {
                throw new InvalidInputException(grid.place(row.number(), column) + ": " + Messages.quote(cell.text())
                        + " stands beyond the last heading. Give the column a heading; or, if a number or a name in"
                        + " this row contains " + Messages.quote(String.valueOf(grid.separator()))
                        + ", put it in quotation marks");
            } else if (!cell.isEmpty() && !warnedOf.contains("unheaded")) {
                warnOnce(
                        "unheaded",
                        grid.place(row.number(), column),
                        "cells under no heading, such as this " + Messages.quote(cell.text()) + ", are not read.");
            }
        }
        if (csv && width < headed.length() && !warnedOf.contains("short")) {
            warnOnce(
                    "short",
                    grid.place(row.number()),
                    "the row has " + width + " of the header's " + headed.length()
                            + " cells; here and in any other short row, the last ones were taken as empty.");
        }
        if (row.hidden() && !warnedOf.contains("hidden")) {
            warnOnce("hidden", grid.place(row.number()), "hidden rows, such as this one, are part of the model.");
        }
    }
}
