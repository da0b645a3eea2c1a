package org.equicone.mps.cards;

import static org.equicone.io.Messages.quote;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.collections.impl.map.mutable.primitive.LongDoubleHashMap;
import org.equicone.model.conic.QuadraticFunction;
import org.equicone.mps.common.DeclaredProgram;
import org.equicone.mps.common.DeclaredProgram.Column;
import org.equicone.mps.common.Numerals;

/**
 * A symmetric matrix Q in an MPS file. QUADOBJ gives one triangle, QMATRIX and QCMATRIX give both, and QSECTION is
 * written either way. QCMATRIX adds xᵀQx to its row; all the others add ½xᵀQx.
 */
final class MpsMatrix implements MpsSection {
    /** Mirrored entries may differ by the rounding of their text. */
    private static final double ASYMMETRY = 1e-9;

    private final MpsColumns columns;
    private final String section;
    private final QuadraticFunction terms;
    private final List<MatrixEntry> entries = new ArrayList<>();

    /** The values by position, which is row·2³² + column. */
    private final LongDoubleHashMap values = new LongDoubleHashMap();

    private boolean hasBothTriangles;

    private record MatrixEntry(Column row, Column column, double value, int line) {
        String place() {
            return "(" + quote(row.name) + ", " + quote(column.name) + ")";
        }
    }

    MpsMatrix(MpsColumns columns, String section, QuadraticFunction terms) {
        this.columns = columns;
        this.section = section;
        this.terms = terms;
        hasBothTriangles = section.endsWith("MATRIX");
    }

    @Override
    public void read(MpsLine line) {
        List<String> fields = line.fields(candidate -> isEntry(line, candidate));
        boolean named = fields.size() == 3 || fields.size() == 5;
        if (!named && !isEntry(line, fields)) {
            throw line.error("a line of " + section + " needs two columns and a value");
        }
        Column row = named
                ? columns.named(line, fields.get(0))
                : entries.get(entries.size() - 1).row();
        for (int k = fields.size() % 2; k < fields.size(); k += 2) {
            Column column = columns.named(line, fields.get(k));
            add(new MatrixEntry(row, column, Numerals.coefficient(fields.get(k + 1), line.number()), line.number()));
        }
    }

    @Override
    public void close() {
        double factor = section.equals("QCMATRIX") ? 1 : 0.5;
        for (MatrixEntry entry : entries) {
            double mirror = values.get(position(entry.column, entry.row));
            if (hasBothTriangles && Math.abs(entry.value - mirror) > ASYMMETRY * Math.abs(entry.value)) {
                throw DeclaredProgram.error(
                        entry.line, section + " needs both triangles, but " + entry.place() + " has no equal mirror");
            }
            int copies = hasBothTriangles || entry.row.index == entry.column.index ? 1 : 2;
            terms.add(entry.row.index, entry.column.index, copies * factor * entry.value);
        }
    }

    private boolean isEntry(MpsLine line, List<String> fields) {
        int first = fields.size() % 2;
        for (int k = first; k < fields.size(); k += 2) {
            if (!columns.has(fields.get(k)) || !Numerals.isNumber(fields.get(k + 1))) {
                return false;
            }
        }
        return fields.size() >= 2
                && fields.size() <= 5
                && (first == 1 ? columns.has(fields.get(0)) : line.omitsName() && !entries.isEmpty());
    }

    private void add(MatrixEntry entry) {
        boolean mirrored =
                entry.row.index != entry.column.index && values.containsKey(position(entry.column, entry.row));
        boolean oneTriangle = section.equals("QUADOBJ");
        if (values.containsKey(position(entry.row, entry.column)) || (mirrored && oneTriangle)) {
            String hint = oneTriangle ? "; QUADOBJ takes one triangle, and QMATRIX both" : "";
            throw DeclaredProgram.error(entry.line, section + " has a second value for " + entry.place() + hint);
        }
        hasBothTriangles |= mirrored;
        values.put(position(entry.row, entry.column), entry.value);
        entries.add(entry);
    }

    private static long position(Column first, Column second) {
        return (long) first.index << 32 | second.index;
    }
}
