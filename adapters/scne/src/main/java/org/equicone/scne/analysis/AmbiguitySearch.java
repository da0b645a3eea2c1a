package org.equicone.scne.analysis;

import java.util.BitSet;
import java.util.Random;
import org.equicone.api.Point;
import org.equicone.scne.check.Evaluation;
import org.equicone.scne.model.Activities;
import org.equicone.scne.model.Ambiguity;
import org.equicone.scne.model.Incidence;
import org.equicone.scne.vi.NetworkLayout;
import org.equicone.scne.vi.NetworkReformulation;

/** Finds which numbers of a solution differ in the others of its {@link SolutionSet}, and what that means for the gaps. */
public final class AmbiguitySearch {
    /** An entry of a projected direction, whose entries were 1 to 2 in size, that is larger than this is not noise. */
    private static final double MOVES = 1e-6;

    /** The most unknowns of a small model. */
    private static final int SMALL = 500;

    public final Ambiguity found = new Ambiguity();
    final SolutionSet set;

    /** The entries of z that differ, and the idle levels whose margins may. */
    final BitSet ambiguous = new BitSet();

    private final BitSet openMargins = new BitSet();
    private final EquilibriumSelection selection;
    private final NetworkReformulation form;
    private final NetworkLayout layout;

    /** A random vector is projected on the subspace that the changes span: an entry that can change is nonzero there. */
    public AmbiguitySearch(EquilibriumSelection selection, Point solution) {
        this.selection = selection;
        form = selection.form;
        layout = form.layout;
        set = selection.solutions(solution, true);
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
        double[] change =
                entries.length > 0 && changes.span(selection.stage) ? changes.solve(selection.stage, true) : null;
        if (change != null) {
            markTotals(entries, change);
            markMargins(entries, change);
        }
        for (int j = 0; j < entries.length; j++) {
            // Uniqueness that could not be shown is not claimed.
            ambiguous.set(entries[j], change == null || Math.abs(change[j]) > MOVES);
        }
        found.lacksLosses = change == null && entries.length > 0;
        markInModelTerms();
    }

    /**
     * Finds what more the idle activities of a solution lose at other prices. Shortest paths can stand in while
     * only the prices of markets without trade are open, so then only a small program is worth its time.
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
            SolutionSet last = selection.solutions(solution, true);
            boolean complete = selection.drifted(solution).isEmpty()
                    && IdleLosses.find(
                            last, last.select(last.free, false), openMargins, trade, selection.stage, found.losses);
            found.lacksLosses |= needed && !complete;
        }
    }

    /** The rent of a closed activity takes up any change of its margin. */
    private void markMargins(int[] entries, double[] change) {
        double[] d = new double[set.z.length];
        for (int j = 0; j < entries.length; j++) {
            d[entries[j]] = change[j];
        }
        double[] margins = set.matrix.times(d);
        for (int j = 0; j < layout.firstPrice && layout.slots[j] < layout.economy.activities.firstDemand; j++) {
            if (set.z[j] == 0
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
                totals[members.target(k)] += form.instance.memberships[k] * change[j] * set.sizes.amounts[a];
            }
        }
        for (int total = 0; total < totals.length; total++) {
            if (Math.abs(totals[total]) > MOVES * set.sizes.amounts[layout.economy.firstTotal() + total]) {
                found.levels.set(layout.economy.firstTotal() + total);
            }
        }
    }

    private void markInModelTerms() {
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
    }
}
