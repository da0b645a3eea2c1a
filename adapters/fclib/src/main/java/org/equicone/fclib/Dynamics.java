package org.equicone.fclib;

import org.equicone.api.SparseMatrix;
import org.equicone.api.cone.DenseVectors;

/** Mv = Hr + f and u = Hᵀv + Wr + offset. A local problem has no v, and a global one has no entries in W. */
final class Dynamics {
    final SparseMatrix m;
    final SparseMatrix h;
    final SparseMatrix w;
    final double[] f;
    final double[] offset;

    private Dynamics(SparseMatrix m, SparseMatrix h, SparseMatrix w, double[] f, double[] offset) {
        this.m = m;
        this.h = h;
        this.w = w;
        this.f = f;
        this.offset = offset;
    }

    static Dynamics local(SparseMatrix w, double[] q) {
        return new Dynamics(zero(0, 0), zero(0, q.length), w, new double[0], q);
    }

    static Dynamics global(SparseMatrix m, SparseMatrix h, double[] f, double[] w) {
        return new Dynamics(m, h, zero(w.length, w.length), f, w);
    }

    /** Hᵀv + Wr + constant. */
    double[] velocities(double[] v, double[] r, double[] constant) {
        return DenseVectors.axpy(1, constant, DenseVectors.axpy(1, w.times(r), h.transposeTimes(v)));
    }

    /** The diagonal of W + HᵀM⁻¹H, with M's diagonal in place of M: the velocity that a unit reaction causes. */
    double[] compliances() {
        double[] compliances = new double[offset.length];
        for (int j = 0; j < compliances.length; j++) {
            compliances[j] = Math.abs(w.get(j, j));
            for (int k = h.pattern().columnStart(j); k < h.pattern().columnStart(j + 1); k++) {
                int i = h.pattern().row(k);
                compliances[j] += h.value(k) / m.get(i, i) * h.value(k);
            }
        }
        return compliances;
    }

    private static SparseMatrix zero(int rows, int columns) {
        return SparseMatrix.builder(rows, columns).build();
    }
}
