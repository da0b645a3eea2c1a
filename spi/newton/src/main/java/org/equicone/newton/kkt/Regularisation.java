package org.equicone.newton.kkt;

import org.equicone.newton.linalg.Vectors;

/**
 * The shifts on the two diagonal blocks of the matrix. They leave errors of primal·dz in the first equations and of
 * dual·dx in the others, while their product δ² bounds the rounding error of static pivots. So δ goes to where the two
 * errors meet, and the ratio of the shifts follows the sizes of x and z.
 */
public final class Regularisation {
    private static final double FIRST = 1e-9;
    private static final double LEAST = 1e-14;
    private static final double GREATEST = 1e-7;

    /** The most by which the sizes, and then the settling, may make a shift differ from δ. */
    private static final double WIDEST_RATIO = 1e3;

    /** Above this roughness rounding dominates the error of a solve, and below the next δ does. */
    private static final double ROUGH = 3;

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

    /** After a refinement that missed its goal; see {@link NewtonSystem#roughness}. */
    public void missed(double roughness) {
        multiply(roughness > ROUGH ? Math.min(10, Math.sqrt(roughness)) : roughness < SMOOTH ? FALL : 1);
    }

    /** After a step that led nowhere. */
    public void damp() {
        multiply(100);
    }

    /**
     * Hears after each step whether all that is left is to bring x or y inside its cones. If that lasts, the error moves
     * to the other side's equations, which have digits to spare.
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
