package org.equicone.ojalgo.conic;

import java.util.Arrays;

/** A range for each column, and what follows from those ranges alone. */
final class Box {
    private final double[] lower;
    private final double[] upper;

    Box(Columns columns) {
        lower = new double[columns.count()];
        upper = new double[columns.count()];
        Arrays.setAll(lower, j -> columns.variable(j).getLowerLimit(false, Double.NEGATIVE_INFINITY));
        Arrays.setAll(upper, j -> columns.variable(j).getUpperLimit(false, Double.POSITIVE_INFINITY));
    }

    /** The limit of a column in a direction: the upper one for a positive direction. */
    double limit(int column, double direction) {
        return direction > 0 ? upper[column] : lower[column];
    }

    /** Takes in the constraint g ≤ 0 if it is on one column. */
    void tighten(Affine g) {
        if (g.variables.length == 1) {
            int j = g.variables[0];
            double limit = -g.constant / g.coefficients[0];
            if (g.coefficients[0] > 0) {
                upper[j] = Math.min(upper[j], limit);
            } else {
                lower[j] = Math.max(lower[j], limit);
            }
        }
    }

    /** Whether g ≤ 0 throughout the box, up to rounding. */
    boolean implies(Affine g) {
        double largest = g.constant;
        double terms = Math.abs(g.constant);
        for (int k = 0; k < g.variables.length; k++) {
            double term = g.coefficients[k] * limit(g.variables[k], g.coefficients[k]);
            largest += term;
            terms += Math.abs(term);
        }
        return Double.isFinite(terms) && Quadratic.rounded(largest, terms) <= 0;
    }
}
