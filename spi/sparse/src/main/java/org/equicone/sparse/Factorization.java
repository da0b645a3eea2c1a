package org.equicone.sparse;

/**
 * LDLᵀ, or LDU on a symmetric pattern, with pivots in a fixed order: analysed once, factored often. Neither method
 * allocates. The pattern is a list of off-diagonal pairs (first[k], second[k]) in any order and either orientation;
 * values of repeated pairs add up.
 */
public interface Factorization {
    /**
     * Factors the matrix. A pivot whose signed value is under 1e-13 is replaced by ±2e-7.
     *
     * @param diagonal the diagonal, of length n
     * @param forward the entries (first[k], second[k])
     * @param backward the entries (second[k], first[k]); ignored if the matrix was declared symmetric
     * @param signs the sign that each pivot should have, +1 or −1, of length n
     * @return the number of pivots that were replaced
     */
    int factor(double[] diagonal, double[] forward, double[] backward, byte[] signs);

    /** Replaces a right-hand side of length n by the solution. */
    void solve(double[] vector);

    /** The floating-point operations of one {@link #factor}. */
    double factorWork();

    /** The floating-point operations of one {@link #solve}. */
    double solveWork();
}
