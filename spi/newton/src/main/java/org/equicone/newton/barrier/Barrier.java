package org.equicone.newton.barrier;

/**
 * A cone C of three entries with a logarithmically homogeneous barrier f of degree 3.
 *
 * <p>The proximal point p of v minimises ½‖p − v‖² + μf(p). It lies inside C, and q = p − v = −μ∇f(p) lies inside the
 * dual cone C*. As μ falls to 0, v = p − q becomes Moreau's decomposition, so p is a smoothed projection of v onto C.
 *
 * <p>Each method works on the entries [at, at + 3) of the arrays that hold a cone's data.
 */
public interface Barrier {
    /** The most rows that {@link #hessianFactor} writes. */
    int MOST_FACTOR_ROWS = 5;

    /**
     * Computes p and q, each accurate even where it is far smaller than v.
     *
     * @param state receives what the derivatives need and cannot get from p without cancellation; on entry it holds
     *     either zeros or the state of a nearby point, from which the iteration starts
     */
    void proximalPoint(double mu, double v0, double v1, double v2, double[] p, double[] q, double[] state, int at);

    /** Writes a matrix R of three columns with RᵀR = μ∇²f(p), row by row, and returns the number of its rows. */
    int hessianFactor(double mu, double[] p, double[] state, int at, double[] factor);

    /**
     * Sets out to the vector μ∇³f(p)[u, v]. Here u, v and out have three entries, and are overwritten.
     */
    void thirdDerivative(double mu, double[] p, double[] state, int at, double[] u, double[] v, double[] out);

    /**
     * An upper bound on the distance of a point from C, or from C*; it is 0 inside. A bound that is at most {@code
     * enough} need not be sharp.
     */
    double violation(double v0, double v1, double v2, boolean dual, double enough);

    /** An entry of the point e = −∇f(e), which lies well inside both C and C*. */
    double centre(int entry);

    /** Moves a point into C, or into C*, in such a way that its zeros stay zero. */
    void shrinkInto(double[] v, int at, boolean dual);
}
