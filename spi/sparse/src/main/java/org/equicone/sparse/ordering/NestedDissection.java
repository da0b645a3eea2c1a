package org.equicone.sparse.ordering;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.equicone.sparse.parallel.Workers;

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
     * Dissection usually saves a fifth of the work of each factorization. Over a solve, that repays its own time if the
     * work is this much for each edge, counted both ways, and for each entry that the second greedy ordering will read.
     */
    private static final double WORK_PER_EDGE = 500;

    private static final double WORK_PER_SCAN = 7;

    /** The least mean degree to be expected; it rules most graphs out before their edges are listed. */
    private static final int USUAL_DEGREE = 6;

    private final byte[] stages;
    private final double workToBeat;
    private final Runnable checkpoint;

    /** The work done already, and that of the separators' own dense blocks: a lower bound on the work of the order. */
    private double leastWork;

    private NestedDissection(QuotientGraph graph, double workToBeat, Runnable checkpoint) {
        stages = graph.stage;
        leastWork = graph.work;
        this.workToBeat = workToBeat;
        this.checkpoint = checkpoint;
    }

    /**
     * Sets the stages of a graph's variables, given a copy on which the greedy elimination was completed. Returns false
     * if dissection does not pay, or cannot beat that order.
     */
    static boolean assignStages(QuotientGraph graph, QuotientGraph greedy, Workers workers, Runnable checkpoint) {
        double affordableEdges =
                (greedy.work - graph.work - WORK_PER_SCAN * (greedy.scans - graph.scans)) / WORK_PER_EDGE;
        if (affordableEdges < (double) USUAL_DEGREE * graph.remaining()) {
            return false;
        }
        int[] variables = graph.variables();
        WeightedGraph whole = WeightedGraph.of(graph, variables);
        if (affordableEdges < whole.starts[whole.nodes]) {
            return false;
        }
        NestedDissection dissection = new NestedDissection(graph, greedy.work, checkpoint);
        dissection.dissect(new Part(whole, variables, new SplittableRandom(1)), workers);
        return dissection.leastWork < greedy.work;
    }

    /** Goes level by level, since the parts of one level can be split at the same time. */
    private void dissect(Part whole, Workers workers) {
        List<Part> next = List.of(whole);
        for (int level = LEVELS; level > 0 && leastWork < workToBeat; level--) {
            List<Part> parts = next;
            byte stage = (byte) level;
            workers.run(parts.size(), (k, worker) -> split(parts.get(k), stage));
            next = new ArrayList<>();
            for (Part part : parts) {
                leastWork += part.separatorSize * part.separatorSize * part.separatorSize / 3;
                next.addAll(part.sides);
            }
        }
    }

    private void split(Part part, byte stage) {
        VertexSeparator separator = VertexSeparator.of(part.graph, part.random, checkpoint);
        part.separatorSize = separator.weight[VertexSeparator.SEPARATOR];
        for (int node : separator.members(VertexSeparator.SEPARATOR)) {
            stages[part.variables[node]] = stage;
        }
        for (int side = 0; side < 2 && stage > 1; side++) {
            int[] members = separator.members(side);
            if (members.length >= SMALLEST_PART) {
                int[] variables = new int[members.length];
                for (int i = 0; i < members.length; i++) {
                    variables[i] = part.variables[members[i]];
                }
                part.sides.add(new Part(part.graph.induced(members), variables, part.random.split()));
            }
        }
    }

    /** Node i of a part is the variable variables[i]. It has its own random numbers, so no order of threads shows. */
    private static final class Part {
        final WeightedGraph graph;
        final int[] variables;
        final SplittableRandom random;
        final List<Part> sides = new ArrayList<>();
        double separatorSize;

        Part(WeightedGraph graph, int[] variables, SplittableRandom random) {
            this.graph = graph;
            this.variables = variables;
            this.random = random;
        }
    }
}
