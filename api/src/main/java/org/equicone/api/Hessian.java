package org.equicone.api;

import java.util.Objects;

/**
 * The second derivatives of a {@link VectorFunction}, as the lower triangle of the weighted sum Σ wᵢ∇²fᵢ(x). With the
 * multipliers as weights, this is the constraints' term in the Hessian of the Lagrangian.
 *
 * @since 1.1
 */
public final class Hessian {
    private final SparsePattern pattern;
    private final int outputs;
    private final Formula entries;

    /** Computes the lower triangle of Σ wᵢ∇²fᵢ(x). */
    @FunctionalInterface
    public interface Formula {
        /**
         * Computes the entries.
         *
         * @param x the point
         * @param weights w, one for each value of the function
         * @param out receives the entries, in the pattern's numbering; it is all zero on entry
         */
        void compute(double[] x, double[] weights, double[] out);
    }

    Hessian(int inputs, int outputs, SparsePattern pattern, Formula entries) {
        Require.size("the number of rows in the Hessian's pattern", pattern.rows(), inputs);
        Require.size("the number of columns in the Hessian's pattern", pattern.columns(), inputs);
        for (int j = 0; j < inputs; j++) {
            int first = pattern.starts[j];
            if (first < pattern.starts[j + 1] && pattern.indices[first] < j) {
                throw new InvalidInputException("Hessian entry (row " + pattern.indices[first] + ", column " + j
                        + ") lies above the diagonal; give the lower triangle alone");
            }
        }
        this.pattern = pattern;
        this.outputs = outputs;
        this.entries = Objects.requireNonNull(entries);
    }

    /** {@return the positions of the entries, none of them above the diagonal} */
    public SparsePattern pattern() {
        return pattern;
    }

    /**
     * Computes the entries.
     *
     * @param x the argument
     * @param weights a weight for each value of the function
     * @param out receives the entries, in the pattern's numbering
     */
    public void evaluate(double[] x, double[] weights, double[] out) {
        Require.size("the length of the function's argument", x.length, pattern.columns());
        Require.size("the number of weights", weights.length, outputs);
        Require.size("the number of Hessian entries", out.length, pattern.entries());
        VectorFunction.run("Hessian", (t, point, values) -> entries.compute(point, weights, values), 0, x, out);
    }
}
