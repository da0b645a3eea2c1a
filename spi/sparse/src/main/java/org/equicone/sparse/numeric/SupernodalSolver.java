package org.equicone.sparse.numeric;

import org.equicone.sparse.symbolic.FactorPattern;

/** The triangular solves over the fronts, four columns at a time so that each entry of x is loaded once for all. */
final class SupernodalSolver {
    private final FactorPattern pattern;
    private final FactorValues factor;
    private final double[] local;

    SupernodalSolver(FactorPattern pattern, FactorValues factor) {
        this.pattern = pattern;
        this.factor = factor;
        local = new double[pattern.largestFront];
    }

    /** x ← L⁻¹x over the fronts. */
    void forward(double[] x) {
        for (int front = 0; front < pattern.fronts; front++) {
            int height = gather(front, x);
            int end = pattern.firstColumn[front + 1];
            int j = pattern.firstColumn[front];
            int q = height - 1;
            for (; j + 4 <= end; j += 4, q -= 4) {
                forwardFour(pattern.start[j], q);
            }
            for (; j < end; j++, q--) {
                forwardOne(pattern.start[j], q);
            }
            int base = pattern.rowStart[front];
            for (int p = 0; p < height; p++) {
                x[pattern.frontRow[base + p]] = local[p];
            }
        }
    }

    /** x ← U⁻¹D⁻¹x over the fronts. */
    void backward(double[] x) {
        for (int front = pattern.fronts - 1; front >= 0; front--) {
            int height = gather(front, x);
            int first = pattern.firstColumn[front];
            int j = pattern.firstColumn[front + 1] - 1;
            int q = height - pattern.width(front);
            for (; j - 3 >= first; j -= 4, q += 4) {
                backwardFour(j, q, x);
            }
            for (; j >= first; j--, q++) {
                backwardOne(j, q, x);
            }
        }
    }

    private int gather(int front, double[] x) {
        int base = pattern.rowStart[front];
        int height = pattern.height(front);
        for (int p = 0; p < height; p++) {
            local[p] = x[pattern.frontRow[base + p]];
        }
        return height;
    }

    private void forwardOne(int at, int q) {
        double[] l = factor.lower;
        double[] v = local;
        double value = v[q];
        for (int p = 0; p < q; p++) {
            v[p] -= l[at + p] * value;
        }
    }

    /** The columns at the places q to q − 3, which are stored one after the other from a. */
    private void forwardFour(int a, int q) {
        double[] l = factor.lower;
        double[] v = local;
        int b = a + q;
        int c = b + q - 1;
        int d = c + q - 2;
        double va = v[q];
        double vb = v[q - 1] - l[a + q - 1] * va;
        double vc = v[q - 2] - l[a + q - 2] * va - l[b + q - 2] * vb;
        double vd = v[q - 3] - l[a + q - 3] * va - l[b + q - 3] * vb - l[c + q - 3] * vc;
        v[q - 1] = vb;
        v[q - 2] = vc;
        v[q - 3] = vd;
        for (int p = 0; p < q - 3; p++) {
            v[p] -= (l[a + p] * va + l[b + p] * vb) + (l[c + p] * vc + l[d + p] * vd);
        }
    }

    private void backwardOne(int j, int q, double[] x) {
        double[] u = factor.upper;
        double[] v = local;
        int at = pattern.start[j];
        double even = v[q] * factor.inverse[j];
        double odd = (q & 1) == 0 ? 0 : u[at + q - 1] * v[q - 1];
        for (int p = 0; p + 1 < q; p += 2) {
            even -= u[at + p] * v[p];
            odd += u[at + p + 1] * v[p + 1];
        }
        x[j] = v[q] = even - odd;
    }

    /** The columns j to j − 3, at the places q to q + 3. */
    private void backwardFour(int j, int q, double[] x) {
        double[] u = factor.upper;
        double[] v = local;
        int a = pattern.start[j];
        int b = a - (q + 1);
        int c = b - (q + 2);
        int d = c - (q + 3);
        double va = v[q] * factor.inverse[j];
        double vb = v[q + 1] * factor.inverse[j - 1];
        double vc = v[q + 2] * factor.inverse[j - 2];
        double vd = v[q + 3] * factor.inverse[j - 3];
        for (int p = 0; p < q; p++) {
            double value = v[p];
            va -= u[a + p] * value;
            vb -= u[b + p] * value;
            vc -= u[c + p] * value;
            vd -= u[d + p] * value;
        }
        vb -= u[b + q] * va;
        vc -= u[c + q] * va + u[c + q + 1] * vb;
        vd -= u[d + q] * va + u[d + q + 1] * vb + u[d + q + 2] * vc;
        x[j] = v[q] = va;
        x[j - 1] = v[q + 1] = vb;
        x[j - 2] = v[q + 2] = vc;
        x[j - 3] = v[q + 3] = vd;
    }
}
