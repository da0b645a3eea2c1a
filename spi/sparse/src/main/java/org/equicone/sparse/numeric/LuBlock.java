package org.equicone.sparse.numeric;

import org.equicone.sparse.symbolic.FactorPattern;

/**
 * The part of L and U that one front has computed, in the places of its {@link PivotingFront}. The values are first the
 * pivot columns [rest, size) in full, each with L above its pivot and U below, and then the pivot rows of each other
 * column. The arrays are kept from one factorization to the next.
 */
final class LuBlock {
    /** The order of the front, and that of its update matrix. */
    int size;

    int rest;
    int[] rowAt = {};
    int[] columnAt = {};
    private double[] values = {};

    /** Copies the factors out of an eliminated front. */
    void store(PivotingFront front) {
        size = front.size;
        rest = front.active;
        int width = size - rest;
        int count = FactorPattern.extend(0, (long) width * (size + rest));
        if (count > values.length || count < values.length / 4) {
            values = new double[count];
        }
        if (size > rowAt.length) {
            rowAt = new int[size];
            columnAt = new int[size];
        }
        System.arraycopy(front.rowAt, 0, rowAt, 0, size);
        System.arraycopy(front.columnAt, 0, columnAt, 0, size);
        for (int q = rest; q < size; q++) {
            System.arraycopy(front.column[q], 0, values, (q - rest) * size, size);
        }
        for (int q = 0; q < rest; q++) {
            System.arraycopy(front.column[q], rest, values, width * (size + q), width);
        }
    }

    /** The entries of L and U. */
    long entries() {
        return (long) (size - rest) * (size + rest);
    }

    /** The pivot at a place from {@code rest} on. */
    double pivot(int place) {
        return values[(place - rest) * size + place];
    }

    /** This block's step of b ← L⁻¹b; local is work space of the front's order. */
    void forward(double[] b, double[] local) {
        double[] l = values;
        for (int p = 0; p < size; p++) {
            local[p] = b[rowAt[p]];
        }
        for (int q = size - 1; q >= rest; q--) {
            double value = local[q];
            int at = (q - rest) * size;
            for (int p = 0; p < q; p++) {
                local[p] -= l[at + p] * value;
            }
        }
        for (int p = 0; p < size; p++) {
            b[rowAt[p]] = local[p];
        }
    }

    /** This block's step of x ← U⁻¹b, after those of the later blocks. */
    void backward(double[] b, double[] x, double[] local) {
        double[] u = values;
        int width = size - rest;
        for (int k = 0; k < width; k++) {
            local[k] = b[rowAt[rest + k]];
        }
        for (int q = 0; q < rest; q++) {
            double value = x[columnAt[q]];
            int at = width * (size + q);
            for (int k = 0; k < width; k++) {
                local[k] -= u[at + k] * value;
            }
        }
        for (int q = 0; q < width; q++) {
            int at = q * size + rest;
            double value = local[q] / u[at + q];
            x[columnAt[rest + q]] = value;
            for (int k = q + 1; k < width; k++) {
                local[k] -= u[at + k] * value;
            }
        }
    }
}
