package org.equicone.ojalgo.conic;

import java.util.Arrays;

/**
 * Finds the bounds that follow from a row on two columns and a bound of the other column. ojAlgo's presolve adds such
 * bounds to the model; left in the program, they would take a share of the row's dual.
 */
final class ImpliedBounds {
    private final Box box;

    /** For each bound: itself if it stays, and else a bound that it follows from. These links form no cycle. */
    private final int[] support;

    ImpliedBounds(Box box, int columns) {
        this.box = box;
        support = new int[2 * columns];
        Arrays.setAll(support, bound -> bound);
    }

    /** Looks at a constraint g ≤ 0 that stays in the program. */
    void consider(Affine g) {
        if (g.variables.length == 2) {
            consider(g, 0, 1);
            consider(g, 1, 0);
        }
    }

    boolean isImplied(int column, double direction) {
        int bound = bound(column, direction);
        return support[bound] != bound;
    }

    /** With y at the limit where by is least, ax + by + c ≤ 0 gives ax ≤ −by − c. */
    private void consider(Affine g, int own, int other) {
        double a = g.coefficients[own];
        double b = g.coefficients[other];
        double ax = a * box.limit(g.variables[own], a);
        double by = b * box.limit(g.variables[other], -b);
        double terms = Math.abs(ax) + Math.abs(by) + Math.abs(g.constant);
        if (Double.isFinite(terms)
                && !isImplied(g.variables[own], a)
                && Quadratic.rounded(ax + by + g.constant, terms) >= 0) {
            support[bound(g.variables[own], a)] = root(bound(g.variables[other], -b));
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

    private static int bound(int column, double direction) {
        return 2 * column + (direction > 0 ? 1 : 0);
    }
}
