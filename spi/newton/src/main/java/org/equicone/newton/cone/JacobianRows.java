package org.equicone.newton.cone;

/** The arrays of a {@link SmoothingJacobian}, with an entry for each row. Every {@link GroupJacobian} uses its own rows. */
final class JacobianRows {
    /** Where dx starts in a step. */
    final int offset;

    final ScalingBlocks scaling;

    /** The coefficients of dx and dy. */
    final double[] ofX;

    final double[] ofY;

    /** a + b, or its inverse in a nonnegative row. */
    final double[] sum;

    final double[] w;

    /** See {@link NesterovToddScaling}. */
    final double[] axis;

    JacobianRows(int offset, ScalingBlocks scaling) {
        this.offset = offset;
        this.scaling = scaling;
        int rows = scaling.weight.length;
        ofX = new double[rows];
        ofY = new double[rows];
        sum = new double[rows];
        w = new double[rows];
        axis = new double[rows];
    }
}
