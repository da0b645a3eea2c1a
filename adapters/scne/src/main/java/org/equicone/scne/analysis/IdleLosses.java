package org.equicone.scne.analysis;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.map.mutable.primitive.IntDoubleHashMap;
import org.equicone.api.SparsePattern;
import org.equicone.api.cone.DenseVectors;
import org.equicone.scne.check.Evaluation;
import org.equicone.scne.check.IdleNorms;
import org.equicone.scne.model.DisjointSets;
import org.equicone.scne.vi.NetworkLayout;
import org.equicone.search.Stage;

/**
 * An idle activity starts only when it gains at all prices that fit the equilibrium. So its gap, and the rent of a closed
 * one, follow from the most that it loses over the prices of the {@link SolutionSet}. That is a linear program in the
 * prices that are tied to its own; those of all activities are solved as one.
 */
final class IdleLosses {
    /** The most entries of that program. */
    private static final int MAX_ENTRIES = 200_000;

    /** No price moves by more than this many times its size; a loss that grows by a share of that has no bound. */
    private static final double WIDEST = 1e4;

    private static final double UNBOUNDED = WIDEST / 10;

    /** The losses without a bound dominate the objective, and must leave the others their digits. */
    private static final double TOLERANCE = 1e-12;

    private IdleLosses() {}

    /** Finds the losses of the idle levels among the unknowns, as the given entries change. It uses the set up, and says whether it found all. */
    static boolean find(
            SolutionSet set, int[] prices, BitSet idle, Evaluation trade, Stage stage, IntDoubleHashMap losses) {
        NetworkLayout layout = set.layout;
        double[] surcharges = IdleNorms.surcharges(trade);
        for (int level = 0; level < layout.firstPrice; level++) {
            set.w[level] += surcharges[layout.slots[level]] / set.sizes.worths[layout.slots[level]];
        }
        SparsePattern pattern = set.matrix.pattern();
        DisjointSets tied = new DisjointSets(pattern.rows() + prices.length);
        for (int j = 0; j < prices.length; j++) {
            for (int k = pattern.columnStart(prices[j]); k < pattern.columnStart(prices[j] + 1); k++) {
                tied.join(pattern.row(k), pattern.rows() + j);
            }
        }
        Map<Integer, IntArrayList> groups = new HashMap<>();
        for (int j = 0; j < prices.length; j++) {
            groups.computeIfAbsent(tied.root(pattern.rows() + j), root -> new IntArrayList())
                    .add(prices[j]);
        }
        boolean complete = true;
        ChangeProgram program = new ChangeProgram();
        Map<Integer, double[]> costs = new LinkedHashMap<>();
        for (int level = idle.nextSetBit(0); level >= 0; level = idle.nextSetBit(level + 1)) {
            IntArrayList group = groups.get(tied.root(level));
            complete &= group == null || program.entries() <= MAX_ENTRIES;
            if (group != null && complete) {
                double[] cost = new double[group.size()];
                for (int j = 0; j < cost.length; j++) {
                    boolean isRent = group.get(j) >= layout.size() + layout.firstCapacity;
                    cost[j] = isRent ? 0 : -set.matrix.get(level, group.get(j));
                }
                costs.put(level, cost);
                set.addTo(program, group.toArray(), cost, false);
            }
        }
        for (int variable = 0; variable < program.variables(); variable++) {
            program.add(program.addRow(false, WIDEST), variable, -1);
        }
        double[] change = costs.isEmpty() ? new double[0] : program.solve(stage.withTolerance(TOLERANCE), false);

        if (change == null) {
            return false;
        }
        int next = 0;
        for (Map.Entry<Integer, double[]> block : costs.entrySet()) {
            int level = block.getKey();
            double[] cost = block.getValue();
            double growth = -DenseVectors.dot(cost, Arrays.copyOfRange(change, next, next + cost.length));
            next += cost.length;
            int a = layout.slots[level];
            losses.put(a, growth > UNBOUNDED ? Double.POSITIVE_INFINITY : growth * set.sizes.worths[a]);
        }
        return complete;
    }
}
