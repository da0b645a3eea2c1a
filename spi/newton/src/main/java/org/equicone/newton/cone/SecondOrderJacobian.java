package org.equicone.newton.cone;

import org.equicone.newton.linalg.CsrMatrix;
import org.equicone.newton.linalg.Vectors;

/**
 * The derivative of a {@link SecondOrderGroup}. With the Jordan product ∘, s = a + b and the arrow matrix L_s v = s∘v, the
 * Newton equation of a cone is
 *
 * <pre>L_s⁻¹(a∘ρdx + b∘dy/ρ) = L_s⁻¹(dμ e − w∘ψ).</pre>
 *
 * Each product costs O(size). Cones of three entries are the most common, and have unrolled code.
 */
final class SecondOrderJacobian implements GroupJacobian {
    /** Keeps L_s invertible where rounding has put s on the boundary. */
    private static final double SMALLEST_DETERMINANT = 1e-30;

    private final int[] start;
    private final int cones;
    private final int offset;
    private final NesterovToddScaling scaling;

    /** ρa and b/ρ. */
    private final double[] ofX;

    private final double[] ofY;
    private final double[] s;
    private final double[] w;

    /** Each cone's 1/s₀ and 1/det s. */
    private final double[] inverseHead;

    private final double[] inverseDeterminant;

    SecondOrderJacobian(int[] start, GroupJacobian.Rows rows) {
        this.start = start;
        offset = rows.offset;
        cones = start.length - 1;
        scaling = new NesterovToddScaling(start, rows);
        ofX = rows.ofX;
        ofY = rows.ofY;
        s = rows.sum;
        w = rows.w;
        inverseHead = new double[cones];
        inverseDeterminant = new double[cones];
    }

    @Override
    public void update(SmoothedPairs pairs, Balance balance) {
        double[] a = pairs.a;
        double[] b = pairs.b;
        System.arraycopy(pairs.w, start[0], w, start[0], start[cones] - start[0]);
        for (int i = start[0]; i < start[cones]; i++) {
            s[i] = a[i] + b[i];
            ofX[i] = balance.rho[i] * a[i];
            ofY[i] = balance.inverse[i] * b[i];
        }
        for (int cone = 0; cone < cones; cone++) {
            int head = start[cone];
            double square = s[head] * s[head];
            double determinant = square - Vectors.dot(s, s, head + 1, start[cone + 1]);
            inverseHead[cone] = 1 / s[head];
            inverseDeterminant[cone] = 1 / Math.max(determinant, Math.max(1e-15 * square, SMALLEST_DETERMINANT));
            scaling.update(head, start[cone + 1], a, b, balance.rho[head]);
        }
    }

    @Override
    public void apply(double[] step, double[] dy, double[] out) {
        int at = offset;
        for (int cone = 0; cone < cones; cone++) {
            int head = start[cone];
            int end = start[cone + 1];
            if (end - head == 3) {
                applyThree(cone, head, step, dy, out);
                continue;
            }
            double x0 = step[at + head];
            double y0 = dy[head];
            double first = ofX[head] * x0 + ofY[head] * y0;
            for (int i = head + 1; i < end; i++) {
                first += ofX[i] * step[at + i] + ofY[i] * dy[i];
                out[at + i] = ofX[head] * step[at + i] + x0 * ofX[i] + ofY[head] * dy[i] + y0 * ofY[i];
            }
            divide(cone, first, out);
        }
    }

    @Override
    public void rightSide(double muChange, double[] residual, double[] out) {
        int at = offset;
        for (int cone = 0; cone < cones; cone++) {
            int head = start[cone];
            int end = start[cone + 1];
            double psi0 = residual[at + head];
            if (end - head == 3) {
                double psi1 = residual[at + head + 1];
                double psi2 = residual[at + head + 2];
                divideThree(
                        cone,
                        head,
                        muChange - w[head] * psi0 - w[head + 1] * psi1 - w[head + 2] * psi2,
                        -w[head] * psi1 - psi0 * w[head + 1],
                        -w[head] * psi2 - psi0 * w[head + 2],
                        out);
                continue;
            }
            double first = muChange - w[head] * psi0;
            for (int i = head + 1; i < end; i++) {
                first -= w[i] * residual[at + i];
                out[at + i] = -w[head] * residual[at + i] - psi0 * w[i];
            }
            divide(cone, first, out);
        }
    }

    /** The term is L_s⁻¹(da∘db − ½(w − a − b)∘ψ); its second part vanishes for the natural residual. */
    @Override
    public void secondOrderTerm(SmoothedPairs pairs, double[] da, double[] db, double[] out) {
        double[] psi = pairs.psi;
        for (int cone = 0; cone < cones; cone++) {
            int head = start[cone];
            double headExcess = 0.5 * (w[head] - s[head]);
            double first = da[head] * db[head] - headExcess * psi[head];
            for (int i = head + 1; i < start[cone + 1]; i++) {
                double excess = 0.5 * (w[i] - s[i]);
                first += da[i] * db[i] - excess * psi[i];
                out[offset + i] = da[head] * db[i] + db[head] * da[i] - headExcess * psi[i] - psi[head] * excess;
            }
            divide(cone, first, out);
        }
    }

    @Override
    public void toEigenbasis(double[] v) {
        scaling.toEigenbasis(v);
    }

    @Override
    public void fromEigenbasis(double[] v, int at) {
        scaling.fromEigenbasis(v, at);
    }

    @Override
    public void rowsToEigenbasis(CsrMatrix matrix) {
        scaling.rowsToEigenbasis(matrix);
    }

    private void applyThree(int cone, int i, double[] step, double[] dy, double[] out) {
        double x0 = step[offset + i];
        double x1 = step[offset + i + 1];
        double x2 = step[offset + i + 2];
        double y0 = dy[i];
        double y1 = dy[i + 1];
        double y2 = dy[i + 2];
        divideThree(
                cone,
                i,
                (ofX[i] * x0 + ofX[i + 1] * x1 + ofX[i + 2] * x2) + (ofY[i] * y0 + ofY[i + 1] * y1 + ofY[i + 2] * y2),
                (ofX[i] * x1 + x0 * ofX[i + 1]) + (ofY[i] * y1 + y0 * ofY[i + 1]),
                (ofX[i] * x2 + x0 * ofX[i + 2]) + (ofY[i] * y2 + y0 * ofY[i + 2]),
                out);
    }

    private void divideThree(int cone, int i, double u0, double u1, double u2, double[] out) {
        double v0 = (s[i] * u0 - s[i + 1] * u1 - s[i + 2] * u2) * inverseDeterminant[cone];
        out[offset + i] = v0;
        out[offset + i + 1] = (u1 - v0 * s[i + 1]) * inverseHead[cone];
        out[offset + i + 2] = (u2 - v0 * s[i + 2]) * inverseHead[cone];
    }

    /** v = L_s⁻¹u, for u's tail in out: v₀ = (s₀u₀ − s̄ᵀū)/det s, and v̄ = (ū − v₀s̄)/s₀. */
    private void divide(int cone, double u0, double[] out) {
        int head = start[cone];
        int end = start[cone + 1];
        double sum = s[head] * u0;
        for (int i = head + 1; i < end; i++) {
            sum -= s[i] * out[offset + i];
        }
        double v0 = sum * inverseDeterminant[cone];
        out[offset + head] = v0;
        for (int i = head + 1; i < end; i++) {
            out[offset + i] = (out[offset + i] - v0 * s[i]) * inverseHead[cone];
        }
    }
}
