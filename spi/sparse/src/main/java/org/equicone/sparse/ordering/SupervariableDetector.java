package org.equicone.sparse.ordering;

import java.util.Arrays;

/** Finds, by hashing, the variables of a {@link QuotientGraph} that have equal lists, and merges them. */
final class SupervariableDetector {
    private final int[] bucketOf;
    private final int[] firstInBucket;
    private final int[] nextInBucket;

    /** The last comparison whose first list held each node. */
    private final int[] seen;

    private int comparison;

    SupervariableDetector(int nodes) {
        bucketOf = new int[nodes];
        firstInBucket = new int[Integer.highestOneBit(nodes + 1)];
        nextInBucket = new int[nodes];
        seen = new int[nodes];
        Arrays.fill(firstInBucket, -1);
    }

    /** Files a variable whose list has changed, under a hash of that list. */
    void add(int variable, int hash) {
        int bucket = hash & (firstInBucket.length - 1);
        bucketOf[variable] = bucket;
        nextInBucket[variable] = firstInBucket[bucket];
        firstInBucket[bucket] = variable;
    }

    /** Merges the variables with equal lists in a live variable's bucket, and empties the bucket. */
    void mergeEquals(QuotientGraph graph, int variable) {
        if (graph.weight[variable] == 0) {
            return;
        }
        int first = firstInBucket[bucketOf[variable]];
        firstInBucket[bucketOf[variable]] = -1;
        for (int i = first; i >= 0 && nextInBucket[i] >= 0; i = nextInBucket[i]) {
            comparison++;
            for (int k = graph.start[i], end = k + graph.length[i]; k < end; k++) {
                seen[graph.pool[k]] = comparison;
            }
            int before = i;
            for (int j = nextInBucket[i]; j >= 0; j = nextInBucket[j]) {
                if (graph.length[j] == graph.length[i] && allSeen(graph, j)) {
                    graph.merge(i, j);
                    nextInBucket[before] = nextInBucket[j];
                } else {
                    before = j;
                }
            }
        }
    }

    private boolean allSeen(QuotientGraph graph, int variable) {
        for (int k = graph.start[variable], end = k + graph.length[variable]; k < end; k++) {
            if (seen[graph.pool[k]] != comparison) {
                return false;
            }
        }
        return true;
    }
}
