package org.equicone.api;

/** Evaluates the Jacobian of a {@link VectorFunction}. It holds work arrays, so each thread needs its own. */
public final class Jacobian {
    private final SparsePattern pattern;
    private final boolean exact;
    private final VectorFunction.SmoothedFormula entries;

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
