package org.equicone.scne.table.grid;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import javax.xml.stream.XMLStreamReader;
import org.dhatim.fastexcel.reader.CellAddress;
import org.dhatim.fastexcel.reader.CellRangeAddress;
import org.eclipse.collections.impl.set.mutable.primitive.LongHashSet;

/**
 * Finds the two kinds of cell that fastexcel gives as empty though the user sees a value: the covered parts of merged
 * cells, and formulas that were saved without their result.
 */
final class SheetMarkup implements Consumer<XMLStreamReader> {
    /** The width of a sheet in Excel. The reader fills a row up to its last cell, so an address must be bounded. */
    private static final int MAX_COLUMNS = 16_384;

    private final List<CellRangeAddress> merged = new ArrayList<>();
    private final LongHashSet uncalculated = new LongHashSet();

    private int row = -1;
    private int column;
    private boolean textResult;
    private boolean formula;
    private boolean inValue;
    private boolean hasValue;

    /** The merged ranges, by their first row. */
    List<CellRangeAddress> merged() {
        merged.sort(Comparator.comparingInt(CellRangeAddress::getFirstRow));
        return merged;
    }

    /** Whether a cell has a formula but no result; both indices start at 0. */
    boolean isUncalculated(int rowIndex, int columnIndex) {
        return uncalculated.contains((long) rowIndex * MAX_COLUMNS + columnIndex);
    }

    @Override
    public void accept(XMLStreamReader event) {
        if (event.isStartElement()) {
            start(event);
        } else if (event.isCharacters()) {
            hasValue |= inValue && event.getTextLength() > 0;
        } else if (event.isEndElement()) {
            inValue = false;
            if (formula && !hasValue && event.getLocalName().equals("c")) {
                uncalculated.add((long) row * MAX_COLUMNS + column);
            }
        }
    }

    private void start(XMLStreamReader event) {
        switch (event.getLocalName()) {
            case "row" -> {
                row++;
                column = -1;
            }
            case "c" -> startCell(event);
            case "f" -> formula = true;
            case "v", "is" -> {
                inValue = true;
                hasValue = textResult; // The empty text is a result, as of IF(A1>0,A1,"").
            }
            case "mergeCell" -> {
                CellRangeAddress range = CellRangeAddress.valueOf(event.getAttributeValue(null, "ref"));
                requireOnSheet(range.getLastColumn());
                merged.add(range);
            }
            default -> {}
        }
    }

    private void startCell(XMLStreamReader event) {
        String reference = event.getAttributeValue(null, "r");
        if (reference == null) {
            column++;
        } else {
            CellAddress address = new CellAddress(reference);
            row = address.getRow();
            column = address.getColumn();
        }
        requireOnSheet(column);
        String type = event.getAttributeValue(null, "t");
        textResult = "str".equals(type) || "inlineStr".equals(type);
        formula = false;
        hasValue = false;
    }

    private static void requireOnSheet(int columnIndex) {
        if (columnIndex < 0 || columnIndex >= MAX_COLUMNS) {
            throw new IllegalArgumentException("a cell lies beyond the last column of a sheet");
        }
    }
}
