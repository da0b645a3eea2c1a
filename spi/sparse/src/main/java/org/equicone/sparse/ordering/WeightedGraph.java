package org.equicone.sparse.ordering;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * A graph with weights on its nodes and edges: one level of a multilevel partitioning (Karypis and Kumar, 1998). Node i
 * has the edges [starts[i], starts[i + 1]).
 */
final class WeightedGraph {
    /** Nodes are matched in a random order within blocks of this many, which keeps the reads in cache. */
    private static final int SHUFFLED_BLOCK = 256;

    final int nodes;
    final int[] starts;
    final int[] neighbours;
    final int[] nodeWeight;
    final int totalWeight;
    private final int[] edgeWeight;

    private WeightedGraph(int[] starts, int[] neighbours, int[] edgeWeight, int[] nodeWeight, int totalWeight) {
        this.nodes = nodeWeight.length;
        this.starts = starts;
        this.neighbours = neighbours;
        this.edgeWeight = edgeWeight;
        this.nodeWeight = nodeWeight;
        this.totalWeight = totalWeight;
    }

    /** The subgraph on some nodes, with unit weights. The work space has −1 for each node of the graph, and keeps it. */
    static WeightedGraph induced(AdjacencyGraph graph, int[] members, int[] localIndex) {
        int bound = 0;
        for (int i = 0; i < members.length; i++) {
            localIndex[members[i]] = i;
            bound += graph.degree(members[i]);
        }
        int[] starts = new int[members.length + 1];
        int[] neighbours = new int[bound];
        int count = 0;
        for (int i = 0; i < members.length; i++) {
            for (int k = graph.starts[members[i]]; k < graph.starts[members[i] + 1]; k++) {
                if (localIndex[graph.neighbours[k]] >= 0) {
                    neighbours[count++] = localIndex[graph.neighbours[k]];
                }
            }
            starts[i + 1] = count;
        }
        for (int member : members) {
            localIndex[member] = -1;
        }
        return new WeightedGraph(starts, neighbours, ones(count), ones(members.length), members.length);
    }

    /** Contracts a heavy-edge matching, with no node above a weight, and fills in each node's coarse node. */
    WeightedGraph coarsen(int heaviest, int[] coarseOf, SplittableRandom random) {
        int[] mate = match(heaviest, random);
        int count = 0;
        for (int i = 0; i < nodes; i++) {
            coarseOf[i] = mate[i] < i ? coarseOf[mate[i]] : count++;
        }
        int[] coarseStarts = new int[count + 1];
        int[] coarseNeighbours = new int[starts[nodes]];
        int[] coarseEdgeWeight = new int[starts[nodes]];
        int[] coarseWeight = new int[count];
        int[] edgeTo = new int[count];
        Arrays.fill(edgeTo, -1);
        int edges = 0;
        for (int i = 0; i < nodes; i++) {
            if (mate[i] < i) {
                continue;
            }
            int coarse = coarseOf[i];
            int first = edges;
            for (int member = i; member >= 0; member = member == mate[i] ? -1 : mate[i]) {
                coarseWeight[coarse] += nodeWeight[member];
                for (int k = starts[member], end = starts[member + 1]; k < end; k++) {
                    int other = coarseOf[neighbours[k]];
                    if (edgeTo[other] >= first) {
                        coarseEdgeWeight[edgeTo[other]] += edgeWeight[k];
                    } else if (other != coarse) {
                        edgeTo[other] = edges;
                        coarseNeighbours[edges] = other;
                        coarseEdgeWeight[edges++] = edgeWeight[k];
                    }
                }
            }
            coarseStarts[coarse + 1] = edges;
        }
        return new WeightedGraph(coarseStarts, coarseNeighbours, coarseEdgeWeight, coarseWeight, totalWeight);
    }

    /** Gives each node the free neighbour with the heaviest edge for its weight, or else itself. */
    private int[] match(int heaviest, SplittableRandom random) {
        int[] visit = new int[nodes];
        for (int i = 0; i < nodes; i++) {
            int other = i - random.nextInt(i % SHUFFLED_BLOCK + 1);
            visit[i] = visit[other];
            visit[other] = i;
        }
        int[] mate = new int[nodes];
        Arrays.fill(mate, -1);
        for (int i : visit) {
            if (mate[i] >= 0) {
                continue;
            }
            int best = i;
            long bestEdge = 0;
            int room = heaviest - nodeWeight[i];
            for (int k = starts[i], end = starts[i + 1]; k < end; k++) {
                int j = neighbours[k];
                if (mate[j] < 0
                        && nodeWeight[j] <= room
                        && (long) edgeWeight[k] * nodeWeight[best] > bestEdge * nodeWeight[j]) {
                    best = j;
                    bestEdge = edgeWeight[k];
                }
            }
            mate[i] = best;
            mate[best] = i;
        }
        return mate;
    }

    private static int[] ones(int size) {
        int[] ones = new int[size];
        Arrays.fill(ones, 1);
        return ones;
    }
}
