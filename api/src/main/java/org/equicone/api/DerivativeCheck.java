package org.equicone.api;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Compares a function's Jacobian and Hessian, entry by entry, with central differences. */
final class DerivativeCheck {
    /** The cube root of the unit roundoff suits central differences. */
    private static final double STEP = 6e-6;

    /** Well above the differences' truncation error, so that a right entry is not reported. */
    private static final double TOLERANCE = 1e-5;

    /** The rounding error allowed in each value of the function, relative to it. */
    private static final double NOISE = 1e-14;

    private DerivativeCheck() {}

    static List<String> mismatches(VectorFunction function, double[] x) {
        List<String> found = compare("Jacobian", function, x, false);
        Hessian hessian = function.hessian().orElse(null);
        // The Hessian is compared with differences of the Jacobian, which must therefore be exact and right.
        if (found.isEmpty() && hessian != null && function.jacobian().isExact()) {
            found = compare("Hessian", weightedGradient(function, hessian), x, true);
        }
        return List.copyOf(found);
    }

    /** x ↦ f′(x)ᵀw with the Hessian as its Jacobian. The weights differ, so that errors in two rows do not cancel. */
    private static VectorFunction weightedGradient(VectorFunction function, Hessian hessian) {
        double[] weights = new double[function.outputs()];
        Arrays.setAll(weights, i -> Math.sqrt(1.0 + i));
        Jacobian jacobian = function.jacobian();
        double[] entries = new double[jacobian.pattern().entries()];
        return VectorFunction.of(function.inputs(), function.inputs(), (x, out) -> {
                    jacobian.evaluate(0, x, entries);
                    double[] gradient = new SparseMatrix(jacobian.pattern(), entries).transposeTimes(weights);
                    System.arraycopy(gradient, 0, out, 0, out.length);
                })
                .withJacobian(hessian.pattern(), (x, out) -> hessian.evaluate(x, weights, out));
    }

    private static List<String> compare(String matrix, VectorFunction function, double[] x, boolean lowerTriangle) {
        Jacobian jacobian = function.jacobian();
        SparsePattern pattern = jacobian.pattern();
        double[] entries = new double[pattern.entries()];
        jacobian.evaluate(0, x, entries);
        List<String> found = new ArrayList<>();
        for (int j = 0; j < x.length; j++) {
            double centre = x[j];
            double step = STEP * Math.max(1, Math.abs(centre));
            x[j] = centre + step;
            double[] above = function.apply(x);
            x[j] = centre - step;
            double[] below = function.apply(x);
            x[j] = centre;
            for (int i = lowerTriangle ? j : 0; i < above.length; i++) {
                double estimate = (above[i] - below[i]) / (2 * step);
                int entry = pattern.entry(i, j);
                double given = entry < 0 ? 0 : entries[entry];
                double allowed = TOLERANCE * Math.abs(estimate) + (NOISE * Math.abs(above[i]) / step + step * step);
                if (!Double.isFinite(estimate)) {
                    found.add(sentence(matrix, i, j, "cannot be checked: the function is not finite near the point"));
                } else if (entry < 0 && Math.abs(estimate) > allowed) {
                    found.add(sentence(
                            matrix, i, j, "is missing from the pattern, but differences give " + text(estimate)));
                } else if (jacobian.isExact() && !(Math.abs(given - estimate) <= allowed + TOLERANCE * step * 100)) {
                    found.add(sentence(matrix, i, j, "is " + text(given) + ", but differences give " + text(estimate)));
                }
            }
        }
        return found;
    }

    private static String sentence(String matrix, int row, int column, String fault) {
        return matrix + " entry (row " + row + ", column " + column + ") " + fault;
    }

    private static String text(double value) {
        return String.format(Locale.ROOT, "%.7g", value);
    }
}
