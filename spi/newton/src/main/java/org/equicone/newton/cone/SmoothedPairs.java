package org.equicone.newton.cone;

/**
 * The value ψ(t, x, y) on every row of one iterate, and what its derivative needs. The arrays are those that the
 * provider's function fills.
 *
 * <p>In a symmetric cone, w∘dψ = a∘dx + b∘dy − dμ e. For the natural residual, and in every cone that is smoothed by a
 * barrier, a = y − ψ and b = x − ψ are the points inside K and K* that lie on the central path.
 */
public abstract class SmoothedPairs {
    public final double[] psi;
    public final double[] a;
    public final double[] b;

    /** In a cone that is smoothed by a barrier, this holds the barrier's state instead. */
    public final double[] w;

    /** The barrier parameter μ = kt²/2, for the {@link Smoothing#rate()} k. */
    double mu;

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
