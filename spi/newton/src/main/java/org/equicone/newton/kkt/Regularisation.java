package org.equicone.newton.kkt;

import org.equicone.newton.linalg.Vectors;

/**
 * The shifts δp and δd on the two diagonal blocks of the {@link KktMatrix}. They leave errors of δp·dz in the first
 * block of equations and δd·dx in the second, while the rounding error of static pivots grows as δ² = δp·δd falls. So δ
 * is steered to where the two kinds of error meet, and δp/δd follows ‖x‖²/‖z‖², which evens out the blocks' errors.
 */
public final class Regularisation {
    private static final double FIRST = 1e-9;
    private static final double LEAST = 1e-14;
    private static final double GREATEST = 1e-7;

    /** The largest factor between δp and δ that the sizes of x and z may cause, and likewise the tilt. */
    private static final double WIDEST_RATIO = 1e3;

    /** Above this residual ratio, rounding dominates the error of a solve. */
    private static final double ROUGH = 3;

    /** Below this one, the shifts do. */
    private static final double SMOOTH = 1.3;

    private static final double FALL = 0.2;
    private static final double TILT = 10;

    public double primal;
    public double dual;
    private double delta = FIRST;
    private double tilt = 1;
    private boolean wasOutside;

    /** Sets the shifts for a point (z, x). */
    public void choose(double[] point, int unknowns) {
        double z = Vectors.dot(point, point, 0, unknowns) / Math.max(1, unknowns);
        double x = Vectors.dot(point, point, unknowns, point.length) / Math.max(1, point.length - unknowns);
        double ratio = tilt * (x > 0 && z > 0 ? limited(Math.sqrt(x / z)) : 1);
        primal = delta * ratio;
        dual = delta / ratio;
    }

    /**
     * Moves δ after a refinement that missed its goal.
     *
     * @param residualRatio the residual before refinement, over the part of it that the shifts explain
     */
    public void missed(double residualRatio) {
        multiply(residualRatio > ROUGH ? Math.min(10, Math.sqrt(residualRatio)) : residualRatio < SMOOTH ? FALL : 1);
    }

    /** Raises δ after a failed line search. */
    public void increase() {
        multiply(100);
    }

    /**
     * Called after each step. While the only error left is that x or y lies outside its cones, this tilts δp against δd
     * with their product fixed, so that the shifts disturb the side that is already accurate.
     */
    public void settle(boolean onlyOutside, boolean slacksAreWorse) {
        if (onlyOutside && wasOutside) {
            tilt = limited(slacksAreWorse ? tilt * TILT : tilt / TILT);
        } else if (!onlyOutside) {
            tilt = Math.sqrt(tilt);
        }
        wasOutside = onlyOutside;
    }

    private void multiply(double factor) {
        delta = Math.max(LEAST, Math.min(GREATEST, factor * delta));
    }

    private static double limited(double ratio) {
        return Math.max(1 / WIDEST_RATIO, Math.min(WIDEST_RATIO, ratio));
    }
}
