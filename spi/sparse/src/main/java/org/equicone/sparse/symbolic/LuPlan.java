package org.equicone.sparse.symbolic;

import org.equicone.sparse.ordering.AdjacencyGraph;
import org.equicone.sparse.ordering.CscMatrix;

/**
 * The fronts of an LU factorization before any pivot is delayed, and the places of the matrix's entries in them. Row i
 * and column j of the matrix have the indices rowIndex[i] and pattern.columnOf[j] in the order of elimination.
 */
public final class LuPlan {
    public final FactorPattern pattern;
    public final AssemblyPlan assembly;
    public final int[] rowIndex;

    /** Front f receives the entries entry[k], at (rowPlace[k], columnPlace[k]), for k in [start[f], start[f + 1]). */
    public final int[] start;

    public final int[] entry;
    public final int[] rowPlace;
    public final int[] columnPlace;

    /** Analyses the matrix with row i moved to positionOfRow[i], given the graph of that matrix and an order of it. */
    public LuPlan(CscMatrix matrix, int[] positionOfRow, AdjacencyGraph graph, int[] order, Runnable checkpoint) {
        pattern = new FactorPattern(graph, new EliminationTree(graph, order, false, checkpoint));
        assembly = new AssemblyPlan(pattern);
        rowIndex = new int[matrix.size];
        for (int i = 0; i < matrix.size; i++) {
            rowIndex[i] = pattern.columnOf[positionOfRow[i]];
        }
        start = new int[pattern.fronts + 1];
        entry = new int[matrix.row.length];
        rowPlace = new int[entry.length];
        columnPlace = new int[entry.length];
        groupByFront(matrix);
        int[] placeOf = new int[matrix.size];
        for (int f = 0; f < pattern.fronts; f++) {
            for (int p = 0; p < pattern.height(f); p++) {
                placeOf[pattern.frontRow[pattern.rowStart[f] + p]] = p;
            }
            for (int k = start[f]; k < start[f + 1]; k++) {
                rowPlace[k] = placeOf[rowPlace[k]];
                columnPlace[k] = placeOf[columnPlace[k]];
            }
        }
    }

    /** The floating-point operations of a factorization that delays no pivot. */
    public double work() {
        return 2 * pattern.work(0, pattern.size);
    }

    /** Gives each entry to the front that eliminates the lesser of its indices; these stand in for the places. */
    private void groupByFront(CscMatrix matrix) {
        for (int j = 0; j < matrix.size; j++) {
            for (int k = matrix.start[j]; k < matrix.start[j + 1]; k++) {
                start[pattern.frontOf(Math.min(rowIndex[matrix.row[k]], pattern.columnOf[j])) + 1]++;
            }
        }
        for (int f = 0; f < pattern.fronts; f++) {
            start[f + 1] += start[f];
        }
        int[] next = start.clone();
        for (int j = 0; j < matrix.size; j++) {
            for (int k = matrix.start[j]; k < matrix.start[j + 1]; k++) {
                int row = rowIndex[matrix.row[k]];
                int at = next[pattern.frontOf(Math.min(row, pattern.columnOf[j]))]++;
                entry[at] = k;
                rowPlace[at] = row;
                columnPlace[at] = pattern.columnOf[j];
            }
        }
    }
}
