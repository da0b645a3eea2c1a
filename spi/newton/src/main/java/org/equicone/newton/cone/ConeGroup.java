package org.equicone.newton.cone;

import org.equicone.api.Cones;

/**
 * Consecutive rows of a {@link ConeLayout} whose cones are smoothed in the same way. Each method reads and writes those
 * rows alone. The slacks y lie in K, and the multipliers x in K*.
 */
interface ConeGroup {
    /** The barrier's degree: xᵀy = degree·μ on the central path. */
    int degree();

    /** Appends these cones to a product. */
    void appendTo(Cones.Builder cones);

    /** Evaluates ψ(t, x, y), and what its derivative needs. */
    void smooth(double t, double[] x, double[] y, SmoothedPairs pairs);

    /** Calls {@link Balance#move} for each cone. */
    void rebalance(SmoothedPairs pairs, Balance balance);

    /** The largest step, at most 1, along (da, db) that keeps the interior points a in K and b in K*. */
    double stepToBoundary(SmoothedPairs pairs, double[] da, double[] db);

    /** About the largest distance from one of the cones, or from its dual, of a vector that starts at an offset. */
    double violation(double[] v, int offset, boolean dual);

    /** The largest entry of the natural residual y − Proj(y − x), where x starts at an offset. */
    double naturalResidual(double[] x, int offset, double[] y);

    /** Sets shift to the least multiple of a central point that takes v into the cones, and a margin more. */
    void shiftInside(double[] v, double margin, double[] shift);

    /** Makes the derivative. */
    GroupJacobian newJacobian(GroupJacobian.Rows rows);
}
