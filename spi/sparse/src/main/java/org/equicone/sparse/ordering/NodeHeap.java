package org.equicone.sparse.ordering;

/** A binary heap of nodes whose keys can change. The node with the least key comes first. */
final class NodeHeap {
    private final int[] nodes;
    private final double[] keys;

    /** A node's slot in the heap, counted from 1; 0 if it is absent. */
    private final int[] slotOf;

    private int size;

    NodeHeap(int capacity) {
        nodes = new int[capacity + 1];
        keys = new double[capacity + 1];
        slotOf = new int[capacity];
    }

    boolean isEmpty() {
        return size == 0;
    }

    boolean contains(int node) {
        return slotOf[node] > 0;
    }

    int first() {
        return nodes[1];
    }

    double firstKey() {
        return keys[1];
    }

    /** Adds a node, or changes its key. */
    void put(int node, double key) {
        sift(node, key, slotOf[node] > 0 ? slotOf[node] : ++size);
    }

    /** Removes a node if it is present. */
    void remove(int node) {
        int slot = slotOf[node];
        if (slot > 0) {
            slotOf[node] = 0;
            if (slot < size--) {
                sift(nodes[size + 1], keys[size + 1], slot);
            }
        }
    }

    void clear() {
        while (size > 0) {
            slotOf[nodes[size--]] = 0;
        }
    }

    /** Moves a vacant slot up or down to where the key belongs, and fills it. */
    private void sift(int node, double key, int vacant) {
        int slot = vacant;
        for (; slot > 1 && key < keys[slot >> 1]; slot >>= 1) {
            fill(slot, nodes[slot >> 1], keys[slot >> 1]);
        }
        for (int child = 2 * slot; child <= size; child = 2 * slot) {
            child += child < size && keys[child + 1] < keys[child] ? 1 : 0;
            if (!(keys[child] < key)) {
                break;
            }
            fill(slot, nodes[child], keys[child]);
            slot = child;
        }
        fill(slot, node, key);
    }

    private void fill(int slot, int node, double key) {
        nodes[slot] = node;
        keys[slot] = key;
        slotOf[node] = slot;
    }
}
