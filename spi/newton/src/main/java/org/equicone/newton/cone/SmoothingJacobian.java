package org.equicone.newton.cone;

import org.equicone.newton.linalg.Vectors;

/**
 * The exact derivative of the pairs at one iterate. With s = a + b, the Newton equation of a cone is taken as
 *
 * <pre>L_s⁻¹(a∘ρdx + b∘dy/ρ) = L_s⁻¹(k t dt e − w∘ψ)</pre>
 *
 * so its coefficients are bounded however small t is, and an error in it is an error in ψ. All costs O(size).
 */
public final class SmoothingJacobian {
    /** Keeps L_s invertible where rounding has put s on the boundary. */
    private static final double SMALLEST_DETERMINANT = 1e-30;

    private final ConeLayout layout;
    private final int offset;

    /** ρa and b/ρ; in scalar rows, already divided by s. */
    private final double[] ofX;

    private final double[] ofY;
    private final double[] s;
    private final double[] w;
    private final double[] inverseHead;
    private final double[] inverseDeterminant;

    public SmoothingJacobian(ConeLayout layout, int offset) {
        this.layout = layout;
        this.offset = offset;
        ofX = new double[layout.rows];
        ofY = new double[layout.rows];
        s = new double[layout.rows];
        w = new double[layout.rows];
        inverseHead = new double[layout.cones];
        inverseDeterminant = new double[layout.cones];
        for (int i = 0; i < layout.equations; i++) {
            ofY[i] = 1;
            s[i] = 1;
            w[i] = 1;
        }
    }

    public void update(SmoothedPairs terms, double[] balance, double[] inverseBalance) {
        double[] a = terms.a;
        double[] b = terms.b;
        System.arraycopy(terms.w, layout.equations, w, layout.equations, layout.rows - layout.equations);
        for (int i = layout.equations; i < layout.scalarEnd; i++) {
            s[i] = 1 / (a[i] + b[i]);
            ofX[i] = balance[i] * a[i] * s[i];
            ofY[i] = inverseBalance[i] * b[i] * s[i];
        }
        for (int i = layout.scalarEnd; i < layout.rows; i++) {
            s[i] = a[i] + b[i];
            ofX[i] = balance[i] * a[i];
            ofY[i] = inverseBalance[i] * b[i];
        }
        for (int cone = 0; cone < layout.cones; cone++) {
            int head = layout.coneStart[cone];
            double square = s[head] * s[head];
            double determinant = square - Vectors.dot(s, s, head + 1, layout.coneStart[cone + 1]);
            inverseHead[cone] = 1 / s[head];
            inverseDeterminant[cone] = 1 / Math.max(determinant, Math.max(1e-15 * square, SMALLEST_DETERMINANT));
        }
    }

    /** The left side, for dx in the second block of a step; it goes to the second block of out. */
    public void apply(double[] step, double[] dy, double[] out) {
        int at = offset;
        for (int i = 0; i < layout.scalarEnd; i++) {
            out[at + i] = ofX[i] * step[at + i] + ofY[i] * dy[i];
        }
        for (int cone = 0; cone < layout.cones; cone++) {
            int head = layout.coneStart[cone];
            int end = layout.coneStart[cone + 1];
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

    /** The right side L_s⁻¹(shift·e − w∘ψ), for ψ in the second block of a residual; out may be that residual. */
    public void rightSide(double shift, double[] residual, double[] out) {
        int at = offset;
        for (int i = 0; i < layout.equations; i++) {
            out[at + i] = -residual[at + i];
        }
        for (int i = layout.equations; i < layout.scalarEnd; i++) {
            out[at + i] = (shift - w[i] * residual[at + i]) * s[i];
        }
        for (int cone = 0; cone < layout.cones; cone++) {
            int head = layout.coneStart[cone];
            int end = layout.coneStart[cone + 1];
            double psi0 = residual[at + head];
            if (end - head == 3) {
                double psi1 = residual[at + head + 1];
                double psi2 = residual[at + head + 2];
                divideThree(
                        cone,
                        head,
                        shift - w[head] * psi0 - w[head + 1] * psi1 - w[head + 2] * psi2,
                        -w[head] * psi1 - psi0 * w[head + 1],
                        -w[head] * psi2 - psi0 * w[head + 2],
                        out);
                continue;
            }
            double first = shift - w[head] * psi0;
            for (int i = head + 1; i < end; i++) {
                first -= w[i] * residual[at + i];
                out[at + i] = -w[head] * residual[at + i] - psi0 * w[i];
            }
            divide(cone, first, out);
        }
    }

    /** Applies L_s⁻¹ to the second block of a vector. */
    public void divide(double[] v) {
        for (int i = layout.equations; i < layout.scalarEnd; i++) {
            v[offset + i] *= s[i];
        }
        for (int cone = 0; cone < layout.cones; cone++) {
            divide(cone, v[offset + layout.coneStart[cone]], v);
        }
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
        int head = layout.coneStart[cone];
        int end = layout.coneStart[cone + 1];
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
