package org.equicone.api;

import java.util.Arrays;

/**
 * The sizes of the terms in each row of a complementarity problem at one point, which change with the units as the
 * errors do. A function's terms are |F| + |F′|c, where c holds the sizes of the variables. An error that is small beside
 * them is mended by a step that is small beside c, so a function that has merely faded does not pass.
 */
final class TermSizes {
    /** The least size of a variable. At the default tolerance, a step this small is the rounding error of 1. */
    private static final double LEAST = 1e-6;

    /** The share of their sizes by which the variables move to show the curvature of G. */
    private static final double PROBE = 1e-4;

    /** The share by which they move to show the terms of F at a multiple root. */
    private static final double WIDE_PROBE = 1e-2;

    /** A row without terms of F inherits a size through at most this many multipliers. */
    private static final int LONGEST_CHAIN = 3;

    /** c: the size of each variable. */
    final double[] variables;

    /** The terms of each row of F. */
    final double[] function;

    /**
     * Measures F at x. A variable near zero gets the least size, unless a smaller change shows in the {@code absolute}
     * size of some row, as that of a price does which divides an income.
     */
    TermSizes(double[] x, double[] value, SparseMatrix jacobian, double[] absolute, double scale) {
        double least = Math.min(1, scale) * LEAST;
        variables = new double[x.length];
        for (int j = 0; j < x.length; j++) {
            double size = x[j] == 0 ? least : Math.min(least, leastChange(jacobian, j, absolute));
            variables[j] = Math.max(Math.abs(x[j]), size);
        }
        function = of(value, jacobian);
        // A large scale tells of terms that cancel inside F, where they cannot be seen.
        for (int i = 0; i < function.length && scale > 1; i++) {
            function[i] = Math.max(function[i], LEAST * scale);
        }
    }

    private double[] of(double[] value, SparseMatrix jacobian) {
        double[] terms = jacobian.termsOfProduct(variables);
        for (int i = 0; i < terms.length; i++) {
            terms[i] += Math.abs(value[i]);
        }
        return terms;
    }

    /**
     * The terms of each row of G. A bound has none but its variable, which counts with the least size at which it shows in
     * another row of G or in the given rows of F.
     */
    double[] ofConstraints(double[] slack, SparseMatrix gradient, SparseMatrix jacobian, double[] rowsOfF) {
        double[] terms = of(slack, gradient);
        SparsePattern pattern = gradient.pattern();
        int[] lengths = rowLengths(gradient);
        double[] others = new double[terms.length];
        for (int i = 0; i < terms.length; i++) {
            others[i] = lengths[i] > 1 ? terms[i] : 0;
        }
        for (int j = 0; j < variables.length; j++) {
            double shows = Math.min(leastChange(jacobian, j, rowsOfF), leastChange(gradient, j, others));
            for (int k = pattern.starts[j]; k < pattern.starts[j + 1] && isKnown(shows); k++) {
                int i = pattern.indices[k];
                terms[i] = lengths[i] == 1 ? Math.max(terms[i], shows * Math.abs(gradient.values[k])) : terms[i];
            }
        }
        return terms;
    }

    /** The least change of a variable that is as large as the size of one of its rows; infinite if none is known. */
    private static double leastChange(SparseMatrix jacobian, int j, double[] rowSizes) {
        SparsePattern pattern = jacobian.pattern();
        double least = Double.POSITIVE_INFINITY;
        for (int k = pattern.starts[j]; k < pattern.starts[j + 1]; k++) {
            double change = rowSizes[pattern.indices[k]] / Math.abs(jacobian.values[k]);
            least = change > 0 && change < least ? change : least;
        }
        return least;
    }

    /**
     * The terms of each row of F − G′ᵀy, or 0 where they are unknown. In a row that F does not enter, all multipliers
     * may be rounding error, so each counts with the size at which it would show in a row that is already measured.
     */
    double[] ofBalance(SparseMatrix gradient, double[] multipliers) {
        double[] reaction = gradient.termsOfTransposedProduct(multipliers);
        double[] terms = new double[reaction.length];
        double[] inherited = function;
        for (int link = 0; ; link++) {
            boolean unknown = false;
            for (int j = 0; j < terms.length; j++) {
                terms[j] = terms[j] == 0 && inherited[j] != 0 ? inherited[j] + reaction[j] : terms[j];
                unknown |= terms[j] == 0;
            }
            if (!unknown || link == LONGEST_CHAIN) {
                return terms;
            }
            inherited = gradient.termsOfTransposedProduct(ofMultipliers(gradient, terms));
        }
    }

    /** For each multiplier, the least size at which it shows in one of the rows with known terms; 0 if there is none. */
    static double[] ofMultipliers(SparseMatrix gradient, double[] balance) {
        double[] sizes = new double[gradient.rows()];
        SparsePattern pattern = gradient.pattern();
        for (int j = 0; j < balance.length; j++) {
            for (int k = pattern.starts[j]; k < pattern.starts[j + 1]; k++) {
                double size = balance[j] / Math.abs(gradient.values[k]);
                int i = pattern.indices[k];
                sizes[i] = isKnown(size) && (sizes[i] == 0 || size < sizes[i]) ? size : sizes[i];
            }
        }
        return sizes;
    }

    /**
     * At a multiple root F′ vanishes, although large terms may cancel inside F. They show as a change on both sides of
     * the point, whereas a function that fades changes on one side only.
     */
    void addBend(VectorFunction f, double[] x, double[] value, SparseMatrix gradient, double[] slack) {
        int[] lengths = rowLengths(gradient);
        SparsePattern pattern = gradient.pattern();
        double[] ahead = x.clone();
        double[] behind = x.clone();
        for (int j = 0; j < x.length; j++) {
            double shift = WIDE_PROBE * unevenShare(j) * x[j];
            // F need not be defined beyond a bound, so a variable near one stays where it is.
            for (int k = pattern.starts[j]; k < pattern.starts[j + 1]; k++) {
                int i = pattern.indices[k];
                shift = lengths[i] == 1 && Math.abs(slack[i]) <= Math.abs(shift * gradient.values[k]) ? 0 : shift;
            }
            ahead[j] += shift;
            behind[j] -= shift;
        }
        ahead = f.apply(ahead);
        behind = f.apply(behind);
        for (int i = 0; i < function.length; i++) {
            double change = Math.min(Math.abs(ahead[i] - value[i]), Math.abs(behind[i] - value[i]));
            function[i] = isKnown(change) ? Math.max(function[i], change / WIDE_PROBE) : function[i];
        }
    }

    /** Adds to a balance what G′ᵀy changes by when the variables change by their sizes, from one difference. */
    void addCurvature(Jacobian derivative, Point point, double[] reaction, double[] balance) {
        double[] moved = point.x.clone();
        for (int j = 0; j < moved.length; j++) {
            // Differences of G have the errors of steps beside 1.
            moved[j] += PROBE * unevenShare(j) * (derivative.isExact() ? variables[j] : Math.max(1, variables[j]));
        }
        double[] entries = new double[derivative.pattern().entries()];
        derivative.evaluate(0, moved, entries);
        double[] changed = new SparseMatrix(derivative.pattern(), entries).transposeTimes(point.y);
        Arrays.setAll(balance, j -> balance[j] == 0 ? 0 : balance[j] + Math.abs(changed[j] - reaction[j]) / PROBE);
    }

    /** Lowers each size to its terms, where those are known; returns the sizes. */
    static double[] capped(double[] sizes, double[] terms) {
        for (int i = 0; i < sizes.length; i++) {
            sizes[i] = isKnown(terms[i]) ? Math.min(sizes[i], terms[i]) : sizes[i];
        }
        return sizes;
    }

    private static int[] rowLengths(SparseMatrix matrix) {
        int[] lengths = new int[matrix.rows()];
        for (int i : matrix.pattern().indices) {
            lengths[i]++;
        }
        return lengths;
    }

    /** A number between ½ and 1, which keeps the changes of a row's variables from cancelling. */
    private static double unevenShare(int j) {
        return 1 - 0.5 * (0.618 * j % 1);
    }

    private static boolean isKnown(double size) {
        return size > 0 && size < Double.POSITIVE_INFINITY;
    }
}
