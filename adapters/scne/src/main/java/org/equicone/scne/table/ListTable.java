package org.equicone.scne.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.equicone.io.Messages;
import org.equicone.scne.document.Rows;
import org.equicone.scne.document.Section;
import org.equicone.scne.table.TableHeader.Heading;
import org.equicone.scne.table.grid.Grid;
import org.equicone.scne.table.grid.GridRow;
import org.jspecify.annotations.Nullable;

/** Reads a table as one of a model's lists, with a key for each column. */
final class ListTable {
    private static final Pattern TOTAL =
            Pattern.compile("(?iu)((grand |sub-?)?totals?|sum|summe|gesamt|totale|totaal|合計|合计):?");

    private ListTable() {}

    /** The list; null if the grid holds nothing but comments. */
    static @Nullable Rows read(Grid grid, Section section, List<String> warnings) throws IOException {
        List<Rows> found = new ArrayList<>(1);
        TableCursor.read(grid, TableShape.of(section), warnings, table -> found.add(entries(table, section, warnings)));
        return found.isEmpty() ? null : found.get(0);
    }

    /** Copies a cell into the last row. A further column may hold anything, until a formula asks it for a number. */
    static void copy(TableCursor table, Heading heading, Rows.Column column) {
        String text = table.row().cell(heading.column()).text();
        if (text.isEmpty()) {
            return;
        }
        double number = heading.holdsText() ? Double.NaN : table.number(heading);
        if (!Double.isNaN(number)) {
            column.set(number);
        } else if (heading.holdsText()) {
            column.set(table.text(heading));
        } else {
            column.set(heading.known() ? table.formula(heading) : table.remark(heading));
        }
    }

    private static Rows entries(TableCursor table, Section section, List<String> warnings) throws IOException {
        TableHeader header = table.header;
        Rows rows = new Rows(section, (row, line, key) -> header.place(line, key));
        List<Rows.Column> columns = new ArrayList<>();
        header.headings.forEach(heading -> columns.add(rows.column(heading.key())));
        // A firm, a limit or a node may well be called Total, and may have nothing but its name.
        boolean trades = section != Section.FIRMS && section != Section.LIMITS && section != Section.NODES;
        while (table.next()) {
            GridRow row = table.row();
            int first = row.nextFilled(0);
            String label = row.cell(first).text();
            if (rows.size() == 0 && hasNoOtherName(table, -1) && hasNoDigit(row)) {
                throw table.error(
                        "",
                        "this looks like a row of units; delete it, or put them into the headings, as in"
                                + " \"capacity (t)\"");
            } else if (trades
                    && hasNoOtherName(table, first)
                    && TOTAL.matcher(label).matches()) {
                warnings.add(table.grid.place(row.number()) + ": the row " + Messages.quote(label)
                        + " was taken for a sum of others, and left out.");
                continue;
            } else if (trades && columns.size() > 1 && row.nextFilled(first + 1) < 0) {
                table.warnOnce(
                        "lone",
                        table.grid.place(row.number()),
                        Messages.quote(label)
                                + " is alone in its row, and was read as an entry; to make it a comment, put \"# \" before it.");
            }
            rows.addRow(row.number());
            for (int k = 0; k < columns.size(); k++) {
                copy(table, header.headings.get(k), columns.get(k));
            }
        }
        return rows;
    }

    private static boolean hasNoDigit(GridRow row) {
        return row.cells().stream().allMatch(cell -> cell.text().chars().noneMatch(Character::isDigit));
    }

    /** Whether no column of names but the given one is filled. */
    private static boolean hasNoOtherName(TableCursor table, int column) {
        for (Heading heading : table.header.headings) {
            boolean isName = heading.holdsText() && !heading.key().equals("note");
            if (isName
                    && heading.column() != column
                    && !table.row().cell(heading.column()).isEmpty()) {
                return false;
            }
        }
        return true;
    }
}
