package org.equicone.scne.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.equicone.api.InvalidInputException;
import org.equicone.io.Messages;
import org.equicone.scne.table.grid.Grid;
import org.equicone.scne.table.grid.GridCell;
import org.equicone.scne.table.grid.GridRow;
import org.jspecify.annotations.Nullable;

/** The row that names a table's columns. What stands above it, such as a title, is no part of the table. */
final class TableHeader {
    static final int MAX_COLUMNS = 1000;

    /** The most filled rows above the header, comments aside. */
    static final int MAX_TITLE_ROWS = 50;

    final GridRow row;

    /** The columns that have a heading, from left to right. */
    final List<Heading> headings = new ArrayList<>();

    private final Grid grid;
    private final Map<String, Heading> byKey = new HashMap<>();

    /**
     * The head of a column.
     *
     * @param column its index, from 0
     * @param text the heading as it is written
     * @param key what it stands for
     * @param known whether the key is one of the format's
     * @param holdsText whether its cells are names or notes
     */
    record Heading(int column, String text, String key, boolean known, boolean holdsText) {}

    private TableHeader(Grid grid, TableShape shape, GridRow row) {
        this.row = row;
        this.grid = grid;
        for (int column = row.nextFilled(0); column >= 0; column = row.nextFilled(column + 1)) {
            GridCell cell = row.cell(column);
            if (cell.kind() == GridCell.Kind.UNUSABLE) {
                throw new InvalidInputException(grid.place(row.number(), column) + ": the heading is " + cell.text());
            } else if (headings.size() == MAX_COLUMNS) {
                throw new InvalidInputException(
                        grid.place(row.number()) + ": the table has more than " + MAX_COLUMNS + " columns, the limit");
            }
            String key = shape.key(cell.text());
            Heading heading = new Heading(
                    column, cell.text(), key, shape.knows(key), shape.textKeys().contains(key));
            Heading earlier = byKey.put(key, heading);
            if (earlier != null) {
                throw new InvalidInputException(grid.place(row.number(), column) + ": " + Messages.quote(cell.text())
                        + " repeats the column " + Messages.quote(earlier.text()) + "; rename or delete one");
            }
            headings.add(heading);
        }
    }

    /** Reads up to the header; null if the grid holds nothing but comments. */
    static @Nullable TableHeader find(Grid grid, Grid.RowStream rows, TableShape shape) throws IOException {
        List<GridRow> above = new ArrayList<>();
        for (GridRow row = rows.next(); row != null && above.size() <= MAX_TITLE_ROWS; row = rows.next()) {
            if (row.isBlank()) {
                continue;
            } else if (shape.headerScore(row) == 0) {
                above.add(row);
                continue;
            }
            if (!above.isEmpty()) {
                refuseGroupHeadings(grid, shape, above.get(above.size() - 1), row);
            }
            return new TableHeader(grid, shape, row);
        }
        if (above.isEmpty()) {
            return null;
        }
        GridRow likeliest = above.get(0);
        for (GridRow row : above) {
            likeliest = filled(row).size() > filled(likeliest).size() ? row : likeliest;
        }
        throw new InvalidInputException(grid.name() + ": found no header, which is a row with "
                + shape.required().stream().map(Messages::quote).collect(Collectors.joining(" and "))
                + "; row " + likeliest.number() + " has " + Messages.quote(String.join(", ", filled(likeliest)))
                + ". The columns may be " + String.join(", ", shape.keys()));
    }

    /** The column of a key, or null. */
    @Nullable
    Heading find(String key) {
        return byKey.get(key);
    }

    /** The place of a row's cell under a key, or of the row if the table has no such column. */
    String place(int number, String key) {
        Heading heading = byKey.get(key);
        return heading == null
                ? grid.place(number)
                : grid.place(number, heading.column()) + " (" + Messages.quote(heading.text()) + ")";
    }

    /** "inputs" above "ore" would be skipped as a title, and leave the process without its input. */
    private static void refuseGroupHeadings(Grid grid, TableShape shape, GridRow above, GridRow header) {
        for (int column = above.nextFilled(0); column >= 0; column = above.nextFilled(column + 1)) {
            String group = TableShape.fold(above.cell(column).text());
            String below = header.cell(column).text();
            if (shape.maps().contains(group) && !below.isEmpty() && !shape.knows(shape.key(below))) {
                throw new InvalidInputException(
                        grid.place(above.number(), column) + ": the header must be one row; write "
                                + Messages.quote(group + "." + below) + " in one cell");
            }
        }
    }

    private static List<String> filled(GridRow row) {
        return row.cells().stream()
                .filter(cell -> !cell.isEmpty() && cell.kind() != GridCell.Kind.UNUSABLE)
                .map(GridCell::text)
                .toList();
    }
}
