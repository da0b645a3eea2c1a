package org.equicone.scne.analysis;

import java.util.BitSet;
import org.equicone.api.Point;
import org.equicone.scne.model.Incidence;
import org.equicone.scne.model.Sizes;
import org.equicone.scne.vi.NetworkLayout;
import org.equicone.scne.vi.NetworkReformulation;
import org.equicone.search.Stage;
import org.jspecify.annotations.Nullable;

/**
 * Where a model has many equilibria, proposes one that does not depend on the
 * solver's path. Each proposal is a linear program over the {@link SolutionSet}, and must still pass the check.
 */
public final class EquilibriumSelection {
    /** The weight of a secondary aim: less carrying beside less waste, and lower rents beside lower prices. */
    private static final double SECONDARY = 1e-3;

    final NetworkReformulation form;
    final Stage stage;
    private final NetworkLayout layout;
    private final Sizes sizes;

    private final double negligible;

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
        SolutionSet loose = solutions(solution, false);
        int[] entries = loose.select(loose.free, true);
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

    /** The solution with the same levels and the lowest prices; null if there is no other. */
    public @Nullable Point lowestPrices(AmbiguitySearch open) {
        return open.set.select(open.ambiguous, false).length == 0 ? null : lowestPrices(open.set);
    }

    /**
     * A price that nothing bounds from above may have drifted so far that the margins beside it have no digits left. Such
     * prices start again from zero, and rise until they fit. Null if none has drifted.
     */
    public @Nullable Point withoutDrift(Point solution) {
        BitSet drifted = drifted(solution);
        if (drifted.isEmpty()) {
            return null;
        }
        drifted.and(solutions(solution, true).free);
        double[] x = solution.x();
        double[] y = solution.y();
        drifted.stream().forEach(v -> (v < x.length ? x : y)[v < x.length ? v : v - x.length] = 0);
        return lowestPrices(solutions(Point.of(x, y), true));
    }

    SolutionSet solutions(Point solution, boolean holdWaste) {
        return new SolutionSet(form, solution, sizes, negligible, holdWaste);
    }

    /** The prices and rents among the entries of z that are far above their sizes. */
    BitSet drifted(Point point) {
        double[] x = point.x();
        double[] y = point.y();
        BitSet drifted = new BitSet();
        for (int v = layout.firstPrice; v < x.length + layout.firstCone(); v++) {
            boolean isPrice = layout.isPrice(v) || v >= x.length + layout.firstBalance;
            drifted.set(
                    v, isPrice && (v < x.length ? x[v] : y[v - x.length]) > Sizes.NEAR * form.size(v, false, sizes));
        }
        return drifted;
    }

    private @Nullable Point lowestPrices(SolutionSet set) {
        int[] entries = set.select(set.free, false);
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

    private @Nullable Point minimiser(SolutionSet solutions, int[] entries, double[] cost) {
        double[] change = entries.length == 0
                ? null
                : solutions.addTo(new ChangeProgram(), entries, cost, false).solve(stage, false);
        return change == null ? null : solutions.moved(entries, change);
    }
}
