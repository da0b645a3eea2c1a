package org.equicone.sparse.ordering;

/**
 * The greedy order by approximate mean local fill (Rothberg and Eisenstat, 1998). It costs as much as approximate minimum
 * degree, and its factors usually take a fifth fewer operations.
 */
final class MinimumFill {
    private static final int PIVOTS_PER_CHECKPOINT = 64;

    private final QuotientGraph graph;
    private final BucketQueue queue;
    private final Runnable checkpoint;

    /** The stage whose variables are in the queue. */
    private int stage = -1;

    MinimumFill(QuotientGraph graph, Runnable checkpoint) {
        this.graph = graph;
        this.checkpoint = checkpoint;
        queue = new BucketQueue(graph.nodes, 2f * graph.nodes * graph.nodes + graph.nodes);
    }

    /** Eliminates variables, stage by stage, until none is left or the best one's score is above a limit. */
    void eliminateUpTo(float limit) {
        for (int step = 0; graph.remaining() > 0; step++) {
            if (step % PIVOTS_PER_CHECKPOINT == 0) {
                checkpoint.run();
            }
            int pivot = queue.takeLeast(limit);
            if (pivot >= 0) {
                eliminate(pivot);
            } else if (queue.isEmpty()) {
                beginNextStage();
            } else {
                return;
            }
        }
    }

    private void beginNextStage() {
        stage++;
        for (int i = 0; i < graph.nodes; i++) {
            if (graph.weight[i] > 0 && graph.stage[i] == stage) {
                queue.put(i, score(i, graph.latestElementWeight(i)));
            }
        }
    }

    private void eliminate(int pivot) {
        // A variable that has merged into another, or left with a pivot, stays in the queue until its turn.
        if (graph.weight[pivot] == 0) {
            return;
        }
        graph.eliminate(pivot);
        for (int k = graph.start[pivot], end = k + graph.length[pivot]; k < end; k++) {
            int variable = graph.pool[k];
            if (graph.stage[variable] <= stage) {
                queue.put(variable, score(variable, graph.degree[pivot]));
            }
        }
    }

    /**
     * Eliminating a variable joins its d neighbours in a clique, of which the c in its latest element are one already. The
     * score is twice the new edges, d(d − 1) − c(c − 1), with d added to break ties. It is divided by the root of the number
     * of nodes that the variable stands for, since they all leave at that one cost.
     */
    private float score(int variable, int elementWeight) {
        int weight = graph.weight[variable];
        float d = graph.degree[variable];
        float c = Math.max(0, elementWeight - weight);
        float fill = Math.max(0, (d - c) * (d + c - 1));
        return weight == 1 ? fill + d : (fill + d) / (float) Math.sqrt(weight);
    }
}
