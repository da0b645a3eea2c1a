package org.equicone.report.table;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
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
    public static void write(List<Table<?>> tables, OutputStream out) throws IOException {
        Workbook book = new Workbook(out, "Equicone", null);
        for (Table<?> table : tables) {
            add(book, table);
        }
        book.finish();
    }

    private static <T> void add(Workbook book, Table<T> table) throws IOException {
        for (int start = 0; start < table.size(); start += SHEET_ROWS) {
            Worksheet sheet = book.newWorksheet(table.title() + (start == 0 ? "" : " " + (1 + start / SHEET_ROWS)));
            fill(sheet, table, table.rows().subList(start, Math.min(table.size(), start + SHEET_ROWS)));
        }
    }

    private static <T> void fill(Worksheet sheet, Table<T> table, List<T> rows) throws IOException {
        List<Column<T>> columns = new ArrayList<>(
                table.shown().stream().limit(Worksheet.MAX_COLS - 1L).toList());
        if (table.hasMarks()) {
            columns.add(table.marks("one of many"));
        }
        String[] formats = new String[columns.size()];
        for (int c = 0; c < columns.size(); c++) {
            Column<T> column = columns.get(c);
            int decimals = table.decimals(column);
            int width = rows.stream()
                    .limit(BATCH)
                    .mapToInt(row -> Text.width(column.cell(row, decimals)))
                    .reduce(Text.width(column.heading()), Math::max);
            sheet.width(c, Math.min(MAX_WIDTH, width + 4));
            sheet.value(0, c, cell(column.heading()));
            sheet.style(0, c).bold().set();
            boolean mixed = column.style() != Column.Style.PERCENT
                    && rows.stream().anyMatch(row -> column.dimension(row).hides(column.number(row), decimals));
            formats[c] = switch (mixed ? Column.Style.MIXED : column.style()) {
                case PERCENT -> "0.0%";
                case MIXED -> "General";
                case ALIGNED, CHANGE ->
                    column.isText() ? "@" : decimals == 0 ? "#,##0" : "#,##0." + "0".repeat(decimals);
            };
        }
        sheet.freezePane(0, 1);
        sheet.setAutoFilter(0, 0, rows.size(), columns.size() - 1);
        for (int start = 0; start < rows.size(); start += BATCH) {
            int end = Math.min(rows.size(), start + BATCH);
            for (int c = 0; c < columns.size(); c++) {
                for (int k = start; k < end; k++) {
                    String text = columns.get(c).text(rows.get(k));
                    double value = columns.get(c).number(rows.get(k));
                    if (!text.isEmpty()) {
                        sheet.value(k + 1, c, cell(text));
                    } else if (Double.isFinite(value)) {
                        sheet.value(k + 1, c, value);
                    }
                }
                sheet.range(start + 1, c, end, c).style().format(formats[c]).set();
            }
            sheet.flush();
        }
        sheet.finish();
    }

    private static String cell(String text) {
        return Text.printable(text.substring(0, Math.min(text.length(), MAX_LETTERS)));
    }
}
