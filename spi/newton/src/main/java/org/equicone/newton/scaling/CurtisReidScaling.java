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

    private final CsrMatrix g;

    /** The unknowns are the columns' logarithms, and then the rows'; the rows of a cone share that of its head. */
    private final int[] unknownOfRow;

    private CurtisReidScaling(CsrMatrix g, ConeLayout layout) {
        this.g = g;
        unknownOfRow = new int[g.rows];
        for (int i = 0; i < g.rows; i++) {
            unknownOfRow[i] = g.columns + layout.blockStart(i);
        }
    }

    /** Fills the factors of the columns and of the rows. */
    static void compute(CsrMatrix g, ConeLayout layout, double[] column, double[] row) {
        CurtisReidScaling scaling = new CurtisReidScaling(g, layout);
        double[] logarithms = scaling.solveNormalEquations();
        for (int j = 0; j < column.length; j++) {
            column[j] = factor(logarithms[j]);
        }
        for (int i = 0; i < row.length; i++) {
            row[i] = factor(logarithms[scaling.unknownOfRow[i]]);
        }
    }

    private double[] solveNormalEquations() {
        int size = g.columns + g.rows;
        double[] solution = new double[size];
        double[] residual = new double[size];
        double[] counts = new double[size];
        for (int i = 0; i < g.rows; i++) {
            for (int k = g.start[i]; k < g.start[i + 1]; k++) {
                if (g.value[k] != 0) {
                    addToBoth(i, k, -Math.log(Math.abs(g.value[k])), residual);
                    addToBoth(i, k, 1, counts);
                }
            }
        }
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
        for (int i = 0; i < g.rows; i++) {
            for (int k = g.start[i]; k < g.start[i + 1]; k++) {
                if (g.value[k] != 0) {
                    addToBoth(i, k, v[unknownOfRow[i]] + v[g.column[k]], product);
                }
            }
        }
        return product;
    }

    private void addToBoth(int row, int entry, double amount, double[] sums) {
        sums[unknownOfRow[row]] += amount;
        sums[g.column[entry]] += amount;
    }

    private static double factor(double logarithm) {
        return Math.exp(Math.max(-WIDEST, Math.min(WIDEST, logarithm)));
    }
}
