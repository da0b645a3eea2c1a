package org.equicone.sparse.symbolic;

import java.util.Arrays;

/**
 * The index maps, the schedule and the stack of the multifrontal method (Duff and Reid, 1983). A front is the sum of its
 * own entries of the matrix, its children's update matrices (Schur complements), and the outer products of the
 * simplicial columns whose first frontal row is one of its pivots.
 */
public final class AssemblyPlan {
    /** A subtree with more than this share of the work is split, so that threads finish together. */
    private static final double LARGEST_TASK = 0.08;

    public final int[] firstChild;
    public final int[] nextSibling;

    /** For each row of a front that it does not eliminate, its place in the parent. */
    public final int[] placeInParent;

    /** The simplicial columns that a front receives, as linked lists. */
    public final int[] firstColumn;

    public final int[] nextColumn;

    /** Each simplicial column's first entry in a frontal row, and each such entry's place in the receiving front. */
    public final int[] firstFrontalEntry;

    public final int[] placeOfEntry;

    /** Independent subtrees, as ranges [taskFirst, taskLast] of fronts, the largest first. */
    public final int[] taskFirst;

    public final int[] taskLast;
    public final int largestInTasks;

    /** The fronts above the tasks, in postorder; all threads share their dense updates. */
    public final int[] sharedFronts;

    private final boolean[] shared;
    private final FactorPattern pattern;

    /** Where each front's update matrix is kept until its parent takes it. */
    public final int[] updateStart;

    public final int updateSpace;

    public AssemblyPlan(FactorPattern pattern) {
        this.pattern = pattern;
        int fronts = pattern.fronts;
        firstChild = new int[fronts];
        nextSibling = new int[fronts];
        firstColumn = new int[fronts];
        int columns = fronts == 0 ? 0 : pattern.simplicialColumns;
        nextColumn = new int[columns];
        firstFrontalEntry = new int[columns];
        placeInParent = new int[pattern.frontRow.length];
        placeOfEntry = new int[pattern.start[columns]];
        link();
        place();

        double[] work = new double[fronts];
        int[] lowest = new int[fronts];
        for (int f = 0; f < fronts; f++) {
            lowest[f] = firstChild[f] < 0 ? f : lowest[firstChild[f]];
            work[f] += pattern.work(pattern.firstColumn[f], pattern.firstColumn[f + 1]);
            int parent = pattern.frontParent[f];
            if (parent >= 0) {
                work[parent] += work[f];
            }
        }
        shared = new boolean[fronts];
        taskLast = chooseTasks(work);
        taskFirst = new int[taskLast.length];
        updateStart = new int[fronts];
        int space = 0;
        int largest = 0;
        for (int task = 0; task < taskLast.length; task++) {
            taskFirst[task] = lowest[taskLast[task]];
            space = stack(taskFirst[task], taskLast[task], false, space);
            for (int f = taskFirst[task]; f <= taskLast[task]; f++) {
                largest = Math.max(largest, pattern.height(f));
            }
        }
        largestInTasks = largest;
        updateSpace = stack(0, fronts - 1, true, space);
        int[] above = new int[fronts];
        int count = 0;
        for (int f = 0; f < fronts; f++) {
            above[count] = f;
            count += shared[f] ? 1 : 0;
        }
        sharedFronts = Arrays.copyOf(above, count);
    }

    /** Adds to a front's vector, by place, the vectors that its children left beside their rows in pending. */
    public void addChildren(int front, double[] pending, double[] vector) {
        for (int child = firstChild[front]; child >= 0; child = nextSibling[child]) {
            int end = pattern.rowStart[child + 1] - pattern.width(child);
            for (int k = pattern.rowStart[child]; k < end; k++) {
                vector[placeInParent[k]] += pending[k];
            }
        }
    }

    private void link() {
        Arrays.fill(firstChild, -1);
        Arrays.fill(firstColumn, -1);
        for (int f = pattern.fronts - 1; f >= 0; f--) {
            int parent = pattern.frontParent[f];
            if (parent >= 0) {
                nextSibling[f] = firstChild[parent];
                firstChild[parent] = f;
            }
        }
        for (int j = nextColumn.length - 1; j >= 0; j--) {
            int k = pattern.start[j + 1];
            while (k > pattern.start[j] && pattern.row[k - 1] >= pattern.simplicialColumns) {
                k--;
            }
            firstFrontalEntry[j] = k;
            if (k < pattern.start[j + 1]) {
                int front = pattern.frontOf(pattern.row[k]);
                nextColumn[j] = firstColumn[front];
                firstColumn[front] = j;
            }
        }
    }

    private void place() {
        int[] placeOfRow = new int[pattern.fronts == 0 ? 0 : pattern.size];
        for (int f = 0; f < pattern.fronts; f++) {
            pattern.markPlaces(f, placeOfRow);
            for (int child = firstChild[f]; child >= 0; child = nextSibling[child]) {
                int end = pattern.rowStart[child + 1] - pattern.width(child);
                for (int k = pattern.rowStart[child]; k < end; k++) {
                    placeInParent[k] = placeOfRow[pattern.frontRow[k]];
                }
            }
            for (int j = firstColumn[f]; j >= 0; j = nextColumn[j]) {
                for (int k = firstFrontalEntry[j]; k < pattern.start[j + 1]; k++) {
                    placeOfEntry[k] = placeOfRow[pattern.row[k]];
                }
            }
        }
    }

    /** Marks the shared fronts, and returns the roots of the subtrees below them by falling work. */
    private int[] chooseTasks(double[] work) {
        double largest = LARGEST_TASK * pattern.work(pattern.simplicialColumns, pattern.size);
        long[] keys = new long[pattern.fronts];
        int count = 0;
        for (int f = pattern.fronts - 1; f >= 0; f--) {
            shared[f] = work[f] > largest;
            int parent = pattern.frontParent[f];
            if (!shared[f] && (parent < 0 || shared[parent])) {
                keys[count++] = ((long) Float.floatToIntBits((float) work[f]) << 32) | f;
            }
        }
        Arrays.sort(keys, 0, count);
        int[] roots = new int[count];
        for (int k = 0; k < count; k++) {
            roots[k] = (int) keys[count - 1 - k];
        }
        return roots;
    }

    /** Stacks the update matrices of the shared, or the unshared, fronts in a range, and returns the peak offset. */
    private int stack(int first, int last, boolean ofShared, int base) {
        int top = base;
        int peak = base;
        for (int f = first; f <= last; f++) {
            if (shared[f] == ofShared) {
                for (int child = firstChild[f]; child >= 0; child = nextSibling[child]) {
                    top = shared[child] == ofShared ? Math.min(top, updateStart[child]) : top;
                }
                long rest = (long) pattern.height(f) - pattern.width(f);
                updateStart[f] = top;
                top = FactorPattern.extend(top, rest * (rest + 1) / 2);
                peak = Math.max(peak, top);
            }
        }
        return peak;
    }
}
