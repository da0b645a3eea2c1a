package org.equicone.sparse;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.interfaces.linsol.LinearSolverSparse;
import org.ejml.sparse.FillReducing;
import org.ejml.sparse.csc.factory.LinearSolverFactory_DSCC;
import org.equicone.sparse.ordering.AdjacencyGraph;
import org.equicone.sparse.ordering.FillReducingOrdering;
import org.equicone.sparse.symbolic.FactorPattern;

/**
 * LU with partial pivoting, by EJML, for matrices whose diagonal cannot be trusted. It takes a matrix as
 * {@link Factorization} does. The columns are permuted here, because EJML's own permutations give wrong factors.
 */
public final class PivotedLu {
    /** Longer rows are left out of AᵀA, which they would fill. */
    private static final int LONGEST_ROW = 48;

    private final int[] columnOf;
    private final int[] entryOf;
    private final int pairs;
    private final DMatrixSparseCSC matrix;
    private final DMatrixRMaj right;
    private final DMatrixRMaj solution;
    private final LinearSolverSparse<DMatrixSparseCSC, DMatrixRMaj> solver =
            LinearSolverFactory_DSCC.lu(FillReducing.NONE);
    private final double[] values;
    private final int[] starts;
    private final int[] rows;

    /** Orders a matrix with off-diagonal entries at the pairs (first[k], second[k]) and their mirror images. */
    public PivotedLu(int size, int[] first, int[] second) {
        AdjacencyGraph graph = AdjacencyGraph.of(size, first, second, first.length);
        int[] order = FillReducingOrdering.of(columnGraph(graph));
        pairs = first.length;
        columnOf = new int[size];
        starts = new int[size + 1];
        for (int j = 0; j < size; j++) {
            columnOf[order[j]] = j;
            starts[j + 1] = starts[j] + graph.degree(order[j]) + 1;
        }
        rows = new int[starts[size]];
        int[] next = Arrays.copyOf(starts, size);
        for (int i = 0; i < size; i++) {
            rows[next[i]++] = i;
            for (int k = graph.starts[order[i]]; k < graph.starts[order[i] + 1]; k++) {
                rows[next[columnOf[graph.neighbours[k]]]++] = i;
            }
        }
        entryOf = new int[2 * pairs + size];
        for (int k = 0; k < pairs; k++) {
            entryOf[2 * k] = entry(first[k], second[k]);
            entryOf[2 * k + 1] = entry(second[k], first[k]);
        }
        for (int i = 0; i < size; i++) {
            entryOf[2 * pairs + i] = entry(i, i);
        }
        values = new double[rows.length];
        matrix = new DMatrixSparseCSC(size, size, rows.length);
        right = new DMatrixRMaj(size, 1);
        solution = new DMatrixRMaj(size, 1);
    }

    /** Factors the matrix, and says whether it was nonsingular. */
    public boolean factor(double[] diagonal, double[] forward, double[] backward) {
        Arrays.fill(values, 0);
        for (int k = 0; k < pairs; k++) {
            values[entryOf[2 * k]] += forward[k];
            values[entryOf[2 * k + 1]] += backward[k];
        }
        int count = 0;
        for (int i = 0; i < columnOf.length; i++) {
            values[entryOf[2 * pairs + i]] = diagonal[i];
        }
        // Mirror images that are zero would only add fill.
        for (int j = 0; j < columnOf.length; j++) {
            for (int k = starts[j]; k < starts[j + 1]; k++) {
                if (values[k] != 0) {
                    matrix.nz_rows[count] = rows[k];
                    matrix.nz_values[count++] = values[k];
                }
            }
            matrix.col_idx[j + 1] = count;
        }
        matrix.nz_length = count;
        return columnOf.length == 0 || solver.setA(matrix);
    }

    /** Replaces a right-hand side, in the first entries of an array, by the solution. */
    public void solve(double[] vector) {
        if (columnOf.length == 0) {
            return;
        }
        for (int i = 0; i < columnOf.length; i++) {
            right.data[columnOf[i]] = vector[i];
        }
        solver.solve(right, solution);
        for (int i = 0; i < columnOf.length; i++) {
            vector[i] = solution.data[columnOf[i]];
        }
    }

    private int entry(int row, int column) {
        int j = columnOf[column];
        return Arrays.binarySearch(rows, starts[j], starts[j + 1], columnOf[row]);
    }

    /** The graph of AᵀA, whose Cholesky factor bounds the fill under any row pivoting (George and Ng, 1985). */
    private static AdjacencyGraph columnGraph(AdjacencyGraph graph) {
        int bound = 0;
        for (int i = 0; i < graph.nodes; i++) {
            long degree = graph.degree(i);
            bound = FactorPattern.extend(bound, degree > LONGEST_ROW ? degree : degree * (degree + 1) / 2);
        }
        int[] first = new int[bound];
        int[] second = new int[bound];
        int count = 0;
        for (int i = 0; i < graph.nodes; i++) {
            for (int k = graph.starts[i]; k < graph.starts[i + 1]; k++) {
                first[count] = i;
                second[count++] = graph.neighbours[k];
                for (int other = graph.starts[i]; other < k && graph.degree(i) <= LONGEST_ROW; other++) {
                    first[count] = graph.neighbours[other];
                    second[count++] = graph.neighbours[k];
                }
            }
        }
        return AdjacencyGraph.of(graph.nodes, first, second, count);
    }
}
