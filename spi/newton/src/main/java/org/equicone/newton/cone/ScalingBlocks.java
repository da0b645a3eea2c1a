package org.equicone.newton.cone;

/**
 * The symmetric positive semidefinite matrix W of the Newton equations dy + W dx = …, with one block for each cone. It
 * is zero in the equations' rows.
 *
 * <p>The condition of a block is about 1/μ², so its entries could not hold its small eigenvalues. A small block is
 * therefore given by its eigenvalues, in its own eigenbasis. A large block keeps its rows, and is a diagonal with two
 * outer products: diag(weight) + plus·plusᵀ − minus·minusᵀ.
 */
public final class ScalingBlocks {
    /** A larger block is not diagonalised, as each of its rows would take on the columns of all. */
    private static final int LARGEST_SMALL = 5;

    /** By row: an eigenvalue of a small block, or the diagonal of a large one. */
    public final double[] weight;

    /** By row, in large blocks. */
    public final double[] plus;

    public final double[] minus;

    ScalingBlocks(int rows) {
        weight = new double[rows];
        plus = new double[rows];
        minus = new double[rows];
    }

    /** Whether a block of so many rows is given in its eigenbasis. */
    public static boolean isSmall(int size) {
        return size <= LARGEST_SMALL;
    }
}
