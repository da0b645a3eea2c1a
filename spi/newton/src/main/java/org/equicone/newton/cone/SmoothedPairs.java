package org.equicone.newton.cone;

/**
 * The value ψ(t, x, y) on every row of one iterate, and the vectors of its derivative w∘dψ = a∘dx + b∘dy − k t dt e.
 * The arrays are those that the provider's function fills.
 */
public abstract class SmoothedPairs {
    public final double[] psi;
    public final double[] a;
    public final double[] b;
    public final double[] w;

    protected SmoothedPairs(double[] psi, double[] a, double[] b, double[] w) {
        this.psi = psi;
        this.a = a;
        this.b = b;
        this.w = w;
    }

    /** Fills the rows [from, to) of one second-order cone. */
    public abstract void evaluate(double t, double[] x, double[] y, int from, int to);

    /** Fills the nonnegative rows [from, to). */
    public abstract void evaluateScalars(double t, double[] x, double[] y, int from, int to);
}
