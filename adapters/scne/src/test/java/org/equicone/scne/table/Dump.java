package org.equicone.scne.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.equicone.scne.document.Rows;

/** The entries of a list as text, to compare. */
final class Dump {
    private Dump() {}

    /** For each entry its filled cells in the order of their keys, with texts in apostrophes. */
    static List<String> of(Rows rows) {
        List<String> entries = new ArrayList<>();
        for (int row = 0; row < rows.size(); row++) {
            Map<String, String> cells = new TreeMap<>();
            for (Rows.Column column : rows.columns) {
                if (!column.isEmpty(row)) {
                    String text = column.text(row);
                    cells.put(column.key, text == null ? DecimalMark.plain(column.number(row)) : "'" + text + "'");
                }
            }
            entries.add(cells.toString());
        }
        return entries;
    }
}
