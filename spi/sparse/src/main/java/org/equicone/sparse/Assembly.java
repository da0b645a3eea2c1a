package org.equicone.sparse;

import java.util.Arrays;

/**
 * What each front receives, and the plan for computing the fronts (the multifrontal method of Duff and Reid, 1983). A
 * front adds up its children's update matrices, and the outer products of the sparse columns whose first dense row it
 * eliminates.
 */
final class Assembly {
    /** A subtree with more than this share of the work is split, so that threads finish together. */
    private static final double LARGEST_TASK = 0.08;

    final int[] firstChild;
    final int[] nextSibling;

    /** For each row of a front that it does not eliminate, its place in the parent. */
    final int[] placeInParent;

    /** The sparse columns that a front receives, as linked lists. */
    final int[] firstColumn;

    final int[] nextColumn;

    /** Each sparse column's first entry in a dense row, and each such entry's place in the receiving front. */
    final int[] firstDenseEntry;

    final int[] placeOfEntry;

    /** Independent subtrees, as ranges [taskFirst, taskLast] of fronts, the largest first. */
    final int[] taskFirst;

    final int[] taskLast;
    final int tallestInTasks;

    /** Whether a front lies above the tasks. */
    final boolean[] shared;

    /** Where each front's update matrix is kept until its parent takes it. */
    final int[] updateStart;

    final int updateSpace;

    Assembly(Structure structure) {
        int fronts = structure.fronts;
        firstChild = new int[fronts];
        nextSibling = new int[fronts];
        firstColumn = new int[fronts];
        int columns = fronts == 0 ? 0 : structure.sparseColumns;
        nextColumn = new int[columns];
        firstDenseEntry = new int[columns];
        placeInParent = new int[structure.frontRow.length];
        placeOfEntry = new int[structure.start[columns]];
        link(structure);
        place(structure);

        double[] work = new double[fronts];
        int[] lowest = new int[fronts];
        Arrays.setAll(lowest, f -> f);
        for (int f = 0; f < fronts; f++) {
            work[f] += structure.work(structure.firstColumn[f], structure.firstColumn[f + 1]);
            int parent = structure.frontParent[f];
            if (parent >= 0) {
                work[parent] += work[f];
                lowest[parent] = Math.min(lowest[parent], lowest[f]);
            }
        }
        shared = new boolean[fronts];
        taskLast = chooseTasks(structure, work);
        taskFirst = new int[taskLast.length];
        updateStart = new int[fronts];
        int space = 0;
        int tallest = 0;
        for (int task = 0; task < taskLast.length; task++) {
            taskFirst[task] = lowest[taskLast[task]];
            space = stack(structure, taskFirst[task], taskLast[task], false, space);
            for (int f = taskFirst[task]; f <= taskLast[task]; f++) {
                tallest = Math.max(tallest, structure.height(f));
            }
        }
        tallestInTasks = tallest;
        updateSpace = stack(structure, 0, fronts - 1, true, space);
    }

    private void link(Structure structure) {
        Arrays.fill(firstChild, -1);
        Arrays.fill(firstColumn, -1);
        for (int f = structure.fronts - 1; f >= 0; f--) {
            int parent = structure.frontParent[f];
            if (parent >= 0) {
                nextSibling[f] = firstChild[parent];
                firstChild[parent] = f;
            }
        }
        for (int j = nextColumn.length - 1; j >= 0; j--) {
            int k = structure.start[j + 1];
            while (k > structure.start[j] && structure.row[k - 1] >= structure.sparseColumns) {
                k--;
            }
            firstDenseEntry[j] = k;
            if (k < structure.start[j + 1]) {
                int front = structure.frontOf(structure.row[k]);
                nextColumn[j] = firstColumn[front];
                firstColumn[front] = j;
            }
        }
    }

    private void place(Structure structure) {
        int[] placeOfRow = new int[structure.fronts == 0 ? 0 : structure.size];
        for (int f = 0; f < structure.fronts; f++) {
            for (int p = 0; p < structure.height(f); p++) {
                placeOfRow[structure.frontRow[structure.rowStart[f] + p]] = p;
            }
            for (int child = firstChild[f]; child >= 0; child = nextSibling[child]) {
                int end = structure.rowStart[child + 1] - structure.width(child);
                for (int k = structure.rowStart[child]; k < end; k++) {
                    placeInParent[k] = placeOfRow[structure.frontRow[k]];
                }
            }
            for (int j = firstColumn[f]; j >= 0; j = nextColumn[j]) {
                for (int k = firstDenseEntry[j]; k < structure.start[j + 1]; k++) {
                    placeOfEntry[k] = placeOfRow[structure.row[k]];
                }
            }
        }
    }

    /** Marks the shared fronts, and returns the roots of the subtrees below them by falling work. */
    private int[] chooseTasks(Structure structure, double[] work) {
        double largest = LARGEST_TASK * structure.work(structure.sparseColumns, structure.size);
        long[] keys = new long[structure.fronts];
        int count = 0;
        for (int f = structure.fronts - 1; f >= 0; f--) {
            shared[f] = work[f] > largest;
            int parent = structure.frontParent[f];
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

    /** Lays out a stack for the fronts of one sort in a range, and returns its highest end. */
    private int stack(Structure structure, int first, int last, boolean sort, int base) {
        int top = base;
        int peak = base;
        for (int f = first; f <= last; f++) {
            if (shared[f] == sort) {
                for (int child = firstChild[f]; child >= 0; child = nextSibling[child]) {
                    top = shared[child] == sort ? Math.min(top, updateStart[child]) : top;
                }
                long rest = (long) structure.height(f) - structure.width(f);
                updateStart[f] = top;
                top = Structure.extend(top, rest * (rest + 1) / 2);
                peak = Math.max(peak, top);
            }
        }
        return peak;
    }
}
