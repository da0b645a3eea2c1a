package org.equicone.sparse.numeric;

import java.util.Arrays;
import org.equicone.sparse.symbolic.FactorPattern;

/** The left-looking factorization and the triangular solves of the columns that are too short for dense kernels. */
final class SimplicialColumns {
    private final FactorPattern pattern;
    private final FactorValues factor;

    /** The pairs that lie in these columns, and the entry of each: its complement if the pair lies above the diagonal. */
    private final int[] pairs;

    private final int[] entryOfPair;

    /** Pair k lies at (rows[k], columns[k]), in the order of elimination; count of them lie in simplicial columns. */
    SimplicialColumns(FactorPattern pattern, FactorValues factor, int[] rows, int[] columns, int count) {
        this.pattern = pattern;
        this.factor = factor;
        pairs = new int[count];
        entryOfPair = new int[count];
        for (int k = 0, next = 0; next < count; k++) {
            int lesser = Math.min(rows[k], columns[k]);
            if (lesser < pattern.simplicialColumns) {
                int entry = pattern.entry(Math.max(rows[k], columns[k]), lesser);
                pairs[next] = k;
                entryOfPair[next++] = factor.symmetric || rows[k] > lesser ? entry : ~entry;
            }
        }
    }

    /** Cuts the columns into about the given number of runs of whole subtrees, which are independent. */
    int[] runs(int wanted) {
        int columns = pattern.simplicialColumns;
        int[] cuts = new int[wanted + 2];
        int count = 0;
        int share = pattern.start[columns] / wanted + 1;
        for (int j = 0; j < columns - 1 && wanted > 1; j++) {
            boolean root = pattern.parent[j] < 0 || pattern.parent[j] >= columns;
            if (root && pattern.start[j + 1] - pattern.start[cuts[count]] >= share) {
                cuts[++count] = j + 1;
            }
        }
        cuts[++count] = columns;
        return Arrays.copyOf(cuts, count + 1);
    }

    /** Sets the columns to the entries of the matrix. */
    void load() {
        double[] lower = factor.lower;
        double[] upper = factor.upper;
        double[] forward = factor.forward;
        double[] backward = factor.backward;
        Arrays.fill(lower, 0, pattern.row.length, 0);
        if (factor.symmetric) {
            for (int k = 0; k < pairs.length; k++) {
                lower[entryOfPair[k]] += forward[pairs[k]];
            }
            return;
        }
        Arrays.fill(upper, 0, pattern.row.length, 0);
        for (int k = 0; k < pairs.length; k++) {
            int entry = entryOfPair[k];
            if (entry >= 0) {
                lower[entry] += forward[pairs[k]];
                upper[entry] += backward[pairs[k]];
            } else {
                lower[~entry] += backward[pairs[k]];
                upper[~entry] += forward[pairs[k]];
            }
        }
    }

    /** Factors the columns [from, to), whose descendants before them are done; entryOfRow is work space. */
    void factor(int from, int to, int[] entryOfRow) {
        int[] sourceStart = pattern.sourceStart;
        for (int j = from; j < to; j++) {
            double entry = factor.diagonal[pattern.nodeOf[j]];
            if (sourceStart[j] == sourceStart[j + 1]) {
                factor.pivot(j, entry, Math.abs(entry));
            } else {
                update(j, entry, entryOfRow);
            }
        }
    }

    /** Subtracts from column j, and its diagonal entry, the outer products of the earlier columns that have a row j. */
    private void update(int j, double diagonalEntry, int[] entryOfRow) {
        int[] start = pattern.start;
        int[] row = pattern.row;
        double[] lower = factor.lower;
        double[] upper = factor.upper;
        int first = start[j];
        int length = start[j + 1] - first;
        boolean marked = false;
        double pivot = diagonalEntry;
        double magnitude = Math.abs(pivot);
        for (int s = pattern.sourceStart[j], last = pattern.sourceStart[j + 1]; s < last; s++) {
            int source = pattern.sourceColumn[s];
            int entry = pattern.sourceEntry[s];
            int end = start[source + 1];
            double multiple = upper[entry] * factor.inverse[source];
            double term = lower[entry] * multiple;
            pivot -= term;
            magnitude += Math.abs(term);
            if (end - entry - 1 == length && factor.symmetric) {
                // The rest of the source has just the rows of column j, so no index is needed.
                for (int k = 0; k < length; k++) {
                    lower[first + k] -= lower[entry + 1 + k] * multiple;
                }
                continue;
            }
            if (!marked) {
                marked = true;
                for (int k = first; k < first + length; k++) {
                    entryOfRow[row[k]] = k;
                }
            }
            subtract(lower, entry + 1, end, multiple, entryOfRow);
            if (!factor.symmetric) {
                subtract(upper, entry + 1, end, lower[entry] * factor.inverse[source], entryOfRow);
            }
        }
        factor.pivot(j, pivot, magnitude);
    }

    private void subtract(double[] values, int from, int to, double multiple, int[] entryOfRow) {
        int[] row = pattern.row;
        for (int k = from; k < to; k++) {
            values[entryOfRow[row[k]]] -= values[k] * multiple;
        }
    }

    /** x ← L⁻¹x over the simplicial columns. */
    void forward(double[] x) {
        int[] start = pattern.start;
        int[] row = pattern.row;
        double[] lower = factor.lower;
        double[] inverse = factor.inverse;
        int k = 0;
        for (int j = 0; j < pattern.simplicialColumns; j++) {
            double value = x[j] * inverse[j];
            for (int end = start[j + 1]; k < end; k++) {
                x[row[k]] -= lower[k] * value;
            }
        }
    }

    /** x ← (DU)⁻¹x over the columns [from, to), whose ancestors after them are done. */
    void backward(int from, int to, double[] x) {
        int[] start = pattern.start;
        int[] row = pattern.row;
        double[] upper = factor.upper;
        double[] inverse = factor.inverse;
        int k = start[to] - 1;
        for (int j = to - 1; j >= from; j--) {
            double value = x[j];
            for (int first = start[j]; k >= first; k--) {
                value -= upper[k] * x[row[k]];
            }
            x[j] = value * inverse[j];
        }
    }
}
