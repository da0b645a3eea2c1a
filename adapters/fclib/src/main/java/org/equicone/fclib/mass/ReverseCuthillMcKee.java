package org.equicone.fclib.mass;

import java.util.Arrays;
import org.equicone.api.SparsePattern;

/**
 * An ordering of small profile: the reverse of a breadth-first search that takes neighbours by rising degree (Cuthill
 * and McKee, "Reducing the bandwidth of sparse symmetric matrices", 1969). Bodies that do not touch stay apart in it.
 */
final class ReverseCuthillMcKee {
    private final SparsePattern pattern;
    private final int[] order;

    /** For each node, the number of the last search that reached it, or 0. */
    private final int[] marks;

    private int searches;

    private ReverseCuthillMcKee(SparsePattern pattern) {
        this.pattern = pattern;
        order = new int[pattern.columns()];
        marks = new int[order.length];
    }

    /** The new position of each row and column. The pattern need not be symmetric. */
    static int[] positions(SparsePattern pattern) {
        ReverseCuthillMcKee ordering = new ReverseCuthillMcKee(pattern);
        int n = pattern.columns();
        int[] positions = new int[n];
        int placed = 0;
        for (int node = 0; node < n; node++) {
            while (ordering.marks[node] != Integer.MAX_VALUE) {
                // The last node of one search is at the rim of its component, and so a good start for the next.
                int rim = ordering.order[ordering.search(node, placed, ++ordering.searches) - 1];
                placed = ordering.search(rim, placed, Integer.MAX_VALUE);
            }
        }
        for (int k = 0; k < n; k++) {
            positions[ordering.order[k]] = n - 1 - k;
        }
        return positions;
    }

    /** Lists the nodes that a root reaches and that have a lower mark, from a place in the order on; returns its end. */
    private int search(int root, int from, int mark) {
        int end = from;
        order[end++] = root;
        marks[root] = mark;
        for (int next = from; next < end; next++) {
            int first = end;
            for (int k = pattern.columnStart(order[next]); k < pattern.columnStart(order[next] + 1); k++) {
                if (marks[pattern.row(k)] < mark) {
                    marks[pattern.row(k)] = mark;
                    order[end++] = pattern.row(k);
                }
            }
            sortByDegree(first, end);
        }
        return end;
    }

    private void sortByDegree(int from, int to) {
        long[] keys = new long[to - from];
        for (int k = 0; k < keys.length; k++) {
            int node = order[from + k];
            keys[k] = (long) (pattern.columnStart(node + 1) - pattern.columnStart(node)) << 32 | node;
        }
        Arrays.sort(keys);
        for (int k = 0; k < keys.length; k++) {
            order[from + k] = (int) keys[k];
        }
    }
}
