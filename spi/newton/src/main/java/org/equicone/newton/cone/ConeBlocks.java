package org.equicone.newton.cone;

import org.equicone.api.ConeKind;
import org.equicone.api.Cones;
import org.equicone.newton.linalg.Vectors;

/** What the engine needs to know of cones in the user's own order, where there is no {@link ConeLayout}. */
public final class ConeBlocks {
    private ConeBlocks() {}

    /** Whether each row of such a block may be scaled or dropped by itself. */
    public static boolean isEntrywise(ConeKind kind) {
        return kind == ConeKind.FREE || kind == ConeKind.ZERO || kind == ConeKind.NONNEGATIVE;
    }

    static boolean isSecondOrder(ConeKind kind) {
        return kind == ConeKind.SECOND_ORDER || kind == ConeKind.ROTATED;
    }

    /** How many of a block's first entries are never negative. In a second-order cone, they bound the rest's norm. */
    public static int nonnegativeEntries(ConeKind kind, int size) {
        if (isEntrywise(kind)) {
            return kind == ConeKind.NONNEGATIVE ? size : 0;
        }
        if (kind == ConeKind.SECOND_ORDER || kind == ConeKind.DUAL_EXPONENTIAL) {
            return 1;
        } else if (kind == ConeKind.ROTATED
                || kind == ConeKind.EXPONENTIAL
                || kind == ConeKind.POWER
                || kind == ConeKind.DUAL_POWER) {
            return 2;
        }
        throw new IllegalArgumentException("the engine has no " + kind + " cone");
    }

    /** Moves a vector into the cones. Unlike a projection, this keeps its zeros, on which a certificate may depend. */
    public static void shrinkInto(Cones cones, double[] v) {
        for (int block = 0; block < cones.blocks(); block++) {
            ConeKind kind = cones.kind(block);
            int from = cones.start(block);
            int to = cones.start(block + 1);
            if (isEntrywise(kind)) {
                for (int i = from; i < to && kind != ConeKind.FREE; i++) {
                    v[i] = kind == ConeKind.ZERO ? 0 : Math.max(0, v[i]);
                }
            } else if (isSecondOrder(kind)) {
                shrinkTail(v, from, from + nonnegativeEntries(kind, to - from), to);
            } else {
                BarrierGroup.barrierOf(cones, block).shrinkInto(v, from, BarrierGroup.isDual(kind));
            }
        }
    }

    /** Makes the one or two heads nonnegative, and shrinks the tail to the norm that they allow. */
    private static void shrinkTail(double[] v, int head, int tail, int end) {
        for (int i = head; i < tail; i++) {
            v[i] = Math.max(0, v[i]);
        }
        double allowed = tail - head == 2 ? Math.sqrt(2 * v[head] * v[head + 1]) : v[head];
        double norm = Math.sqrt(Vectors.dot(v, v, tail, end));
        for (int i = tail; i < end && norm > allowed; i++) {
            v[i] *= allowed / norm;
        }
    }
}
