package org.equicone.sparse.ordering;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Incomplete nested dissection (George, 1973): a separator is eliminated after the two parts that it splits, which are
 * dissected in turn. Nearly all the gain is in the first levels, so the result is only a stage for each node, within which
 * {@link MinimumFill} chooses the order.
 */
final class NestedDissection {
    private static final int LEVELS = 5;

    /** A part with fewer nodes is not split. */
    private static final int SMALLEST_PART = 200;

    /** Each node's stage: 0 in the parts that were not split, and the highest in the first separator. */
    final byte[] stages;

    private final AdjacencyGraph graph;
    private final double workToBeat;
    private final Runnable checkpoint;
    private final SplittableRandom random = new SplittableRandom(1);
    private final int[] localIndex;

    /** The operations that the separators' own dense blocks will take: a lower bound on the work of the order. */
    private double leastWork;

    /** Dissects a graph, and stops early if the order cannot take less than the given work. */
    NestedDissection(AdjacencyGraph graph, double workToBeat, Runnable checkpoint) {
        this.graph = graph;
        this.workToBeat = workToBeat;
        this.checkpoint = checkpoint;
        stages = new byte[graph.nodes];
        localIndex = new int[graph.nodes];
        Arrays.fill(localIndex, -1);
        int[] members = new int[graph.nodes];
        int count = 0;
        for (int i = 0; i < graph.nodes; i++) {
            if (!graph.isDense(i)) {
                members[count++] = i;
            }
        }
        dissect(Arrays.copyOf(members, count), LEVELS);
    }

    /** Whether the stages may lead to less than the work to beat. */
    boolean isPromising() {
        return leastWork < workToBeat;
    }

    private void dissect(int[] members, int stage) {
        if (stage == 0 || members.length < SMALLEST_PART || !isPromising()) {
            return;
        }
        VertexSeparator separator =
                VertexSeparator.of(WeightedGraph.induced(graph, members, localIndex), random, checkpoint);
        double size = separator.weight[VertexSeparator.SEPARATOR];
        leastWork += size * size * size / 3;
        int[][] sides = {new int[separator.weight[0]], new int[separator.weight[1]]};
        int[] counts = new int[2];
        for (int i = 0; i < members.length; i++) {
            int part = separator.part[i];
            if (part == VertexSeparator.SEPARATOR) {
                stages[members[i]] = (byte) stage;
            } else {
                sides[part][counts[part]++] = members[i];
            }
        }
        dissect(sides[0], stage - 1);
        dissect(sides[1], stage - 1);
    }
}
