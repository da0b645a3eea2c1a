package org.equicone.scne.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes a workbook's XML directly, to make cells as each kind of program stores them. */
final class RawWorkbook {
    /** The styles 1 to 4: a percentage, a built-in date, a date of the user's, and a number with a unit. */
    private static final String STYLES = """
            <styleSheet><numFmts><numFmt numFmtId="164" formatCode="[$-407]d\\. mmm"/>
            <numFmt numFmtId="165" formatCode="[Red]0.0&quot; days&quot;"/></numFmts><cellXfs><xf numFmtId="0"/>
            <xf numFmtId="9"/><xf numFmtId="14"/><xf numFmtId="164"/><xf numFmtId="165"/></cellXfs></styleSheet>""";

    private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";

    /** Further parts, or replacements for the usual ones. */
    final Map<String, String> parts = new LinkedHashMap<>();

    /** XML to follow the list of sheets. */
    String settings = "";

    private final Map<String, String> sheets = new LinkedHashMap<>();

    /** Adds a sheet from lines of cells between bars. A cell is a number, text, or XML from its attributes on. */
    RawWorkbook sheet(String name, String lines, String... merged) {
        StringBuilder xml = new StringBuilder("<worksheet><sheetData>");
        int number = 0;
        for (String line : lines.lines().toList()) {
            xml.append("<row r='" + ++number + "'" + (line.startsWith("~") ? " hidden='1'>" : ">"));
            char column = 'A';
            for (String cell : line.replaceFirst("^~", "").split("\\|", -1)) {
                xml.append("<c r='" + column++ + number + "' " + content(cell) + "</c>");
            }
            xml.append("</row>");
        }
        xml.append("</sheetData><mergeCells>");
        for (String range : merged) {
            xml.append("<mergeCell ref='" + range + "'/>");
        }
        sheets.put(name, xml + "</mergeCells></worksheet>");
        return this;
    }

    Path write(Path file) throws IOException {
        Map<String, String> all = new LinkedHashMap<>();
        StringBuilder list = new StringBuilder();
        StringBuilder targets = new StringBuilder();
        sheets.forEach((name, xml) -> {
            int id = all.size() + 1;
            all.put("xl/sheet" + id + ".xml", xml);
            list.append("<sheet name='" + name + "' sheetId='" + id + "' r:id='r" + id + "'/>");
            targets.append("<Relationship Id='r" + id + "' Target='sheet" + id + ".xml'/>");
        });
        all.put(
                "[Content_Types].xml",
                "<Types><Override PartName='/xl/workbook.xml' ContentType='" + TYPE
                        + "sheet.main+xml'/><Override PartName='/xl/styles.xml' ContentType='" + TYPE
                        + "styles+xml'/></Types>");
        all.put(
                "xl/workbook.xml",
                "<workbook xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'>" + "<sheets>"
                        + list + "</sheets>" + settings + "</workbook>");
        all.put("xl/_rels/workbook.xml.rels", "<Relationships>" + targets + "</Relationships>");
        all.put("xl/styles.xml", STYLES);
        all.putAll(parts);
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (Map.Entry<String, String> part : all.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(UTF_8));
            }
        }
        return file;
    }

    private static String content(String cell) {
        if (cell.contains(">")) {
            return cell;
        } else if (cell.matches("[\\d.]+")) {
            return "><v>" + cell + "</v>";
        }
        return cell.isEmpty() ? ">" : "t='inlineStr'><is><t>" + cell + "</t></is>";
    }
}
