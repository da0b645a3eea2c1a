package org.equicone.ojalgo.file;

import static org.equicone.ojalgo.file.Restatement.quoted;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.equicone.ojalgo.file.Restatement.Column;
import org.ojalgo.optimisation.Expression;

/** A symmetric matrix in an MPS file: one triangle in QUADOBJ, and both in QMATRIX and QCMATRIX. */
final class MpsMatrix {
    /** Mirrored entries may differ by the rounding of their text. */
    private static final double ASYMMETRY = 1e-9;

    private final Restatement out;
    private final String section;
    private final Map<Position, Entry> entries = new LinkedHashMap<>();

    private record Position(int row, int column) {}

    private record Entry(Column row, Column column, double value, int line) {}

    MpsMatrix(Restatement out, String section) {
        this.out = out;
        this.section = section;
    }

    void entries(MpsLine line) {
        List<String> fields = line.fields(candidate -> (candidate.size() == 3 || candidate.size() == 5)
                && out.columns.containsKey(candidate.get(0))
                && out.columns.containsKey(candidate.get(1)));
        if (fields.size() != 3 && fields.size() != 5) {
            throw line.error("a line of " + section + " needs two columns and a value");
        }
        Column row = MpsFile.column(out, line, fields.get(0));
        for (int k = 1; k < fields.size(); k += 2) {
            Column column = MpsFile.column(out, line, fields.get(k));
            double value = Restatement.coefficient(fields.get(k + 1), line.number());
            put(new Entry(row, column, value, line.number()));
            if (section.equals("QUADOBJ") && row.index != column.index) {
                put(new Entry(column, row, value, line.number()));
            }
        }
    }

    /** The objective gains ½xᵀQx. */
    void finishObjective() {
        requireSymmetry();
        out.text.append("QMATRIX\n");
        for (Entry entry : entries.values()) {
            out.text.append("    ").append(entry.row.alias).append("  ").append(entry.column.alias);
            out.text.append("  ").append(entry.value).append('\n');
        }
    }

    /** A row gains xᵀQx. ojAlgo's reader has no such section, so the terms go straight to its model. */
    void finishRow(String alias) {
        requireSymmetry();
        out.additions.add(model -> {
            Expression row = Objects.requireNonNull(model.getExpression(alias));
            entries.values().forEach(entry -> row.add(entry.row.index, entry.column.index, entry.value));
        });
    }

    private void put(Entry entry) {
        if (entries.put(new Position(entry.row.index, entry.column.index), entry) != null) {
            String hint = section.equals("QUADOBJ") ? "; QUADOBJ takes one triangle, and QMATRIX both" : "";
            throw Restatement.error(entry.line, section + " has a second value for " + place(entry) + hint);
        }
    }

    private void requireSymmetry() {
        for (Entry entry : entries.values()) {
            Entry mirror = entries.get(new Position(entry.column.index, entry.row.index));
            if (Math.abs(entry.value - (mirror == null ? 0 : mirror.value)) > ASYMMETRY * Math.abs(entry.value)) {
                throw Restatement.error(
                        entry.line, section + " needs both triangles, but " + place(entry) + " has no equal mirror");
            }
        }
    }

    private static String place(Entry entry) {
        return "(" + quoted(entry.row.name) + ", " + quoted(entry.column.name) + ")";
    }
}
