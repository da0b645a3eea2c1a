package org.equicone.sparse;

import org.equicone.sparse.numeric.StaticLdu;
import org.equicone.sparse.ordering.AdjacencyGraph;
import org.equicone.sparse.ordering.FillReducingOrdering;
import org.equicone.sparse.parallel.Workers;
import org.equicone.sparse.symbolic.EliminationTree;
import org.equicone.sparse.symbolic.FactorPattern;

/**
 * LDLᵀ, or LDU on a symmetric pattern, with pivots in a fixed order: analysed once, factored often. It is stable for
 * quasi-definite matrices; for others, see {@link PivotedLu}. The bits are the same at any number of threads, and
 * neither factoring nor solving allocates an array.
 */
public final class Factorization {
    private final StaticLdu factors;

    /**
     * Orders and analyses a matrix whose off-diagonal entries lie at the pairs (first[k], second[k]) and their mirror
     * images. Pairs come in any order and either orientation, and the values of repeated ones add up.
     *
     * <p>The checkpoint runs every few milliseconds of the analysis and of each factorization, on any of the threads. It
     * may throw to end that work; a later factorization is not harmed.
     */
    public Factorization(int size, int[] first, int[] second, boolean symmetric, Workers workers, Runnable checkpoint) {
        AdjacencyGraph graph = AdjacencyGraph.of(size, first, second, first.length);
        int[] order = FillReducingOrdering.of(graph, workers, checkpoint);
        FactorPattern pattern = new FactorPattern(graph, new EliminationTree(graph, order, true, checkpoint));
        factors = new StaticLdu(pattern, first, second, symmetric, workers, checkpoint);
    }

    /**
     * Factors the matrix. A pivot that is lost in rounding or has the wrong sign is replaced.
     *
     * @param diagonal the diagonal
     * @param forward the entries (first[k], second[k])
     * @param backward the entries (second[k], first[k]); ignored if the matrix is symmetric
     * @param signs the sign that each pivot should have: +1, −1, or 0 for either
     * @return the number of pivots that were replaced
     */
    public int factor(double[] diagonal, double[] forward, double[] backward, byte[] signs) {
        return factors.factor(diagonal, forward, backward, signs);
    }

    /** Replaces a right-hand side, in the first entries of an array, by the solution. */
    public void solve(double[] vector) {
        factors.solve(vector);
    }

    /** The floating-point operations of one {@link #factor}. */
    public double work() {
        return factors.work();
    }

    /** The entries of L below its diagonal. */
    public int entries() {
        return factors.entries();
    }

    /** The threads that {@link #factor} uses. */
    int threads() {
        return factors.threads();
    }
}
