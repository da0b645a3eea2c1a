package org.equicone.newton.cone;

import org.equicone.newton.linalg.CsrMatrix;

/** The rows of a {@link SmoothingJacobian} that belong to one {@link ConeGroup}. That class documents each method. */
interface GroupJacobian {
    /** Takes the derivative at an iterate, and fills this group's part of the {@link ScalingBlocks}. */
    void update(SmoothedPairs pairs, Balance balance);

    void apply(double[] step, double[] dy, double[] out);

    void rightSide(double muChange, double[] residual, double[] out);

    void secondOrderTerm(SmoothedPairs pairs, double[] da, double[] db, double[] out);

    void toEigenbasis(double[] v);

    void fromEigenbasis(double[] v, int offset);

    void rowsToEigenbasis(CsrMatrix matrix);

    /** The arrays that all groups share, with an entry for each row. */
    final class Rows {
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

        Rows(int offset, ScalingBlocks scaling) {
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
}
