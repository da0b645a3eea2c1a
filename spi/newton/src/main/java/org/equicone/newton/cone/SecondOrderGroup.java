package org.equicone.newton.cone;

import org.equicone.api.ConeKind;
import org.equicone.api.Cones;
import org.equicone.newton.linalg.Vectors;

/** Second-order cones of two or more entries. A vector is v = (v₀, v̄), its head and tail, with det v = v₀² − ‖v̄‖². */
final class SecondOrderGroup implements ConeGroup {
    /** Cone c has the rows [start[c], start[c + 1]). */
    private final int[] start;

    private final int cones;

    SecondOrderGroup(int[] start) {
        this.start = start;
        cones = start.length - 1;
    }

    @Override
    public int degree() {
        return cones;
    }

    @Override
    public void appendTo(Cones.Builder product) {
        for (int cone = 0; cone < cones; cone++) {
            product.add(ConeKind.SECOND_ORDER, start[cone + 1] - start[cone]);
        }
    }

    @Override
    public void smooth(double t, double[] x, double[] y, SmoothedPairs pairs) {
        for (int cone = 0; cone < cones; cone++) {
            pairs.evaluate(t, x, y, start[cone], start[cone + 1]);
        }
    }

    @Override
    public void rebalance(SmoothedPairs pairs, Balance balance) {
        for (int cone = 0; cone < cones; cone++) {
            int head = start[cone];
            balance.move(head, start[cone + 1], balance.factorToTarget(head, pairs.a[head], pairs.b[head]));
        }
    }

    @Override
    public double stepToBoundary(SmoothedPairs pairs, double[] da, double[] db) {
        return Math.min(1, 1 / Math.max(inverseStep(pairs.a, da), inverseStep(pairs.b, db)));
    }

    /** The largest root r of det(rv + dv) in any cone, or 0; v + dv/r lies on the boundary. */
    private double inverseStep(double[] v, double[] dv) {
        double largest = 0;
        for (int cone = 0; cone < cones; cone++) {
            int head = start[cone];
            double vv = v[head] * v[head];
            double vd = v[head] * dv[head];
            double dd = dv[head] * dv[head];
            double rounding = 1e-15 * vv;
            for (int i = head + 1; i < start[cone + 1]; i++) {
                vv -= v[i] * v[i];
                vd -= v[i] * dv[i];
                dd -= dv[i] * dv[i];
            }
            double discriminant = vd * vd - vv * dd;
            double root = ((discriminant > 0 ? Math.sqrt(discriminant) : 0) - vd) / (vv > rounding ? vv : rounding);
            largest = root > largest ? root : largest;
        }
        return largest;
    }

    @Override
    public double violation(double[] v, int offset, boolean dual) {
        double largest = 0;
        for (int cone = 0; cone < cones; cone++) {
            int head = offset + start[cone];
            double square = 0;
            for (int i = head + 1; i < offset + start[cone + 1]; i++) {
                square += v[i] * v[i];
            }
            double excess = Math.sqrt(square) - v[head];
            largest = excess > largest ? excess : largest;
        }
        return largest;
    }

    /** The tail of Proj(x − y) is a share of the tail of x − y. */
    @Override
    public double naturalResidual(double[] x, int offset, double[] y) {
        double largest = 0;
        for (int cone = 0; cone < cones; cone++) {
            int head = start[cone];
            int end = start[cone + 1];
            double square = 0;
            for (int i = head + 1; i < end; i++) {
                square += (x[offset + i] - y[i]) * (x[offset + i] - y[i]);
            }
            double v = x[offset + head] - y[head];
            double tail = Math.sqrt(square);
            double share = tail <= Math.abs(v) ? (v > 0 ? 1 : 0) : 0.5 * (1 + v / tail);
            largest = Math.max(largest, Math.abs(x[offset + head] - share * Math.max(v, tail)));
            for (int i = head + 1; i < end; i++) {
                largest = Math.max(largest, Math.abs((1 - share) * x[offset + i] + share * y[i]));
            }
        }
        return largest;
    }

    @Override
    public void shiftInside(double[] v, double margin, double[] shift) {
        for (int cone = 0; cone < cones; cone++) {
            int head = start[cone];
            shift[head] = margin + Math.max(0, Math.sqrt(Vectors.dot(v, v, head + 1, start[cone + 1])) - v[head]);
        }
    }

    @Override
    public GroupJacobian newJacobian(GroupJacobian.Rows rows) {
        return new SecondOrderJacobian(start, rows);
    }
}
