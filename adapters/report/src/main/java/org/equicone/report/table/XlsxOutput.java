package org.equicone.report.table;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.equicone.report.text.Text;

/** Writes tables as the sheets of a workbook. Names are text cells, so no spreadsheet computes or converts them. */
public final class XlsxOutput {
    /** The rows that a sheet has under its headings. A longer table goes on in a further sheet. */
    private static final int SHEET_ROWS = Worksheet.MAX_ROWS - 1;

    /** Rows are streamed in batches of this size. The first batch settles the widths. */
    private static final int BATCH = 1000;

    private static final int MAX_WIDTH = 60;
    private static final int MAX_LETTERS = 32_767;

    private XlsxOutput() {}

    /** Leaves the stream open. */
    public static void write(List<DataTable> tables, OutputStream out) throws IOException {
        Workbook book = new Workbook(out, "Equicone", null);
        for (DataTable table : tables) {
            int[] rows = table.rows();
            List<DataColumn> columns = table.columns();
            for (int start = 0; start < rows.length; start += SHEET_ROWS) {
                Worksheet sheet = book.newWorksheet(table.title() + (start == 0 ? "" : " " + (1 + start / SHEET_ROWS)));
                fill(sheet, columns, Arrays.copyOfRange(rows, start, Math.min(rows.length, start + SHEET_ROWS)));
            }
        }
        book.finish();
    }

    private static void fill(Worksheet sheet, List<DataColumn> numbered, int[] rows) throws IOException {
        List<DataColumn> columns =
                new ArrayList<>(numbered.subList(0, Math.min(numbered.size(), Worksheet.MAX_COLS - 1)));
        DataColumn marks = DataColumn.text("one of many", row -> markedHeadings(numbered, row));
        if (marks.saysSomething(rows)) {
            columns.add(marks);
        }
        String[] formats = new String[columns.size()];
        for (int c = 0; c < columns.size(); c++) {
            DataColumn column = columns.get(c);
            int width = Text.width(column.heading());
            for (String cell : column.cells(Arrays.copyOf(rows, Math.min(rows.length, BATCH)))) {
                width = Math.max(width, Text.width(cell));
            }
            sheet.width(c, Math.min(MAX_WIDTH, width + 4));
            sheet.value(0, c, cell(column.heading()));
            sheet.style(0, c).bold().set();
            formats[c] = column.isText() ? "@" : format(column, rows);
        }
        sheet.freezePane(0, 1);
        sheet.setAutoFilter(0, 0, rows.length, columns.size() - 1);
        for (int start = 0; start < rows.length; start += BATCH) {
            int end = Math.min(rows.length, start + BATCH);
            for (int c = 0; c < columns.size(); c++) {
                for (int k = start; k < end; k++) {
                    put(sheet, k + 1, c, columns.get(c), rows[k]);
                }
                sheet.range(start + 1, c, end, c).style().format(formats[c]).set();
            }
            sheet.flush();
        }
        sheet.finish();
    }

    private static void put(Worksheet sheet, int line, int place, DataColumn column, int row) {
        if (column.isText() && !column.text(row).isEmpty()) {
            sheet.value(line, place, cell(column.text(row)));
        } else if (Double.isFinite(column.number(row))) {
            sheet.value(line, place, column.number(row));
        }
    }

    private static String format(DataColumn column, int[] rows) {
        int decimals = column.decimals(rows);
        return switch (column.style()) {
            case PERCENT -> "0.0%";
            case MIXED -> "General";
            case ALIGNED, CHANGE -> decimals == 0 ? "#,##0" : "#,##0." + "0".repeat(decimals);
        };
    }

    private static String markedHeadings(List<DataColumn> columns, int row) {
        StringJoiner headings = new StringJoiner(", ");
        for (DataColumn column : columns) {
            if (column.isMarked(row)) {
                headings.add(column.heading());
            }
        }
        return headings.toString();
    }

    private static String cell(String text) {
        return Text.printable(text.substring(0, Math.min(text.length(), MAX_LETTERS)));
    }
}
