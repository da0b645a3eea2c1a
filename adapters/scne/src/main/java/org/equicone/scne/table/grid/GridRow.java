package org.equicone.scne.table.grid;

import java.util.List;

/**
 * A row of cells.
 *
 * @param number the number that a spreadsheet shows for it, from 1
 * @param cells its cells from the first column on
 * @param hidden whether a filter or the user has hidden it
 */
public record GridRow(int number, List<GridCell> cells, boolean hidden) {
    /** The cell in a column, which is empty beyond either end of the row. */
    public GridCell cell(int column) {
        return column >= 0 && column < cells.size() ? cells.get(column) : GridCell.EMPTY;
    }

    /** The first column from the given one on whose cell is filled, or -1. */
    public int nextFilled(int from) {
        for (int column = from; column < cells.size(); column++) {
            if (!cells.get(column).isEmpty()) {
                return column;
            }
        }
        return -1;
    }

    /** Whether the row is empty or a comment. The space after the # lets a name such as "#1 mill" begin a row. */
    public boolean isBlank() {
        int first = nextFilled(0);
        String text = cell(first).text();
        return first < 0 || text.startsWith("# ") || (text.equals("#") && nextFilled(first + 1) < 0);
    }
}
