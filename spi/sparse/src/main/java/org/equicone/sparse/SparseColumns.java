package org.equicone.sparse;

import java.util.Arrays;

/** The simplicial part of the factorization: left-looking, one short column at a time, with no dense work. */
final class SparseColumns {
    private final Structure structure;
    private final Factor factor;

    SparseColumns(Structure structure, Factor factor) {
        this.structure = structure;
        this.factor = factor;
    }

    /** Cuts the columns into about the given number of runs of whole subtrees, which are independent. */
    int[] runs(int wanted) {
        int columns = structure.sparseColumns;
        int[] cuts = new int[wanted + 2];
        int count = 0;
        int share = structure.start[columns] / wanted + 1;
        for (int j = 0; j < columns - 1; j++) {
            boolean root = structure.parent[j] < 0 || structure.parent[j] >= columns;
            if (root && structure.start[j + 1] - structure.start[cuts[count]] >= share) {
                cuts[++count] = j + 1;
            }
        }
        cuts[++count] = columns;
        return Arrays.copyOf(cuts, count + 1);
    }

    /** Factors the columns [from, to), which are whole subtrees; entryOfRow is work space of the matrix's size. */
    void factor(int from, int to, int[] entryOfRow) {
        int[] start = structure.start;
        for (int j = from; j < to; j++) {
            double pivot = factor.diagonal[j];
            double terms = Math.abs(pivot);
            if (structure.sourceStart[j] < structure.sourceStart[j + 1]) {
                for (int k = start[j]; k < start[j + 1]; k++) {
                    entryOfRow[structure.row[k]] = k;
                }
                for (int s = structure.sourceStart[j]; s < structure.sourceStart[j + 1]; s++) {
                    int entry = structure.sourceEntry[s];
                    double term =
                            factor.lower[entry] * factor.upper[entry] * factor.diagonal[structure.sourceColumn[s]];
                    pivot -= term;
                    terms += Math.abs(term);
                }
                update(j, factor.lower, factor.upper, entryOfRow);
                if (!factor.symmetric) {
                    update(j, factor.upper, factor.lower, entryOfRow);
                }
            }
            double inverse = factor.pivot(j, pivot, terms);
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
        int[] row = structure.row;
        for (int s = structure.sourceStart[j]; s < structure.sourceStart[j + 1]; s++) {
            int column = structure.sourceColumn[s];
            int entry = structure.sourceEntry[s];
            int end = structure.start[column + 1];
            double multiple = other[entry] * factor.diagonal[column];
            for (int k = entry + 1; k < end; k++) {
                own[entryOfRow[row[k]]] -= own[k] * multiple;
            }
        }
    }

    /** x ← L⁻¹x over the sparse columns. */
    void forward(double[] x) {
        int[] start = structure.start;
        int[] row = structure.row;
        double[] lower = factor.lower;
        int k = 0;
        for (int j = 0; j < structure.sparseColumns; j++) {
            double value = x[j];
            for (int end = start[j + 1]; k < end; k++) {
                x[row[k]] -= lower[k] * value;
            }
        }
    }

    /** x ← U⁻¹D⁻¹x over the sparse columns. */
    void backward(double[] x) {
        int[] start = structure.start;
        int[] row = structure.row;
        double[] upper = factor.upper;
        double[] inverse = factor.inverse;
        int k = row.length - 1;
        for (int j = structure.sparseColumns - 1; j >= 0; j--) {
            double value = x[j] * inverse[j];
            for (int first = start[j]; k >= first; k--) {
                value -= upper[k] * x[row[k]];
            }
            x[j] = value;
        }
    }
}
