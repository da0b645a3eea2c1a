package org.equicone.report.table;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.equicone.report.text.Numbers;
import org.equicone.report.text.Text;
import org.equicone.report.text.TextTable;

/** A titled table: columns of names, then columns of numbers. It holds no cell, so a million rows cost little. */
public final class DataTable {
    /** Explains {@link DataColumn#MARK}. */
    public static final String MARK_NOTE =
            DataColumn.MARK + " The model does not determine this number: other equilibria have other values.";

    private final String title;
    private final String unit;
    private final String remark;
    private final List<DataColumn> columns;
    private final int[] rows;

    /** What makes a row matter. A row of weight zero is idle. */
    private final IntToDoubleFunction weight;

    public DataTable(String title, int size, IntToDoubleFunction weight, List<DataColumn> columns) {
        this(title, "", "", columns, firstRows(size), weight);
    }

    /** A table whose rows matter alike. */
    public DataTable(String title, int size, DataColumn... columns) {
        this(title, size, row -> 1, List.of(columns));
    }

    private DataTable(
            String title,
            String unit,
            String remark,
            List<DataColumn> columns,
            int[] rows,
            IntToDoubleFunction weight) {
        this.title = title;
        this.unit = unit;
        this.remark = remark;
        this.columns = columns;
        this.rows = rows;
        this.weight = weight;
    }

    private static int[] firstRows(int count) {
        int[] rows = new int[count];
        for (int k = 0; k < count; k++) {
            rows[k] = k;
        }
        return rows;
    }

    public String title() {
        return title;
    }

    /** The title, and what has been left out. */
    public String caption() {
        return title + (unit.isEmpty() ? "" : " (" + unit + ")") + (remark.isEmpty() ? "" : ": " + remark);
    }

    public int size() {
        return rows.length;
    }

    /** The rows' indices, as the columns take them. */
    public int[] rows() {
        return rows.clone();
    }

    /** The columns that say something about these rows. */
    public List<DataColumn> columns() {
        List<DataColumn> shown = new ArrayList<>();
        for (DataColumn column : columns) {
            if (column.saysSomething(rows)) {
                shown.add(column);
            }
        }
        return shown;
    }

    public boolean isIdle(int row) {
        return weight.applyAsDouble(row) == 0;
    }

    public boolean hasMarks() {
        for (DataColumn column : columns) {
            for (int k = 0; k < rows.length && !column.isText(); k++) {
                if (column.isMarked(rows[k])) {
                    return true;
                }
            }
        }
        return false;
    }

    /** With one unit for all numbers, which the caption names. */
    public DataTable in(String commonUnit) {
        return new DataTable(title, commonUnit, remark, columns, rows, weight);
    }

    /** At most so many of the rows that move, for a table whose rows weigh their changes. */
    public DataTable movingMost(int count, IntPredicate moves) {
        DataTable top = where(moves).ranked(count);
        String cut = "the " + Numbers.grouped(top.size(), 0) + " of " + Numbers.grouped(size(), 0)
                + (top.remark.isEmpty() ? " that change" : " that change most");
        return new DataTable(title, unit, top.size() == size() ? remark : cut, columns, top.rows, weight);
    }

    /** With a further column on the right. */
    public DataTable with(DataColumn column) {
        List<DataColumn> more = new ArrayList<>(columns);
        more.add(column);
        return new DataTable(title, unit, remark, more, rows, weight);
    }

    /** Without the idle rows. */
    public DataTable active() {
        return where(row -> !isIdle(row));
    }

    private DataTable where(IntPredicate test) {
        int[] kept = new int[rows.length];
        int count = 0;
        for (int row : rows) {
            if (test.test(row)) {
                kept[count++] = row;
            }
        }
        return new DataTable(title, unit, remark, columns, Arrays.copyOf(kept, count), weight);
    }

    /** This table if it has at most so many rows, and otherwise its heaviest. */
    public DataTable atMost(int count) {
        return size() <= count ? this : ranked(count);
    }

    /** At most so many rows, the heaviest first; the caption says what is left out. */
    public DataTable ranked(int count) {
        double[] weights = new double[rows.length];
        int idle = 0;
        for (int k = 0; k < rows.length; k++) {
            weights[k] = weight.applyAsDouble(rows[k]);
            idle += weights[k] == 0 ? 1 : 0;
        }
        int[] kept = Ranking.largest(weights, count);
        for (int k = 0; k < kept.length; k++) {
            kept[k] = rows[kept[k]];
        }
        String cut = "the largest " + Numbers.grouped(count, 0) + " of " + Numbers.grouped(size(), 0)
                + (idle == 0 ? "" : ", of which " + Numbers.grouped(idle, 0) + (idle == 1 ? " is idle" : " are idle"));
        return new DataTable(title, unit, size() <= count ? remark : cut, columns, kept, weight);
    }

    /** Prints an empty line, the caption and aligned columns; a table without rows prints nothing. */
    public void print(PrintWriter out) {
        if (rows.length == 0) {
            return;
        }
        List<DataColumn> shown = columns();
        String[][] lines = new String[rows.length + 1][shown.size() + 1];
        int textColumns = 1;
        for (int c = 0; c < shown.size(); c++) {
            DataColumn column = shown.get(c);
            textColumns += column.isText() ? 1 : 0;
            String gap = "";
            for (int k = 0; k < rows.length && gap.isEmpty(); k++) {
                gap = column.isMarked(rows[k]) ? " " : "";
            }
            String[] cells = column.cells(rows);
            lines[0][c + 1] = column.heading() + gap;
            for (int k = 0; k < rows.length; k++) {
                lines[k + 1][c + 1] = cells[k] + (column.isMarked(rows[k]) ? DataColumn.MARK : gap);
            }
        }
        // An empty first column indents the table under its caption.
        for (String[] line : lines) {
            line[0] = "";
        }
        TextTable table = new TextTable(textColumns, lines[0]);
        for (int k = 1; k < lines.length; k++) {
            table.row(lines[k]);
        }
        out.println();
        out.println(Text.printable(caption()));
        table.print(out);
    }
}
