package org.equicone.newton.barrier;

import java.util.Arrays;

/**
 * The eigenvalues and eigenvectors of H = RᵀR for a matrix R of three columns, by one-sided Jacobi rotations. The
 * condition of H = μ∇²f is about 1/μ², so forming it would lose its small eigenvalues. Rotations of R's columns keep each to
 * high relative accuracy (Demmel and Veselić, "Jacobi's method is more accurate than QR", 1992).
 */
public final class JacobiSvd {
    /** Two columns count as orthogonal below this cosine. It is the relative error of H in every direction. */
    private static final double ORTHOGONAL = 1e-8;

    private static final int MOST_ROTATIONS = 45;

    /** Below this tangent, two terms of a series give the sine and cosine to rounding. */
    private static final double SMALL_ANGLE = 1e-4;

    private static final int ROWS = Barrier.MOST_FACTOR_ROWS;

    /** R by rows, for the caller to fill. */
    public final double[] factor = new double[3 * ROWS];

    /** Each holds a column of RV, and below it that column of V, so that one rotation serves both. */
    private final double[][] columns = new double[3][ROWS + 3];

    /**
     * Decomposes the first rows of the factor.
     *
     * @param basis an orthogonal matrix V by rows, from index 3·at. The rotations start from it, so the eigenvectors of
     *     a nearby H save work. Its columns become the eigenvectors.
     * @param eigenvalues receives them from index at
     */
    public void decompose(int rows, double[] basis, double[] eigenvalues, int at) {
        int v = 3 * at;
        Arrays.fill(factor, 3 * rows, 3 * ROWS, 0);
        for (int j = 0; j < 3; j++) {
            double[] column = columns[j];
            double v0 = basis[v + j];
            double v1 = basis[v + 3 + j];
            double v2 = basis[v + 6 + j];
            for (int row = 0; row < ROWS; row++) {
                column[row] = factor[3 * row] * v0 + factor[3 * row + 1] * v1 + factor[3 * row + 2] * v2;
            }
            BarrierTerms.set(column, ROWS, v0, v1, v2);
        }
        int orthogonalPairs = 0;
        for (int k = 0, i = 0; k < MOST_ROTATIONS && orthogonalPairs < 3; k++) {
            int j = i == 2 ? 0 : i + 1;
            orthogonalPairs = orthogonalize(columns[i], columns[j]) ? 0 : orthogonalPairs + 1;
            i = j;
        }
        for (int j = 0; j < 3; j++) {
            double[] column = columns[j];
            eigenvalues[at + j] = dot(column, column);
            basis[v + j] = column[ROWS];
            basis[v + 3 + j] = column[ROWS + 1];
            basis[v + 6 + j] = column[ROWS + 2];
        }
    }

    /** Rotates two columns by the smaller angle that makes them orthogonal; false if they already were. */
    private static boolean orthogonalize(double[] p, double[] q) {
        double pp = dot(p, p);
        double qq = dot(q, q);
        double pq = dot(p, q);
        if (!(pq / pp * pq > ORTHOGONAL * ORTHOGONAL * qq)) {
            return false;
        }
        double cosine;
        double sine;
        if (Math.abs(pq) < SMALL_ANGLE * Math.abs(qq - pp)) {
            double angle = pq / (qq - pp);
            cosine = 1 - 0.5 * angle * angle;
            sine = angle * (1 - 1.5 * angle * angle);
        } else {
            double cotangent = (qq - pp) / (2 * pq);
            double root = Math.sqrt(1 + cotangent * cotangent);
            double inverseTangent = Math.abs(cotangent) + root;
            double size = 1 / Math.sqrt(2 * root * inverseTangent);
            cosine = inverseTangent * size;
            sine = Math.copySign(size, cotangent);
        }
        for (int row = 0; row < ROWS + 3; row++) {
            double first = p[row];
            p[row] = cosine * first - sine * q[row];
            q[row] = sine * first + cosine * q[row];
        }
        return true;
    }

    /** Over the {@link #ROWS} entries of RV, unrolled. */
    private static double dot(double[] p, double[] q) {
        return (p[0] * q[0] + p[1] * q[1]) + (p[2] * q[2] + p[3] * q[3]) + p[4] * q[4];
    }
}
