package org.equicone.scne.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.equicone.model.expr.Expr;

/**
 * A sparse matrix of formulas, with a row for each activity and a column for each market, limit or total. Once it is
 * {@linkplain #close closed}, its entries are numbered by activity, and can be read by column too.
 */
public final class Incidence {
    private final IntArrayList addedActivities = new IntArrayList();
    private final IntArrayList addedTargets = new IntArrayList();
    private final List<Amount> addedAmounts = new ArrayList<>();
    private int[] starts = {};
    private int[] activities = {};
    private int[] targets = {};
    private Amount[] amounts = {};
    private int[] columnStarts = {};
    private int[] byColumn = {};

    /**
     * An amount for each unit of an activity.
     *
     * @param formula its size, in parameters
     * @param sign +1 for what is given or used, and −1 for what is taken
     * @param lossy whether the activity's loss reduces it
     * @param key its key in the model, for messages
     */
    public record Amount(Expr formula, int sign, boolean lossy, String key) {
        public static final Amount ONE = new Amount(Expr.ONE, 1, false, "");
        public static final Amount TAKEN = new Amount(Expr.ONE, -1, false, "");
        public static final Amount DELIVERED = new Amount(Expr.ONE, 1, true, "");
    }

    public void add(int activity, int target, Amount amount) {
        addedActivities.add(activity);
        addedTargets.add(target);
        addedAmounts.add(amount);
    }

    /** Sorts the entries; those of one activity keep their order. */
    public void close(int rows, int columns) {
        starts = new int[rows + 1];
        int[] order = countingSort(addedActivities.toArray(), starts);
        activities = new int[order.length];
        targets = new int[order.length];
        amounts = new Amount[order.length];
        for (int k = 0; k < order.length; k++) {
            activities[k] = addedActivities.get(order[k]);
            targets[k] = addedTargets.get(order[k]);
            amounts[k] = addedAmounts.get(order[k]);
        }
        columnStarts = new int[columns + 1];
        byColumn = countingSort(targets, columnStarts);
        addedActivities.clear();
        addedActivities.trimToSize();
        addedTargets.clear();
        addedTargets.trimToSize();
        addedAmounts.clear();
    }

    public int size() {
        return targets.length;
    }

    /** The first entry of an activity; its last is before that of the next. */
    public int start(int activity) {
        return starts[activity];
    }

    public int activity(int entry) {
        return activities[entry];
    }

    public int target(int entry) {
        return targets[entry];
    }

    public Amount amount(int entry) {
        return amounts[entry];
    }

    public boolean gives(int entry) {
        return amounts[entry].sign() > 0;
    }

    /** The entries of a column. */
    public int[] column(int target) {
        return Arrays.copyOfRange(byColumn, columnStarts[target], columnStarts[target + 1]);
    }

    /** The first activity that gives in a column, or that takes; −1 if there is none. */
    public int first(int target, boolean giver) {
        for (int position = columnStarts[target]; position < columnStarts[target + 1]; position++) {
            if (gives(byColumn[position]) == giver) {
                return activities[byColumn[position]];
            }
        }
        return -1;
    }

    /** The positions of the keys in rising order; fills in where each key starts. */
    private static int[] countingSort(int[] keys, int[] starts) {
        for (int key : keys) {
            starts[key + 1]++;
        }
        for (int key = 1; key < starts.length; key++) {
            starts[key] += starts[key - 1];
        }
        int[] next = starts.clone();
        int[] order = new int[keys.length];
        for (int k = 0; k < keys.length; k++) {
            order[next[keys[k]]++] = k;
        }
        return order;
    }
}
