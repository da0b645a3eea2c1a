package org.equicone.api.cone;

import java.util.Arrays;

/**
 * One kind of closed convex cone K. Each method works on the entries [from, to) of its arrays, which hold one block.
 * Everything that decides a verdict is abstract, so a new cone cannot inherit a test that passes by default.
 */
public interface ConeGeometry {
    /** The name in messages, which also identifies the kind. */
    String label();

    /** The dual cone K* = {y : xᵀy ≥ 0 for all x in K}. */
    ConeGeometry dual();

    /** Whether K constrains each entry by itself, so that blocks may be joined and entries scaled independently. */
    boolean isEntrywise();

    /** The least number of entries in a block. */
    int leastSize();

    /** Whether every block has exactly {@link #leastSize()} entries. */
    default boolean hasFixedSize() {
        return false;
    }

    /** Whether this is a family of cones, of which {@link #withExponent} picks one. */
    default boolean hasExponent() {
        return false;
    }

    /** The member of the family with a given exponent. */
    default ConeGeometry withExponent(double exponent) {
        return this;
    }

    /** Replaces v by its Euclidean projection onto K. A point inside K is left exactly as it is. */
    void project(double[] v, int from, int to);

    /**
     * Makes v dimensionless by an automorphism of K, that is, a linear map of K onto itself, which divides each entry
     * by at least its size. The sizes are overwritten. Any cone may be divided by the largest size; one with more
     * automorphisms should use them, so that a large entry does not hide an error in a small one.
     */
    default void normalize(double[] v, double[] sizes, int from, int to) {
        if (!isEntrywise()) {
            Arrays.fill(sizes, from, to, Norms.infinity(sizes, from, to));
        }
        Norms.divide(v, sizes, from, to);
    }

    /**
     * The componentwise backward error of v ∈ K: about the least ε for which changing each v[i] by at most ε·terms[i]
     * puts v in K. Here terms[i] is the sum of the magnitudes that were added up to give v[i].
     */
    double backwardError(double[] v, double[] terms, int from, int to);

    /**
     * The least backward error that could by itself have admitted an entry of v to K; 1 if no entry is in doubt. A
     * certificate must be far more accurate than this. Entries below noise·terms[i] count as zero. A cone whose {@link
     * #backwardError} is of first order in every entry needs no such guard.
     */
    default double ambiguity(double[] v, double[] terms, double noise, int from, int to) {
        return 1;
    }
}
