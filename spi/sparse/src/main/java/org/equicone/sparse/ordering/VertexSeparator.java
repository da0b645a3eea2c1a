package org.equicone.sparse.ordering;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * A small set of nodes whose removal splits a graph into two sides of similar weight. It is grown on a coarsened graph,
 * and improved on each finer one by the method of Fiduccia and Mattheyses (1982), in its form for nodes (Ashcraft and Liu,
 * 1994): a node leaves the separator for one side, and its neighbours on the other side enter it.
 */
final class VertexSeparator {
    static final byte SEPARATOR = 2;

    /** The nodes at which coarsening stops. */
    private static final int COARSEST = 100;

    /** Coarsening also stops when a level keeps more than this share of the nodes. */
    private static final double STALLED = 0.93;

    /** The separators that are grown on the coarsest graph. */
    private static final int TRIALS = 2;

    /** The best of this many is taken once the graph has shrunk to a tenth, where a trial is cheap yet telling. */
    private static final int REPEATS = 3;

    /** The greatest share of the weight that one side may have. */
    private static final double HEAVIEST_SIDE = 0.7;

    /** A pass ends after this many moves without a gain, for each node of the separator. */
    private static final int PATIENCE = 2;

    private static final int MOST_PASSES = 8;

    /** Each node's part: the side 0 or 1, or {@link #SEPARATOR}. */
    final byte[] part;

    /** The weight of each part. */
    final int[] weight = new int[3];

    private final WeightedGraph graph;
    private final NodeHeap heap;

    /** For a node of the separator, by how much the separator's weight would grow if that node left it. */
    private final int[] loss;

    /** The nodes whose part has changed in this pass, in order; the complement stands for one that left the separator. */
    private final int[] changes;

    private int changeCount;

    private VertexSeparator(WeightedGraph graph, byte[] part) {
        this.graph = graph;
        this.part = part;
        heap = new NodeHeap(graph.nodes);
        loss = new int[graph.nodes];
        changes = new int[2 * graph.nodes];
        for (int i = 0; i < graph.nodes; i++) {
            weight[part[i]] += graph.nodeWeight[i];
        }
        int side = weight[0] < weight[1] ? 0 : 1;
        for (int pass = 0, failures = 0; pass < MOST_PASSES && failures < 2; pass++, side = 1 - side) {
            failures = improve(side) ? 0 : failures + 1;
        }
    }

    /** Finds a separator. The checkpoint runs on each level, and may throw. */
    static VertexSeparator of(WeightedGraph graph, SplittableRandom random, Runnable checkpoint) {
        return of(graph, graph.nodes / 10, random, checkpoint);
    }

    /** Repeats the search on the first coarse graph that has at most repeatBelow nodes. */
    private static VertexSeparator of(
            WeightedGraph graph, int repeatBelow, SplittableRandom random, Runnable checkpoint) {
        checkpoint.run();
        if (graph.nodes > COARSEST) {
            int[] coarseOf = new int[graph.nodes];
            WeightedGraph coarse = graph.coarsen(2 + 2 * graph.totalWeight / COARSEST, coarseOf, random);
            if (coarse.nodes < STALLED * graph.nodes) {
                VertexSeparator found = of(coarse, repeatBelow < coarse.nodes ? repeatBelow : 0, random, checkpoint);
                for (int trial = 1; trial < REPEATS && coarse.nodes <= repeatBelow; trial++) {
                    VertexSeparator next = of(coarse, 0, random, checkpoint);
                    found = next.cost() < found.cost() ? next : found;
                }
                byte[] coarsePart = found.part;
                byte[] part = new byte[graph.nodes];
                for (int i = 0; i < part.length; i++) {
                    part[i] = coarsePart[coarseOf[i]];
                }
                return new VertexSeparator(graph, part);
            }
        }
        VertexSeparator best = new VertexSeparator(graph, grow(graph, random.nextInt(graph.nodes)));
        for (int trial = 1; trial < TRIALS; trial++) {
            checkpoint.run();
            VertexSeparator next = new VertexSeparator(graph, grow(graph, random.nextInt(graph.nodes)));
            best = next.cost() < best.cost() ? next : best;
        }
        return best;
    }

    /** Takes nodes into side 0 by breadth-first search until the sides are even; the search's frontier separates them. */
    private static byte[] grow(WeightedGraph graph, int seed) {
        byte[] part = new byte[graph.nodes];
        Arrays.fill(part, (byte) 1);
        int[] queue = new int[graph.nodes];
        int tail = 0;
        int excess = graph.totalWeight;
        for (int head = 0, root = seed; excess > 0; head++) {
            if (head == tail) {
                while (part[root] != 1) {
                    root = (root + 1) % graph.nodes;
                }
                queue[tail++] = root;
                excess -= graph.nodeWeight[root];
            }
            int node = queue[head];
            part[node] = 0;
            excess -= graph.nodeWeight[node];
            for (int k = graph.starts[node]; k < graph.starts[node + 1]; k++) {
                int other = graph.neighbours[k];
                if (part[other] == 1) {
                    part[other] = SEPARATOR;
                    queue[tail++] = other;
                    excess -= graph.nodeWeight[other];
                }
            }
        }
        return part;
    }

    /** The nodes of one part. */
    int[] members(int which) {
        int[] members = new int[graph.nodes];
        int count = 0;
        for (int i = 0; i < graph.nodes; i++) {
            if (part[i] == which) {
                members[count++] = i;
            }
        }
        return Arrays.copyOf(members, count);
    }

    /** The separator's weight over the geometric mean of the sides', so that a cut may be uneven only if it is small. */
    double cost() {
        return (weight[SEPARATOR] + 1) / Math.sqrt((weight[0] + 0.1) * (weight[1] + 0.1));
    }

    /** Moves nodes to one side, even at a loss, and goes back to the best state met; says whether that is a new one. */
    private boolean improve(int side) {
        changeCount = 0;
        int patience = 10;
        for (int i = 0; i < graph.nodes; i++) {
            if (part[i] == SEPARATOR) {
                offer(i, 1 - side);
                patience += PATIENCE;
            }
        }
        double best = cost();
        int bestCount = 0;
        for (int idle = 0;
                idle < patience && !heap.isEmpty() && weight[side] < HEAVIEST_SIDE * graph.totalWeight;
                idle++) {
            move(heap.first(), side);
            if (cost() < best) {
                best = cost();
                bestCount = changeCount;
                idle = 0;
            }
        }
        heap.clear();
        while (changeCount > bestCount) {
            int change = changes[--changeCount];
            assign(change < 0 ? ~change : change, change < 0 ? SEPARATOR : 1 - side);
        }
        return bestCount > 0;
    }

    private void move(int node, int side) {
        heap.remove(node);
        assign(node, side);
        changes[changeCount++] = ~node;
        for (int k = graph.starts[node]; k < graph.starts[node + 1]; k++) {
            int pulled = graph.neighbours[k];
            if (part[pulled] == 1 - side) {
                assign(pulled, SEPARATOR);
                changes[changeCount++] = pulled;
                for (int e = graph.starts[pulled]; e < graph.starts[pulled + 1]; e++) {
                    int other = graph.neighbours[e];
                    if (part[other] == SEPARATOR) {
                        loss[other] -= graph.nodeWeight[pulled];
                        queue(other);
                    }
                }
                offer(pulled, 1 - side);
            }
        }
    }

    /** Queues a node of the separator, whose move would pull in its neighbours on the opposite side. */
    private void offer(int node, int opposite) {
        int sum = -graph.nodeWeight[node];
        for (int k = graph.starts[node]; k < graph.starts[node + 1]; k++) {
            sum += part[graph.neighbours[k]] == opposite ? graph.nodeWeight[graph.neighbours[k]] : 0;
        }
        loss[node] = sum;
        queue(node);
    }

    /** Of equal losses the latest goes first, so that a run of moves follows one stretch of the separator to its end. */
    private void queue(int node) {
        heap.put(node, loss[node] - 1e-9 * changeCount);
    }

    private void assign(int node, int to) {
        weight[part[node]] -= graph.nodeWeight[node];
        weight[to] += graph.nodeWeight[node];
        part[node] = (byte) to;
    }
}
