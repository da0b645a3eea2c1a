package org.equicone.newton.cone;

import java.util.Arrays;

/**
 * Each pair's ρ in ψ(t, ρx, y/ρ). It drifts towards (a₀/b₀)^⅜ in unbalanced units, which brings the large and the small
 * member of a pair closer to t, where ψ can still feel both.
 */
public final class Balance {
    /** A smaller member of a pair is rounding error, which must not steer the balance. */
    private static final double FLOOR = 1e-14;

    private static final double LARGEST_MOVE = 2;

    /** Each row's ρ, the same throughout a cone, and its inverse. */
    public final double[] rho;

    public final double[] inverse;
    private final ConeLayout layout;

    public Balance(ConeLayout layout) {
        this.layout = layout;
        rho = new double[layout.rows];
        inverse = new double[layout.rows];
        Arrays.fill(rho, 1);
        Arrays.fill(inverse, 1);
    }

    /** Moves half-way to the aim, in the logarithm. This is safe only near the path. */
    public void adjust(SmoothedPairs terms) {
        for (int i = layout.equations; i < layout.scalarEnd; i++) {
            rho[i] *= move(i, terms);
        }
        for (int cone = 0; cone < layout.cones; cone++) {
            int head = layout.coneStart[cone];
            double moved = rho[head] * move(head, terms);
            for (int i = head; i < layout.coneStart[cone + 1]; i++) {
                rho[i] = moved;
            }
        }
        for (int i = 0; i < rho.length; i++) {
            inverse[i] = 1 / rho[i];
        }
    }

    private double move(int i, SmoothedPairs terms) {
        double ratio = (terms.a[i] * rho[i] + FLOOR) / (terms.b[i] * inverse[i] + FLOOR);
        double fourthRoot = Math.sqrt(Math.sqrt(ratio));
        double move = Math.sqrt(fourthRoot * Math.sqrt(fourthRoot) * inverse[i]);
        return move > LARGEST_MOVE ? LARGEST_MOVE : move >= 1 / LARGEST_MOVE ? move : 1 / LARGEST_MOVE;
    }
}
