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
}
