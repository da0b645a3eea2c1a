package org.equicone.scne.analysis;

import java.util.BitSet;
import java.util.Random;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.equicone.api.Point;
import org.equicone.scne.check.Evaluation;
import org.equicone.scne.model.Activities;
import org.equicone.scne.model.Ambiguity;
import org.equicone.scne.model.Incidence;
import org.equicone.scne.model.Sizes;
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
    private static final double MOVES = 1e-6;

    /** The most unknowns of a small model. */
    private static final int SMALL = 500;

    /** The most rounds in which prices that have drifted are lowered. */
    private static final int ROUNDS = 3;

    private final NetworkReformulation form;
    private final NetworkLayout layout;
    private final Sizes sizes;
    private final Stage stage;
    private final double negligible;
    private final BitSet ambiguous = new BitSet();

    /** The idle levels whose margins may differ among the solutions. */
    private final BitSet openMargins = new BitSet();

    private final Ambiguity found = new Ambiguity();
    private @Nullable SolutionSet set;

    /** The stage serves the auxiliary programs. A negligible share of a number's size counts as zero. */
    public EquilibriumSelection(NetworkReformulation form, Sizes sizes, Stage stage, double negligible) {
        this.sizes = sizes;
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
            if (x[price] == 0 && off > negligible * form.size(price, true, sizes)) {
                double most = form.instance.capacity(a) / sizes.amounts[a] * form.size(level, false, sizes);
                double right = layout.economy.activities.isDemand(a) ? x[level] - off : x[level] + off;
                x[level] = Math.max(0, Math.min(most, right));
                changed = true;
            }
        }
        return changed ? Point.of(x, y) : null;
    }

    /** The solution at these prices that creates the least goods; null if there is no other, or none was found. */
    public @Nullable Point leastWaste(Point solution) {
        SolutionSet loose = new SolutionSet(form, solution, sizes, negligible, false);
        int[] entries = select(loose.free, true);
        double[] cost = new double[entries.length];
        Incidence legs = layout.economy.activities.legs;
        for (int j = 0; j < entries.length; j++) {
            if (entries[j] < layout.firstPrice) {
                int a = layout.slots[entries[j]];
                double created = 0;
                for (int k = legs.start(a); k < legs.start(a + 1); k++) {
                    created += a < layout.economy.activities.firstProcess
                            ? form.instance.legs[k]
                            : Math.signum(form.instance.legs[k]);
                }
                cost[j] = SECONDARY + Math.max(0, created);
            }
        }
        return minimiser(loose, entries, cost);
    }

    /**
     * The numbers that differ in solutions near this one. A random vector is projected on the subspace that the changes
     * span: an entry that can change is almost surely nonzero there.
     */
    public Ambiguity ambiguity(Point solution) {
        set = new SolutionSet(form, solution, sizes, negligible, true);
        int[] entries = new int[set.free.cardinality()];
        for (int j = 0; j < entries.length; j++) {
            entries[j] = set.free.nextSetBit(j == 0 ? 0 : entries[j - 1] + 1);
        }
        double[] target = new double[entries.length];
        Random random = new Random(1);
        for (int j = 0; j < target.length; j++) {
            target[j] = (random.nextBoolean() ? 1 : -1) * (1 + random.nextDouble());
        }
        ChangeProgram changes = set.addTo(new ChangeProgram(), entries, target, true);
        double[] change = entries.length > 0 && changes.span(stage) ? changes.solve(stage, true) : null;
        if (change != null) {
            markTotals(entries, change);
            markMargins(set, entries, change);
        }
        for (int j = 0; j < entries.length; j++) {
            // Uniqueness that could not be shown is not claimed.
            ambiguous.set(entries[j], change == null || Math.abs(change[j]) > MOVES);
        }
        found.lacksLosses = change == null && entries.length > 0;
        return inModelTerms();
    }

    /** After {@link #ambiguity}: the solution with the same levels and the lowest prices; null if there is no other. */
    public @Nullable Point lowestPrices() {
        return set == null || select(ambiguous, false).length == 0 ? null : lowestPrices(set);
    }

    /**
     * A price that nothing bounds from above may have drifted so far that the margins beside it have no digits left. Each
     * round of lowering regains some. Null if none has drifted.
     */
    public @Nullable Point withoutDrift(Point solution) {
        Point lower = solution;
        boolean drifts = hasDrift(solution);
        for (int round = 0; drifts && lower != null && round < ROUNDS; round++) {
            drifts = hasDrift(lower);
            lower = lowestPrices(new SolutionSet(form, lower, sizes, negligible, true));
        }
        return solution.equals(lower) ? null : lower;
    }

    private boolean hasDrift(Point point) {
        double[] x = point.x();
        double[] y = point.y();
        for (int v = layout.firstPrice; v < x.length + layout.firstCone(); v++) {
            boolean isPrice = layout.isPrice(v) || v >= x.length + layout.firstBalance;
            if (isPrice && (v < x.length ? x[v] : y[v - x.length]) > Sizes.NEAR * form.size(v, false, sizes)) {
                return true;
            }
        }
        return false;
    }

    private @Nullable Point lowestPrices(SolutionSet set) {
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

    /**
     * After {@link #ambiguity}: finds what more the idle activities lose at other prices. Shortest paths
     * can stand in while only the prices of markets without trade are open, so then only a small program is worth its time.
     */
    public void findLosses(Point solution, Evaluation trade) {
        Activities activities = layout.economy.activities;
        boolean needed = !found.limitPrices.isEmpty();
        for (int k = 0; k < activities.legs.size(); k++) {
            int market = activities.legs.target(k);
            int a = activities.legs.activity(k);
            needed |= found.prices.get(market)
                    && (trade.given(market) > 0 || (a >= activities.firstProcess && a < activities.firstDemand));
        }
        if (!openMargins.isEmpty() && (needed || layout.size() < SMALL)) {
            SolutionSet last = new SolutionSet(form, solution, sizes, negligible, true);
            boolean complete = IdleLosses.find(last, select(last.free, false), openMargins, trade, stage, found.losses);
            found.lacksLosses |= needed && !complete;
        }
    }

    /** The rent of a closed activity takes up any change of its margin. */
    private void markMargins(SolutionSet solutions, int[] entries, double[] change) {
        double[] d = new double[solutions.z.length];
        for (int j = 0; j < entries.length; j++) {
            d[entries[j]] = change[j];
        }
        double[] margins = solutions.matrix.times(d);
        for (int j = 0; j < layout.firstPrice && layout.slots[j] < layout.economy.activities.firstDemand; j++) {
            if (solutions.z[j] == 0
                    && (layout.size() < SMALL
                            || Math.abs(margins[j]) > MOVES
                            || form.instance.capacity(layout.slots[j]) == 0)) {
                openMargins.set(j);
            }
        }
    }

    /** A total may stay while its members move. */
    private void markTotals(int[] entries, double[] change) {
        Incidence members = layout.economy.activities.memberships;
        double[] totals = new double[layout.economy.slots() - layout.economy.firstTotal()];
        for (int j = 0; j < entries.length && entries[j] < layout.firstPrice; j++) {
            int a = layout.slots[entries[j]];
            for (int k = members.start(a); k < members.start(a + 1); k++) {
                totals[members.target(k)] += form.instance.memberships[k] * change[j] * sizes.amounts[a];
            }
        }
        for (int total = 0; total < totals.length; total++) {
            if (Math.abs(totals[total]) > MOVES * sizes.amounts[layout.economy.firstTotal() + total]) {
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
        double[] change = entries.length == 0
                ? null
                : solutions.addTo(new ChangeProgram(), entries, cost, false).solve(stage, false);
        return change == null ? null : solutions.moved(entries, change);
    }
}
