package org.equicone.model.conic;

import java.util.Arrays;
import org.equicone.model.conic.squares.AffineForm;
import org.equicone.model.conic.squares.Rounding;

/**
 * Finds the bounds that follow from a row on two variables and a bound of the other variable. A front end's presolve may add such
 * bounds to the model; left in the program, they would take a share of the row's dual.
 */
final class ImpliedBounds {
    private final VariableRanges ranges;

    /** A union-find forest of bounds. A root stays in the program, and implies the bounds below it. */
    private final int[] support;

    ImpliedBounds(VariableRanges ranges, int variables) {
        this.ranges = ranges;
        support = new int[2 * variables];
        Arrays.setAll(support, bound -> bound);
    }

    /** Looks at a constraint g ≤ 0 that stays in the program. */
    void consider(AffineForm g) {
        if (g.variables.length == 2) {
            consider(g, 0, 1);
            consider(g, 1, 0);
        }
    }

    boolean isImplied(int variable, double direction) {
        int bound = VariableRanges.key(variable, direction);
        return support[bound] != bound;
    }

    /** With y at the limit where by is least, ax + by + c ≤ 0 gives ax ≤ −by − c. */
    private void consider(AffineForm g, int own, int other) {
        double a = g.coefficients[own];
        double b = g.coefficients[other];
        double ax = a * ranges.limit(g.variables[own], a);
        double by = b * ranges.limit(g.variables[other], -b);
        double terms = Math.abs(ax) + Math.abs(by) + Math.abs(g.constant);
        if (Double.isFinite(terms)
                && !isImplied(g.variables[own], a)
                && Rounding.cleared(ax + by + g.constant, terms) >= 0) {
            support[VariableRanges.key(g.variables[own], a)] = root(VariableRanges.key(g.variables[other], -b));
        }
    }

    private int root(int bound) {
        int root = bound;
        while (support[root] != root) {
            support[root] = support[support[root]];
            root = support[root];
        }
        return root;
    }
}
