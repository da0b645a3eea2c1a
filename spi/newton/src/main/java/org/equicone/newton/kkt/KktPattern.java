package org.equicone.newton.kkt;

import java.util.Arrays;
import org.equicone.newton.cone.ConeLayout;
import org.equicone.newton.cone.ScalingBlocks;
import org.equicone.newton.linalg.CsrMatrix;

/**
 * The graph of the KKT matrix [H, −Rᵀ; −R, −W], for the {@link EigenbasisRows} R. A node is an unknown of the matrix,
 * and a pair is an off-diagonal entry with its mirror image.
 *
 * <p>A bound, or any inequality or small cone with few columns, is eliminated beforehand by the Schur complement H +
 * RᵀW⁻¹R, and has no node. A large cone has two extra nodes, which keep the outer products of its W sparse.
 *
 * <p>The pairs come in this order: those of H, the cliques of eliminated rows, the entries of the other rows, and the
 * outer products. Pairs may repeat, and their values are then added.
 */
final class KktPattern {
    /** A block of s rows and c ≤ 2s + 1 columns is eliminated: its c(c − 1)/2 Schur entries are at most its own sc. */
    private static final int ELIMINATED_COLUMNS = 2;

    final int nodes;

    /** The two nodes of each pair. */
    final int[] first;

    final int[] second;

    /** The rows that keep a node; the k-th has the node unknowns + k. */
    final int[] keptRows;

    final int[] eliminatedRows;

    /** The first pair of each eliminated row's clique; the rows of a cone share one. */
    final int[] cliqueOf;

    /** The first row of each large cone; the k-th has the nodes firstExtra + 2k and the next. */
    final int[] largeCones;

    final int firstExtra;
    final int firstCliquePair;
    final int firstRowPair;

    /** Each row's node, or −1. */
    final int[] nodeOf;

    private int pairs;

    KktPattern(CsrMatrix h, CsrMatrix r, ConeLayout layout, boolean symmetric) {
        int n = r.columns;
        nodeOf = new int[r.rows];
        int[] kept = new int[r.rows];
        int[] eliminated = new int[r.rows];
        int[] large = new int[r.rows];
        int keptCount = 0;
        int eliminatedCount = 0;
        int largeCount = 0;
        long bound = h.entries();
        for (int i = 0; i < r.rows; ) {
            int size = layout.blockEnd(i) - i;
            int columns = r.length(i);
            boolean isLarge = !ScalingBlocks.isSmall(size);
            boolean eliminate = i >= layout.equations && !isLarge && columns <= ELIMINATED_COLUMNS * size + 1;
            bound += eliminate
                    ? columns * (columns - 1L) / 2
                    : r.start[i + size] - r.start[i] + (isLarge ? 2L * size : 0);
            if (isLarge) {
                large[largeCount++] = i;
            }
            for (int end = i + size; i < end; i++) {
                nodeOf[i] = eliminate ? -1 : n + keptCount;
                if (eliminate) {
                    eliminated[eliminatedCount++] = i;
                } else {
                    kept[keptCount++] = i;
                }
            }
        }
        keptRows = Arrays.copyOf(kept, keptCount);
        eliminatedRows = Arrays.copyOf(eliminated, eliminatedCount);
        largeCones = Arrays.copyOf(large, largeCount);
        cliqueOf = new int[eliminatedCount];
        firstExtra = n + keptCount;
        nodes = firstExtra + 2 * largeCount;
        int[][] ends = new int[2][Math.toIntExact(bound)];
        pairEntries(h, symmetric, ends);
        firstCliquePair = pairs;
        pairCliques(r, layout, ends);
        firstRowPair = pairs;
        pairRows(r, layout, ends);
        first = pairs == bound ? ends[0] : Arrays.copyOf(ends[0], pairs);
        second = pairs == bound ? ends[1] : Arrays.copyOf(ends[1], pairs);
    }

    /** Whether the entry (i, j) of H has a pair of its own. */
    static boolean hasPair(int i, int j, boolean symmetric) {
        return symmetric ? j < i : j != i;
    }

    private void pairEntries(CsrMatrix h, boolean symmetric, int[][] ends) {
        for (int i = 0; i < h.rows; i++) {
            for (int k = h.start[i]; k < h.start[i + 1]; k++) {
                if (hasPair(i, h.column[k], symmetric)) {
                    pair(i, h.column[k], ends);
                }
            }
        }
    }

    private void pairCliques(CsrMatrix r, ConeLayout layout, int[][] ends) {
        for (int f = 0; f < eliminatedRows.length; f++) {
            int i = eliminatedRows[f];
            if (i > layout.blockStart(i)) {
                cliqueOf[f] = cliqueOf[f - 1];
                continue;
            }
            cliqueOf[f] = pairs;
            for (int k = r.start[i]; k < r.start[i + 1]; k++) {
                for (int other = r.start[i]; other < k; other++) {
                    pair(r.column[k], r.column[other], ends);
                }
            }
        }
    }

    private void pairRows(CsrMatrix r, ConeLayout layout, int[][] ends) {
        for (int i : keptRows) {
            for (int k = r.start[i]; k < r.start[i + 1]; k++) {
                pair(nodeOf[i], r.column[k], ends);
            }
        }
        for (int k = 0; k < largeCones.length; k++) {
            for (int i = largeCones[k], end = layout.blockEnd(i); i < end; i++) {
                pair(firstExtra + 2 * k, nodeOf[i], ends);
                pair(firstExtra + 2 * k + 1, nodeOf[i], ends);
            }
        }
    }

    private void pair(int i, int j, int[][] ends) {
        ends[0][pairs] = i;
        ends[1][pairs++] = j;
    }
}
