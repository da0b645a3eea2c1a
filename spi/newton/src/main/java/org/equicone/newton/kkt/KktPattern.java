package org.equicone.newton.kkt;

import java.util.Arrays;
import org.equicone.newton.cone.ConeLayout;
import org.equicone.newton.cone.NesterovToddScaling;
import org.equicone.newton.linalg.CsrMatrix;

/**
 * The pattern of [H, −Rᵀ; −R, −W], where R is G′ with its small cones turned. A bound, or any row or small cone with few
 * columns, is folded into H as RᵀW⁻¹R and has no node. A large cone has two extra nodes for its outer products.
 *
 * <p>The pairs come in this order: those of H, those of folded rows, the entries of the other rows, and the outer
 * products.
 */
final class KktPattern {
    /** Up to this many columns for each row, and one more, a clique has no more pairs than the rows have entries. */
    private static final int FOLDED_COLUMNS = 2;

    final int nodes;
    final int[] first;
    final int[] second;

    /** The rows that keep a node; the k-th has the node unknowns + k. */
    final int[] keptRows;

    final int[] foldedRows;

    /** The first pair of each folded row's clique; the rows of a cone share one. */
    final int[] cliqueOf;

    /** The cones with outer products; the k-th has the nodes firstExtra + 2k and the next. */
    final int[] largeCones;

    final int firstExtra;
    final int firstFoldedPair;
    final int firstRowPair;

    /** Each row's node, or −1. */
    final int[] nodeOf;

    private int pairs;

    KktPattern(CsrMatrix h, CsrMatrix r, ConeLayout layout, boolean symmetric) {
        int n = r.columns;
        nodeOf = new int[r.rows];
        int[] kept = new int[r.rows];
        int[] folded = new int[r.rows];
        int[] large = new int[layout.cones];
        int keptCount = 0;
        int foldedCount = 0;
        int largeCount = 0;
        long bound = h.entries();
        int cone = 0;
        for (int i = 0; i < r.rows; ) {
            int size = i < layout.scalarEnd ? 1 : layout.coneStart[cone + 1] - i;
            int columns = r.length(i);
            boolean isLarge = size > NesterovToddScaling.LARGEST_TURNED;
            boolean folds = i >= layout.equations && !isLarge && columns <= FOLDED_COLUMNS * size + 1;
            bound += folds ? columns * (columns - 1L) / 2 : r.start[i + size] - r.start[i] + (isLarge ? 2L * size : 0);
            if (isLarge) {
                large[largeCount++] = cone;
            }
            cone += i < layout.scalarEnd ? 0 : 1;
            for (int end = i + size; i < end; i++) {
                nodeOf[i] = folds ? -1 : n + keptCount;
                if (folds) {
                    folded[foldedCount++] = i;
                } else {
                    kept[keptCount++] = i;
                }
            }
        }
        keptRows = Arrays.copyOf(kept, keptCount);
        foldedRows = Arrays.copyOf(folded, foldedCount);
        largeCones = Arrays.copyOf(large, largeCount);
        cliqueOf = new int[foldedCount];
        firstExtra = n + keptCount;
        nodes = firstExtra + 2 * largeCount;
        int[][] ends = new int[2][Math.toIntExact(bound)];
        pairEntries(h, symmetric, ends);
        firstFoldedPair = pairs;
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
        int cone = 0;
        for (int f = 0; f < foldedRows.length; f++) {
            int i = foldedRows[f];
            while (i >= layout.scalarEnd && layout.coneStart[cone + 1] <= i) {
                cone++;
            }
            if (i > layout.coneStart[cone]) {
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
            for (int i = layout.coneStart[largeCones[k]]; i < layout.coneStart[largeCones[k] + 1]; i++) {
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
