package org.equicone.sparse.symbolic;

import java.util.Arrays;
import org.equicone.sparse.ordering.AdjacencyGraph;

/**
 * The elimination tree of an ordered graph (Liu, 1990), with the column counts of the factor. Columns are renumbered so
 * that the simplicial ones come first and the frontal ones last, each part in postorder. Every ancestor of a frontal
 * column is frontal.
 */
public final class EliminationTree {
    /** A column is frontal when it is at least this long and as many columns update it. */
    private static final int DENSE_LENGTH = 20;

    private static final int DENSE_UPDATES = 16;

    private static final int ROWS_PER_CHECKPOINT = 256;

    /** The node that each column eliminates, and the column of each node. */
    public final int[] nodeOf;

    public final int[] columnOf;

    /** Each column's parent, or −1. */
    public final int[] parent;

    /** Each column's entries below the diagonal. */
    public final int[] length;

    public final int simplicialColumns;

    /** With simplicialLeaves false every column is frontal. The checkpoint runs now and then, and may throw. */
    public EliminationTree(AdjacencyGraph graph, int[] order, boolean simplicialLeaves, Runnable checkpoint) {
        int n = graph.nodes;
        int[] place = inverse(order);
        int[] up = new int[n];
        int[] below = new int[n];
        int[] updates = new int[n];
        walkRows(graph, order, place, up, below, updates, checkpoint);
        boolean[] dense = new boolean[n];
        int denseColumns = 0;
        for (int j = 0; j < n; j++) {
            dense[j] |= !simplicialLeaves || (below[j] >= DENSE_LENGTH && updates[j] >= DENSE_UPDATES);
            if (dense[j]) {
                denseColumns++;
                if (up[j] >= 0) {
                    dense[up[j]] = true;
                }
            }
        }
        simplicialColumns = n - denseColumns;
        int[] renumbered = postorder(up, below, dense);
        nodeOf = new int[n];
        parent = new int[n];
        length = new int[n];
        for (int j = 0; j < n; j++) {
            nodeOf[renumbered[j]] = order[j];
            parent[renumbered[j]] = up[j] < 0 ? -1 : renumbered[up[j]];
            length[renumbered[j]] = below[j];
        }
        columnOf = inverse(nodeOf);
    }

    /** Row i of the factor is the union of the tree paths from its earlier neighbours up to i. */
    private static void walkRows(
            AdjacencyGraph graph, int[] order, int[] place, int[] up, int[] below, int[] updates, Runnable checkpoint) {
        int[] visitedBy = new int[order.length];
        for (int i = 0; i < order.length; i++) {
            if (i % ROWS_PER_CHECKPOINT == 0) {
                checkpoint.run();
            }
            up[i] = -1;
            visitedBy[i] = i;
            int count = 0;
            for (int k = graph.starts[order[i]]; k < graph.starts[order[i] + 1]; k++) {
                for (int j = place[graph.neighbours[k]]; j < i && visitedBy[j] != i; j = up[j]) {
                    visitedBy[j] = i;
                    below[j]++;
                    count++;
                    if (up[j] < 0) {
                        up[j] = i;
                    }
                }
            }
            updates[i] = count;
        }
    }

    /** New numbers that keep each subtree of a part together, with its longest child next to the parent. */
    private int[] postorder(int[] up, int[] below, boolean[] dense) {
        int n = up.length;
        int[] size = new int[n];
        int[] longestChild = new int[n];
        Arrays.fill(longestChild, -1);
        for (int j = 0; j < n; j++) {
            size[j]++;
            int p = up[j];
            if (p >= 0 && dense[p] == dense[j]) {
                size[p] += size[j];
                if (longestChild[p] < 0 || below[j] >= below[longestChild[p]]) {
                    longestChild[p] = j;
                }
            }
        }
        int[] renumbered = new int[n];
        int[] freeEnd = new int[n];
        int[] partEnd = {simplicialColumns, n};
        for (int j = n - 1; j >= 0; j--) {
            int p = up[j];
            if (p < 0 || dense[p] != dense[j]) {
                int part = dense[j] ? 1 : 0;
                renumbered[j] = partEnd[part] - 1;
                partEnd[part] -= size[j];
            } else if (longestChild[p] == j) {
                renumbered[j] = renumbered[p] - 1;
            } else {
                renumbered[j] = freeEnd[p] - 1;
                freeEnd[p] -= size[j];
            }
            freeEnd[j] = renumbered[j] - (longestChild[j] < 0 ? 0 : size[longestChild[j]]);
        }
        return renumbered;
    }

    private static int[] inverse(int[] permutation) {
        int[] inverse = new int[permutation.length];
        for (int i = 0; i < permutation.length; i++) {
            inverse[permutation[i]] = i;
        }
        return inverse;
    }
}
