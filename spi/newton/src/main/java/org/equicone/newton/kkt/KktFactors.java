package org.equicone.newton.kkt;

import java.util.Arrays;
import java.util.Objects;
import org.equicone.newton.linalg.CsrMatrix;
import org.equicone.sparse.Factorization;
import org.equicone.sparse.PivotedLu;
import org.equicone.sparse.parallel.Workers;
import org.jspecify.annotations.Nullable;

/**
 * The two factorizations of a {@link KktMatrix}, each analysed at its first use: one with static pivots, and an LU with
 * threshold pivoting.
 *
 * <p>Static pivots and the shift δ suppose that equation i belongs to unknown i. In a monotone problem it does: the matrix
 * has an entry (i, i), or a pair (i, j) and (j, i). A node with neither is <em>unpaired</em>, as when a user lists equations in
 * an order of their own. Its δ would couple unrelated rows and columns and fill the factors, so the LU leaves it out.
 */
final class KktFactors {
    /** Refinement makes up for a few poor pivots; with a greater share of unpaired nodes, static ones are not tried. */
    private static final double MOST_UNPAIRED = 0.01;

    private final KktPattern pattern;
    private final boolean symmetric;
    private final Workers workers;
    private final Runnable checkpoint;

    /** The nodes whose diagonal entries the LU takes: all but the unpaired ones. */
    private final int[] pairedNodes;

    /** The pairs before this one are entries of an unsymmetric H, which have no mirror image. */
    private final int firstMirrored;

    private @Nullable Factorization staticFactors;
    private @Nullable PivotedLu pivotedFactors;
    private double[] triplets = {};
    private boolean pivoted;

    /** See {@link Factorization} for the checkpoint. */
    KktFactors(KktPattern pattern, CsrMatrix h, CsrMatrix g, boolean symmetric, Workers workers, Runnable checkpoint) {
        this.pattern = pattern;
        this.symmetric = symmetric;
        this.workers = workers;
        this.checkpoint = checkpoint;
        firstMirrored = symmetric ? 0 : pattern.firstCliquePair;
        boolean[] unpaired = symmetric ? new boolean[0] : unpaired(h, g);
        int[] nodes = new int[pattern.nodes];
        int count = 0;
        for (int i = 0; i < nodes.length; i++) {
            if (i >= unpaired.length || !unpaired[i]) {
                nodes[count++] = i;
            }
        }
        pairedNodes = Arrays.copyOf(nodes, count);
    }

    /** Whether the diagonal means enough for static pivots to be worth a try. */
    boolean suitsStaticPivots() {
        return pattern.nodes - pairedNodes.length <= MOST_UNPAIRED * pattern.nodes;
    }

    /** See {@link Factorization#factor}. */
    void factor(double[] diagonal, double[] forward, double[] backward, byte[] signs) {
        if (staticFactors == null) {
            staticFactors =
                    new Factorization(pattern.nodes, pattern.first, pattern.second, symmetric, workers, checkpoint);
        }
        pivoted = false;
        staticFactors.factor(diagonal, forward, backward, signs);
    }

    /** Factors with threshold pivoting. A singular matrix gets the factors of a nearby one. */
    void factorWithPivoting(double[] diagonal, double[] forward, double[] backward) {
        if (pivotedFactors == null) {
            int[] rows = indices(pattern.first, pattern.second);
            triplets = new double[rows.length];
            pivotedFactors =
                    new PivotedLu(pattern.nodes, rows, indices(pattern.second, pattern.first), workers, checkpoint);
        }
        int diagonals = pairedNodes.length;
        for (int k = 0; k < diagonals; k++) {
            triplets[k] = diagonal[pairedNodes[k]];
        }
        System.arraycopy(forward, 0, triplets, diagonals, forward.length);
        System.arraycopy(backward, firstMirrored, triplets, diagonals + forward.length, forward.length - firstMirrored);
        pivoted = true;
        pivotedFactors.factor(triplets);
    }

    /** The sign of the determinant at the last {@link #factorWithPivoting}. */
    int determinantSign() {
        return Objects.requireNonNull(pivotedFactors).determinantSign();
    }

    /** Replaces a right-hand side by the solution, with the factors that were computed last. */
    void solve(double[] vector) {
        if (pivoted && pivotedFactors != null) {
            pivotedFactors.solve(vector);
        } else if (staticFactors != null) {
            staticFactors.solve(vector);
        }
    }

    /** The operations of the last factorization over those of a solve and a product with the matrix. */
    double solvesPerFactor() {
        double pairs = pattern.first.length + 1;
        if (pivoted && pivotedFactors != null) {
            return pivotedFactors.work() / (2.0 * pivotedFactors.entries() + 4 * pairs);
        }
        return staticFactors == null ? 0 : staticFactors.work() / (4.0 * staticFactors.entries() + 4 * pairs);
    }

    /** One index of each triplet of the LU: the diagonal entries, then the pairs, then their mirror images. */
    private int[] indices(int[] own, int[] mirror) {
        int mirrored = own.length - firstMirrored;
        int[] indices = Arrays.copyOf(pairedNodes, pairedNodes.length + own.length + mirrored);
        System.arraycopy(own, 0, indices, pairedNodes.length, own.length);
        System.arraycopy(mirror, firstMirrored, indices, indices.length - mirrored, mirrored);
        return indices;
    }

    /** Marks the unpaired unknowns. One that occurs in G is paired through it, and an isolated one needs its δ. */
    private static boolean[] unpaired(CsrMatrix h, CsrMatrix g) {
        CsrMatrix transpose = h.transposed();
        boolean[] unpaired = new boolean[h.rows];
        int[] lastRowWith = new int[h.rows];
        Arrays.fill(lastRowWith, -1);
        for (int i = 0; i < h.rows; i++) {
            unpaired[i] = h.length(i) + transpose.length(i) > 0;
            for (int k = h.start[i]; k < h.start[i + 1]; k++) {
                lastRowWith[h.column[k]] = i;
            }
            for (int k = transpose.start[i]; k < transpose.start[i + 1]; k++) {
                unpaired[i] &= lastRowWith[transpose.column[k]] != i;
            }
        }
        for (int k = 0; k < g.entries(); k++) {
            unpaired[g.column[k]] = false;
        }
        return unpaired;
    }
}
