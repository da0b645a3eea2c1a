package org.equicone.sparse.ordering;

import java.util.Arrays;

/** An undirected graph without loops or repeated edges: node i's neighbours are neighbours[starts[i], starts[i + 1]). */
public final class AdjacencyGraph {
    public final int nodes;
    public final int[] starts;
    public final int[] neighbours;

    private AdjacencyGraph(int[] starts, int[] neighbours) {
        this.nodes = starts.length - 1;
        this.starts = starts;
        this.neighbours = neighbours;
    }

    /** The graph with the edges (first[k], second[k]) for k &lt; count, which may repeat but must not be loops. */
    public static AdjacencyGraph of(int nodes, int[] first, int[] second, int count) {
        int[] starts = new int[nodes + 1];
        for (int k = 0; k < count; k++) {
            starts[first[k] + 1]++;
            starts[second[k] + 1]++;
        }
        for (int i = 0; i < nodes; i++) {
            starts[i + 1] += starts[i];
        }
        int[] next = Arrays.copyOf(starts, nodes);
        int[] neighbours = new int[starts[nodes]];
        for (int k = 0; k < count; k++) {
            neighbours[next[first[k]]++] = second[k];
            neighbours[next[second[k]]++] = first[k];
        }
        removeRepeats(starts, neighbours, next);
        return new AdjacencyGraph(starts, neighbours);
    }

    private static void removeRepeats(int[] starts, int[] neighbours, int[] seenBy) {
        Arrays.fill(seenBy, -1);
        int kept = 0;
        for (int i = 0; i < seenBy.length; i++) {
            int from = starts[i];
            starts[i] = kept;
            for (int k = from; k < starts[i + 1]; k++) {
                int j = neighbours[k];
                if (seenBy[j] != i) {
                    seenBy[j] = i;
                    neighbours[kept++] = j;
                }
            }
        }
        starts[seenBy.length] = kept;
    }

    public int degree(int node) {
        return starts[node + 1] - starts[node];
    }

    public int edges() {
        return starts[nodes] / 2;
    }
}
