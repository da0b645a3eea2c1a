package org.equicone.sparse.ordering;

import java.util.Arrays;

/**
 * The graph that is left by a partial elimination, with the approximate degrees of Amestoy, Davis and Duff (1996). An
 * eliminated node becomes an element, which stands for the clique of its variables. A variable's list holds its elements
 * and then its variables. Variables with equal lists merge and leave together, and dense rows are ordered last.
 */
final class QuotientGraph {
    /** The nodes eliminated so far, and at its end the dense ones. */
    final int[] order;

    /** The floating-point operations of their columns, without the dense rows. */
    double work;

    /** The entries of lists that have been read: a measure of the time that the ordering has taken. */
    long scans;

    final int nodes;

    /** The variables of a stage go before those of the next. A merged variable takes the earlier stage. */
    final byte[] stage;

    /** Node i's list is pool[start[i], start[i] + length[i]); a variable's first elements[i] entries are elements. */
    int[] pool;

    final int[] start;
    final int[] length;
    final int[] elements;

    /** The nodes that a live variable stands for; 0 for any other node. */
    final int[] weight;

    /** A variable's bound on its external degree; an element's total weight, or −1 once it is absorbed. */
    final int[] degree;

    /** For an element e that the pivot p touches, base + |Le \ Lp|. The base rises past all older values at each pivot. */
    private final long[] outside;

    private long base;

    /** The last pivot whose element a variable joined. */
    private final int[] touchedBy;

    private final int[] nextMember;
    private final int[] lastMember;
    private final SupervariableDetector detector;
    private int used;
    private int done;
    private int remaining;

    private QuotientGraph(int[] pool, int[] starts, int nodes) {
        this.nodes = nodes;
        this.pool = pool;
        start = Arrays.copyOf(starts, nodes);
        length = new int[nodes];
        elements = new int[nodes];
        weight = new int[nodes];
        degree = new int[nodes];
        stage = new byte[nodes];
        outside = new long[nodes];
        touchedBy = filled(nodes);
        nextMember = filled(nodes);
        lastMember = new int[nodes];
        detector = new SupervariableDetector(nodes);
        order = new int[nodes];
    }

    QuotientGraph(AdjacencyGraph graph) {
        this(Arrays.copyOf(graph.neighbours, 3 * graph.edges() + graph.nodes), graph.starts, graph.nodes);
        used = graph.starts[nodes];
        remaining = nodes;
        double dense = Math.max(16, 10 * Math.sqrt(nodes));
        for (int i = 0; i < nodes; i++) {
            length[i] = graph.degree(i);
            lastMember[i] = i;
            if (length[i] > dense) {
                order[--remaining] = i;
            } else {
                weight[i] = 1;
            }
        }
        for (int i = 0; i < nodes; i++) {
            if (weight[i] > 0) {
                for (int k = start[i]; k < start[i] + length[i]; k++) {
                    degree[i] += weight[pool[k]];
                }
            }
        }
    }

    /** A copy, on which the elimination can go on in another way. */
    QuotientGraph copy() {
        QuotientGraph copy = new QuotientGraph(Arrays.copyOf(pool, used + 2 * nodes), start, nodes);
        int[][] from = {length, elements, weight, degree, nextMember, lastMember, order};
        int[][] to = {copy.length, copy.elements, copy.weight, copy.degree, copy.nextMember, copy.lastMember, copy.order
        };
        for (int k = 0; k < from.length; k++) {
            System.arraycopy(from[k], 0, to[k], 0, nodes);
        }
        copy.used = used;
        copy.done = done;
        copy.remaining = remaining;
        copy.work = work;
        copy.scans = scans;
        return copy;
    }

    /** The nodes that are still to be eliminated. */
    int remaining() {
        return remaining;
    }

    /** The live variables. */
    int[] variables() {
        int[] variables = new int[remaining];
        int count = 0;
        for (int i = 0; i < nodes; i++) {
            if (weight[i] > 0) {
                variables[count++] = i;
            }
        }
        return Arrays.copyOf(variables, count);
    }

    /** The weight of the element that a variable joined last, or 0. */
    int latestElementWeight(int variable) {
        return elements[variable] == 0 ? 0 : degree[pool[start[variable] + elements[variable] - 1]];
    }

    /** Turns a variable into an element, and updates the variables of that element. */
    void eliminate(int pivot) {
        int before = done;
        emit(pivot);
        formElement(pivot);
        measureOverlaps(pivot);
        for (int k = start[pivot]; k < used; k++) {
            prune(pool[k], pivot);
        }
        for (int k = start[pivot]; k < used; k++) {
            detector.mergeEquals(this, pool[k]);
        }
        finishElement(pivot);
        double rest = degree[pivot];
        double height = rest + done - before;
        work += (height * height * height - rest * rest * rest) / 3;
    }

    private void emit(int variable) {
        for (int member = variable; member >= 0; member = nextMember[member]) {
            order[done++] = member;
        }
        remaining -= weight[variable];
        weight[variable] = 0;
    }

    /** Lp: the pivot's variables and those of its elements, which it absorbs. */
    private void formElement(int pivot) {
        if (used + nodes > pool.length) {
            pool = Arrays.copyOf(pool, pool.length + pool.length / 2 + nodes);
        }
        int from = start[pivot];
        int firstVariable = from + elements[pivot];
        start[pivot] = used;
        for (int k = from; k < firstVariable; k++) {
            int element = pool[k];
            if (degree[element] >= 0) {
                collect(start[element], start[element] + length[element], pivot);
                degree[element] = -1;
            }
        }
        collect(firstVariable, from + length[pivot], pivot);
    }

    private void collect(int from, int to, int pivot) {
        for (int k = from; k < to; k++) {
            int variable = pool[k];
            if (weight[variable] > 0 && touchedBy[variable] != pivot) {
                touchedBy[variable] = pivot;
                pool[used++] = variable;
            }
        }
    }

    private void measureOverlaps(int pivot) {
        base += nodes + 1;
        for (int k = start[pivot]; k < used; k++) {
            int variable = pool[k];
            int own = weight[variable];
            int end = start[variable] + elements[variable];
            for (int at = start[variable]; at < end; at++) {
                int element = pool[at];
                // An old value is replaced by the element's weight, under a mask: a branch here is unpredictable.
                long value = outside[element];
                outside[element] = value - own + ((value - base) >> 63 & (base + degree[element] - value));
            }
        }
    }

    /** Drops what the new element covers from a variable's list, and bounds its degree outside that element. */
    private void prune(int variable, int pivot) {
        int from = start[variable];
        int firstVariable = from + elements[variable];
        int kept = from;
        long external = 0;
        int sum = 0;
        for (int k = from; k < firstVariable; k++) {
            int element = pool[k];
            if (outside[element] > base) {
                external += outside[element] - base;
                sum += element;
                pool[kept++] = element;
            } else {
                degree[element] = -1;
            }
        }
        int keptElements = kept - from;
        for (int k = firstVariable, end = from + length[variable]; k < end; k++) {
            int other = pool[k];
            if (weight[other] > 0 && touchedBy[other] != pivot) {
                external += weight[other];
                sum += other;
                pool[kept++] = other;
            }
        }
        if (kept == from) {
            emit(variable);
            return;
        }
        // The list lost the pivot or one of its elements, so there is room for the new element.
        pool[kept] = pool[from + keptElements];
        pool[from + keptElements] = pivot;
        elements[variable] = keptElements + 1;
        length[variable] = kept + 1 - from;
        degree[variable] = (int) Math.min(degree[variable], external);
        detector.add(variable, sum);
        scans += length[variable];
    }

    /** Makes one variable stand for another, which has the same list. */
    void merge(int kept, int absorbed) {
        weight[kept] += weight[absorbed];
        weight[absorbed] = 0;
        stage[kept] = stage[absorbed] < stage[kept] ? stage[absorbed] : stage[kept];
        nextMember[lastMember[kept]] = absorbed;
        lastMember[kept] = lastMember[absorbed];
    }

    private void finishElement(int pivot) {
        int kept = start[pivot];
        int total = 0;
        for (int k = kept; k < used; k++) {
            if (weight[pool[k]] > 0) {
                total += weight[pool[k]];
                pool[kept++] = pool[k];
            }
        }
        used = kept;
        length[pivot] = kept - start[pivot];
        degree[pivot] = total;
        for (int k = start[pivot]; k < used; k++) {
            int variable = pool[k];
            degree[variable] = Math.min(degree[variable] + total, remaining) - weight[variable];
        }
    }

    private static int[] filled(int size) {
        int[] none = new int[size];
        Arrays.fill(none, -1);
        return none;
    }
}
