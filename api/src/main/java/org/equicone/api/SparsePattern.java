package org.equicone.api;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The positions of a sparse matrix's entries. Entries are numbered column by column, and by rising row within a column;
 * arrays of entry values follow that numbering.
 */
public final class SparsePattern {
    final int[] starts;
    final int[] indices;
    private final int rows;

    SparsePattern(int rows, int[] starts, int[] indices) {
        this.rows = rows;
        this.starts = starts;
        this.indices = indices;
    }

    /**
     * {@return the pattern with every position}
     *
     * @param rows the number of rows
     * @param columns the number of columns
     */
    public static SparsePattern dense(int rows, int columns) {
        long count = (long) Require.atLeast("the number of rows", rows, 0)
                * Require.atLeast("the number of columns", columns, 0);
        if (count >= Integer.MAX_VALUE) {
            throw new InvalidInputException(
                    "a dense " + rows + " by " + columns + " matrix is too large; give a sparse pattern");
        }
        int[] starts = new int[columns + 1];
        int[] indices = new int[(int) count];
        Arrays.setAll(starts, j -> j * rows);
        Arrays.setAll(indices, k -> k % rows);
        return new SparsePattern(rows, starts, indices);
    }

    /**
     * {@return the pattern given by compressed columns} Its entries keep their numbering.
     *
     * @param rows the number of rows
     * @param columnStarts the number of each column's first entry, from 0, and then the number of entries
     * @param rowIndices the row of each entry, rising within each column
     * @since 1.1
     */
    public static SparsePattern ofColumns(int rows, int[] columnStarts, int[] rowIndices) {
        int[] starts = columnStarts.clone();
        int[] indices = rowIndices.clone();
        Require.columnStarts(starts, indices.length);
        for (int j = 0; j < starts.length - 1; j++) {
            for (int k = starts[j]; k < starts[j + 1]; k++) {
                Require.position(indices[k], j, rows, starts.length - 1);
                if (k > starts[j] && indices[k] <= indices[k - 1]) {
                    throw new InvalidInputException("row " + indices[k] + " follows row " + indices[k - 1]
                            + " in column " + j + ", but the rows of a column must rise");
                }
            }
        }
        return new SparsePattern(Require.atLeast("the number of rows", rows, 0), starts, indices);
    }

    /**
     * {@return a builder of a pattern}
     *
     * @param rows the number of rows
     * @param columns the number of columns
     */
    public static Builder builder(int rows, int columns) {
        return new Builder(SparseMatrix.builder(rows, columns));
    }

    /** {@return the number of rows} */
    public int rows() {
        return rows;
    }

    /** {@return the number of columns} */
    public int columns() {
        return starts.length - 1;
    }

    /** {@return the number of entries} */
    public int entries() {
        return indices.length;
    }

    /**
     * {@return the number of a column's first entry}
     *
     * @param column a column, or {@link #columns()} for the end of the last one
     */
    public int columnStart(int column) {
        return starts[column];
    }

    /**
     * {@return the row of an entry}
     *
     * @param entry the entry's number
     */
    public int row(int entry) {
        return indices[entry];
    }

    /**
     * {@return the number of the entry at a position, or −1 if the pattern has none there}
     *
     * @param row the row
     * @param column the column
     */
    public int entry(int row, int column) {
        Require.position(row, column, rows, columns());
        return Math.max(-1, Arrays.binarySearch(indices, starts[column], starts[column + 1], row));
    }

    @Override
    @SuppressWarnings("exports") // Callers need no nullness annotations on their path.
    public boolean equals(@Nullable Object other) {
        return other instanceof SparsePattern that
                && rows == that.rows
                && Arrays.equals(starts, that.starts)
                && Arrays.equals(indices, that.indices);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(starts) + Arrays.hashCode(indices);
    }

    @Override
    public String toString() {
        return rows + " by " + columns() + " with " + entries() + " entries";
    }

    /** Collects positions in any order; a repeated one counts once. */
    public static final class Builder {
        private final SparseMatrix.Builder positions;

        private Builder(SparseMatrix.Builder positions) {
            this.positions = positions;
        }

        /**
         * Adds a position.
         *
         * @param row the row
         * @param column the column
         * @return this builder
         */
        public Builder add(int row, int column) {
            positions.add(row, column, 0);
            return this;
        }

        /** {@return the pattern of the positions so far} */
        public SparsePattern build() {
            return positions.build().pattern();
        }
    }
}
