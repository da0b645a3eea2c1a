package org.equicone.newton.problem;

import java.util.Arrays;
import org.equicone.api.ConicProgram;
import org.equicone.api.SparseMatrix;
import org.equicone.api.SparsePattern;
import org.equicone.sparse.Factorization;
import org.equicone.sparse.parallel.Workers;
import org.equicone.spi.ConvexObjective;

/** Refuses an objective that is not convex, at whose stationary point "solved" would be a false verdict. */
final class Convexity {
    private Convexity() {}

    static void require(ConicProgram program, Runnable checkpoint) {
        if (program.p().pattern().entries() > 0) {
            ConvexObjective.require(program, matrix -> isPositiveDefinite(matrix, checkpoint));
        }
    }

    /** Whether a sparse Cholesky factorization needs to replace no pivot. */
    private static boolean isPositiveDefinite(SparseMatrix matrix, Runnable checkpoint) {
        SparsePattern pattern = matrix.pattern();
        int n = matrix.rows();
        int[] first = new int[pattern.entries()];
        int[] second = new int[pattern.entries()];
        double[] values = new double[pattern.entries()];
        double[] diagonal = new double[n];
        int count = 0;
        for (int j = 0; j < n; j++) {
            diagonal[j] = matrix.get(j, j);
            for (int k = pattern.columnStart(j); k < pattern.columnStart(j + 1); k++) {
                if (pattern.row(k) > j) {
                    first[count] = pattern.row(k);
                    second[count] = j;
                    values[count++] = matrix.value(k);
                }
            }
        }
        byte[] signs = new byte[n];
        Arrays.fill(signs, (byte) 1);
        Factorization cholesky = new Factorization(
                n, Arrays.copyOf(first, count), Arrays.copyOf(second, count), true, new Workers(1), checkpoint);
        return cholesky.factor(diagonal, values, values, signs) == 0;
    }
}
