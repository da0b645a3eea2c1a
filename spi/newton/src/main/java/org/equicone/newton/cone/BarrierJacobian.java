package org.equicone.newton.cone;

import org.equicone.newton.barrier.Barrier;
import org.equicone.newton.barrier.JacobiSvd;
import org.equicone.newton.linalg.CsrMatrix;

/**
 * The derivative of a {@link BarrierGroup}. With the Hessian H = μ∇²f(a), the Newton equation of a cone is
 *
 * <pre>(I + H)⁻¹(ρdx + H dy/ρ) = (dμ/μ)(I + H)⁻¹b − ψ,</pre>
 *
 * so W = ρ²H⁻¹ exactly. In a dual cone, (ρdx, b) and (dy/ρ, a) change places, and W = ρ²H. Every product is formed in
 * the eigenbasis of H.
 */
final class BarrierJacobian implements GroupJacobian {
    private final BarrierGroup group;
    private final int from;
    private final int to;
    private final int offset;
    private final double[] weight;
    private final JacobiSvd svd = new JacobiSvd();

    /** From 3i, for a cone's first row i: a 3 by 3 matrix by rows, whose columns are the eigenvectors of H. */
    private final double[] basis;

    private final double[] eigenvalues;

    /** The coefficients of dx and dy in the eigenbasis. */
    private final double[] ofX;

    private final double[] ofY;

    /** The coefficient of dμ. */
    private final double[] ofMu;

    private final double[] first = new double[3];
    private final double[] second = new double[3];
    private final double[] third = new double[3];

    BarrierJacobian(BarrierGroup group, int offset, double[] weight) {
        this.group = group;
        this.offset = offset;
        this.weight = weight;
        from = group.from;
        to = from + 3 * group.barriers.length;
        basis = new double[3 * to];
        eigenvalues = new double[to];
        ofX = new double[to];
        ofY = new double[to];
        ofMu = new double[to];
    }

    @Override
    public void update(SmoothedPairs pairs, Balance balance) {
        double mu = Math.max(BarrierGroup.LEAST_MU, pairs.mu);
        for (int cone = 0, i = from; i < to; cone++, i += 3) {
            boolean dual = group.isDual[cone];
            if (!(eigenvalues[i] + eigenvalues[i + 1] + eigenvalues[i + 2] > 0)) {
                // There is no basis to start from, or the last one was not finite.
                for (int k = 0; k < 9; k++) {
                    basis[3 * i + k] = k % 4 == 0 ? 1 : 0;
                }
            }
            int rows = group.barriers[cone].hessianFactor(mu, dual ? pairs.b : pairs.a, pairs.w, i, svd.factor);
            svd.decompose(rows, basis, eigenvalues, i);
            toEigenbasis(i, dual ? pairs.a : pairs.b, i, first, 0, 1);
            double rho = balance.rho[i];
            for (int k = 0; k < 3; k++) {
                double h = eigenvalues[i + k];
                double inverse = 1 / (1 + h);
                ofX[i + k] = rho * (dual ? h * inverse : inverse);
                ofY[i + k] = balance.inverse[i] * (dual ? inverse : h * inverse);
                weight[i + k] = ofX[i + k] / ofY[i + k];
                first[k] *= inverse;
            }
            fromEigenbasis(i, first[0] / mu, first[1] / mu, first[2] / mu, ofMu, i);
        }
    }

    @Override
    public void apply(double[] step, double[] dy, double[] out) {
        for (int i = from; i < to; i += 3) {
            int at = offset + i;
            fromEigenbasis(
                    i,
                    ofX[i] * component(i, 0, step, at) + ofY[i] * component(i, 0, dy, i),
                    ofX[i + 1] * component(i, 1, step, at) + ofY[i + 1] * component(i, 1, dy, i),
                    ofX[i + 2] * component(i, 2, step, at) + ofY[i + 2] * component(i, 2, dy, i),
                    out,
                    at);
        }
    }

    @Override
    public void rightSide(double muChange, double[] residual, double[] out) {
        for (int i = from; i < to; i++) {
            out[offset + i] = muChange * ofMu[i] - residual[offset + i];
        }
    }

    /**
     * The term is −½(I + H)⁻¹μ∇³f(a)[da, H⁻¹db], which for f = −ln y is Mehrotra's (Dahl and Andersen, "A primal-dual
     * interior-point algorithm for nonsymmetric exponential-cone optimization", 2022).
     */
    @Override
    public void secondOrderTerm(SmoothedPairs pairs, double[] da, double[] db, double[] out) {
        double mu = Math.max(BarrierGroup.LEAST_MU, pairs.mu);
        for (int cone = 0, i = from; i < to; cone++, i += 3) {
            boolean dual = group.isDual[cone];
            Barrier barrier = group.barriers[cone];
            double h0 = eigenvalues[i];
            double h1 = eigenvalues[i + 1];
            double h2 = eigenvalues[i + 2];
            System.arraycopy(dual ? db : da, i, first, 0, 3);
            toEigenbasis(i, dual ? da : db, i, second, 0, 1);
            fromEigenbasis(i, second[0] / h0, second[1] / h1, second[2] / h2, second, 0);
            barrier.thirdDerivative(mu, dual ? pairs.b : pairs.a, pairs.w, i, first, second, third);
            toEigenbasis(i, third, 0, third, 0, 1);
            fromEigenbasis(
                    i, third[0] / (-2 - 2 * h0), third[1] / (-2 - 2 * h1), third[2] / (-2 - 2 * h2), out, offset + i);
        }
    }

    @Override
    public void toEigenbasis(double[] v) {
        for (int i = from; i < to; i += 3) {
            toEigenbasis(i, v, i, v, i, 1);
        }
    }

    @Override
    public void fromEigenbasis(double[] v, int start) {
        for (int i = from; i < to; i += 3) {
            fromEigenbasis(i, v[start + i], v[start + i + 1], v[start + i + 2], v, start + i);
        }
    }

    @Override
    public void rowsToEigenbasis(CsrMatrix matrix) {
        for (int i = from; i < to; i += 3) {
            int columns = matrix.length(i);
            for (int k = matrix.start[i]; k < matrix.start[i + 1]; k++) {
                toEigenbasis(i, matrix.value, k, matrix.value, k, columns);
            }
        }
    }

    /** The component of v[at, at + 3) along the k-th eigenvector of the cone whose first row is i. */
    private double component(int i, int k, double[] v, int at) {
        int entry = 3 * i + k;
        return basis[entry] * v[at] + basis[entry + 3] * v[at + 1] + basis[entry + 6] * v[at + 2];
    }

    /** Both vectors have their entries at a stride, and may be the same. */
    private void toEigenbasis(int i, double[] v, int at, double[] out, int outAt, int stride) {
        int entry = 3 * i;
        double v0 = v[at];
        double v1 = v[at + stride];
        double v2 = v[at + 2 * stride];
        out[outAt] = basis[entry] * v0 + basis[entry + 3] * v1 + basis[entry + 6] * v2;
        out[outAt + stride] = basis[entry + 1] * v0 + basis[entry + 4] * v1 + basis[entry + 7] * v2;
        out[outAt + 2 * stride] = basis[entry + 2] * v0 + basis[entry + 5] * v1 + basis[entry + 8] * v2;
    }

    private void fromEigenbasis(int i, double c0, double c1, double c2, double[] out, int at) {
        int entry = 3 * i;
        out[at] = basis[entry] * c0 + basis[entry + 1] * c1 + basis[entry + 2] * c2;
        out[at + 1] = basis[entry + 3] * c0 + basis[entry + 4] * c1 + basis[entry + 5] * c2;
        out[at + 2] = basis[entry + 6] * c0 + basis[entry + 7] * c1 + basis[entry + 8] * c2;
    }
}
