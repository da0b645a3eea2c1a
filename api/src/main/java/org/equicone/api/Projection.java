package org.equicone.api;

import java.util.Arrays;

/** The Euclidean projection onto one cone. */
final class Projection {
    private static final double ROOT_HALF = Math.sqrt(0.5);

    private Projection() {}

    /** Replaces v[from, to) by its projection. */
    static void inPlace(ConeKind kind, double[] v, int from, int to) {
        if (kind == ConeKind.ZERO) {
            Arrays.fill(v, from, to, 0);
        } else if (kind == ConeKind.NONNEGATIVE) {
            for (int i = from; i < to; i++) {
                v[i] = Math.max(v[i], 0);
            }
        } else if (kind == ConeKind.SECOND_ORDER) {
            secondOrder(v, from, to);
        } else if (kind == ConeKind.ROTATED) {
            rotated(v, from, to);
        }
    }

    private static void secondOrder(double[] v, int from, int to) {
        double head = v[from];
        double tail = Vectors.norm(v, from + 1, to);
        if (tail <= -head) {
            Arrays.fill(v, from, to, 0);
        } else if (!(tail <= head)) {
            v[from] = 0.5 * head + 0.5 * tail;
            double shrink = v[from] / tail;
            for (int i = from + 1; i < to; i++) {
                v[i] *= shrink;
            }
        }
    }

    private static void rotated(double[] v, int from, int to) {
        // Tested before the rotation, which would round away the smaller of u and v.
        double u = v[from];
        double w = v[from + 1];
        if (u >= 0 && w >= 0 && Vectors.norm(v, from + 2, to) <= Math.sqrt(2 * u) * Math.sqrt(w)) {
            return;
        }
        rotate(v, from);
        secondOrder(v, from, to);
        rotate(v, from);
    }

    /** (u, v) ↦ (u + v, u − v)/√2, which is its own inverse. */
    private static void rotate(double[] v, int at) {
        double u = v[at];
        v[at] = ROOT_HALF * (u + v[at + 1]);
        v[at + 1] = ROOT_HALF * (u - v[at + 1]);
    }
}
