package org.equicone.newton.cone;

/**
 * The symmetric W of dy = −W dx + g that is factored: the Nesterov-Todd scaling of (a, b), which is exact for the
 * natural residual and a stand-in otherwise. In a cone,
 *
 * <pre>W = κ²(I + (l − 1)v₊v₊ᵀ − (1 − 1/l)v₋v₋ᵀ),  v± = (1, ±axis)/√2.</pre>
 *
 * A small cone is turned into the eigenvectors of W, where W is diagonal and its least eigenvalue is not lost beside
 * its largest. A large cone keeps its rows, and W is its diagonal κ² with two outer products.
 */
public final class NesterovToddScaling {
    /** A larger cone is not turned, as each of its rows would take on the columns of all. */
    public static final int LARGEST_TURNED = 5;

    /** A spectral value below this share of the other is rounding error. */
    private static final double THINNEST = 1e-14;

    /** Keeps the weights finite where a or b has underflowed. */
    private static final double TINY = 1e-100;

    private static final double ROOT_HALF = Math.sqrt(0.5);

    private final ConeLayout layout;

    /** W's diagonal: its eigenvalues in a turned cone, and κ² in a large one. */
    public final double[] weight;

    /** The unit tail of v₊, in the rows of each cone's tail. */
    public final double[] axis;

    /** Each cone's l. */
    public final double[] stretch;

    public NesterovToddScaling(ConeLayout layout) {
        this.layout = layout;
        weight = new double[layout.rows];
        axis = new double[layout.rows];
        stretch = new double[layout.cones];
    }

    public void update(SmoothedPairs terms, double[] balance) {
        double[] a = terms.a;
        double[] b = terms.b;
        for (int i = layout.equations; i < layout.scalarEnd; i++) {
            weight[i] = balance[i] * balance[i] * (a[i] + TINY) / (b[i] + TINY);
        }
        for (int cone = 0; cone < layout.cones; cone++) {
            update(cone, a, b, balance[layout.coneStart[cone]]);
        }
    }

    /** With a and b scaled to determinant one, the scaling point is (a + Jb)/(2 + 2aᵀb)^½. */
    private void update(int cone, double[] a, double[] b, double balance) {
        int head = layout.coneStart[cone];
        int end = layout.coneStart[cone + 1];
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
        double middle = balance * balance * rootA * unitB;
        stretch[cone] = l;
        for (int i = head; i < end; i++) {
            weight[i] = middle;
        }
        if (end - head <= LARGEST_TURNED) {
            weight[head] = middle * l;
            weight[head + 1] = middle / l;
        }
    }

    /** Turns a small cone's entries, which lie in v from an index at a stride, into their parts along v₊, v₋, …. */
    public void turn(int head, int size, double[] v, int at, int stride) {
        reflect(head, size, v, at, stride);
        mix(v, at, stride);
    }

    /** The inverse of {@link #turn}. */
    public void turnBack(int head, int size, double[] v, int at) {
        mix(v, at, 1);
        reflect(head, size, v, at, 1);
    }

    private static void mix(double[] v, int at, int stride) {
        double first = v[at];
        double second = v[at + stride];
        v[at] = ROOT_HALF * (first + second);
        v[at + stride] = ROOT_HALF * (first - second);
    }

    /** The symmetric orthogonal map of the tail that exchanges the axis and the first unit vector. */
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
