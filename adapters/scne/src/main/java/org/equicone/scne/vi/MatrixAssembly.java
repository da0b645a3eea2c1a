package org.equicone.scne.vi;

import org.equicone.api.SparseMatrix;
import org.equicone.api.SparsePattern;
import org.jspecify.annotations.Nullable;

/** Adds up the entries of a sparse matrix: in a pattern that is known, or else in one that it finds by sorting them. */
final class MatrixAssembly {
    private final @Nullable SparsePattern pattern;
    private final SparseMatrix.Builder builder;
    private final double[] values;

    MatrixAssembly(int rows, int columns, @Nullable SparsePattern pattern) {
        this.pattern = pattern;
        builder = SparseMatrix.builder(rows, columns);
        values = new double[pattern == null ? 0 : pattern.entries()];
    }

    void add(int row, int column, double value) {
        if (pattern == null) {
            builder.add(row, column, value);
        } else {
            values[pattern.entry(row, column)] += value;
        }
    }

    SparseMatrix build() {
        return pattern == null ? builder.build() : SparseMatrix.of(pattern, values);
    }
}
