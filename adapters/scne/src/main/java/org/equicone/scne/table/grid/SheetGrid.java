package org.equicone.scne.table.grid;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellRangeAddress;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.equicone.io.Messages;
import org.equicone.scne.table.grid.GridCell.Kind;
import org.jspecify.annotations.Nullable;

/** A sheet of a workbook. A formula cell gives the result that the spreadsheet saved with it. */
final class SheetGrid implements Grid {
    /** In a number format: quoted and escaped text, padding, and colours, conditions and locales in brackets. */
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]|(?i)general");

    private static final Pattern DATE_CODE = Pattern.compile("(?i)[dmyhs]");

    private static final GridCell UNCALCULATED = GridCell.unusable(
            "a formula that was never calculated; open the workbook in a spreadsheet, recalculate it and save it");

    private final String name;
    private final Sheet sheet;
    private final SheetMarkup markup = new SheetMarkup();
    private final boolean awaitsCalculation;
    private final Map<Integer, Kind> kindsByFormat = new HashMap<>();

    SheetGrid(String file, Sheet sheet, XlsxArchive archive) throws IOException {
        name = file + ", sheet " + Messages.quote(sheet.getName());
        this.sheet = sheet;
        awaitsCalculation = archive.awaitsCalculation();
        try {
            archive.scanSheet(sheet.getId(), markup);
        } catch (IOException | RuntimeException failure) {
            throw XlsxFile.damaged(name, failure);
        }
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public char separator() {
        return NO_SEPARATOR;
    }

    @Override
    public RowStream open() {
        try {
            return new SheetRows(sheet.openStream());
        } catch (IOException | RuntimeException failure) {
            throw XlsxFile.damaged(name, failure);
        }
    }

    private GridCell convert(Cell cell) {
        Object value = cell.getValue();
        if (markup.isUncalculated(cell.getAddress().getRow(), cell.getColumnIndex())) {
            return UNCALCULATED;
        } else if (cell.getType() == CellType.ERROR) {
            return GridCell.unusable("the spreadsheet error " + Messages.quote(String.valueOf(cell.getRawValue())));
        } else if (value instanceof Boolean truth) {
            return GridCell.unusable("the truth value " + (truth ? "TRUE" : "FALSE"));
        } else if (value instanceof BigDecimal number) {
            // Libraries that write formulas without calculating them store 0 as the result.
            if (awaitsCalculation && cell.getType() == CellType.FORMULA && number.signum() == 0) {
                return UNCALCULATED;
            }
            Integer format = cell.getDataFormatId();
            Kind kind = format == null
                    ? Kind.NUMBER
                    : kindsByFormat.computeIfAbsent(format, id -> kindOf(id, cell.getDataFormatString()));
            return kind == Kind.UNUSABLE
                    ? GridCell.unusable("a date or a time, which a spreadsheet makes of entries such as 1.5 or 1/2;"
                            + " give the cell the format of a number or of text, and type it again")
                    : new GridCell(kind, cell.getRawValue());
        }
        // Excel escapes a carriage return in a text.
        return value == null ? GridCell.EMPTY : GridCell.typed(value.toString().replace("_x000D_", "\r"));
    }

    /** What a number format shows. The built-in ones have an id and no code (ECMA-376, part 1, 18.8.30). */
    private static Kind kindOf(int id, @Nullable String code) {
        if (code == null) {
            boolean date = (id >= 14 && id <= 22)
                    || (id >= 27 && id <= 36)
                    || (id >= 45 && id <= 47)
                    || (id >= 50 && id <= 58);
            return date ? Kind.UNUSABLE : id == 9 || id == 10 ? Kind.PERCENTAGE : Kind.NUMBER;
        }
        String symbols = LITERALS.matcher(code).replaceAll("");
        boolean digits = symbols.contains("#") || (symbols.contains("0") && !symbols.contains("s.0"));
        if (!digits && DATE_CODE.matcher(symbols).find()) {
            return Kind.UNUSABLE;
        }
        return symbols.contains("%") ? Kind.PERCENTAGE : Kind.NUMBER;
    }

    /** A merged range that has begun, with the cell at its top left. */
    private record OpenRange(CellRangeAddress range, GridCell top) {}

    private final class SheetRows implements RowStream {
        private final Stream<Row> stream;
        private final Iterator<Row> rows;
        private final List<CellRangeAddress> merged = markup.merged();
        private final List<OpenRange> open = new ArrayList<>();
        private int begun;
        private int number;

        SheetRows(Stream<Row> stream) {
            this.stream = stream;
            rows = stream.iterator();
        }

        @Override
        public @Nullable GridRow next() {
            try {
                if (!rows.hasNext()) {
                    return null;
                }
                Row row = rows.next();
                number = Math.max(number + 1, row.getRowNum());
                List<GridCell> cells = new ArrayList<>(row.getCellCount());
                for (Cell cell : row) {
                    cells.add(cell == null ? GridCell.EMPTY : convert(cell));
                }
                GridRow converted = new GridRow(number, cells, row.isHidden());
                cover(converted);
                return converted;
            } catch (RuntimeException failure) {
                throw XlsxFile.damaged(place(number + 1), failure);
            }
        }

        /** Replaces the cells that a filled merged cell covers. A row with nothing of its own stays empty. */
        private void cover(GridRow row) {
            int index = number - 1;
            for (; begun < merged.size() && merged.get(begun).getFirstRow() <= index; begun++) {
                CellRangeAddress range = merged.get(begun);
                GridCell top = row.cell(range.getFirstColumn());
                if (range.getFirstRow() == index && !top.isEmpty()) {
                    open.add(new OpenRange(range, top));
                }
            }
            open.removeIf(begunRange -> begunRange.range().getLastRow() < index);
            if (open.isEmpty() || row.isBlank()) {
                return;
            }
            for (OpenRange each : open) {
                int first = each.range().getFirstColumn();
                while (row.cells().size() <= each.range().getLastColumn()) {
                    row.cells().add(GridCell.EMPTY);
                }
                if (each.range().getFirstRow() < index) {
                    GridCell top = each.top();
                    row.cells().set(first, top.kind() == Kind.UNUSABLE ? top : new GridCell(Kind.MERGED, top.text()));
                }
                for (int column = first + 1; column <= each.range().getLastColumn(); column++) {
                    row.cells().set(column, GridCell.unusable("a part of a merged cell; unmerge it"));
                }
            }
        }

        @Override
        public void close() {
            stream.close();
        }
    }
}
