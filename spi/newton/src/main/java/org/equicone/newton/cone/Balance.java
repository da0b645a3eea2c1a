package org.equicone.newton.cone;

import java.util.Arrays;

/**
 * The factor ρ of each cone in ψ(t, ρx, y/ρ). Any ρ &gt; 0 gives the same central path, but ψ responds to both members of
 * a pair only while they are within a few orders of t. So ρ drifts towards (‖y‖/‖x‖)^⅜, which takes both three quarters
 * of the way to their geometric mean, in the logarithm.
 */
public final class Balance {
    /** A smaller member of a pair is rounding error, which must not steer the balance. */
    private static final double FLOOR = 1e-14;

    private static final double LARGEST_MOVE = 2;

    /** Each row's ρ, the same throughout a cone. */
    public final double[] rho;

    /** Each row's 1/ρ. */
    public final double[] inverse;

    private final ConeLayout layout;

    public Balance(ConeLayout layout) {
        this.layout = layout;
        rho = new double[layout.rows];
        inverse = new double[layout.rows];
        Arrays.fill(rho, 1);
        Arrays.fill(inverse, 1);
    }

    /** Moves each ln ρ half-way to its target. This changes ψ, and so is safe only near the central path. */
    public void adjust(SmoothedPairs pairs) {
        layout.forEachGroup(k -> layout.groups[k].rebalance(pairs, this));
    }

    /** The target of a row's ρ over its present value, given the sizes of its cone's interior points a and b. */
    double factorToTarget(int row, double sizeOfA, double sizeOfB) {
        double fourthRoot = Math.sqrt(Math.sqrt((sizeOfA * rho[row] + FLOOR) / (sizeOfB * inverse[row] + FLOOR)));
        return fourthRoot * Math.sqrt(fourthRoot) * inverse[row];
    }

    /** Moves the ρ of the cone in the rows [from, to) by the square root of a factor, within limits. */
    void move(int from, int to, double factor) {
        double move = Math.sqrt(factor);
        double moved =
                rho[from] * (move > LARGEST_MOVE ? LARGEST_MOVE : move >= 1 / LARGEST_MOVE ? move : 1 / LARGEST_MOVE);
        double inverted = 1 / moved;
        for (int i = from; i < to; i++) {
            rho[i] = moved;
            inverse[i] = inverted;
        }
    }
}
