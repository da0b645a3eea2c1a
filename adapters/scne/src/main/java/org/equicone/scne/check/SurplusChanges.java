package org.equicone.scne.check;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.equicone.scne.check.CurveSystem.Side;
import org.equicone.scne.model.Markets;

/**
 * What the areas under curves gain from a base to another case: the integral under the base's curves along the straight
 * line between the two trades, plus what any shift of the curves adds at the end of that line. The cases may be of
 * different models, whose markets are then matched by name.
 */
public final class SurplusChanges {
    /** A curve has not moved if its values agree to this share. */
    private static final double SAME = 1e-13;

    private final Evaluation base;
    private final Evaluation other;
    private final CurveSystem before;
    private final CurveSystem after;

    /** For each of the base's markets, the other case's, or −1. */
    private final int[] matches;

    /** The other case's trade in the base's slots. */
    private final double[] target;

    /** The base's trade in the other case's slots. */
    private final double[] origin;

    public SurplusChanges(Evaluation base, Evaluation other) {
        this.base = base;
        this.other = other;
        before = new CurveSystem(base, Side.DEMANDS);
        after = new CurveSystem(other, Side.DEMANDS);
        matches = match(base.economy.markets, other.economy.markets);
        target = carried(other, base, matches);
        origin = carried(base, other, match(other.economy.markets, base.economy.markets));
    }

    /**
     * The change in the surplus of each demand that both cases have, by its market's name. It is NaN if a curve with an
     * infinite surplus has moved. A demand is left out where the change is the plain difference of its two surpluses.
     */
    public Map<String, Double> ofDemands(WelfareAccounts others) {
        Markets markets = base.economy.markets;
        boolean shifted = before.coupled.cardinality() != after.coupled.cardinality()
                || before.coupled.stream().anyMatch(this::hasMoved);
        boolean comparable = before.coupled.stream().allMatch(this::isAlike);
        IntToDoubleFunction unshifted = shifted ? before.integralsFromNoTrade(target, this::end) : a -> 0;
        Map<String, Double> changes = new HashMap<>();
        for (int a = base.economy.activities.firstDemand; a < base.economy.activities.size; a++) {
            boolean coupled = before.coupled.get(a);
            if (isAlike(a) && (coupled ? comparable : !after.coupled.get(partner(a)) && !hasMoved(a))) {
                int market = base.economy.activities.market[a];
                int price = base.economy.priceSlot(market);
                // The surplus is −∫d dp under a quantity, and ∫P dd less the spending under a price.
                double sign = before.isQuantity(a) ? -1 : 1;
                double spent = before.isQuantity(a) ? 0 : target[price] * target[a];
                double spentBefore = before.isQuantity(a) ? 0 : base.values[price] * base.values[a];
                double change = sign * before.integralTo(a, target, end(a)) - (spent - spentBefore);
                if (coupled && shifted) {
                    change += others.surplus(partner(a)) - (sign * unshifted.applyAsDouble(a) - spent);
                }
                // A market that nothing reaches has no price to integrate to.
                if (coupled || Double.isFinite(change)) {
                    changes.put(markets.name(market), change);
                }
            }
        }
        return changes;
    }

    /**
     * What must be added to the difference of each activity's two profits, by its owner's name, or "" for none. Their
     * costs were integrated from no trade, which gives the same total as the direct line unless the path matters.
     */
    public Map<String, Double> ofOwners() {
        Map<String, Double> corrections = new HashMap<>();
        for (Side side : base.economy == other.economy ? List.of(Side.COSTS, Side.SUPPLIES) : List.<Side>of()) {
            CurveSystem system = new CurveSystem(base, side);
            if (!system.isSymmetric()) {
                double[] moved = system.movedTo(other);
                IntToDoubleFunction first = system.integralsFromNoTrade(base.values, a -> system.own(a, base));
                IntToDoubleFunction last = system.integralsFromNoTrade(moved, a -> system.own(a, other));
                system.coupled.stream().forEach(a -> {
                    double loop = first.applyAsDouble(a)
                            + system.integralTo(a, moved, system.own(a, other))
                            - last.applyAsDouble(a);
                    int owner = base.economy.activities.owner[a];
                    corrections.merge(
                            owner < 0 ? "" : base.economy.firms.name(owner),
                            side == Side.COSTS ? -loop : loop,
                            Double::sum);
                });
            }
        }
        return corrections;
    }

    /** The other case's demand at the same market, or −1. */
    private int partner(int a) {
        int market = matches[base.economy.activities.market[a]];
        return market < 0 ? -1 : other.economy.markets.demand(market);
    }

    private boolean isAlike(int a) {
        return partner(a) >= 0 && before.isQuantity(a) == after.isQuantity(partner(a));
    }

    private double end(int a) {
        return after.own(partner(a), other);
    }

    /** The two curves are compared at both trades, and beside them, since a curve may turn about the point of trade. */
    private boolean hasMoved(int a) {
        return !isAlike(a)
                || differ(a, slot -> base.values[slot], slot -> origin[slot])
                || differ(a, slot -> target[slot], slot -> other.values[slot])
                || differ(a, slot -> 0.7 * base.values[slot] + 1, slot -> 0.7 * origin[slot] + 1);
    }

    private boolean differ(int a, IntToDoubleFunction here, IntToDoubleFunction there) {
        double first = before.value(a, here);
        double second = after.value(partner(a), there);
        return Double.compare(first, second) != 0 && !(Math.abs(first - second) <= SAME * Math.abs(first));
    }

    private static int[] match(Markets from, Markets to) {
        int[] matches = new int[from.size()];
        Arrays.setAll(matches, market -> {
            int node = to.nodes.find(from.nodes.name(from.node(market)));
            int good = from.good(market) < 0 ? -1 : to.goods.find(from.goodName(from.good(market)));
            return node < 0 || (good < 0 && from.good(market) >= 0) ? -1 : to.find(node, good);
        });
        return matches;
    }

    /** One trade in the slots of another. Between two models, only the prices and the demands that both have are carried. */
    private static double[] carried(Evaluation from, Evaluation to, int[] matches) {
        if (from.economy == to.economy) {
            return from.values;
        }
        double[] slots = to.values.clone();
        for (int market = 0; market < matches.length; market++) {
            if (matches[market] >= 0) {
                slots[to.economy.priceSlot(market)] = from.values[from.economy.priceSlot(matches[market])];
                int demand = to.economy.markets.demand(market);
                int source = from.economy.markets.demand(matches[market]);
                if (demand >= 0) {
                    slots[demand] = source < 0 ? 0 : from.values[source];
                }
            }
        }
        return slots;
    }
}
