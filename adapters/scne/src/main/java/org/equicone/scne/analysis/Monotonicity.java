package org.equicone.scne.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.equicone.api.Point;
import org.equicone.api.SparseMatrix;
import org.equicone.api.SparsePattern;
import org.equicone.scne.document.Key;
import org.equicone.scne.model.Economy;
import org.equicone.scne.vi.NetworkLayout;
import org.equicone.scne.vi.NetworkReformulation;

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

    /** The unknown that changes most along a direction of negative curvature in a block, or −1. */
    private int negativeCurvature(byte block) {
        int n = layout.firstTotal;
        double[] scale = new double[layout.size()];
        Arrays.setAll(scale, j -> Math.abs(part.diagonal[j]) + part.offDiagonal[j]);
        gather(scale, true);
        double[] residual = new double[n];
        double[] direction = new double[scale.length];
        double[] product = new double[scale.length];
        long random = 1;
        double norm = 0;
        for (int j = 0; j < n; j++) {
            random = random * 6364136223846793005L + 1442695040888963407L;
            scale[j] = scale[j] > 0 ? scale[j] : 1;
            direction[j] = part.blocks[j] == block ? random * 0x1p-63 / Math.sqrt(scale[j]) : 0;
            residual[j] = direction[j] * scale[j];
            norm += residual[j] * direction[j];
        }
        double target = CONVERGED * norm;
        int steps = Math.min(MAX_STEPS, Math.max(MIN_STEPS, WORK / (part.entries.length + scale.length)));
        for (int step = 0; step < steps && norm > target; step++) {
            multiply(direction, product);
            double curvature = 0;
            for (int j = 0; j < n; j++) {
                product[j] += MARGIN * scale[j] * direction[j];
                curvature += product[j] * direction[j];
            }
            if (curvature < 0) {
                return largest(direction, scale);
            }
            double previous = norm;
            norm = 0;
            for (int j = 0; j < n; j++) {
                residual[j] -= previous / curvature * product[j];
                norm += residual[j] * residual[j] / scale[j];
            }
            for (int j = 0; j < n; j++) {
                direction[j] = residual[j] / scale[j] + norm / previous * direction[j];
            }
        }
        return -1;
    }

    /** product = EᵀHEv, where E fills in the totals of v's levels. */
    private void multiply(double[] v, double[] product) {
        SparsePattern rows = constraints.pattern();
        Arrays.fill(v, layout.firstTotal, v.length, 0);
        for (int j = 0; j < layout.firstPrice; j++) {
            for (int k = rows.columnStart(j); rows.row(k) < layout.firstBound; k++) {
                v[layout.firstTotal + rows.row(k)] -= constraints.value(k) * v[j];
            }
        }
        Arrays.fill(product, 0);
        SparsePattern pattern = part.pattern;
        for (int j = 0; j < v.length; j++) {
            for (int k = pattern.columnStart(j); k < pattern.columnStart(j + 1); k++) {
                double half = part.inBlock(pattern.row(k), j) ? part.entries[k] / 2 : 0;
                product[pattern.row(k)] += half * v[j];
                product[j] += half * v[pattern.row(k)];
            }
        }
        gather(product, false);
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

    private int largest(double[] direction, double[] scale) {
        int best = 0;
        for (int j = 0; j < layout.firstTotal; j++) {
            if (direction[j] * direction[j] * scale[j] > direction[best] * direction[best] * scale[best]) {
                best = j;
            }
        }
        return best;
    }
}
