package org.equicone.cli.starter;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** The starting model as a workbook, with a sheet for each of its tables. */
final class StarterWorkbook {
    /** In characters; wide enough for the names and formulas, while the comments run on over empty cells. */
    private static final int COLUMN_WIDTH = 16;

    private StarterWorkbook() {}

    static byte[] bytes() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(bytes, "Equicone", null)) {
            for (List<String> names : List.of(StarterModel.LISTS, StarterModel.SETTINGS)) {
                for (String name : names) {
                    fill(
                            workbook.newWorksheet(name),
                            new String(StarterModel.table(name), UTF_8).lines().toList());
                }
            }
        }
        return bytes.toByteArray();
    }

    private static void fill(Worksheet sheet, List<String> lines) {
        int header = 0;
        for (; lines.get(header).startsWith("#"); header++) {
            sheet.value(header, 0, lines.get(header));
            sheet.style(header, 0).italic().fontColor("666666").set();
        }
        for (int row = header; row < lines.size(); row++) {
            String[] cells = lines.get(row).split(",", -1);
            for (int column = 0; column < cells.length; column++) {
                put(sheet, row, column, cells[column]);
                if (row == header) {
                    sheet.style(row, column).bold().fillColor("DDE6F0").set();
                    sheet.width(column, COLUMN_WIDTH);
                }
            }
        }
        sheet.freezePane(0, header + 1);
    }

    private static void put(Worksheet sheet, int row, int column, String cell) {
        if (cell.matches("[\\d.]+%")) {
            sheet.value(row, column, new BigDecimal(cell.replace("%", "")).movePointLeft(2));
            sheet.style(row, column).format("0.0%").set();
        } else if (cell.matches("[\\d.]+")) {
            sheet.value(row, column, new BigDecimal(cell));
        } else if (!cell.isEmpty()) {
            sheet.value(row, column, cell);
        }
    }
}
