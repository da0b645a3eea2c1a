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

    private WeightedGraph(int[] starts, int[] neighbours, int[] edgeWeight, int[] nodeWeight) {
        this.nodes = nodeWeight.length;
        this.starts = starts;
        this.neighbours = neighbours;
        this.edgeWeight = edgeWeight;
        this.nodeWeight = nodeWeight;
        int total = 0;
        for (int weight : nodeWeight) {
            total += weight;
        }
        totalWeight = total;
    }

    /** The live variables of a quotient graph, each with its weight, and with every element's clique written out. */
    static WeightedGraph of(QuotientGraph graph, int[] variables) {
        int[] index = indexOf(variables, graph.nodes);
        int[] starts = new int[variables.length + 1];
        int[] weights = new int[variables.length];
        int[] seenBy = new int[variables.length];
        Arrays.fill(seenBy, -1);
        int[] neighbours = new int[16 * variables.length];
        int count = 0;
        for (int i = 0; i < variables.length; i++) {
            if (count + variables.length > neighbours.length) {
                neighbours = Arrays.copyOf(neighbours, 2 * neighbours.length);
            }
            int variable = variables[i];
            weights[i] = graph.weight[variable];
            seenBy[i] = i;
            for (int k = 0; k < graph.length[variable]; k++) {
                int at = graph.start[variable] + k;
                boolean isElement = k < graph.elements[variable];
                int from = isElement ? graph.start[graph.pool[at]] : at;
                int to = from + (isElement ? graph.length[graph.pool[at]] : 1);
                for (int member = from; member < to; member++) {
                    int j = index[graph.pool[member]];
                    if (j >= 0 && seenBy[j] != i) {
                        seenBy[j] = i;
                        neighbours[count++] = j;
                    }
                }
            }
            starts[i + 1] = count;
        }
        return new WeightedGraph(starts, neighbours, ones(count), weights);
    }

    /** The subgraph on some nodes. */
    WeightedGraph induced(int[] members) {
        int[] index = indexOf(members, nodes);
        int[] subStarts = new int[members.length + 1];
        int[] subNeighbours = new int[starts[nodes]];
        int[] subWeight = new int[members.length];
        int count = 0;
        for (int i = 0; i < members.length; i++) {
            subWeight[i] = nodeWeight[members[i]];
            for (int k = starts[members[i]]; k < starts[members[i] + 1]; k++) {
                if (index[neighbours[k]] >= 0) {
                    subNeighbours[count++] = index[neighbours[k]];
                }
            }
            subStarts[i + 1] = count;
        }
        return new WeightedGraph(subStarts, subNeighbours, ones(count), subWeight);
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
        return new WeightedGraph(coarseStarts, coarseNeighbours, coarseEdgeWeight, coarseWeight);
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

    /** Each node's index among some members, or −1. */
    private static int[] indexOf(int[] members, int nodes) {
        int[] index = new int[nodes];
        Arrays.fill(index, -1);
        for (int i = 0; i < members.length; i++) {
            index[members[i]] = i;
        }
        return index;
    }

    private static int[] ones(int size) {
        int[] ones = new int[size];
        Arrays.fill(ones, 1);
        return ones;
    }
}
