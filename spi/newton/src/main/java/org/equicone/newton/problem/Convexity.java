package org.equicone.newton.problem;

import java.util.Arrays;
import org.equicone.api.ConicProgram;
import org.equicone.api.InvalidInputException;
import org.equicone.newton.linalg.CsrMatrix;
import org.equicone.sparse.Factorization;

/** Refuses an objective that is not convex, at whose stationary point "solved" would be a false verdict. */
final class Convexity {
    /** Added to a unit diagonal, so that a singular matrix with rounding errors in it still passes. */
    private static final double SLACK = 1e-7;

    private Convexity() {}

    /** Throws unless P, of the objective to minimise, has a Cholesky factor. */
    static void require(CsrMatrix p, ConicProgram program, Runnable checkpoint) {
        if (p.entries() == 0) {
            return;
        }
        double[] root = new double[p.rows];
        for (int i = 0; i < p.rows; i++) {
            for (int k = p.start[i]; k < p.start[i + 1]; k++) {
                root[i] = p.column[k] == i ? Math.sqrt(p.value[k]) : root[i];
            }
        }
        int[] first = new int[p.entries()];
        int[] second = new int[p.entries()];
        double[] values = new double[p.entries()];
        int count = 0;
        for (int i = 0; i < p.rows; i++) {
            for (int k = p.start[i]; k < p.start[i + 1]; k++) {
                int j = p.column[k];
                double unit = p.value[k] == 0 ? 0 : p.value[k] / (root[i] * root[j]);
                if (!(Math.abs(unit) <= 1 + SLACK)) {
                    throw refusal(
                            program,
                            " in " + program.variableName(i) + (i == j ? "" : " and " + program.variableName(j)));
                }
                if (j < i) {
                    first[count] = i;
                    second[count] = j;
                    values[count++] = unit;
                }
            }
        }
        double[] diagonal = new double[p.rows];
        byte[] signs = new byte[p.rows];
        Arrays.fill(diagonal, 1 + SLACK);
        Arrays.fill(signs, (byte) 1);
        Factorization cholesky = new Factorization(
                p.rows, Arrays.copyOf(first, count), Arrays.copyOf(second, count), true, 1, checkpoint);
        if (cholesky.factor(diagonal, values, values, signs) > 0) {
            throw refusal(program, "");
        }
    }

    private static InvalidInputException refusal(ConicProgram program, String place) {
        String fault = program.maximizes()
                ? "concave" + place + ": to maximise, P must be negative"
                : "convex" + place + ": to minimise, P must be positive";
        return new InvalidInputException("the objective is not " + fault
                + " semidefinite. If P is singular and was rounded, enlarge its diagonal by the rounding error");
    }
}
