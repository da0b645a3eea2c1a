package org.equicone.sparse.ordering;

import java.util.Arrays;

/**
 * A priority queue of nodes that rounds their scores to about 3%, so that every operation takes constant time on
 * average. Among equal scores, the node that was put last comes first.
 */
final class BucketQueue {
    /** A bucket is the exponent of 1 + score as a float, and the five bits after it. */
    private static final int DROPPED_BITS = 18;

    private static final int ONE = Float.floatToRawIntBits(1);

    private final int[] head;
    private final int[] next;
    private final int[] previous;

    /** Each node's bucket, or −1. */
    private final int[] bucketOf;

    private int least;

    BucketQueue(int nodes, float greatestScore) {
        head = new int[bucket(greatestScore) + 1];
        next = new int[nodes];
        previous = new int[nodes];
        bucketOf = new int[nodes];
        Arrays.fill(head, -1);
        Arrays.fill(bucketOf, -1);
    }

    /** Adds a node, or changes its score, which is not negative. */
    void put(int node, float score) {
        remove(node);
        int bucket = bucket(score);
        int first = head[bucket];
        next[node] = first;
        previous[node] = -1;
        if (first >= 0) {
            previous[first] = node;
        }
        head[bucket] = node;
        bucketOf[node] = bucket;
        least = Math.min(least, bucket);
    }

    boolean isEmpty() {
        while (least < head.length && head[least] < 0) {
            least++;
        }
        return least == head.length;
    }

    /** Removes and returns a node of the least score, or returns −1 if there is none within a limit. */
    int takeLeast(float limit) {
        if (isEmpty() || least > bucket(limit)) {
            return -1;
        }
        int node = head[least];
        remove(node);
        return node;
    }

    private void remove(int node) {
        if (bucketOf[node] < 0) {
            return;
        }
        int after = next[node];
        int before = previous[node];
        if (after >= 0) {
            previous[after] = before;
        }
        if (before >= 0) {
            next[before] = after;
        } else {
            head[bucketOf[node]] = after;
        }
        bucketOf[node] = -1;
    }

    private static int bucket(float score) {
        return (Float.floatToRawIntBits(1 + score) - ONE) >> DROPPED_BITS;
    }
}
