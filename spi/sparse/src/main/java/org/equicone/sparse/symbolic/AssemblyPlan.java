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

    /** Whether a front lies above the tasks; all threads then share its dense updates. */
    public final boolean[] shared;

    /** Where each front's update matrix is kept until its parent takes it. */
    public final int[] updateStart;

    public final int updateSpace;

    public AssemblyPlan(FactorPattern pattern) {
        int fronts = pattern.fronts;
        firstChild = new int[fronts];
        nextSibling = new int[fronts];
        firstColumn = new int[fronts];
        int columns = fronts == 0 ? 0 : pattern.simplicialColumns;
        nextColumn = new int[columns];
        firstFrontalEntry = new int[columns];
        placeInParent = new int[pattern.frontRow.length];
        placeOfEntry = new int[pattern.start[columns]];
        link(pattern);
        place(pattern);

        double[] work = new double[fronts];
        int[] lowest = new int[fronts];
        Arrays.setAll(lowest, f -> f);
        for (int f = 0; f < fronts; f++) {
            work[f] += pattern.work(pattern.firstColumn[f], pattern.firstColumn[f + 1]);
            int parent = pattern.frontParent[f];
            if (parent >= 0) {
                work[parent] += work[f];
                lowest[parent] = Math.min(lowest[parent], lowest[f]);
            }
        }
        shared = new boolean[fronts];
        taskLast = chooseTasks(pattern, work);
        taskFirst = new int[taskLast.length];
        updateStart = new int[fronts];
        int space = 0;
        int largest = 0;
        for (int task = 0; task < taskLast.length; task++) {
            taskFirst[task] = lowest[taskLast[task]];
            space = stack(pattern, taskFirst[task], taskLast[task], false, space);
            for (int f = taskFirst[task]; f <= taskLast[task]; f++) {
                largest = Math.max(largest, pattern.height(f));
            }
        }
        largestInTasks = largest;
        updateSpace = stack(pattern, 0, fronts - 1, true, space);
    }

    private void link(FactorPattern pattern) {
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

    private void place(FactorPattern pattern) {
        int[] placeOfRow = new int[pattern.fronts == 0 ? 0 : pattern.size];
        for (int f = 0; f < pattern.fronts; f++) {
            for (int p = 0; p < pattern.height(f); p++) {
                placeOfRow[pattern.frontRow[pattern.rowStart[f] + p]] = p;
            }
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
    private int[] chooseTasks(FactorPattern pattern, double[] work) {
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
    private int stack(FactorPattern pattern, int first, int last, boolean ofShared, int base) {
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
