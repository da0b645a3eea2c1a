package org.equicone.scne.analysis;

import java.util.BitSet;
import java.util.Random;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.equicone.api.ConicProgram;
import org.equicone.api.Point;
import org.equicone.api.Result;
import org.equicone.api.SparseMatrix;
import org.equicone.api.Status;
import org.equicone.scne.model.Ambiguity;
import org.equicone.scne.model.Incidence;
import org.equicone.scne.vi.NetworkLayout;
import org.equicone.scne.vi.NetworkReformulation;
import org.equicone.search.Stage;
import org.jspecify.annotations.Nullable;

/**
 * Where a model has many equilibria, finds which numbers differ among them, and proposes one that does not depend on the
 * solver's path. Each proposal is a linear program over the {@link SolutionSet}, and must still pass the check.
 */
public final class EquilibriumSelection {
    /** The weight of a secondary aim: less carrying beside less waste, and lower rents beside lower prices. */
    private static final double SECONDARY = 1e-3;

    /** An entry of a projected direction, whose entries were 1 to 2 in size, that is larger than this is not noise. */
    private static final double MOVES = 1e-4;

    private final NetworkReformulation form;
    private final NetworkLayout layout;
    private final Stage stage;
    private final double negligible;
    private final BitSet ambiguous = new BitSet();
    private final Ambiguity found = new Ambiguity();
    private @Nullable SolutionSet set;

    /** The stage serves the auxiliary programs. In the inequality's units, a negligible number counts as zero. */
    public EquilibriumSelection(NetworkReformulation form, Stage stage, double negligible) {
        this.form = form;
        this.stage = stage;
        this.negligible = negligible;
        layout = form.layout;
    }

    /** At a price of zero the inequality lets a level stray from its curve; this puts it back. Null if none has. */
    public @Nullable Point onCurves(Point solution) {
        double[] x = solution.x();
        double[] y = solution.y();
        boolean changed = false;
        for (int a : layout.curves.activities.toArray()) {
            int price = layout.unknowns[layout.curves.slot(a)];
            int level = layout.unknowns[a];
            double off = y[layout.firstBound + price];
            if (off > Math.max(negligible, x[price])) {
                double most = form.instance.capacity(a) / form.units().flow;
                double right = layout.economy.activities.isDemand(a) ? x[level] - off : x[level] + off;
                x[level] = Math.max(0, Math.min(most, right));
                changed = true;
            }
        }
        return changed ? Point.of(x, y) : null;
    }

    /** The solution at these prices that creates the least goods; null if there is no other, or none was found. */
    public @Nullable Point leastWaste(Point solution) {
        SolutionSet loose = new SolutionSet(form, solution, negligible, false);
        int[] entries = select(loose.free, true);
        double[] cost = new double[entries.length];
        Incidence legs = layout.economy.activities.legs;
        for (int j = 0; j < entries.length; j++) {
            if (entries[j] < layout.firstPrice) {
                int a = layout.slots[entries[j]];
                double created = 0;
                for (int k = legs.start(a); k < legs.start(a + 1); k++) {
                    created += form.instance.legs[k];
                }
                cost[j] = SECONDARY + Math.max(0, created);
            }
        }
        return minimiser(loose, entries, cost);
    }

    /**
     * The numbers that differ in solutions near this one. A random vector and its negative are projected on the cone of
     * changes: an entry that can change is almost surely nonzero in one of the two.
     */
    public Ambiguity ambiguity(Point solution) {
        set = new SolutionSet(form, solution, negligible, true);
        int[] entries = new int[set.free.cardinality()];
        for (int j = 0; j < entries.length; j++) {
            entries[j] = set.free.nextSetBit(j == 0 ? 0 : entries[j - 1] + 1);
        }
        double[] target = new double[entries.length];
        Random random = new Random(1);
        for (int j = 0; j < target.length; j++) {
            target[j] = (random.nextBoolean() ? 1 : -1) * (1 + random.nextDouble());
        }
        for (int side = 0; side < 2 && ambiguous.cardinality() < entries.length; side++) {
            ConicProgram projection = set.program(entries, target, true);
            double[] change = solve(projection.withQuadratic(SparseMatrix.identity(entries.length)));
            if (change != null) {
                markTotals(entries, change);
            }
            for (int j = 0; j < entries.length; j++) {
                // Uniqueness that could not be shown is not claimed.
                if (change == null || Math.abs(change[j]) > MOVES) {
                    ambiguous.set(entries[j]);
                }
                target[j] = -target[j];
            }
        }
        return inModelTerms();
    }

    /** After {@link #ambiguity}: the solution with the same levels and the lowest prices; null if there is no other. */
    public @Nullable Point lowestPrices() {
        if (set == null || select(ambiguous, false).length == 0) {
            return null;
        }
        int[] entries = select(set.free, false);
        double[] cost = new double[entries.length];
        for (int j = 0; j < entries.length; j++) {
            int row = entries[j] - layout.size();
            boolean isMarketPrice = row < 0
                    ? layout.economy.isPrice(layout.slots[entries[j]])
                    : row >= layout.firstBalance && row < layout.firstLimit;
            cost[j] = isMarketPrice ? 1 : row >= layout.firstLimit ? SECONDARY : 0;
        }
        return minimiser(set, entries, cost);
    }

    /** A total may stay while its members move. */
    private void markTotals(int[] entries, double[] change) {
        Incidence members = layout.economy.activities.memberships;
        double[] totals = new double[layout.economy.slots() - layout.economy.firstTotal()];
        for (int j = 0; j < entries.length && entries[j] < layout.firstPrice; j++) {
            int a = layout.slots[entries[j]];
            for (int k = members.start(a); k < members.start(a + 1); k++) {
                totals[members.target(k)] += form.instance.memberships[k] * change[j];
            }
        }
        for (int total = 0; total < totals.length; total++) {
            if (Math.abs(totals[total]) > MOVES) {
                found.levels.set(layout.economy.firstTotal() + total);
            }
        }
    }

    private Ambiguity inModelTerms() {
        for (int v = ambiguous.nextSetBit(0); v >= 0; v = ambiguous.nextSetBit(v + 1)) {
            int row = v - layout.size();
            if (v < layout.firstPrice) {
                found.levels.set(layout.slots[v]);
            } else if (layout.isPrice(v) && layout.economy.isPrice(layout.slots[v])) {
                found.prices.set(layout.slots[v] - layout.economy.priceSlot(0));
            } else if (row >= layout.firstCone()) {
                break;
            } else if (row >= layout.firstCapacity) {
                found.rents.set(layout.cappedActivities[row - layout.firstCapacity]);
            } else if (row >= layout.firstLimit) {
                found.limitPrices.set(layout.limits[row - layout.firstLimit]);
            } else if (row >= layout.firstBalance) {
                found.prices.set(layout.balancedMarkets[row - layout.firstBalance]);
            }
        }
        return found;
    }

    /** The entries that are amounts (levels, totals and worst-case costs), or those that are prices; never worst cases. */
    private int[] select(BitSet entries, boolean amounts) {
        IntArrayList found = new IntArrayList();
        int end = layout.size() + layout.firstCone();
        for (int v = entries.nextSetBit(0); v >= 0 && v < end; v = entries.nextSetBit(v + 1)) {
            if (amounts == (v < layout.size() && !layout.isPrice(v))) {
                found.add(v);
            }
        }
        return found.toArray();
    }

    private @Nullable Point minimiser(SolutionSet solutions, int[] entries, double[] cost) {
        double[] change = entries.length == 0 ? null : solve(solutions.program(entries, cost, false));
        return change == null ? null : solutions.moved(entries, change);
    }

    private double @Nullable [] solve(ConicProgram program) {
        Result result = stage.solve(program);
        return result.isSolved() || result.status() == Status.ALMOST_SOLVED ? result.x() : null;
    }
}
