package org.equicone.newton.problem;

import java.util.Arrays;
import java.util.function.Predicate;
import org.equicone.api.ConicProgram;
import org.equicone.api.SparseMatrix;
import org.equicone.api.SparsePattern;
import org.equicone.api.convexity.ConvexityRule;
import org.equicone.sparse.Factorization;
import org.equicone.sparse.parallel.Workers;
import org.jspecify.annotations.Nullable;

/**
 * Refuses an objective that is not convex, at whose stationary point "solved" would be a false verdict. This is the
 * sparse Cholesky factorization that {@link ConvexityRule} asks for.
 */
final class Convexity implements Predicate<double[]> {
    private final SparseMatrix unit;
    private final Runnable checkpoint;
    private @Nullable Factorization cholesky;
    private double[] values = new double[0];

    private Convexity(SparseMatrix unit, Runnable checkpoint) {
        this.unit = unit;
        this.checkpoint = checkpoint;
    }

    static void require(ConicProgram program, Runnable checkpoint) {
        if (program.p().pattern().entries() > 0) {
            ConvexityRule rule = new ConvexityRule(program.p(), program.maximizes() ? -1 : 1);
            rule.requireOfObjective(new Convexity(rule.unitMatrix(), checkpoint), program::variableName);
        }
    }

    /** Whether the matrix is positive definite with a given diagonal. */
    @Override
    public boolean test(double[] diagonal) {
        if (cholesky == null) {
            cholesky = analyse();
        }
        byte[] signs = new byte[diagonal.length];
        Arrays.fill(signs, (byte) 1);
        return cholesky.factor(diagonal, values, values, signs) == 0;
    }

    private Factorization analyse() {
        SparsePattern pattern = unit.pattern();
        int[] first = new int[pattern.entries()];
        int[] second = new int[pattern.entries()];
        values = new double[pattern.entries()];
        int count = 0;
        for (int j = 0; j < unit.columns(); j++) {
            for (int k = pattern.columnStart(j); k < pattern.columnStart(j + 1); k++) {
                if (pattern.row(k) > j) {
                    first[count] = pattern.row(k);
                    second[count] = j;
                    values[count++] = unit.value(k);
                }
            }
        }
        return new Factorization(
                unit.rows(),
                Arrays.copyOf(first, count),
                Arrays.copyOf(second, count),
                true,
                new Workers(1),
                checkpoint);
    }
}
