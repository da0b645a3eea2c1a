package org.equicone.scne.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.equicone.api.InvalidInputException;
import org.equicone.scne.document.NetworkDocument;
import org.equicone.scne.document.Rows;
import org.equicone.scne.document.Section;
import org.equicone.scne.table.grid.CsvGrid;

/**
 * The way into this package; no class of Commons CSV or fastexcel is loaded before one of these methods needs it.
 * Whatever could be read in two ways is refused by an {@link InvalidInputException}, or read with a warning, and both
 * name the file, sheet, row and column.
 */
public final class Tables {
    private Tables() {}

    /** One list from a CSV file; doubts are added to the warnings. */
    public static Rows readCsv(Path file, Section section, List<String> warnings) throws IOException {
        try {
            CsvGrid grid = new CsvGrid(file, TableShape.of(section)::headerScore, warnings);
            Rows rows = ListTable.read(grid, section, warnings);
            if (rows == null) {
                throw new InvalidInputException(file + ": the file is empty; a table needs at least its header");
            } else if (rows.size() == 0) {
                warnings.add(file + ": the table has a header but no entries.");
            }
            return rows;
        } catch (UncheckedIOException failure) {
            throw Objects.requireNonNull(failure.getCause());
        }
    }

    /** A whole model from an .xlsx workbook. */
    public static NetworkDocument readWorkbook(Path file) throws IOException {
        return ModelWorkbook.read(file);
    }
}
