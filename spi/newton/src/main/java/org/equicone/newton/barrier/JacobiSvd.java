package org.equicone.newton.barrier;

/**
 * The eigenvalues and eigenvectors of W = RᵀR for a matrix R of three columns, by one-sided Jacobi rotations. The
 * condition of W is about 1/μ², so forming it would lose its small eigenvalues. Rotations of R's columns keep each to
 * high relative accuracy (Demmel and Veselić, "Jacobi's method is more accurate than QR", 1992).
 */
public final class JacobiSvd {
    /** Two columns count as orthogonal below this cosine. It is the relative error of W in every direction. */
    private static final double ORTHOGONAL = 1e-9;

    private static final int MOST_ROTATIONS = 45;

    /** R by rows, for the caller to fill. It is overwritten. */
    public final double[] factor = new double[3 * Barrier.MOST_FACTOR_ROWS];

    /**
     * Decomposes the first rows of the factor.
     *
     * @param basis an orthogonal matrix V by rows, from index 3·at. The rotations start from it, so the eigenvectors of
     *     a nearby W save work. Its columns become the eigenvectors.
     * @param eigenvalues receives them from index at
     */
    public void decompose(int rows, double[] basis, double[] eigenvalues, int at) {
        int end = 3 * rows;
        int v = 3 * at;
        for (int k = 0; k < end; k += 3) {
            double r0 = factor[k];
            double r1 = factor[k + 1];
            double r2 = factor[k + 2];
            for (int j = 0; j < 3; j++) {
                factor[k + j] = r0 * basis[v + j] + r1 * basis[v + 3 + j] + r2 * basis[v + 6 + j];
            }
        }
        int orthogonalPairs = 0;
        for (int k = 0, i = 0; k < MOST_ROTATIONS && orthogonalPairs < 3; k++) {
            int j = i == 2 ? 0 : i + 1;
            double ii = 0;
            double jj = 0;
            double ij = 0;
            for (int row = 0; row < end; row += 3) {
                ii += factor[row + i] * factor[row + i];
                jj += factor[row + j] * factor[row + j];
                ij += factor[row + i] * factor[row + j];
            }
            eigenvalues[at + i] = ii;
            eigenvalues[at + j] = jj;
            if (Math.abs(ij) > ORTHOGONAL * Math.sqrt(ii) * Math.sqrt(jj)) {
                double tangent = tangent((jj - ii) / (2 * ij));
                double cosine = 1 / Math.sqrt(1 + tangent * tangent);
                rotate(factor, 0, end, i, j, cosine, cosine * tangent);
                rotate(basis, v, v + 9, i, j, cosine, cosine * tangent);
                orthogonalPairs = 0;
            } else {
                orthogonalPairs++;
            }
            i = j;
        }
    }

    /** The tangent of the smaller angle whose double has a given cotangent. */
    private static double tangent(double cotangent) {
        double size = Math.abs(cotangent);
        return size > 1e8 ? 0.5 / cotangent : Math.copySign(1 / (size + Math.sqrt(1 + size * size)), cotangent);
    }

    private static void rotate(double[] matrix, int from, int to, int i, int j, double cosine, double sine) {
        for (int row = from; row < to; row += 3) {
            double first = matrix[row + i];
            matrix[row + i] = cosine * first - sine * matrix[row + j];
            matrix[row + j] = sine * first + cosine * matrix[row + j];
        }
    }
}
