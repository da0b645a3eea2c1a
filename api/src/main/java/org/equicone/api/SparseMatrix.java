package org.equicone.api;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A sparse matrix of finite numbers: a {@link SparsePattern}, and a value for each of its entries. */
public final class SparseMatrix {
    final double[] values;
    private final SparsePattern pattern;

    SparseMatrix(SparsePattern pattern, double[] values) {
        this.pattern = pattern;
        this.values = values;
    }

    /**
     * {@return the matrix of an array's nonzero entries}
     *
     * @param rows the rows, all of one length
     */
    public static SparseMatrix of(double[][] rows) {
        int columns = rows.length == 0 ? 0 : rows[0].length;
        Builder builder = builder(rows.length, columns);
        for (int i = 0; i < rows.length; i++) {
            Require.size("the length of row " + i, rows[i].length, columns);
            for (int j = 0; j < columns; j++) {
                if (rows[i][j] != 0) {
                    builder.add(i, j, rows[i][j]);
                }
            }
        }
        return builder.build();
    }

    /**
     * {@return the matrix with given values on a pattern}
     *
     * @param pattern the positions
     * @param values a value for each entry, in the pattern's numbering
     */
    public static SparseMatrix of(SparsePattern pattern, double[] values) {
        Require.size("the number of values", values.length, pattern.entries());
        return new SparseMatrix(pattern, Require.finiteCopy("values", values));
    }

    /**
     * {@return the matrix given by compressed columns} A column's rows may come in any order, and repeats add up.
     *
     * @param rows the number of rows
     * @param columnStarts the index of each column's first entry, from 0, and then the number of entries
     * @param rowIndices the row of each entry
     * @param values the value of each entry
     * @since 1.1
     */
    public static SparseMatrix ofColumns(int rows, int[] columnStarts, int[] rowIndices, double[] values) {
        Require.columnStarts(columnStarts, rowIndices.length);
        Require.size("the number of values", values.length, rowIndices.length);
        Builder builder = builder(rows, columnStarts.length - 1);
        for (int j = 0; j < columnStarts.length - 1; j++) {
            for (int k = columnStarts[j]; k < columnStarts[j + 1]; k++) {
                builder.add(rowIndices[k], j, values[k]);
            }
        }
        return builder.build();
    }

    /**
     * {@return the blocks one below another}
     *
     * @param blocks at least one matrix, all with the same number of columns
     * @since 1.1
     */
    public static SparseMatrix stackVertically(SparseMatrix... blocks) {
        Require.atLeast("the number of blocks", blocks.length, 1);
        int rows = Arrays.stream(blocks).mapToInt(SparseMatrix::rows).reduce(0, Math::addExact);
        Builder builder = builder(rows, blocks[0].columns());
        for (int b = 0, row = 0; b < blocks.length; row += blocks[b++].rows()) {
            Require.size("the number of columns in block " + b, blocks[b].columns(), blocks[0].columns());
            builder.addBlock(row, 0, blocks[b]);
        }
        return builder.build();
    }

    /**
     * {@return the blocks side by side}
     *
     * @param blocks at least one matrix, all with the same number of rows
     * @since 1.1
     */
    public static SparseMatrix stackHorizontally(SparseMatrix... blocks) {
        Require.atLeast("the number of blocks", blocks.length, 1);
        int columns = Arrays.stream(blocks).mapToInt(SparseMatrix::columns).reduce(0, Math::addExact);
        Builder builder = builder(blocks[0].rows(), columns);
        for (int b = 0, column = 0; b < blocks.length; column += blocks[b++].columns()) {
            Require.size("the number of rows in block " + b, blocks[b].rows(), blocks[0].rows());
            builder.addBlock(0, column, blocks[b]);
        }
        return builder.build();
    }

    /**
     * {@return the identity matrix}
     *
     * @param size the number of rows and of columns
     */
    public static SparseMatrix identity(int size) {
        Builder builder = builder(size, size);
        for (int i = 0; i < size; i++) {
            builder.add(i, i, 1);
        }
        return builder.build();
    }

    /**
     * {@return a builder of a matrix that is zero so far}
     *
     * @param rows the number of rows
     * @param columns the number of columns
     */
    public static Builder builder(int rows, int columns) {
        return new Builder(
                Require.atLeast("the number of rows", rows, 0), Require.atLeast("the number of columns", columns, 0));
    }

    /** {@return the number of rows} */
    public int rows() {
        return pattern.rows();
    }

    /** {@return the number of columns} */
    public int columns() {
        return pattern.columns();
    }

    /** {@return the positions of the stored entries} */
    public SparsePattern pattern() {
        return pattern;
    }

    /**
     * {@return the value of a stored entry}
     *
     * @param entry the entry's number in the pattern
     */
    public double value(int entry) {
        return values[entry];
    }

    /**
     * {@return the value at a position, which is 0 where nothing is stored}
     *
     * @param row the row
     * @param column the column
     */
    public double get(int row, int column) {
        int entry = pattern.entry(row, column);
        return entry < 0 ? 0 : values[entry];
    }

    /**
     * {@return the product Ax}
     *
     * @param x a value for each column
     */
    public double[] times(double[] x) {
        Require.size("the vector's length", x.length, columns());
        double[] product = new double[rows()];
        addProduct(x, product);
        return product;
    }

    /**
     * {@return the product Aᵀy}
     *
     * @param y a value for each row
     */
    public double[] transposeTimes(double[] y) {
        Require.size("the vector's length", y.length, rows());
        int[] starts = pattern.starts;
        int[] indices = pattern.indices;
        double[] product = new double[columns()];
        for (int j = 0; j < product.length; j++) {
            double sum = 0;
            for (int k = starts[j]; k < starts[j + 1]; k++) {
                sum += values[k] * y[indices[k]];
            }
            product[j] = sum;
        }
        return product;
    }

    /** sum += Ax. */
    void addProduct(double[] x, double[] sum) {
        int[] starts = pattern.starts;
        int[] indices = pattern.indices;
        for (int j = 0; j < starts.length - 1; j++) {
            double factor = x[j];
            for (int k = starts[j]; k < starts[j + 1]; k++) {
                sum[indices[k]] += values[k] * factor;
            }
        }
    }

    /** |A||x|: the size of the terms in each entry of Ax. */
    double[] termsOfProduct(double[] x) {
        int[] starts = pattern.starts;
        int[] indices = pattern.indices;
        double[] terms = new double[rows()];
        for (int j = 0; j < x.length; j++) {
            for (int k = starts[j]; k < starts[j + 1]; k++) {
                terms[indices[k]] += Math.abs(values[k] * x[j]);
            }
        }
        return terms;
    }

    /** |A|ᵀ|y|: the size of the terms in each entry of Aᵀy. */
    double[] termsOfTransposedProduct(double[] y) {
        int[] starts = pattern.starts;
        int[] indices = pattern.indices;
        double[] terms = new double[columns()];
        for (int j = 0; j < terms.length; j++) {
            double sum = 0;
            for (int k = starts[j]; k < starts[j + 1]; k++) {
                sum += Math.abs(values[k] * y[indices[k]]);
            }
            terms[j] = sum;
        }
        return terms;
    }

    @Override
    @SuppressWarnings("exports") // Callers need no nullness annotations on their path.
    public boolean equals(@Nullable Object other) {
        return other instanceof SparseMatrix that && pattern.equals(that.pattern) && Arrays.equals(values, that.values);
    }

    @Override
    public int hashCode() {
        return 31 * pattern.hashCode() + Arrays.hashCode(values);
    }

    @Override
    public String toString() {
        return pattern.toString();
    }

    /** Collects entries in any order. Values at one position add up, and an added zero stays in the pattern. */
    public static final class Builder {
        private final int rows;
        private final int columns;
        private int[] rowOf = new int[16];
        private int[] columnOf = new int[16];
        private double[] valueOf = new double[16];
        private int count;

        private Builder(int rows, int columns) {
            this.rows = rows;
            this.columns = columns;
        }

        /**
         * Adds a value at a position.
         *
         * @param row the row
         * @param column the column
         * @param value a finite number
         * @return this builder
         */
        public Builder add(int row, int column, double value) {
            Require.position(row, column, rows, columns);
            requireFinite(row, column, value);
            if (count == rowOf.length) {
                int capacity = count + count / 2;
                rowOf = Arrays.copyOf(rowOf, capacity);
                columnOf = Arrays.copyOf(columnOf, capacity);
                valueOf = Arrays.copyOf(valueOf, capacity);
            }
            rowOf[count] = row;
            columnOf[count] = column;
            valueOf[count++] = value;
            return this;
        }

        private void addBlock(int row, int column, SparseMatrix block) {
            for (int j = 0; j < block.columns(); j++) {
                for (int k = block.pattern.starts[j]; k < block.pattern.starts[j + 1]; k++) {
                    add(row + block.pattern.indices[k], column + j, block.values[k]);
                }
            }
        }

        /** {@return the matrix of the entries so far} */
        public SparseMatrix build() {
            int[] order = sorted(sorted(null, rowOf, rows), columnOf, columns);
            int[] starts = new int[columns + 1];
            int[] indices = new int[count];
            double[] values = new double[count];
            int stored = 0;
            int last = -1;
            for (int k : order) {
                if (last >= 0 && rowOf[k] == rowOf[last] && columnOf[k] == columnOf[last]) {
                    values[stored - 1] += valueOf[k];
                    requireFinite(rowOf[k], columnOf[k], values[stored - 1]);
                } else {
                    starts[columnOf[k] + 1]++;
                    indices[stored] = rowOf[k];
                    values[stored++] = valueOf[k];
                }
                last = k;
            }
            for (int j = 0; j < columns; j++) {
                starts[j + 1] += starts[j];
            }
            return new SparseMatrix(
                    new SparsePattern(rows, starts, Arrays.copyOf(indices, stored)), Arrays.copyOf(values, stored));
        }

        /** A stable counting sort of the entries, taken in the given order or else as they were added. */
        private int[] sorted(int @Nullable [] order, int[] keys, int range) {
            int[] next = new int[range + 1];
            for (int k = 0; k < count; k++) {
                next[keys[k] + 1]++;
            }
            for (int key = 0; key < range; key++) {
                next[key + 1] += next[key];
            }
            int[] sorted = new int[count];
            for (int k = 0; k < count; k++) {
                int entry = order == null ? k : order[k];
                sorted[next[keys[entry]]++] = entry;
            }
            return sorted;
        }

        private static void requireFinite(int row, int column, double value) {
            if (!Double.isFinite(value)) {
                throw new InvalidInputException(
                        "entry (" + row + ", " + column + ") is " + value + ", but must be finite");
            }
        }
    }
}
