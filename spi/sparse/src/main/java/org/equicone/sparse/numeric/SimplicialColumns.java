package org.equicone.sparse.numeric;

import java.util.Arrays;
import org.equicone.sparse.symbolic.FactorPattern;

/**
 * The left-looking factorization and the triangular solves of the columns that are too short for dense kernels.
 */
final class SimplicialColumns {
    private final FactorPattern pattern;
    private final FactorValues factor;

    SimplicialColumns(FactorPattern pattern, FactorValues factor) {
        this.pattern = pattern;
        this.factor = factor;
    }

    /** Cuts the columns into about the given number of runs of whole subtrees, which are independent. */
    int[] runs(int wanted) {
        int columns = pattern.simplicialColumns;
        int[] cuts = new int[wanted + 2];
        int count = 0;
        int share = pattern.start[columns] / wanted + 1;
        for (int j = 0; j < columns - 1; j++) {
            boolean root = pattern.parent[j] < 0 || pattern.parent[j] >= columns;
            if (root && pattern.start[j + 1] - pattern.start[cuts[count]] >= share) {
                cuts[++count] = j + 1;
            }
        }
        cuts[++count] = columns;
        return Arrays.copyOf(cuts, count + 1);
    }

    /** Factors the columns [from, to), whose descendants before them are done; entryOfRow is work space of the matrix's size. */
    void factor(int from, int to, int[] entryOfRow) {
        int[] start = pattern.start;
        for (int j = from; j < to; j++) {
            double pivot = factor.diagonal[j];
            double magnitude = Math.abs(pivot);
            if (pattern.sourceStart[j] < pattern.sourceStart[j + 1]) {
                for (int k = start[j]; k < start[j + 1]; k++) {
                    entryOfRow[pattern.row[k]] = k;
                }
                for (int s = pattern.sourceStart[j]; s < pattern.sourceStart[j + 1]; s++) {
                    int entry = pattern.sourceEntry[s];
                    double term = factor.lower[entry] * factor.upper[entry] * factor.diagonal[pattern.sourceColumn[s]];
                    pivot -= term;
                    magnitude += Math.abs(term);
                }
                update(j, factor.lower, factor.upper, entryOfRow);
                if (!factor.symmetric) {
                    update(j, factor.upper, factor.lower, entryOfRow);
                }
            }
            double inverse = factor.pivot(j, pivot, magnitude);
            for (int k = start[j]; k < start[j + 1]; k++) {
                factor.lower[k] *= inverse;
            }
            if (!factor.symmetric) {
                for (int k = start[j]; k < start[j + 1]; k++) {
                    factor.upper[k] *= inverse;
                }
            }
        }
    }

    /** own(i, j) −= Σₖ own(i, k) dₖ other(j, k), for i &gt; j. */
    private void update(int j, double[] own, double[] other, int[] entryOfRow) {
        int[] row = pattern.row;
        for (int s = pattern.sourceStart[j]; s < pattern.sourceStart[j + 1]; s++) {
            int column = pattern.sourceColumn[s];
            int entry = pattern.sourceEntry[s];
            int end = pattern.start[column + 1];
            double multiple = other[entry] * factor.diagonal[column];
            for (int k = entry + 1; k < end; k++) {
                own[entryOfRow[row[k]]] -= own[k] * multiple;
            }
        }
    }

    /** x ← L⁻¹x over the simplicial columns. */
    void forward(double[] x) {
        int[] start = pattern.start;
        int[] row = pattern.row;
        double[] lower = factor.lower;
        int k = 0;
        for (int j = 0; j < pattern.simplicialColumns; j++) {
            double value = x[j];
            for (int end = start[j + 1]; k < end; k++) {
                x[row[k]] -= lower[k] * value;
            }
        }
    }

    /** x ← U⁻¹D⁻¹x over the simplicial columns. */
    void backward(double[] x) {
        int[] start = pattern.start;
        int[] row = pattern.row;
        double[] upper = factor.upper;
        double[] inverse = factor.inverse;
        int k = row.length - 1;
        for (int j = pattern.simplicialColumns - 1; j >= 0; j--) {
            double value = x[j] * inverse[j];
            for (int first = start[j]; k >= first; k--) {
                value -= upper[k] * x[row[k]];
            }
            x[j] = value;
        }
    }
}
