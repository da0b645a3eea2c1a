package org.equicone.scne.analysis;

import java.util.BitSet;
import org.equicone.api.Jacobian;
import org.equicone.api.SparsePattern;
import org.equicone.scne.model.DisjointSets;
import org.equicone.scne.vi.NetworkLayout;
import org.equicone.scne.vi.NetworkReformulation;

/**
 * F′ at a point, and what diagonal dominance says of H = ½(F′ + F′ᵀ) within each block of unknowns. Entries between the
 * blocks are left out of H: those of trade are skew-symmetric, and a tariff's would make any model look non-monotone.
 */
final class SymmetricPart {
    /** The blocks: levels and totals, prices in their markets' demand curves, reservation prices, and the rest. */
    static final byte LEVELS = 0;

    static final byte DEMAND_PRICES = 1;
    static final byte RESERVATION_PRICES = 2;
    static final byte NONE = 3;

    /** A diagonal entry that exceeds the rest of its row by less than this share of itself may do so by rounding. */
    private static final double STRICT = 1e-9;

    final SparsePattern pattern;
    final double[] entries;
    final byte[] blocks;
    final double[] diagonal;

    /** For each unknown, half the sum of the absolute off-diagonal entries of its row and column in its block. */
    final double[] offDiagonal;

    SymmetricPart(NetworkReformulation form, double[] point) {
        NetworkLayout layout = form.layout;
        double[] x = point.clone();
        blocks = new byte[x.length];
        for (int j = 0; j < x.length; j++) {
            x[j] = j < layout.firstTotal ? Math.max(0, x[j]) : x[j];
            blocks[j] = block(layout, j);
        }
        Jacobian jacobian = form.problem().function().jacobian();
        pattern = jacobian.pattern();
        entries = new double[pattern.entries()];
        jacobian.evaluate(0, x, entries);
        diagonal = new double[x.length];
        offDiagonal = new double[x.length];
        for (int j = 0; j < x.length; j++) {
            for (int k = pattern.columnStart(j); k < pattern.columnStart(j + 1); k++) {
                int i = pattern.row(k);
                if (i == j) {
                    diagonal[j] = entries[k];
                } else if (inBlock(i, j)) {
                    offDiagonal[i] += Math.abs(entries[k]) / 2;
                    offDiagonal[j] += Math.abs(entries[k]) / 2;
                }
            }
        }
    }

    /** Whether an entry of F′ counts in H. */
    boolean inBlock(int row, int column) {
        return blocks[row] == blocks[column] && blocks[row] != NONE;
    }

    /** Whether weak dominance proves a block positive semidefinite. */
    boolean isDominant(byte block) {
        for (int j = 0; j < blocks.length; j++) {
            if (blocks[j] == block && diagonal[j] < offDiagonal[j]) {
                return false;
            }
        }
        return true;
    }

    /** The unknowns whose connected component of H is strictly dominant, so that Hd = 0 makes their d zero. */
    BitSet strictlyMonotone() {
        DisjointSets components = new DisjointSets(blocks.length);
        for (int j = 0; j < blocks.length; j++) {
            for (int k = pattern.columnStart(j); offDiagonal[j] > 0 && k < pattern.columnStart(j + 1); k++) {
                if (entries[k] != 0 && inBlock(pattern.row(k), j)) {
                    components.join(pattern.row(k), j);
                }
            }
        }
        BitSet weakRoots = new BitSet();
        for (int j = 0; j < blocks.length; j++) {
            if (blocks[j] == NONE || !((1 - STRICT) * diagonal[j] > offDiagonal[j])) {
                weakRoots.set(components.root(j));
            }
        }
        BitSet strict = new BitSet();
        for (int j = 0; j < blocks.length; j++) {
            strict.set(j, !weakRoots.get(components.root(j)));
        }
        return strict;
    }

    private static byte block(NetworkLayout layout, int unknown) {
        if (!layout.isPrice(unknown)) {
            return unknown < layout.firstPremium ? LEVELS : NONE;
        }
        int slot = layout.slots[unknown];
        if (slot >= layout.economy.slots()) {
            return RESERVATION_PRICES;
        }
        int demand = layout.economy.markets.demand(slot - layout.economy.priceSlot(0));
        return demand >= 0 && layout.curves.isInBalance(demand) ? DEMAND_PRICES : NONE;
    }
}
