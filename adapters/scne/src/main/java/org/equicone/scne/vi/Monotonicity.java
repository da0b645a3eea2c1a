package org.equicone.scne.vi;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.equicone.api.Jacobian;
import org.equicone.api.SparsePattern;
import org.equicone.api.VectorFunction;
import org.equicone.scne.model.Links;
import org.equicone.scne.model.Quantities;

/**
 * Looks for a change v of flows or prices with vᵀF′v &lt; 0. Such a change proves that F is not monotone, so there is
 * no false alarm.
 *
 * <p>The symmetric part of F′ has three blocks: supply, sales and prices. A block with a dominant diagonal is monotone,
 * which settles most models in one pass. On any other, conjugate gradients run until they converge or meet a direction of
 * negative curvature, which they must do first if there is one.
 */
final class Monotonicity {
    /** Curvature counts as negative below this share of the entries involved, far beyond their rounding. */
    private static final double MARGIN = 1e-9;

    /** The fall in the squared residual at which a negative eigenvalue would have shown. */
    private static final double CONVERGED = 1e-20;

    /** The entries that the steps on one block may visit, and the fewest and most steps. */
    private static final int WORK = 30_000_000;

    private static final int MIN_STEPS = 40;
    private static final int MAX_STEPS = 2000;

    private static final List<String> CAUSES = List.of(
            "marginal costs fall with volume, or depend more on rivals' flows than on the firm's own",
            "unit costs fall with volume, or depend more on other links' flows than on the link's own",
            "demand rises with its price, or depends more on other markets' prices than on its own");

    private final Layout layout;
    private final Links links;
    private final Quantities quantities;
    private final SparsePattern pattern;
    private final double[] entries;

    /** The block of each unknown but the worst-case costs. */
    private final byte[] blocks;

    /** Half the sum of the absolute entries in each unknown's row and column, within its block. */
    private final double[] weights;

    private final boolean[] doubtful = new boolean[CAUSES.size()];

    Monotonicity(Layout layout, VectorFunction f, double[] x) {
        this.layout = layout;
        links = layout.network.links();
        quantities = layout.network.quantities();
        Jacobian jacobian = f.jacobian();
        pattern = jacobian.pattern();
        entries = new double[pattern.entries()];
        jacobian.evaluate(0, x, entries);
        blocks = new byte[layout.firstPremium];
        for (int j = 0; j < blocks.length; j++) {
            int i = layout.quantity(j);
            boolean supply = i < links.supplies()
                    || (i >= quantities.firstTotal() && i < quantities.supplyTotal(layout.network.firms()));
            blocks[j] = (byte) (quantities.isPrice(i) ? 2 : supply ? 0 : 1);
        }
        weights = new double[blocks.length];
        testDominance();
    }

    List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        int[] starts = {0, links.supplies(), links.size(), quantities.firstTotal()};
        for (int block = 0; block < doubtful.length; block++) {
            int place = doubtful[block] ? negativeCurvature(starts[block], starts[block + 1]) : -1;
            if (place >= 0) {
                warnings.add("The model is not monotone, so its equilibrium may not be unique: around "
                        + quantities.name(place) + ", " + CAUSES.get(block) + ".");
            }
        }
        return warnings;
    }

    /** Also clears the entries between blocks, which are skew. */
    private void testDominance() {
        double[] diagonal = new double[blocks.length];
        for (int j = 0; j < blocks.length; j++) {
            for (int k = pattern.columnStart(j); k < pattern.columnStart(j + 1); k++) {
                int i = pattern.row(k);
                entries[k] = blocks[i] == blocks[j] ? entries[k] : 0;
                weights[i] += Math.abs(entries[k]) / 2;
                weights[j] += Math.abs(entries[k]) / 2;
                diagonal[j] += i == j ? entries[k] : 0;
            }
        }
        for (int j = 0; j < blocks.length; j++) {
            doubtful[blocks[j]] |= 2 * diagonal[j] < weights[j];
        }
    }

    /** The quantity that changes most along a direction of negative curvature within a run of them, or −1. */
    private int negativeCurvature(int from, int to) {
        double[] scale = weights.clone();
        gather(scale, from, to);
        double[] residual = new double[to];
        double[] direction = new double[blocks.length];
        double[] product = new double[blocks.length];
        long random = 1;
        double norm = 0;
        for (int j = from; j < to; j++) {
            random = random * 6364136223846793005L + 1442695040888963407L;
            scale[j] = scale[j] > 0 ? scale[j] : 1;
            direction[j] = random * 0x1p-63 / Math.sqrt(scale[j]);
            residual[j] = direction[j] * scale[j];
            norm += residual[j] * direction[j];
        }
        double target = CONVERGED * norm;
        int steps = Math.min(MAX_STEPS, Math.max(MIN_STEPS, WORK / (entries.length + blocks.length)));
        for (int step = 0; step < steps && norm > target; step++) {
            multiply(direction, product, from, to);
            double curvature = 0;
            for (int j = from; j < to; j++) {
                product[j] += MARGIN * scale[j] * direction[j];
                curvature += product[j] * direction[j];
            }
            if (curvature < 0) {
                return largest(direction, scale, from, to);
            }
            double previous = norm;
            norm = 0;
            for (int j = from; j < to; j++) {
                residual[j] -= previous / curvature * product[j];
                norm += residual[j] * residual[j] / scale[j];
            }
            for (int j = from; j < to; j++) {
                direction[j] = residual[j] / scale[j] + norm / previous * direction[j];
            }
        }
        return -1;
    }

    /** product = Eᵀ · ½(F′ + F′ᵀ) · Ev, where E fills in the totals of v's flows. */
    private void multiply(double[] v, double[] product, int from, int to) {
        Arrays.fill(v, quantities.firstTotal(), v.length, 0);
        for (int link = from; link < Math.min(to, links.size()); link++) {
            addTo(v, quantities.totalAtOrigin(link), v[link]);
            addTo(v, quantities.totalAtEnd(link), v[link]);
        }
        Arrays.fill(product, 0);
        for (int j = 0; j < v.length; j++) {
            for (int k = pattern.columnStart(j); k < pattern.columnStart(j + 1); k++) {
                product[pattern.row(k)] += entries[k] / 2 * v[j];
                product[j] += entries[k] / 2 * v[pattern.row(k)];
            }
        }
        gather(product, from, to);
    }

    /** Adds to each flow's entry those of its two totals. */
    private void gather(double[] v, int from, int to) {
        for (int link = from; link < Math.min(to, links.size()); link++) {
            v[link] += entry(v, quantities.totalAtOrigin(link)) + entry(v, quantities.totalAtEnd(link));
        }
    }

    private void addTo(double[] v, int total, double flow) {
        if (layout.unknowns[total] >= 0) {
            v[layout.unknowns[total]] += flow;
        }
    }

    private double entry(double[] v, int total) {
        return layout.unknowns[total] >= 0 ? v[layout.unknowns[total]] : 0;
    }

    private static int largest(double[] direction, double[] scale, int from, int to) {
        int best = from;
        for (int j = from; j < to; j++) {
            if (direction[j] * direction[j] * scale[j] > direction[best] * direction[best] * scale[best]) {
                best = j;
            }
        }
        return best;
    }
}
