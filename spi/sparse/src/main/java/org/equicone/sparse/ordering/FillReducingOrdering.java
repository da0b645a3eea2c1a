package org.equicone.sparse.ordering;

import org.equicone.sparse.parallel.Workers;

/**
 * A fill-reducing order. Nodes of very low degree go first, in rounds of independent sets (Liu's multiple elimination,
 * 1985), since one by one each would cost a scan of its neighbours' lists, which in a network with hubs is quadratic. The
 * rest is ordered by {@link MinimumFill}, alone or after {@link NestedDissection}, whichever predicts less work.
 */
public final class FillReducingOrdering {
    /** Eliminating a node of at most this degree adds no more edges than it removes. */
    private static final int FREE_DEGREE = 2;

    /** Beside a hub, nodes up to this degree are also taken in bulk. */
    private static final int LOW_DEGREE = 5;

    private static final int HUB_DEGREE = 64;

    /** A round rebuilds the graph, so it must remove at least this share of the nodes. */
    private static final double WORTHWHILE = 0.15;

    /** Pivots up to this score add so few edges that they hardly thicken a separator, so both orders begin with them. */
    private static final float CHEAP_SCORE = 30;

    private static final int FEWEST_DISSECTED = 1000;

    private FillReducingOrdering() {}

    /** The nodes in the order of their elimination. The checkpoint runs now and then, and may throw. */
    public static int[] of(AdjacencyGraph whole, Workers workers, Runnable checkpoint) {
        int[] order = new int[whole.nodes];
        int[] names = new int[whole.nodes];
        for (int i = 0; i < names.length; i++) {
            names[i] = i;
        }
        int done = 0;
        AdjacencyGraph graph = whole;
        while (graph.nodes > HUB_DEGREE) {
            int[] renumbered = new int[graph.nodes];
            int remaining = chooseRound(graph, renumbered);
            if (graph.nodes - remaining < WORTHWHILE * graph.nodes) {
                break;
            }
            for (int i = 0; i < graph.nodes; i++) {
                if (renumbered[i] < 0) {
                    order[done++] = names[i];
                } else {
                    names[renumbered[i]] = names[i];
                }
            }
            graph = eliminate(graph, renumbered, remaining);
        }
        for (int node : leastWork(graph, workers, checkpoint).order) {
            order[done++] = names[node];
        }
        return order;
    }

    /** Tries nested dissection as well, unless the greedy order leaves too little work for it to pay. */
    private static QuotientGraph leastWork(AdjacencyGraph graph, Workers workers, Runnable checkpoint) {
        QuotientGraph greedy = new QuotientGraph(graph);
        MinimumFill elimination = new MinimumFill(greedy, checkpoint);
        elimination.eliminateUpTo(CHEAP_SCORE);
        QuotientGraph dissected = greedy.remaining() < FEWEST_DISSECTED ? null : greedy.copy();
        elimination.eliminateUpTo(Float.POSITIVE_INFINITY);
        if (dissected == null || !NestedDissection.assignStages(dissected, greedy, workers, checkpoint)) {
            return greedy;
        }
        new MinimumFill(dissected, checkpoint).eliminateUpTo(Float.POSITIVE_INFINITY);
        return dissected.work < greedy.work ? dissected : greedy;
    }

    /** Marks an independent set with −1, numbers the other nodes, and returns how many those are. */
    private static int chooseRound(AdjacencyGraph graph, int[] renumbered) {
        for (int degree = 0; degree <= LOW_DEGREE; degree++) {
            for (int i = 0; i < graph.nodes; i++) {
                if (graph.degree(i) == degree
                        && renumbered[i] == 0
                        && (degree <= FREE_DEGREE || touchesHub(graph, i))) {
                    renumbered[i] = -1;
                    for (int k = graph.starts[i]; k < graph.starts[i + 1]; k++) {
                        renumbered[graph.neighbours[k]] = 1;
                    }
                }
            }
        }
        int remaining = 0;
        for (int i = 0; i < graph.nodes; i++) {
            if (renumbered[i] >= 0) {
                renumbered[i] = remaining++;
            }
        }
        return remaining;
    }

    /** Whether at least half of a node's neighbours are hubs. */
    private static boolean touchesHub(AdjacencyGraph graph, int node) {
        int hubs = 0;
        for (int k = graph.starts[node]; k < graph.starts[node + 1]; k++) {
            hubs += graph.degree(graph.neighbours[k]) >= HUB_DEGREE ? 1 : 0;
        }
        return 2 * hubs >= graph.degree(node);
    }

    /** The graph that is left when each marked node has made a clique of its neighbours. */
    private static AdjacencyGraph eliminate(AdjacencyGraph graph, int[] renumbered, int remaining) {
        int bound = graph.edges();
        for (int i = 0; i < graph.nodes; i++) {
            bound += renumbered[i] < 0 ? graph.degree(i) * (graph.degree(i) - 3) / 2 : 0;
        }
        int[] first = new int[bound];
        int[] second = new int[bound];
        int count = 0;
        for (int i = 0; i < graph.nodes; i++) {
            for (int k = graph.starts[i]; k < graph.starts[i + 1]; k++) {
                int j = renumbered[graph.neighbours[k]];
                if (renumbered[i] < 0) {
                    for (int other = graph.starts[i]; other < k; other++) {
                        first[count] = j;
                        second[count++] = renumbered[graph.neighbours[other]];
                    }
                } else if (j > renumbered[i]) {
                    first[count] = j;
                    second[count++] = renumbered[i];
                }
            }
        }
        return AdjacencyGraph.of(remaining, first, second, count);
    }
}
