package org.equicone.sparse.numeric;

import java.util.Arrays;
import org.equicone.sparse.symbolic.AssemblyPlan;
import org.equicone.sparse.symbolic.FactorPattern;

/**
 * One thread's triangular solves over fronts, four columns at a time so that each entry of x is loaded once for all. As in
 * the factorization, a front hands its update to its parent, so fronts of different subtrees never write to one place.
 */
final class SupernodalSolver {
    private final FactorPattern pattern;
    private final AssemblyPlan assembly;
    private final FactorValues factor;
    private final double[] local;

    SupernodalSolver(FactorPattern pattern, AssemblyPlan assembly, FactorValues factor, int largest) {
        this.pattern = pattern;
        this.assembly = assembly;
        this.factor = factor;
        local = new double[largest];
    }

    /** A front's step of x ← L⁻¹x, after those of its children. */
    void forward(int front, double[] x) {
        double[] v = local;
        int height = pattern.height(front);
        int end = pattern.firstColumn[front + 1];
        int rest = height - pattern.width(front);
        Arrays.fill(v, 0, height, 0);
        assembly.addChildren(front, factor.pending, v);
        int j = pattern.firstColumn[front];
        int q = height - 1;
        for (; j + 4 <= end; j += 4, q -= 4) {
            forwardFour(j, q, x);
        }
        for (; j < end; j++, q--) {
            forwardOne(j, q, x);
        }
        System.arraycopy(v, 0, factor.pending, pattern.rowStart[front], rest);
    }

    /** A front's step of x ← (DU)⁻¹x, after that of its parent. */
    void backward(int front, double[] x) {
        int first = pattern.firstColumn[front];
        int j = pattern.firstColumn[front + 1] - 1;
        int q = pattern.height(front) - pattern.width(front);
        int base = pattern.rowStart[front];
        for (int p = 0; p < q; p++) {
            local[p] = x[pattern.frontRow[base + p]];
        }
        for (; j - 3 >= first; j -= 4, q += 4) {
            backwardFour(j, q, x);
        }
        for (; j >= first; j--, q++) {
            backwardOne(j, q, x);
        }
    }

    private void forwardOne(int j, int q, double[] x) {
        double[] l = factor.lower;
        double[] v = local;
        int at = pattern.start[j];
        x[j] += v[q];
        double value = x[j] * factor.inverse[j];
        for (int p = 0; p < q; p++) {
            v[p] -= l[at + p] * value;
        }
    }

    /** The columns j to j + 3, at the places q to q − 3. */
    private void forwardFour(int j, int q, double[] x) {
        double[] l = factor.lower;
        double[] v = local;
        double[] inverse = factor.inverse;
        int a = pattern.start[j];
        int b = a + q;
        int c = b + q - 1;
        int d = c + q - 2;
        x[j] += v[q];
        double va = x[j] * inverse[j];
        x[j + 1] += v[q - 1] - l[a + q - 1] * va;
        double vb = x[j + 1] * inverse[j + 1];
        x[j + 2] += v[q - 2] - l[a + q - 2] * va - l[b + q - 2] * vb;
        double vc = x[j + 2] * inverse[j + 2];
        x[j + 3] += v[q - 3] - l[a + q - 3] * va - l[b + q - 3] * vb - l[c + q - 3] * vc;
        double vd = x[j + 3] * inverse[j + 3];
        for (int p = 0; p < q - 3; p++) {
            v[p] -= (l[a + p] * va + l[b + p] * vb) + (l[c + p] * vc + l[d + p] * vd);
        }
    }

    private void backwardOne(int j, int q, double[] x) {
        double[] u = factor.upper;
        double[] v = local;
        int at = pattern.start[j];
        double even = x[j];
        double odd = (q & 1) == 0 ? 0 : u[at + q - 1] * v[q - 1];
        for (int p = 0; p + 1 < q; p += 2) {
            even -= u[at + p] * v[p];
            odd += u[at + p + 1] * v[p + 1];
        }
        x[j] = v[q] = (even - odd) * factor.inverse[j];
    }

    /** The columns j to j − 3, at the places q to q + 3. */
    private void backwardFour(int j, int q, double[] x) {
        double[] u = factor.upper;
        double[] v = local;
        double[] inverse = factor.inverse;
        int a = pattern.start[j];
        int b = a - (q + 1);
        int c = b - (q + 2);
        int d = c - (q + 3);
        double va = x[j];
        double vb = x[j - 1];
        double vc = x[j - 2];
        double vd = x[j - 3];
        for (int p = 0; p < q; p++) {
            double value = v[p];
            va -= u[a + p] * value;
            vb -= u[b + p] * value;
            vc -= u[c + p] * value;
            vd -= u[d + p] * value;
        }
        va *= inverse[j];
        vb = (vb - u[b + q] * va) * inverse[j - 1];
        vc = (vc - u[c + q] * va - u[c + q + 1] * vb) * inverse[j - 2];
        vd = (vd - u[d + q] * va - u[d + q + 1] * vb - u[d + q + 2] * vc) * inverse[j - 3];
        x[j] = v[q] = va;
        x[j - 1] = v[q + 1] = vb;
        x[j - 2] = v[q + 2] = vc;
        x[j - 3] = v[q + 3] = vd;
    }
}
