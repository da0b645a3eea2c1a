package org.equicone.scne.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.equicone.api.Point;
import org.equicone.api.SparseMatrix;
import org.equicone.api.SparsePattern;
import org.equicone.scne.document.Key;
import org.equicone.scne.model.Economy;
import org.equicone.scne.vi.NetworkLayout;
import org.equicone.scne.vi.NetworkReformulation;
import org.equicone.search.local.Curvature;

/**
 * Looks for a change v of levels or prices with vᵀF′v &lt; 0, which proves that F is not monotone.
 *
 * <p>A block of the {@link SymmetricPart} with a dominant diagonal is monotone, which settles most models in one pass. On
 * any other, conjugate gradients run until they converge or meet a direction of negative curvature, which they must do
 * first if there is one.
 */
public final class Monotonicity {
    /** Curvature counts as negative below this share of the entries involved, far beyond their rounding. */
    private static final double MARGIN = 1e-9;

    /** The fall in the squared residual at which a negative eigenvalue would have shown. */
    private static final double CONVERGED = 1e-20;

    /** The entries that the steps on one block may visit, and the fewest and most steps. */
    private static final int WORK = 30_000_000;

    private static final int MIN_STEPS = 40;
    private static final int MAX_STEPS = 2000;

    private final NetworkLayout layout;
    private final SymmetricPart part;

    /** G, whose first rows give the totals of the levels. */
    private final SparseMatrix constraints;

    private Monotonicity(NetworkReformulation form, double[] x) {
        layout = form.layout;
        part = new SymmetricPart(form, x);
        constraints = form.problem().constraints().asAffine().orElseThrow().matrix();
    }

    /** A warning for each part of the model that is shown not to be monotone, at a point or at the estimate. */
    public static List<String> warnings(NetworkReformulation form, Point point) {
        List<String> warnings = new Monotonicity(form, point.x()).warnings();
        return warnings.isEmpty() && form.problem().function().asAffine().isEmpty()
                ? new Monotonicity(form, form.start().x()).warnings()
                : warnings;
    }

    private List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        for (byte block = 0; block < SymmetricPart.NONE; block++) {
            int unknown = part.isDominant(block) ? -1 : negativeCurvature(block);
            if (unknown >= 0) {
                warnings.add("The model is not monotone, so its equilibrium may not be unique: around "
                        + layout.unknownName(unknown) + ", " + cause(layout.slots[unknown]) + ".");
            }
        }
        return warnings;
    }

    private String cause(int slot) {
        Economy economy = layout.economy;
        if (slot >= economy.slots() && !economy.activities.isDemand(layout.curves.activity(slot))) {
            return "supply falls with its price";
        } else if (slot >= economy.activities.size) {
            return "demand rises with its price, or depends more on other markets' prices than on its own";
        } else if (economy.activities.isDemand(slot)) {
            return "the price rises with the quantity, or depends more on other quantities than on its own";
        }
        return economy.formulas.get(Key.UNIT_COST, slot).isConstant()
                ? "marginal costs fall with volume, or depend more on rivals' flows than on the firm's own"
                : "unit costs fall with volume, or depend more on other links' flows than on the link's own";
    }

    /** The unknown that adds most to a direction of negative curvature in a block, or −1. */
    private int negativeCurvature(byte block) {
        int n = layout.firstTotal;
        double[] scale = new double[layout.size()];
        Arrays.setAll(scale, j -> Math.abs(part.diagonal[j]) + part.offDiagonal[j]);
        gather(scale, true);
        double[] weights = Arrays.copyOf(scale, n);
        double[] start = new double[n];
        Random random = new Random(1);
        for (int j = 0; j < n; j++) {
            weights[j] = weights[j] > 0 ? weights[j] : 1;
            start[j] = part.blocks[j] == block ? random.nextDouble(-1, 1) * Math.sqrt(weights[j]) : 0;
        }
        int steps = Math.min(MAX_STEPS, Math.max(MIN_STEPS, WORK / (part.entries.length + scale.length)));
        Curvature least = Curvature.least(v -> times(v, weights), weights, start, CONVERGED, step -> step < steps);
        return least.isPositive() ? -1 : mostConcave(least.direction(), times(least.direction(), weights));
    }

    /** EᵀHEd and a margin, where E fills in the totals of d's levels. */
    private double[] times(double[] d, double[] weights) {
        double[] v = Arrays.copyOf(d, layout.size());
        double[] product = new double[v.length];
        SparsePattern rows = constraints.pattern();

        for (int j = 0; j < layout.firstPrice; j++) {
            for (int k = rows.columnStart(j); rows.row(k) < layout.firstBound; k++) {
                v[layout.firstTotal + rows.row(k)] -= constraints.value(k) * v[j];
            }
        }

        SparsePattern pattern = part.pattern;
        for (int j = 0; j < v.length; j++) {
            for (int k = pattern.columnStart(j); k < pattern.columnStart(j + 1); k++) {
                double half = part.inBlock(pattern.row(k), j) ? part.entries[k] / 2 : 0;
                product[pattern.row(k)] += half * v[j];
                product[j] += half * v[pattern.row(k)];
            }
        }
        gather(product, false);
        for (int j = 0; j < d.length; j++) {
            product[j] += MARGIN * weights[j] * d[j];
        }
        return Arrays.copyOf(product, d.length);
    }

    /** Adds to each level's entry those of its totals, times its weights in them or their squares. */
    private void gather(double[] v, boolean squared) {
        SparsePattern rows = constraints.pattern();
        for (int j = 0; j < layout.firstPrice; j++) {
            for (int k = rows.columnStart(j); rows.row(k) < layout.firstBound; k++) {
                double weight = -constraints.value(k);
                v[j] += (squared ? weight * weight : weight) * v[layout.firstTotal + rows.row(k)];
            }
        }
    }

    private static int mostConcave(double[] direction, double[] product) {
        int best = 0;
        for (int j = 0; j < direction.length; j++) {
            best = direction[j] * product[j] < direction[best] * product[best] ? j : best;
        }
        return best;
    }
}
