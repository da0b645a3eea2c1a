package org.equicone.ojalgo.conic;

import java.util.Arrays;
import org.equicone.api.SparseMatrix;
import org.equicone.api.SparsePattern;

/**
 * A sparse symmetric matrix under elimination. Updates are appended to a row, and a long row merges them only when it
 * has doubled, so that one dense row does not make the elimination quadratic.
 */
final class Remainder {
    /** A row within this many times an update's length is merged at once, which keeps its degree exact. */
    private static final int SHORT = 16;

    final double[] diagonal;
    private final int[][] indices;
    private final double[][] values;
    private final int[] lengths;
    private final int[] mergedLengths;
    private final boolean[] removed;

    /** Work space: one more than the position of each index in the row being merged, and else zero. */
    private final int[] positions;

    /** The matrix SQS, for a diagonal S. */
    Remainder(SparseMatrix q, double[] scales) {
        int n = scales.length;
        diagonal = new double[n];
        indices = new int[n][];
        values = new double[n][];
        lengths = new int[n];
        removed = new boolean[n];
        positions = new int[n];
        SparsePattern pattern = q.pattern();
        for (int j = 0; j < n; j++) {
            int length = pattern.columnStart(j + 1) - pattern.columnStart(j);
            indices[j] = new int[length];
            values[j] = new double[length];
            for (int k = pattern.columnStart(j); k < pattern.columnStart(j + 1); k++) {
                int i = pattern.row(k);
                double value = scales[i] * q.value(k) * scales[j];
                if (i == j) {
                    diagonal[j] = value;
                } else {
                    indices[j][lengths[j]] = i;
                    values[j][lengths[j]++] = value;
                }
            }
        }
        mergedLengths = lengths.clone();
    }

    boolean isRemoved(int i) {
        return removed[i];
    }

    /** At least the number of entries beside the diagonal in a row. */
    int degree(int i) {
        return lengths[i];
    }

    /** A row without its diagonal entry. */
    Affine row(int i) {
        merge(i);
        return new Affine(Arrays.copyOf(indices[i], lengths[i]), Arrays.copyOf(values[i], lengths[i]), 0);
    }

    /** Takes a row and its column out. */
    void remove(int i) {
        removed[i] = true;
        indices[i] = new int[0];
        values[i] = new double[0];
        lengths[i] = 0;
    }

    /** Subtracts weight·uvᵀ from the rows that are left. */
    void subtract(double weight, Affine u, Affine v) {
        int count = v.variables.length;
        for (int k = 0; k < u.variables.length; k++) {
            int i = u.variables[k];
            if (removed[i]) {
                continue;
            }
            int from = lengths[i];
            if (from + count > indices[i].length) {
                indices[i] = Arrays.copyOf(indices[i], from + Math.max(count, from / 2));
                values[i] = Arrays.copyOf(values[i], indices[i].length);
            }
            System.arraycopy(v.variables, 0, indices[i], from, count);
            double factor = -weight * u.coefficients[k];
            double[] target = values[i];
            for (int m = 0; m < count; m++) {
                target[from + m] = factor * v.coefficients[m];
            }
            lengths[i] += count;
            if (lengths[i] <= (long) SHORT * count || lengths[i] >= 2L * mergedLengths[i]) {
                merge(i);
            }
        }
    }

    private void merge(int i) {
        int[] index = indices[i];
        double[] value = values[i];
        int kept = 0;
        for (int k = 0; k < lengths[i]; k++) {
            int j = index[k];
            if (positions[j] > 0) {
                value[positions[j] - 1] += value[k];
            } else if (j == i) {
                diagonal[i] += value[k];
            } else if (!removed[j]) {
                index[kept] = j;
                value[kept++] = value[k];
                positions[j] = kept;
            }
        }
        for (int k = 0; k < kept; k++) {
            positions[index[k]] = 0;
        }
        lengths[i] = kept;
        mergedLengths[i] = kept;
    }
}
