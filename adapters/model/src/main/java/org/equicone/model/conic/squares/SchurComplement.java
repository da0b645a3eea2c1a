package org.equicone.model.conic.squares;

import org.eclipse.collections.impl.list.mutable.primitive.DoubleArrayList;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.equicone.api.SparseMatrix;
import org.equicone.api.SparsePattern;

/**
 * What is left of a sparse symmetric matrix under elimination. A long row collects its updates unmerged until it has
 * doubled, so that one dense row does not make the elimination quadratic.
 */
final class SchurComplement {
    /** A row within this many times an update's length is merged at once, which keeps its degree exact. */
    private static final int SHORT = 16;

    private static final AffineForm NO_UPDATE = AffineForm.constant(0);

    final double[] diagonal;
    private final IntArrayList[] indices;
    private final DoubleArrayList[] values;
    private final int[] mergedLengths;
    private final boolean[] removed;

    /** Work space for one row: its distinct indices, their values by index, and which indices it has. */
    private final int[] present;

    private final double[] dense;
    private final boolean[] isPresent;
    private int count;

    /** The matrix SQS, for a diagonal S, with the given diagonal in place of Q's. */
    SchurComplement(SparseMatrix q, double[] diagonalOfQ, double[] scales) {
        int n = scales.length;
        diagonal = new double[n];
        indices = new IntArrayList[n];
        values = new DoubleArrayList[n];
        mergedLengths = new int[n];
        removed = new boolean[n];
        present = new int[n];
        dense = new double[n];
        isPresent = new boolean[n];
        SparsePattern pattern = q.pattern();
        for (int j = 0; j < n; j++) {
            int length = pattern.columnStart(j + 1) - pattern.columnStart(j);
            diagonal[j] = scales[j] * diagonalOfQ[j] * scales[j];
            indices[j] = new IntArrayList(length);
            values[j] = new DoubleArrayList(length);
            for (int k = pattern.columnStart(j); k < pattern.columnStart(j + 1); k++) {
                int i = pattern.row(k);
                if (i != j) {
                    indices[j].add(i);
                    values[j].add(scales[i] * q.value(k) * scales[j]);
                }
            }
            mergedLengths[j] = indices[j].size();
        }
    }

    boolean isRemoved(int i) {
        return removed[i];
    }

    /** At least the number of entries beside the diagonal in a row. */
    int degree(int i) {
        return indices[i].size();
    }

    /** A row without its diagonal entry. */
    AffineForm row(int i) {
        merge(i, 0, NO_UPDATE);
        return new AffineForm(indices[i].toArray(), values[i].toArray(), 0);
    }

    /** Takes a row and its column out. */
    void remove(int i) {
        removed[i] = true;
        indices[i] = new IntArrayList(0);
        values[i] = new DoubleArrayList(0);
    }

    /** Subtracts weight·uvᵀ from the rows that are left. */
    void subtract(double weight, AffineForm u, AffineForm v) {
        int added = v.variables.length;
        for (int k = 0; k < u.variables.length; k++) {
            int i = u.variables[k];
            if (removed[i]) {
                continue;
            }
            double factor = -weight * u.coefficients[k];
            long length = (long) degree(i) + added;
            if (length <= (long) SHORT * added || length >= 2L * mergedLengths[i]) {
                merge(i, factor, v);
            } else {
                indices[i].addAll(v.variables);
                values[i].addAll(v.times(factor).coefficients);
            }
        }
    }

    /** Adds factor·update to row i, sums its repeated entries, and drops those of removed columns. */
    private void merge(int i, double factor, AffineForm update) {
        IntArrayList index = indices[i];
        DoubleArrayList value = values[i];
        count = 0;
        for (int k = 0; k < index.size(); k++) {
            scatter(index.get(k), value.get(k));
        }
        for (int k = 0; k < update.variables.length; k++) {
            scatter(update.variables[k], factor * update.coefficients[k]);
        }
        index.clear();
        value.clear();
        for (int k = 0; k < count; k++) {
            int j = present[k];
            if (j == i) {
                diagonal[i] += dense[j];
            } else if (!removed[j]) {
                index.add(j);
                value.add(dense[j]);
            }
            dense[j] = 0;
            isPresent[j] = false;
        }
        mergedLengths[i] = index.size();
    }

    private void scatter(int j, double value) {
        dense[j] += value;
        if (!isPresent[j]) {
            isPresent[j] = true;
            present[count++] = j;
        }
    }
}
