package org.equicone.newton.cone;

import org.equicone.api.ConeKind;
import org.equicone.api.Cones;
import org.equicone.newton.linalg.CsrMatrix;

/** The nonnegative rows [from, to), each a cone of its own. */
final class OrthantGroup implements ConeGroup {
    /** Keeps W finite where a or b has underflowed. */
    private static final double TINY = 1e-100;

    private final int from;
    private final int to;

    OrthantGroup(int from, int to) {
        this.from = from;
        this.to = to;
    }

    @Override
    public int degree() {
        return to - from;
    }

    @Override
    public void appendTo(Cones.Builder cones) {
        cones.add(ConeKind.NONNEGATIVE, to - from);
    }

    @Override
    public void smooth(double t, double[] x, double[] y, SmoothedPairs pairs) {
        pairs.evaluateScalars(t, x, y, from, to);
    }

    @Override
    public void rebalance(SmoothedPairs pairs, Balance balance) {
        for (int i = from; i < to; i++) {
            balance.move(i, i + 1, balance.factorToTarget(i, pairs.a[i], pairs.b[i]));
        }
    }

    @Override
    public double stepToBoundary(SmoothedPairs pairs, double[] da, double[] db) {
        return stepToBoundary(pairs.b, db, stepToBoundary(pairs.a, da, 1));
    }

    private double stepToBoundary(double[] v, double[] dv, double limit) {
        double step = limit;
        for (int i = from; i < to; i++) {
            if (-dv[i] * step > v[i]) {
                step = v[i] / -dv[i];
            }
        }
        return step;
    }

    @Override
    public double violation(double[] v, int offset, boolean dual) {
        double largest = 0;
        for (int i = offset + from; i < offset + to; i++) {
            largest = -v[i] > largest ? -v[i] : largest;
        }
        return largest;
    }

    @Override
    public double naturalResidual(double[] x, int offset, double[] y) {
        double largest = 0;
        for (int i = from; i < to; i++) {
            double residual = Math.abs(x[offset + i] < y[i] ? x[offset + i] : y[i]);
            largest = residual > largest ? residual : largest;
        }
        return largest;
    }

    @Override
    public void shiftInside(double[] v, double margin, double[] shift) {
        for (int i = from; i < to; i++) {
            shift[i] = margin + Math.max(0, -v[i]);
        }
    }

    @Override
    public GroupJacobian newJacobian(GroupJacobian.Rows rows) {
        return new Diagonal(rows);
    }

    /** The equation a·ρdx + b·dy/ρ = dμ − wψ, divided by a + b. */
    private final class Diagonal implements GroupJacobian {
        private final int offset;
        private final double[] weight;
        private final double[] ofX;
        private final double[] ofY;
        private final double[] inverseSum;
        private final double[] w;

        Diagonal(GroupJacobian.Rows rows) {
            offset = rows.offset;
            weight = rows.scaling.weight;
            ofX = rows.ofX;
            ofY = rows.ofY;
            inverseSum = rows.sum;
            w = rows.w;
        }

        @Override
        public void update(SmoothedPairs pairs, Balance balance) {
            double[] a = pairs.a;
            double[] b = pairs.b;
            double[] rho = balance.rho;
            System.arraycopy(pairs.w, from, w, from, to - from);
            for (int i = from; i < to; i++) {
                inverseSum[i] = 1 / (a[i] + b[i]);
                ofX[i] = rho[i] * a[i] * inverseSum[i];
                ofY[i] = balance.inverse[i] * b[i] * inverseSum[i];
                weight[i] = rho[i] * rho[i] * (a[i] + TINY) / (b[i] + TINY);
            }
        }

        @Override
        public void apply(double[] step, double[] dy, double[] out) {
            for (int i = from; i < to; i++) {
                out[offset + i] = ofX[i] * step[offset + i] + ofY[i] * dy[i];
            }
        }

        @Override
        public void rightSide(double muChange, double[] residual, double[] out) {
            for (int i = from; i < to; i++) {
                out[offset + i] = (muChange - w[i] * residual[offset + i]) * inverseSum[i];
            }
        }

        /** The term is da·db − ½(w − a − b)ψ; its second part vanishes for the natural residual. */
        @Override
        public void secondOrderTerm(SmoothedPairs pairs, double[] da, double[] db, double[] out) {
            for (int i = from; i < to; i++) {
                double excess = 0.5 * (w[i] - pairs.a[i] - pairs.b[i]);
                out[offset + i] = (da[i] * db[i] - excess * pairs.psi[i]) * inverseSum[i];
            }
        }

        // W is diagonal already, so there is no change of basis.
        @Override
        public void toEigenbasis(double[] v) {}

        @Override
        public void fromEigenbasis(double[] v, int start) {}

        @Override
        public void rowsToEigenbasis(CsrMatrix matrix) {}
    }
}
