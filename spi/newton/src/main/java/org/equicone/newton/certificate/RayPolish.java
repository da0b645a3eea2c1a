package org.equicone.newton.certificate;

import java.util.Arrays;
import org.equicone.api.Cones;
import org.equicone.newton.cone.ConeBlocks;
import org.equicone.newton.linalg.CsrMatrix;
import org.equicone.newton.linalg.Krylov;
import org.equicone.newton.linalg.Vectors;
import org.equicone.sparse.Factorization;
import org.jspecify.annotations.Nullable;

/**
 * Makes an approximate ray exact, so that each sum in Aᵀy vanishes to the rounding error of its own terms. A round
 * makes the least relative change u with Aᵀ(y + |y|u) = 0, from
 *
 * <pre>[0, Bᵀ; B, −I](λ, u) = (−CAᵀy, 0),   B = |Y|AC,</pre>
 *
 * where C gives B unit columns. An entry that the change all but removes was noise, and becomes zero.
 */
final class RayPolish implements Krylov.Operator {
    private static final int MOST_ROUNDS = 25;
    private static final double EXACT = 1e-15;
    private static final double SHIFT = 1e-11;

    /** An entry that keeps less than this share of itself in a round is noise. */
    private static final double NOISE = 0.02;

    private final CsrMatrix a;
    private final CsrMatrix b;
    private final Cones cones;
    private final int threads;
    private final Runnable checkpoint;
    private final double[] product;
    private @Nullable Factorization factors;

    /** The ray must lie in the given cones. */
    RayPolish(CsrMatrix a, Cones cones, int threads, Runnable checkpoint) {
        this.a = a;
        this.cones = cones;
        this.threads = threads;
        this.checkpoint = checkpoint;
        b = new CsrMatrix(a.columns, a.start, a.column, new double[a.entries()]);
        product = new double[a.rows];
    }

    /** Changes a ray in place, and scales its largest entry to one. */
    void polish(double[] y) {
        int n = a.columns;
        double[] right = new double[n + a.rows];
        double[] step = new double[right.length];
        double[] diagonal = new double[right.length];
        byte[] signs = new byte[right.length];
        for (int k = 0; k < right.length; k++) {
            diagonal[k] = k < n ? SHIFT : -1;
            signs[k] = (byte) (k < n ? 1 : -1);
        }
        Krylov krylov = new Krylov(this, right.length, 0);
        ConeBlocks.shrinkInto(cones, y);
        double error = weigh(y, right);
        for (int round = 0; round < MOST_ROUNDS && error > EXACT; round++) {
            factors().factor(diagonal, b.value, b.value, signs);
            krylov.solve(right, step, 1, 1e-6 * error);
            int support = support(y);
            for (int i = 0; i < y.length; i++) {
                double moved = y[i] + Math.abs(y[i]) * step[n + i];
                y[i] = Math.abs(moved) < NOISE * Math.abs(y[i]) ? 0 : moved;
            }
            ConeBlocks.shrinkInto(cones, y);
            double next = weigh(y, right);
            if (next > 0.7 * error && support(y) == support) {
                break;
            }
            error = next;
        }
        Vectors.scale(Math.scalb(1.0, -Math.getExponent(Vectors.normInf(y))), y, y);
    }

    private static int support(double[] y) {
        int count = 0;
        for (double entry : y) {
            count += entry == 0 ? 0 : 1;
        }
        return count;
    }

    /** Computes B and the right side, and returns the largest entry of that. */
    private double weigh(double[] y, double[] right) {
        double[] norms = new double[a.columns];
        Arrays.fill(right, 0);
        a.subtractTransposed(y, 0, right);
        for (int i = 0; i < a.rows; i++) {
            for (int k = a.start[i]; k < a.start[i + 1]; k++) {
                b.value[k] = Math.abs(y[i]) * a.value[k];
                norms[a.column[k]] = Math.max(norms[a.column[k]], Math.abs(b.value[k]));
            }
        }
        for (int k = 0; k < a.entries(); k++) {
            b.value[k] = b.value[k] == 0 ? 0 : b.value[k] / norms[a.column[k]];
        }
        for (int j = 0; j < a.columns; j++) {
            right[j] = norms[j] == 0 ? 0 : right[j] / norms[j];
        }
        return Vectors.normInf(right);
    }

    private Factorization factors() {
        if (factors == null) {
            int[] rowNodes = new int[a.entries()];
            for (int i = 0; i < a.rows; i++) {
                Arrays.fill(rowNodes, a.start[i], a.start[i + 1], a.columns + i);
            }
            factors = new Factorization(
                    a.columns + a.rows, rowNodes, Arrays.copyOf(a.column, a.entries()), true, threads, checkpoint);
        }
        return factors;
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
