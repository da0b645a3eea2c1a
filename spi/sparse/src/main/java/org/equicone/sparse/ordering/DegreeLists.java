package org.equicone.sparse.ordering;

import java.util.Arrays;

/** Nodes in buckets by degree, for taking one of the least degree in constant time on average. */
final class DegreeLists {
    private final int[] head;
    private final int[] next;
    private final int[] previous;
    private int least;

    DegreeLists(int nodes) {
        head = new int[nodes + 1];
        next = new int[nodes];
        previous = new int[nodes];
        Arrays.fill(head, -1);
    }

    void add(int node, int degree) {
        int first = head[degree];
        next[node] = first;
        previous[node] = -1;
        if (first >= 0) {
            previous[first] = node;
        }
        head[degree] = node;
        least = Math.min(least, degree);
    }

    void remove(int node, int degree) {
        int after = next[node];
        int before = previous[node];
        if (after >= 0) {
            previous[after] = before;
        }
        if (before >= 0) {
            next[before] = after;
        } else {
            head[degree] = after;
        }
    }

    /** Removes and returns a node of the least degree; there must be one. */
    int takeLeast() {
        while (head[least] < 0) {
            least++;
        }
        int node = head[least];
        remove(node, least);
        return node;
    }
}
