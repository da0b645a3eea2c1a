package org.equicone.cli.starter;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.equicone.report.text.JsonOutput;

/** The starting model, from the resources of this package. No cell of their tables has a comma. */
final class StarterModel {
    /** The tables that both forms of the model have. */
    static final List<String> LISTS = List.of("supplies", "links", "demands", "firms");

    /** The sheets that hold what the other form has in its JSON file. */
    private static final List<String> SETTINGS = List.of("parameters", "scenarios", "defaults", "model");

    /** In characters; wide enough for the names and formulas, while the comments run on over empty cells. */
    private static final int COLUMN_WIDTH = 16;

    private StarterModel() {}

    /** The JSON file; the prefix begins the names of its tables, where the resource has an @. */
    static byte[] json(String prefix) throws IOException {
        StringWriter text = new StringWriter();
        new JsonOutput(text).value(prefix).endLine();
        String quoted = text.toString().strip();
        return new String(resource("model.json"), UTF_8)
                .replace("\"@", quoted.substring(0, quoted.length() - 1))
                .getBytes(UTF_8);
    }

    static byte[] table(String name) throws IOException {
        return resource(name + ".csv");
    }

    private static byte[] resource(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(StarterModel.class.getResourceAsStream(name), name)) {
            return in.readAllBytes();
        }
    }

    /** The model with a sheet for each of its tables. */
    static byte[] workbook() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(bytes, "Equicone", null)) {
            for (List<String> names : List.of(LISTS, SETTINGS)) {
                for (String name : names) {
                    fill(
                            workbook.newWorksheet(name),
                            new String(table(name), UTF_8).lines().toList());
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
