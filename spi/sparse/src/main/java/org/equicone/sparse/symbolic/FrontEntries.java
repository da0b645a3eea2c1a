package org.equicone.sparse.symbolic;

/**
 * The entries of the matrix that each front receives: those whose lesser index it eliminates. Front f has the entries
 * entry[k], at (rowPlace[k], columnPlace[k]), for k in [start[f], start[f + 1]).
 */
public final class FrontEntries {
    public final int[] start;
    public final int[] entry;
    public final int[] rowPlace;
    public final int[] columnPlace;

    /** Entry k lies at (rows[k], columns[k]), in the order of elimination. Those of simplicial columns are left out. */
    public FrontEntries(FactorPattern pattern, int[] rows, int[] columns) {
        start = new int[pattern.fronts + 1];
        for (int k = 0; k < rows.length; k++) {
            int lesser = Math.min(rows[k], columns[k]);
            if (lesser >= pattern.simplicialColumns) {
                start[pattern.frontOf(lesser) + 1]++;
            }
        }
        for (int f = 0; f < pattern.fronts; f++) {
            start[f + 1] += start[f];
        }
        entry = new int[start[pattern.fronts]];
        rowPlace = new int[entry.length];
        columnPlace = new int[entry.length];
        if (entry.length > 0) {
            group(pattern, rows, columns);
            place(pattern, rows, columns);
        }
    }

    private void group(FactorPattern pattern, int[] rows, int[] columns) {
        int[] next = start.clone();
        for (int k = 0; k < rows.length; k++) {
            int lesser = Math.min(rows[k], columns[k]);
            if (lesser >= pattern.simplicialColumns) {
                entry[next[pattern.frontOf(lesser)]++] = k;
            }
        }
    }

    private void place(FactorPattern pattern, int[] rows, int[] columns) {
        int[] placeOf = new int[pattern.size];
        for (int f = 0; f < pattern.fronts; f++) {
            pattern.markPlaces(f, placeOf);
            for (int k = start[f]; k < start[f + 1]; k++) {
                rowPlace[k] = placeOf[rows[entry[k]]];
                columnPlace[k] = placeOf[columns[entry[k]]];
            }
        }
    }
}
