package org.equicone.scne.table.grid;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.equicone.api.InvalidInputException;
import org.equicone.io.ByteInput;
import org.equicone.io.Messages;

/** An open .xlsx workbook. */
public final class XlsxFile implements Closeable {
    private final Path file;
    private final XlsxArchive archive;
    private final ReadableWorkbook workbook;

    public XlsxFile(Path file) throws IOException {
        this.file = file;
        requireZip(file);
        try {
            archive = new XlsxArchive(file);
        } catch (IOException | RuntimeException failure) {
            throw damaged(file.toString(), failure);
        }
        try {
            workbook = new ReadableWorkbook(file.toFile(), new ReadingOptions(archive.isStyled(), true));
        } catch (IOException | RuntimeException failure) {
            archive.close();
            throw damaged(file.toString(), failure);
        }
    }

    /** The names of all sheets, hidden ones too, in their order. */
    public List<String> sheetNames() {
        return workbook.getSheets().map(Sheet::getName).toList();
    }

    /** A sheet, which can be read until this file is closed. */
    public Grid sheet(String name) throws IOException {
        Sheet sheet = workbook.findSheet(name).orElseThrow();
        // The strict variant of the format keeps the id in another namespace, where fastexcel does not look.
        if (sheet.getId() == null) {
            throw new InvalidInputException(
                    file + ": a \"Strict Open XML Spreadsheet\" cannot be read; save it as an \"Excel Workbook\"");
        }
        return new SheetGrid(file.toString(), sheet, archive);
    }

    @Override
    public void close() throws IOException {
        try (archive) {
            workbook.close();
        }
    }

    /** The libraries report a broken file by many kinds of exception, most of them unchecked. */
    static InvalidInputException damaged(String place, Exception failure) {
        if (failure instanceof InvalidInputException known) {
            return known;
        }
        String detail = failure.getMessage() == null ? "" : " (" + Messages.quote(failure.getMessage()) + ")";
        return new InvalidInputException(
                place + ": the workbook is damaged or cut short" + detail
                        + "; open it in a spreadsheet, and save it again as .xlsx",
                failure);
    }

    private static void requireZip(Path file) throws IOException {
        byte[] head;
        try (InputStream in = ByteInput.raw(file)) {
            head = in.readNBytes(8);
        }
        if (head.length == 8 && ReadableWorkbook.isOLE2Header(head)) {
            throw new InvalidInputException(file + ": the workbook has a password, or the old format .xls;"
                    + " save it as .xlsx, with no password");
        } else if (head.length < 8 || !ReadableWorkbook.isOOXMLZipHeader(head)) {
            throw new InvalidInputException(file + ": the file is " + (head.length == 0 ? "empty" : "no workbook")
                    + "; save it from a spreadsheet as .xlsx");
        }
    }
}
