package org.equicone.newton.cone;

import org.equicone.newton.linalg.CsrMatrix;

/**
 * The block of W for a second-order cone: the Nesterov-Todd scaling, which takes b to a. It equals the exact derivative
 * for the natural residual, and is a symmetric approximation for other smoothing functions. With v± = (1, ±axis)/√2,
 *
 * <pre>W = κ²(I + (l − 1)v₊v₊ᵀ − (1 − 1/l)v₋v₋ᵀ),</pre>
 *
 * so its eigenvalues are κ²l along v₊, κ²/l along v₋, and κ² in all other directions.
 */
final class NesterovToddScaling {
    /** A spectral value below this share of the other is rounding error. */
    private static final double THINNEST = 1e-14;

    /** Keeps W finite where a or b has underflowed. */
    private static final double TINY = 1e-100;

    /** The last pivot of a large cone is about −1/l, which must stay above its rounding error. */
    private static final double LARGEST_STRETCH = 1e12;

    private static final double ROOT_HALF = Math.sqrt(0.5);

    private final int[] start;
    private final ScalingBlocks blocks;

    /** The unit vector in v±, in the rows of each cone's tail. */
    private final double[] axis;

    NesterovToddScaling(int[] start, GroupJacobian.Rows rows) {
        this.start = start;
        blocks = rows.scaling;
        axis = rows.axis;
    }

    /** Computes one cone's block. With a and b scaled to determinant one, the scaling point is (a + Jb)/√(2 + 2aᵀb). */
    void update(int head, int end, double[] a, double[] b, double rho) {
        double aa = 0;
        double bb = 0;
        double ab = 0;
        for (int i = head + 1; i < end; i++) {
            aa += a[i] * a[i];
            bb += b[i] * b[i];
            ab += a[i] * b[i];
        }
        double tailA = Math.sqrt(aa);
        double tailB = Math.sqrt(bb);
        double headA = Math.max(a[head], tailA * (1 + THINNEST) + TINY);
        double headB = Math.max(b[head], tailB * (1 + THINNEST) + TINY);
        double rootA = Math.sqrt((headA - tailA) * (headA + tailA));
        double unitA = 1 / rootA;
        double unitB = 1 / Math.sqrt((headB - tailB) * (headB + tailB));
        double square = 0;
        for (int i = head + 1; i < end; i++) {
            axis[i] = a[i] * unitA - b[i] * unitB;
            square += axis[i] * axis[i];
        }
        if (square > TINY) {
            double unit = 1 / Math.sqrt(square);
            for (int i = head + 1; i < end; i++) {
                axis[i] *= unit;
            }
        } else {
            axis[head + 1] = 1;
        }
        double tail = square / (2 + 2 * Math.max(1, (headA * headB + ab) * unitA * unitB));
        double l = 1 + 2 * tail + 2 * Math.sqrt(tail * (1 + tail));
        double middle = rho * rho * rootA * unitB;
        for (int i = head; i < end; i++) {
            blocks.weight[i] = middle;
        }
        if (ScalingBlocks.isSmall(end - head)) {
            blocks.weight[head] = middle * l;
            blocks.weight[head + 1] = middle / l;
            return;
        }
        double plus = ROOT_HALF * Math.sqrt(middle * (l - 1));
        double minus = ROOT_HALF * Math.sqrt(middle * (1 - 1 / Math.min(LARGEST_STRETCH, l)));
        blocks.plus[head] = plus;
        blocks.minus[head] = minus;
        for (int i = head + 1; i < end; i++) {
            blocks.plus[i] = plus * axis[i];
            blocks.minus[i] = -minus * axis[i];
        }
    }

    /** Replaces each small cone's entries by their components along v₊, v₋ and the other eigenvectors. */
    void toEigenbasis(double[] v) {
        for (int cone = 0; cone + 1 < start.length; cone++) {
            int head = start[cone];
            int size = start[cone + 1] - head;
            if (ScalingBlocks.isSmall(size)) {
                reflect(head, size, v, head, 1);
                mix(v, head, 1);
            }
        }
    }

    void fromEigenbasis(double[] v, int offset) {
        for (int cone = 0; cone + 1 < start.length; cone++) {
            int head = start[cone];
            int size = start[cone + 1] - head;
            if (ScalingBlocks.isSmall(size)) {
                mix(v, offset + head, 1);
                reflect(head, size, v, offset + head, 1);
            }
        }
    }

    void rowsToEigenbasis(CsrMatrix matrix) {
        for (int cone = 0; cone + 1 < start.length; cone++) {
            int head = start[cone];
            int size = start[cone + 1] - head;
            if (ScalingBlocks.isSmall(size)) {
                int columns = matrix.length(head);
                for (int k = matrix.start[head]; k < matrix.start[head + 1]; k++) {
                    reflect(head, size, matrix.value, k, columns);
                    mix(matrix.value, k, columns);
                }
            }
        }
    }

    /** (v₀, v₁) ↦ (v₀ + v₁, v₀ − v₁)/√2, which is its own inverse. */
    private static void mix(double[] v, int at, int stride) {
        double first = v[at];
        double second = v[at + stride];
        v[at] = ROOT_HALF * (first + second);
        v[at + stride] = ROOT_HALF * (first - second);
    }

    /** A Householder reflection of the tail, up to sign, that exchanges the axis and the first unit vector. */
    private void reflect(int head, int size, double[] v, int at, int stride) {
        double n1 = axis[head + 1];
        double u1 = v[at + stride];
        if (size == 3) {
            double n2 = axis[head + 2];
            double u2 = v[at + 2 * stride];
            v[at + stride] = n1 * u1 + n2 * u2;
            v[at + 2 * stride] = n2 * u1 - n1 * u2;
            return;
        }
        double rest = 0;
        for (int i = 2; i < size; i++) {
            rest += axis[head + i] * v[at + i * stride];
        }
        double sign = n1 < 0 ? -1 : 1;
        double along = u1 + sign * rest / (1 + sign * n1);
        v[at + stride] = n1 * u1 + rest;
        for (int i = 2; i < size; i++) {
            v[at + i * stride] = axis[head + i] * along - sign * v[at + i * stride];
        }
    }
}
