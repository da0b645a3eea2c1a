package org.equicone.mps.cards;

import static org.equicone.io.Messages.quote;

import java.util.List;
import org.eclipse.collections.impl.set.mutable.primitive.LongHashSet;
import org.equicone.mps.common.DeclaredProgram;
import org.equicone.mps.common.DeclaredProgram.Column;
import org.equicone.mps.common.Numerals;
import org.jspecify.annotations.Nullable;

/** The section COLUMNS of an MPS file, which declares the variables and gives their linear coefficients. */
final class MpsColumns implements MpsSection {
    private final DeclaredProgram program;
    private final MpsRows rows;

    /** The positions that have a value, each as column·2³² + row. */
    private final LongHashSet positions = new LongHashSet();

    private @Nullable Column last;
    private boolean integers;

    MpsColumns(DeclaredProgram program, MpsRows rows) {
        this.program = program;
        this.rows = rows;
    }

    @Override
    public void read(MpsLine line) {
        List<String> fields = line.fields(candidate -> isEntry(line, candidate) || isMarker(candidate));
        if (isMarker(fields) && !isEntry(line, fields)) {
            marker(line, unquoted(fields.get(fields.size() - 1)));
            return;
        }
        Column column = last;
        if (fields.size() == 3 || fields.size() == 5) {
            column = program.column(fields.get(0));
        } else if (column == null || !isEntry(line, fields)) {
            throw line.error("a line of COLUMNS needs a column, and one or two pairs of a row and a value");
        }
        last = column;
        if (integers) {
            program.declareInteger(column, line.number());
        }
        for (int k = fields.size() % 2; k < fields.size(); k += 2) {
            MpsRows.Declared row = rows.named(line, fields.get(k));
            double value = Numerals.coefficient(fields.get(k + 1), line.number());
            if (rows.isDropped(row)) {
                continue;
            } else if (!positions.add((long) column.index << 32 | row.index)) {
                throw line.error(
                        "column " + quote(column.name) + " has a second value for row " + quote(fields.get(k)));
            }
            row.row.terms.add(column.index, value);
        }
    }

    boolean has(String name) {
        return program.columns.containsKey(name);
    }

    Column named(MpsLine line, String name) {
        Column column = program.columns.get(name);
        if (column == null) {
            throw line.error("column " + quote(name) + " is not declared in COLUMNS");
        }
        return column;
    }

    private boolean isEntry(MpsLine line, List<String> fields) {
        return rows.endsInPairs(fields) && (fields.size() % 2 == 1 || line.omitsName());
    }

    private static boolean isMarker(List<String> fields) {
        int size = fields.size();
        return size >= 2
                && unquoted(fields.get(size - 2)).equalsIgnoreCase("MARKER")
                && !Numerals.isNumber(fields.get(size - 1));
    }

    private void marker(MpsLine line, String word) {
        integers = word.equalsIgnoreCase("INTORG");
        if (!integers && !word.equalsIgnoreCase("INTEND")) {
            throw line.error("markers other than 'INTORG' and 'INTEND' are not supported");
        }
    }

    private static String unquoted(String word) {
        return word.replace("'", "").replace("\"", "");
    }
}
