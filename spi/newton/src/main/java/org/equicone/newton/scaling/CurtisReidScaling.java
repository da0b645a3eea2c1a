package org.equicone.newton.scaling;

import org.equicone.newton.cone.ConeLayout;
import org.equicone.newton.linalg.CsrMatrix;
import org.equicone.newton.linalg.Vectors;

/**
 * The scale factors that bring the logarithms of a matrix's entries nearest to zero, in least squares (Curtis and Reid,
 * 1972). It costs more than Ruiz's scaling, but undoes any scaling of rows and columns, even one that builds up along
 * a chain of rows.
 */
final class CurtisReidScaling {
    private static final int MOST_STEPS = 200;

    /** The share of the first squared residual at which conjugate gradients stop. */
    private static final double ACCURACY = 1e-10;

    /** The largest logarithm of a factor, which keeps squares of the scaled numbers finite. */
    private static final double WIDEST = 100;

    /** Each nonzero entry is multiplied by two factors, whose logarithms are the unknowns with these numbers. */
    private final int[] first;

    private final int[] second;
    private final double[] residual;
    private final double[] counts;
    private int entries;

    private CurtisReidScaling(int mostEntries, int size) {
        first = new int[mostEntries];
        second = new int[mostEntries];
        residual = new double[size];
        counts = new double[size];
    }

    /** Fills the factors of G's columns and rows. Those of the columns also scale both sides of H. */
    static void compute(CsrMatrix h, CsrMatrix g, ConeLayout layout, double[] column, double[] row) {
        CurtisReidScaling scaling = new CurtisReidScaling(h.entries() + g.entries(), g.columns + g.rows);
        for (int i = 0; i < h.rows; i++) {
            scaling.addRow(h, i, i);
        }
        // The rows' unknowns follow the columns', and the rows of a cone share that of its head.
        for (int i = 0; i < g.rows; i++) {
            scaling.addRow(g, i, g.columns + layout.blockStart(i));
        }
        double[] logarithms = scaling.solveNormalEquations();
        for (int j = 0; j < column.length; j++) {
            column[j] = factor(logarithms[j]);
        }
        for (int i = 0; i < row.length; i++) {
            row[i] = factor(logarithms[g.columns + layout.blockStart(i)]);
        }
    }

    private void addRow(CsrMatrix matrix, int i, int unknown) {
        for (int k = matrix.start[i]; k < matrix.start[i + 1]; k++) {
            if (matrix.value[k] != 0) {
                first[entries] = unknown;
                second[entries] = matrix.column[k];
                addToBoth(entries, -Math.log(Math.abs(matrix.value[k])), residual);
                addToBoth(entries++, 1, counts);
            }
        }
    }

    private double[] solveNormalEquations() {
        int size = residual.length;
        double[] solution = new double[size];
        double[] direction = new double[size];
        double[] preconditioned = new double[size];
        double square = 0;
        double goal = 0;
        for (int step = 0; step < MOST_STEPS; step++) {
            for (int u = 0; u < size; u++) {
                preconditioned[u] = residual[u] / Math.max(1, counts[u]);
            }
            double next = Vectors.dot(residual, preconditioned);
            goal = step == 0 ? ACCURACY * next : goal;
            Vectors.addScaled(preconditioned, step == 0 ? 0 : next / square, direction, direction);
            square = next;
            double[] image = multiply(direction);
            double curvature = Vectors.dot(direction, image);
            if (square <= goal || !(curvature > 0)) {
                break;
            }
            Vectors.addScaled(solution, square / curvature, direction, solution);
            Vectors.addScaled(residual, -square / curvature, image, residual);
        }
        return solution;
    }

    private double[] multiply(double[] v) {
        double[] product = new double[v.length];
        for (int e = 0; e < entries; e++) {
            addToBoth(e, v[first[e]] + v[second[e]], product);
        }
        return product;
    }

    private void addToBoth(int entry, double amount, double[] sums) {
        sums[first[entry]] += amount;
        sums[second[entry]] += amount;
    }

    private static double factor(double logarithm) {
        return Math.exp(Math.max(-WIDEST, Math.min(WIDEST, logarithm)));
    }
}
