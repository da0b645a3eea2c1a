package org.equicone.sparse.symbolic;

import org.equicone.sparse.ordering.AdjacencyGraph;
import org.equicone.sparse.ordering.CscMatrix;
import org.equicone.sparse.ordering.FillReducingOrdering;
import org.equicone.sparse.parallel.Workers;

/**
 * The fronts of an LU factorization before any pivot is delayed. Row i and column j of the matrix have the indices
 * rowIndex[i] and pattern.columnOf[j] in the order of elimination.
 */
public final class LuPlan {
    public final FactorPattern pattern;
    public final AssemblyPlan assembly;
    public final FrontEntries entries;
    public final int[] rowIndex;

    /** Orders and analyses the matrix with row i moved to positionOfRow[i]. The checkpoint may throw. */
    public LuPlan(CscMatrix matrix, int[] positionOfRow, Workers workers, Runnable checkpoint) {
        AdjacencyGraph graph = matrix.graph(positionOfRow);
        int[] order = FillReducingOrdering.of(graph, workers, checkpoint);
        pattern = new FactorPattern(graph, new EliminationTree(graph, order, false, checkpoint));
        assembly = new AssemblyPlan(pattern);
        rowIndex = pattern.columnsOf(positionOfRow);
        int[] rows = new int[matrix.row.length];
        int[] columns = new int[matrix.row.length];
        for (int j = 0; j < matrix.size; j++) {
            for (int k = matrix.start[j]; k < matrix.start[j + 1]; k++) {
                rows[k] = rowIndex[matrix.row[k]];
                columns[k] = pattern.columnOf[j];
            }
        }
        entries = new FrontEntries(pattern, rows, columns);
    }

    /** The floating-point operations of a factorization that delays no pivot. */
    public double work() {
        return 2 * pattern.work(0, pattern.size);
    }
}
