package org.equicone.scne.model;

/** Sets of the numbers from 0 that are joined pair by pair. */
public final class DisjointSets {
    private final int[] parents;

    public DisjointSets(int size) {
        parents = new int[size];
        for (int member = 0; member < size; member++) {
            parents[member] = member;
        }
    }

    public void join(int one, int other) {
        parents[root(one)] = root(other);
    }

    /** The member that stands for a member's set. */
    public int root(int member) {
        int at = member;
        while (parents[at] != at) {
            parents[at] = parents[parents[at]];
            at = parents[at];
        }
        return at;
    }
}
