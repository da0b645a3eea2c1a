package org.equicone.newton.problem;

import java.util.Arrays;
import org.equicone.api.ConeKind;
import org.equicone.api.Cones;
import org.equicone.api.Problem;
import org.equicone.newton.mapping.AffineMapping;

/** The tightest bounds on each variable that the nonnegative rows with one entry give, for an affine G. */
public final class VariableBounds {
    /** The bounds, which are infinite where there are none. */
    public final double[] lower;

    public final double[] upper;

    /** The row of each bound, or −1. */
    public final int[] lowerRow;

    public final int[] upperRow;

    public VariableBounds(StandardForm standard) {
        this(standard.unknowns());
        Cones cones = standard.cones();
        AffineMapping g = standard.affineG();
        for (int block = 0; block < cones.blocks(); block++) {
            if (cones.kind(block) == ConeKind.NONNEGATIVE) {
                for (int i = cones.start(block), end = cones.start(block + 1); i < end; i++) {
                    if (g.matrix.length(i) == 1 && g.constant[i] < Problem.NO_BOUND) {
                        tighten(g, i, false);
                    }
                }
            }
        }
    }

    /** No bounds yet. */
    VariableBounds(int n) {
        lower = new double[n];
        upper = new double[n];
        lowerRow = new int[n];
        upperRow = new int[n];
        Arrays.fill(lower, Double.NEGATIVE_INFINITY);
        Arrays.fill(upper, Double.POSITIVE_INFINITY);
        Arrays.fill(lowerRow, -1);
        Arrays.fill(upperRow, -1);
    }

    /** A point (z, x) with z moved into its bounds and, if asked, onto each bound that has a positive multiplier. */
    public double[] clamp(double[] point, boolean ontoActive) {
        int n = lower.length;
        double[] moved = point.clone();
        for (int j = 0; j < n; j++) {
            if (point[j] <= lower[j]
                    || (ontoActive
                            && lowerRow[j] >= 0
                            && point[n + lowerRow[j]] > 0
                            && point[j] - lower[j] <= upper[j] - point[j])) {
                moved[j] = lower[j];
            } else if (point[j] >= upper[j] || (ontoActive && upperRow[j] >= 0 && point[n + upperRow[j]] > 0)) {
                moved[j] = upper[j];
            }
        }
        return moved;
    }

    /** Takes in a row with one entry. An equation bounds its variable on both sides. */
    void tighten(AffineMapping g, int row, boolean equation) {
        int j = g.matrix.column[g.matrix.start[row]];
        double slope = g.matrix.value[g.matrix.start[row]];
        // Adding zero turns −0 into 0.
        double bound = -g.constant[row] / slope + 0.0;
        if ((equation || slope > 0) && bound > lower[j]) {
            lower[j] = bound;
            lowerRow[j] = row;
        }
        if ((equation || slope < 0) && bound < upper[j]) {
            upper[j] = bound;
            upperRow[j] = row;
        }
    }
}
