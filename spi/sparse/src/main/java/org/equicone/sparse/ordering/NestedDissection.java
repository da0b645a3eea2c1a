package org.equicone.sparse.ordering;

import java.util.SplittableRandom;

/**
 * Nested dissection (George, 1973): a separator is eliminated after the two parts that it splits, which are dissected in
 * turn. It works on the small graph that is left when the cheap pivots have gone. Its result is only a stage for each
 * variable, within which {@link MinimumFill} chooses the order.
 */
final class NestedDissection {
    /** Nearly all the gain is in the first levels, and each costs the same. */
    private static final int LEVELS = 6;

    /** A part with fewer variables is not split. */
    private static final int SMALLEST_PART = 100;

    /**
     * Dissection takes about as long for each edge, counted both ways, as a whole solve takes for 120 operations of its
     * factorization. It usually saves a fifth of them, so from this many on it pays.
     */
    static final double WORK_PER_EDGE = 600;

    private final byte[] stages;
    private final double workToBeat;
    private final Runnable checkpoint;
    private final SplittableRandom random = new SplittableRandom(1);

    /** The work done already, and that of the separators' own dense blocks: a lower bound on the work of the order. */
    private double leastWork;

    private NestedDissection(QuotientGraph graph, double workToBeat, Runnable checkpoint) {
        stages = graph.stage;
        leastWork = graph.work;
        this.workToBeat = workToBeat;
        this.checkpoint = checkpoint;
    }

    /** Sets the stages of a graph's variables; returns false if that does not pay, or cannot beat the given work. */
    static boolean assignStages(QuotientGraph graph, double workToBeat, Runnable checkpoint) {
        NestedDissection dissection = new NestedDissection(graph, workToBeat, checkpoint);
        int[] variables = graph.variables();
        WeightedGraph whole = WeightedGraph.of(graph, variables);
        if (workToBeat - graph.work < WORK_PER_EDGE * whole.starts[whole.nodes]) {
            return false;
        }
        dissection.dissect(whole, variables, LEVELS);
        return dissection.leastWork < workToBeat;
    }

    /** Node i of the part is the variable variables[i]. */
    private void dissect(WeightedGraph part, int[] variables, int stage) {
        VertexSeparator separator = VertexSeparator.of(part, random, checkpoint);
        double size = separator.weight[VertexSeparator.SEPARATOR];
        leastWork += size * size * size / 3;
        for (int node : separator.members(VertexSeparator.SEPARATOR)) {
            stages[variables[node]] = (byte) stage;
        }
        for (int side = 0; side < 2 && stage > 1 && leastWork < workToBeat; side++) {
            int[] members = separator.members(side);
            if (members.length >= SMALLEST_PART) {
                int[] sideVariables = new int[members.length];
                for (int i = 0; i < members.length; i++) {
                    sideVariables[i] = variables[members[i]];
                }
                dissect(part.induced(members), sideVariables, stage - 1);
            }
        }
    }
}
