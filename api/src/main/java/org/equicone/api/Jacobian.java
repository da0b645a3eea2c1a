package org.equicone.api;

/** Evaluates the Jacobian of a {@link VectorFunction}. It holds work arrays, so each thread needs its own. */
public final class Jacobian {
    private final SparsePattern pattern;
    private final boolean exact;
    private final VectorFunction.SmoothedFormula entries;

    /**
     * Computes a Jacobian entry by entry, in any order.
     *
     * @since 1.1
     */
    @FunctionalInterface
    public interface EntryFormula {
        /**
         * Computes the entries.
         *
         * @param x the point
         * @param out receives the entries; those that it does not receive are zero
         */
        void compute(double[] x, Entries out);
    }

    /**
     * Receives a Jacobian's entries by position. It is valid during one call of an {@link EntryFormula}.
     *
     * @since 1.1
     */
    public static final class Entries {
        private final SparsePattern pattern;
        private final double[] values;

        Entries(SparsePattern pattern, double[] values) {
            this.pattern = pattern;
            this.values = values;
        }

        /**
         * Adds a term of ∂f(row)/∂x(column). Terms at one position add up.
         *
         * @param row the index of the function's value
         * @param column the index of the variable; the position must be in the pattern
         * @param value the term
         * @return these entries
         */
        public Entries add(int row, int column, double value) {
            int entry = pattern.entry(row, column);
            if (entry < 0) {
                throw new InvalidInputException(
                        "Jacobian entry (row " + row + ", column " + column + ") is missing from the pattern");
            }
            values[entry] += value;
            return this;
        }
    }

    Jacobian(SparsePattern pattern, boolean exact, VectorFunction.SmoothedFormula entries) {
        this.pattern = pattern;
        this.exact = exact;
        this.entries = entries;
    }

    /** {@return the positions of the entries, which never change} */
    public SparsePattern pattern() {
        return pattern;
    }

    /** {@return whether the function gave its own derivatives, so that no differences are taken} */
    public boolean isExact() {
        return exact;
    }

    /**
     * Computes the entries.
     *
     * @param t the smoothing parameter, which most functions ignore
     * @param x the argument
     * @param out receives the entries, in the pattern's numbering
     */
    public void evaluate(double t, double[] x, double[] out) {
        Require.size("the length of the function's argument", x.length, pattern.columns());
        Require.size("the number of Jacobian entries", out.length, pattern.entries());
        entries.compute(t, x, out);
    }
}
