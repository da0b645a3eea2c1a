package org.equicone.newton.certificate;

import java.util.Arrays;
import org.equicone.api.ConeKind;
import org.equicone.api.Cones;
import org.equicone.newton.cone.ConeBlocks;
import org.equicone.newton.linalg.CompensatedSums;
import org.equicone.newton.linalg.CsrBuilder;
import org.equicone.newton.linalg.CsrMatrix;
import org.equicone.newton.linalg.Krylov;
import org.equicone.newton.linalg.Vectors;
import org.equicone.newton.run.SolveContext;
import org.equicone.sparse.Factorization;
import org.jspecify.annotations.Nullable;

/**
 * Makes an approximate Farkas ray exact, so that each sum in Aᵀy vanishes to the rounding error of its own terms. A
 * round is an affine-scaling projection: it finds the least relative change u with Aᵀ(y + |y|u) = 0, from
 *
 * <pre>[0, Bᵀ; B, −I](λ, u) = (−CAᵀy, 0),   B = |Y|AC,</pre>
 *
 * where C gives B unit columns. An entry that the change all but removes was noise, and becomes zero. Only the rows where
 * y is not zero take part, and these are often few.
 */
final class RayPolish implements Krylov.Operator {
    private static final int MOST_ROUNDS = 25;

    /** The error, relative to a column's terms, that rounding y leaves. */
    private static final double EXACT = 3e-16;

    /** Regularises the columns of B that depend on others. */
    private static final double SHIFT = 1e-11;

    /** An entry that keeps less than this share of itself in a round is noise. */
    private static final double NOISE = 0.02;

    /** The rounds end when one leaves this share of the error and removes no entry. */
    private static final double STAGNATION = 0.7;

    /** The rows of the ray's support, and A on those rows and on the columns that they touch. */
    private final int[] support;

    private final CsrMatrix a;
    private final CsrMatrix b;
    private final SolveContext context;
    private final double[] product;
    private @Nullable Factorization factors;

    private RayPolish(CsrMatrix whole, double[] y, SolveContext context) {
        support = new int[nonzeros(y)];
        int[] newColumn = new int[whole.columns];
        CsrBuilder rows = new CsrBuilder(support.length, whole.columns, support.length);
        int columns = 0;
        for (int i = 0, count = 0; i < y.length; i++) {
            if (y[i] != 0) {
                support[count++] = i;
                for (int k = whole.start[i]; k < whole.start[i + 1]; k++) {
                    int j = whole.column[k];
                    newColumn[j] = newColumn[j] == 0 ? ++columns : newColumn[j];
                    rows.add(newColumn[j] - 1, whole.value[k]);
                }
                rows.endRow();
            }
        }
        CsrMatrix kept = rows.build();
        a = new CsrMatrix(columns, kept.start, kept.column, kept.value);
        b = new CsrMatrix(columns, a.start, a.column, new double[a.entries()]);
        product = new double[a.rows];
        this.context = context;
    }

    /** Changes a ray of the matrix in place, keeping it in the given cones, and scales its largest entry to about one. */
    static void polish(CsrMatrix matrix, Cones cones, double[] y, SolveContext context) {
        ConeBlocks.shrinkInto(cones, y);
        absorbIntoBounds(matrix, cones, y);
        RayPolish polish = new RayPolish(matrix, y, context);
        double error = Double.POSITIVE_INFINITY;
        int entries = 0;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            int left = nonzeros(y);
            if (2 * left < polish.support.length) {
                polish = new RayPolish(matrix, y, context);
            }
            double[] right = new double[polish.a.columns + polish.a.rows];
            double next = polish.weigh(y, right);
            if (!(next > EXACT) || (next > STAGNATION * error && left == entries)) {
                break;
            }
            error = next;
            entries = left;
            polish.project(y, right, error);
            ConeBlocks.shrinkInto(cones, y);
        }
        Vectors.scale(Math.scalb(1.0, -Math.getExponent(Vectors.normInf(y))), y, y);
    }

    /**
     * A bound's multiplier appears in one column only, and so can take up that column's error if it keeps its sign. This
     * often leaves nothing to project.
     */
    private static void absorbIntoBounds(CsrMatrix matrix, Cones cones, double[] y) {
        int[] boundOf = new int[matrix.columns];
        for (int block = 0; block < cones.blocks(); block++) {
            for (int i = cones.start(block);
                    i < cones.start(block + 1) && cones.kind(block) == ConeKind.NONNEGATIVE;
                    i++) {
                if (matrix.length(i) == 1 && y[i] > 0) {
                    int j = matrix.column[matrix.start[i]];
                    boundOf[j] = boundOf[j] == 0 || y[i] > y[boundOf[j] - 1] ? i + 1 : boundOf[j];
                }
            }
        }
        CompensatedSums sums = new CompensatedSums(new double[matrix.columns]);
        for (int i = 0; i < matrix.rows; i++) {
            for (int k = matrix.start[i]; k < matrix.start[i + 1] && y[i] != 0; k++) {
                if (boundOf[matrix.column[k]] != i + 1) {
                    sums.addProduct(matrix.column[k], matrix.value[k], y[i]);
                }
            }
        }
        double[] others = sums.values();
        for (int j = 0; j < others.length; j++) {
            int row = boundOf[j] - 1;
            if (row >= 0 && -others[j] / matrix.value[matrix.start[row]] >= 0) {
                y[row] = 0 - others[j] / matrix.value[matrix.start[row]];
            }
        }
    }

    private Factorization factors() {
        if (factors == null) {
            int[] rowNodes = new int[a.entries()];
            for (int i = 0; i < a.rows; i++) {
                Arrays.fill(rowNodes, a.start[i], a.start[i + 1], a.columns + i);
            }
            factors = new Factorization(
                    a.columns + a.rows,
                    rowNodes,
                    Arrays.copyOf(a.column, a.entries()),
                    true,
                    context.cache().workers,
                    context.budget()::checkpoint);
        }
        return factors;
    }

    private static int nonzeros(double[] y) {
        int count = 0;
        for (double entry : y) {
            count += entry == 0 ? 0 : 1;
        }
        return count;
    }

    /** Computes B and the right side, and returns the largest error of a column relative to its terms. */
    private double weigh(double[] y, double[] right) {
        double[] largest = new double[a.columns];
        double[] terms = new double[a.columns];
        CompensatedSums sums = new CompensatedSums(terms);
        for (int i = 0; i < a.rows; i++) {
            double entry = y[support[i]];
            for (int k = a.start[i]; k < a.start[i + 1]; k++) {
                int j = a.column[k];
                sums.addProduct(j, a.value[k], -entry);
                b.value[k] = Math.abs(entry) * a.value[k];
                largest[j] = Math.max(largest[j], Math.abs(b.value[k]));
                terms[j] += Math.abs(b.value[k]);
            }
        }
        for (int k = 0; k < a.entries(); k++) {
            b.value[k] = b.value[k] == 0 ? 0 : b.value[k] / largest[a.column[k]];
        }
        double[] residual = sums.values();
        double error = 0;
        for (int j = 0; j < a.columns; j++) {
            if (largest[j] > 0) {
                right[j] = residual[j] / largest[j];
                error = Math.max(error, Math.abs(residual[j]) / terms[j]);
            }
        }
        return error;
    }

    private void project(double[] y, double[] right, double error) {
        int n = a.columns;
        double[] diagonal = new double[right.length];
        byte[] signs = new byte[right.length];
        for (int k = 0; k < right.length; k++) {
            diagonal[k] = k < n ? SHIFT : -1;
            signs[k] = (byte) (k < n ? 1 : -1);
        }
        factors().factor(diagonal, b.value, b.value, signs);
        double[] step = new double[right.length];
        new Krylov(this, right.length, 0).solve(right, step, 1, Math.max(0.1 * EXACT, 1e-6 * error));
        for (int i = 0; i < a.rows; i++) {
            double entry = y[support[i]];
            double moved = entry + Math.abs(entry) * step[n + i];
            y[support[i]] = Math.abs(moved) < NOISE * Math.abs(entry) ? 0 : moved;
        }
    }

    @Override
    public void multiply(double[] step, double[] out) {
        int n = a.columns;
        Arrays.fill(out, 0, n, 0);
        b.subtractTransposed(step, n, out);
        b.times(step, product);
        for (int j = 0; j < n; j++) {
            out[j] = -out[j];
        }
        for (int i = 0; i < a.rows; i++) {
            out[n + i] = product[i] - step[n + i];
        }
    }

    @Override
    public void precondition(double[] right, double[] step) {
        System.arraycopy(right, 0, step, 0, right.length);
        factors().solve(step);
    }
}
