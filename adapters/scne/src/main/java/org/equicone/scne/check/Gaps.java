package org.equicone.scne.check;

import java.util.Arrays;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.equicone.scne.document.Key;
import org.equicone.scne.model.Activities;
import org.equicone.scne.model.Ambiguity;
import org.equicone.scne.model.Economy;
import org.equicone.scne.model.Incidence;

/**
 * How much cheaper each idle activity must become before it runs.
 *
 * <p>Between markets with trade, that is its reduced cost. The price at a market without trade is one of many, so there
 * an input counts at the least cost of bringing it, and an output at the most that it fetches further on. Both are
 * shortest paths in the reduced costs, found by the rounds of Bellman and Ford. They miss idle cycles, and other prices that are
 * open, so a loss that the {@link Ambiguity} has comes first.
 */
public final class Gaps {
    private static final int MAX_ROUNDS = 200;

    private final Evaluation evaluation;
    private final Activities activities;
    private final Incidence legs;
    private final Ambiguity ambiguity;

    private final double[] reducedCosts;

    /** By how much each market's price understates what an input costs, and overstates what an output fetches. */
    private final double[] extraCosts;

    private final double[] discounts;

    public Gaps(Evaluation evaluation, Ambiguity ambiguity) {
        this.evaluation = evaluation;
        this.ambiguity = ambiguity;
        Economy economy = evaluation.economy;
        activities = economy.activities;
        legs = activities.legs;
        reducedCosts = new double[activities.size];
        Arrays.fill(reducedCosts, Double.POSITIVE_INFINITY);
        CurveSection curve = new CurveSection(evaluation);
        double[] surcharges = IdleNorms.surcharges(evaluation);
        for (int a = 0; a < activities.size; a++) {
            if (activities.isDemand(a) ? evaluation.given[activities.market[a]] == 0 : evaluation.values[a] == 0) {
                reducedCosts[a] = reducedCost(a, curve) + surcharges[a];
            }
        }
        extraCosts = new double[economy.markets.size()];
        discounts = new double[extraCosts.length];
        IntArrayList idle = new IntArrayList();
        for (int market = 0; market < extraCosts.length; market++) {
            if (evaluation.given[market] == 0) {
                idle.add(market);
                extraCosts[market] = Double.POSITIVE_INFINITY;
                discounts[market] = evaluation.candidate.prices[market];
            }
        }
        shorten(idle.toArray(), true, extraCosts);
        for (int market : idle.toArray()) {
            int demand = economy.markets.demand(market);
            // A demand that never ends would pay any price for its first unit.
            if (demand >= 0
                    && Double.isInfinite(extraCosts[market])
                    && evaluation.quantityAt(demand, 2 * discounts[market]) > 0) {
                discounts[market] = Double.NEGATIVE_INFINITY;
            }
        }
        shorten(idle.toArray(), false, discounts);
    }

    /**
     * What the first unit of an idle activity would lose: its gap, or if it has a capacity of zero, minus its rent. It
     * is not finite if the activity runs, or if no cut in its cost would start it.
     */
    public double of(int activity) {
        if (evaluation.values[activity] > 0) {
            return Double.NaN;
        }
        double byPaths = corrections(activity, -1, true);
        return reducedCosts[activity]
                + (Double.isFinite(byPaths) ? ambiguity.losses.getIfAbsent(activity, byPaths) : byPaths);
    }

    private double reducedCost(int a, CurveSection curve) {
        boolean hasQuantity = evaluation.economy.formulas.has(Key.QUANTITY, a);
        if (activities.isDemand(a)) {
            double price = evaluation.outlays[a];
            return price
                    - (hasQuantity
                            ? curve.of(Key.QUANTITY, a).end(price)
                            : evaluation.curveValues[activities.market[a]]);
        }
        double least = hasQuantity ? curve.of(Key.QUANTITY, a).start() : 0;
        return least + evaluation.marginalCost(a) - evaluation.revenues[a];
    }

    /** Lowers each idle market's entry to the cheapest path through an activity that gives there, or that takes there. */
    private void shorten(int[] markets, boolean givers, double[] lengths) {
        boolean changed = true;
        for (int round = 0; changed && round < MAX_ROUNDS; round++) {
            changed = false;
            for (int market : markets) {
                for (int k : legs.column(market)) {
                    int a = legs.activity(k);
                    boolean leadsThere = legs.gives(k) == givers && evaluation.instance.capacity(a) > 0;
                    double length = leadsThere
                            ? (Math.max(0, reducedCosts[a]) + corrections(a, k, !givers)) / amount(k)
                            : Double.POSITIVE_INFINITY;
                    changed |= length < lengths[market];
                    lengths[market] = length < lengths[market] ? length : lengths[market];
                }
            }
        }
    }

    /** The corrections of an activity's inputs, and perhaps of its outputs, but for one leg. */
    private double corrections(int a, int except, boolean withOutputs) {
        double cost = 0;
        for (int k = legs.start(a); k < legs.start(a + 1); k++) {
            if (k != except && amount(k) > 0 && (withOutputs || !legs.gives(k))) {
                cost += amount(k) * (legs.gives(k) ? discounts : extraCosts)[legs.target(k)];
            }
        }
        return cost;
    }

    /** How much a leg's price weighs; a tariff adds to that of what a link takes. */
    private double amount(int leg) {
        double tariff = legs.gives(leg) ? 0 : evaluation.instance.number(Key.TARIFF, legs.activity(leg));
        return Math.abs(evaluation.instance.legs[leg]) + tariff;
    }
}
