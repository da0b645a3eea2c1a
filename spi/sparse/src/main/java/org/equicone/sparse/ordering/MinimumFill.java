package org.equicone.sparse.ordering;

/**
 * The greedy order by approximate mean local fill (Rothberg and Eisenstat, 1998). It costs as much as approximate minimum
 * degree, and its factors usually take a fifth fewer operations.
 */
final class MinimumFill {
    private static final int PIVOTS_PER_CHECKPOINT = 64;

    /** The nodes in the order of their elimination. */
    final int[] order;

    /** The predicted floating-point operations of a Cholesky factorization in that order. */
    final double work;

    /** Orders a graph so that the nodes of each stage, from 0 up, go before those of the next. */
    MinimumFill(AdjacencyGraph graph, byte[] stages, Runnable checkpoint) {
        byte[] stage = stages.clone();
        QuotientGraph quotient = new QuotientGraph(graph, stage);
        BucketQueue queue = new BucketQueue(graph.nodes, 2f * graph.nodes * graph.nodes + graph.nodes);
        int steps = 0;
        for (int current = 0; !quotient.isEmpty(); current++) {
            for (int i = 0; i < graph.nodes; i++) {
                if (stage[i] == current && quotient.weight(i) > 0) {
                    queue.put(i, score(quotient, i, quotient.weight(i)));
                }
            }
            for (int pivot = queue.takeLeast(); pivot >= 0; pivot = queue.takeLeast()) {
                if (steps++ % PIVOTS_PER_CHECKPOINT == 0) {
                    checkpoint.run();
                }
                // A variable that has merged into another, or left with a pivot, stays in the queue until now.
                if (quotient.weight(pivot) > 0) {
                    quotient.eliminate(pivot);
                    rescore(quotient, pivot, stage, current, queue);
                }
            }
        }
        order = quotient.order;
        work = quotient.work;
    }

    private static void rescore(QuotientGraph quotient, int element, byte[] stage, int current, BucketQueue queue) {
        for (int k = 0; k < quotient.size(element); k++) {
            int variable = quotient.member(element, k);
            if (stage[variable] <= current) {
                queue.put(variable, score(quotient, variable, quotient.degree(element)));
            }
        }
    }

    /**
     * Eliminating a variable joins its d neighbours in a clique, of which the c in its latest element are one already. The
     * score is twice the new edges, d(d − 1) − c(c − 1), with d added to break ties. It is divided by the root of the
     * number of nodes that the variable stands for, since they all leave at that one cost.
     */
    private static float score(QuotientGraph quotient, int variable, int elementWeight) {
        int weight = quotient.weight(variable);
        float d = quotient.degree(variable);
        float c = elementWeight - weight;
        float fill = Math.max(0, (d - c) * (d + c - 1));
        return (fill + d) / (float) Math.sqrt(weight);
    }
}
