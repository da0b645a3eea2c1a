package org.equicone.scne.document;

import java.util.Objects;
import org.equicone.api.InvalidInputException;

/**
 * An immutable matrix as a model gives it: in full, or as one number. The number b in an interaction's matrix stands
 * for b times all ones, and r in its uncertainty for rI; neither is ever expanded.
 */
public final class GivenMatrix {
    /** The relative difference that rounding may leave between the two halves of a symmetric matrix. */
    private static final double ASYMMETRY = 1e-9;

    /** A pivot that has lost all but this share of its diagonal entry is zero, up to rounding. */
    private static final double SINGULAR = 1e-14;

    private final double[][] rows;
    private final boolean full;

    private GivenMatrix(double[][] rows, boolean full) {
        this.rows = rows;
        this.full = full;
    }

    public static GivenMatrix of(double number) {
        return new GivenMatrix(new double[][] {{number}}, false);
    }

    public static GivenMatrix of(double[][] rows) {
        double[][] copy = new double[rows.length][];
        for (int i = 0; i < copy.length; i++) {
            copy[i] = Objects.requireNonNull(rows[i]).clone();
        }
        return new GivenMatrix(copy, true);
    }

    public boolean isFull() {
        return full;
    }

    /** The number that stands for a matrix which is not full. */
    public double number() {
        return rows[0][0];
    }

    /** The number of rows; 1 for a number. */
    public int rows() {
        return rows.length;
    }

    /** A row, which the caller must not change. */
    public double[] row(int index) {
        return rows[index];
    }

    /** An entry of a full matrix. */
    public double get(int row, int column) {
        return rows[row][column];
    }

    /** Requires finite numbers, and of a full matrix a row and a column for each of the things that are named. */
    public void requireSize(int rowCount, String perRow, int columnCount, String perColumn) {
        if (full && rows.length != rowCount) {
            throw new InvalidInputException("the matrix has " + count(rows.length, "row") + wanted(rowCount, perRow));
        }
        for (int i = 0; i < rows.length; i++) {
            if (full && rows[i].length != columnCount) {
                throw new InvalidInputException("row [" + i + "] of the matrix has " + count(rows[i].length, "number")
                        + wanted(columnCount, perColumn));
            }
            for (double entry : rows[i]) {
                if (!Double.isFinite(entry)) {
                    throw new InvalidInputException("the matrix holds " + entry + ", but must be finite");
                }
            }
        }
    }

    /** Requires symmetry, and that the Cholesky factorization exists; a refusal names the row at which it fails. */
    public void requirePositiveDefinite() {
        double[][] factor = new double[rows.length][];
        for (int i = 0; i < rows.length; i++) {
            factor[i] = new double[i + 1];
            for (int j = 0; j <= i; j++) {
                double size = Math.sqrt(Math.abs(rows[i][i])) * Math.sqrt(Math.abs(rows[j][j]));
                if (Math.abs(rows[i][j] - rows[j][i]) > ASYMMETRY * size) {
                    throw new InvalidInputException("the matrix must be symmetric positive definite, but entry [" + i
                            + "][" + j + "] is " + rows[i][j] + " and entry [" + j + "][" + i + "] is " + rows[j][i]);
                }
                double rest = rows[i][j];
                for (int k = 0; k < j; k++) {
                    rest -= factor[i][k] * factor[j][k];
                }
                if (j == i && !(rest > SINGULAR * size)) {
                    throw new InvalidInputException(
                            full
                                    ? "the matrix is not positive definite; this shows in its first "
                                            + count(i + 1, "row")
                                    : number() + " times the identity is not positive definite;"
                                            + " for no uncertainty leave it out, or give the scale 0");
                }
                factor[i][j] = j == i ? Math.sqrt(rest) : rest / factor[j][j];
            }
        }
    }

    private static String wanted(int count, String each) {
        return ", but must have " + count + ", one for each " + each;
    }

    private static String count(int count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    /** The product of a full matrix or its transpose with a vector; or that of a multiple of the identity. */
    public double[] times(boolean transposed, double[] v) {
        double[] product = new double[!full ? v.length : transposed ? rows[0].length : rows.length];
        for (int i = 0; i < product.length; i++) {
            product[i] = full ? 0 : number() * v[i];
            for (int j = 0; full && j < v.length; j++) {
                product[i] += (transposed ? rows[j][i] : rows[i][j]) * v[j];
            }
        }
        return product;
    }
}
