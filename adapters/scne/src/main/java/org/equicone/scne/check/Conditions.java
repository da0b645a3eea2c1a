package org.equicone.scne.check;

import org.equicone.scne.document.Key;
import org.equicone.scne.model.Candidate;
import org.equicone.scne.model.Economy;
import org.equicone.scne.model.Incidence;
import org.equicone.scne.model.Instance;

/**
 * Measures how far a state of trade is from an equilibrium. Each condition says that two sides are nonnegative, and that
 * one is zero. One side is a number of the candidate, and is taken exactly; the other is a sum, and its error is relative
 * to its own terms. So no unit matters, and no large market hides the error of a small one.
 */
public final class Conditions {

    /** The prices in a margin count as at most this many times the activity's own costs. */
    private static final double SPREAD = 1e4;

    /** But a margin may always be off by this share of those prices, which rounding takes. */
    private static final double LEAST_ERROR = 1e-13;

    /** The relative change of a price by which the steepness of a supply curve is measured. */
    private static final double STEP = 1e-3;

    private enum Condition {
        LEVEL,
        CURVE,
        CAPACITY,
        LIMIT,
        BALANCE,
        DOMAIN
    }

    public final Evaluation evaluation;

    /** The size of each market: its trade, or what its demand would buy; 0 if it shows none. */
    public final double[] volumes;

    private final Economy economy;
    private final Candidate candidate;

    private double error;
    private Condition worst = Condition.BALANCE;
    private int index;

    public Conditions(Evaluation evaluation) {
        this.evaluation = evaluation;
        economy = evaluation.economy;
        candidate = evaluation.candidate;
        volumes = new double[economy.markets.size()];
        for (int entry = 0; entry < economy.entries(); entry++) {
            note(Condition.DOMAIN, entry, 0 * evaluation.costs[entry]);
        }
        for (int market = 0; market < volumes.length; market++) {
            checkMarket(market);
        }
        for (int limit = 0; limit < economy.limits.size(); limit++) {
            double capacity = evaluation.instance.capacity(economy.limitEntry(limit));
            double size = Math.min(capacity, Double.MAX_VALUE) + evaluation.grossUses[limit];
            pair(Condition.LIMIT, limit, candidate.limitPrices[limit], capacity - evaluation.used[limit], size);
        }
        for (int a = 0; a < economy.activities.firstDemand; a++) {
            checkActivity(a);
        }
    }

    /** The largest relative error; infinite where a formula has no value. */
    public double error() {
        return error;
    }

    /** The condition with the largest error, as a clause. */
    public String worst() {
        return switch (worst) {
            case LEVEL -> economy.slotName(index) + " does not fit its costs and the prices";
            case CURVE -> economy.slotName(index) + " is not on its curve";
            case CAPACITY -> "the capacity of " + economy.source.activityName(index) + " is exceeded or wrongly priced";
            case LIMIT -> "the capacity of " + economy.limits.name(index) + " is exceeded or wrongly priced";
            case BALANCE ->
                economy.markets.demand(index) >= 0
                        ? "the sales to " + economy.markets.name(index) + " do not match its demand"
                        : "what arrives at " + economy.markets.name(index) + " does not match what leaves";
            case DOMAIN ->
                "the cost of "
                        + (index < economy.activities.size
                                ? economy.source.activityName(index)
                                : economy.firms.name(index - economy.firmEntry(0)))
                        + " has no value at these flows";
        };
    }

    /** A steep demand is as right as its arguments can make it. */
    private void checkMarket(int market) {
        double price = candidate.prices[market];
        double waste = evaluation.waste(market);
        double size = Math.max(evaluation.given[market], evaluation.taken[market]);
        volumes[market] = size;
        int demand = economy.markets.demand(market);
        double curve = evaluation.curveValues[market];
        double steepness = Double.isFinite(evaluation.sensitivities[market]) ? evaluation.sensitivities[market] : 0;
        if (demand >= 0 && economy.formulas.has(Key.PRICE, demand)) {
            double level = evaluation.values[demand];
            pair(Condition.CURVE, demand, level, price - curve, Math.max(price, Math.abs(curve) + steepness));
            volumes[market] = size == 0 && curve > price ? (price - curve) / evaluation.curveSlopes[market] : size;
        } else if (demand >= 0) {
            boolean isSigned = economy.signedDemands.get(demand);
            waste -= isSigned ? Math.min(0, curve) : 0;
            size = isSigned || curve > -STEP * steepness ? Math.max(size, steepness) : size;
            if (evaluation.given[market] == 0 && curve > 0) {
                size = Math.max(size, unfaded(market, demand));
                volumes[market] = curve > evaluation.tolerance * size ? curve : 0;
            }
        }
        pair(Condition.BALANCE, market, price, waste, size);
    }

    /** A demand without sales that only fades is measured against what it wants at a lower price. */
    private double unfaded(int market, int demand) {

        double wanted = evaluation.quantityAt(
                demand,
                candidate.prices[market] / (evaluation.instance.reached().get(market) ? 2 : Instance.FAR));
        return wanted > 0 ? wanted : 0;
    }

    private void checkActivity(int a) {
        double level = evaluation.values[a];
        double rent = candidate.rents[a];
        double loss = evaluation.marginalCost(a) + rent - evaluation.revenues[a];
        double own = evaluation.costSize(a, level > 0 || loss < 0);
        double size = evaluation.priceTerms[a] + Math.abs(rent) + own;
        if (economy.formulas.has(Key.QUANTITY, a)) {
            // A supply curve is read at what a unit earns after its rent, its limits and its owner's terms.
            double net = Math.max(0, -loss);
            double offered = Math.max(0, evaluation.quantityAt(a, net));
            double steepness = Math.abs(evaluation.quantityAt(a, (1 - STEP) * net) - offered) / STEP;
            double amount = Math.max(Math.max(level, offered), Double.isFinite(steepness) ? steepness : 0);
            note(Condition.CURVE, a, Math.min(share(offered - level, amount), share(net, size)));
            loss += net;
        } else if (own > 0) {
            // Nothing bounds the prices where no goods come, so their size excuses no trade in a circle.
            boolean isCircular = level > 0
                    && size > SPREAD * own
                    && economy.activities.isLink(a)
                    && economy.activities.market[a] >= 0
                    && !evaluation.instance.reached().get(economy.activities.market[a]);
            size = Math.min(size, Math.max(SPREAD * own, isCircular ? 0 : size * LEAST_ERROR / evaluation.tolerance));
        }
        pair(Condition.LEVEL, a, level, level == 0 && feedsStarvedMarket(a) ? 0 : loss, size);
        double capacity = evaluation.instance.capacity(a);
        pair(Condition.CAPACITY, a, rent, capacity - level, Math.max(level, Math.min(capacity, Double.MAX_VALUE)));
    }

    /** Such an activity cannot run, and its input or its capacity is worth as much as its output. */
    private boolean feedsStarvedMarket(int a) {
        Incidence legs = economy.activities.legs;
        for (int k = legs.start(a); k < legs.start(a + 1); k++) {
            if (evaluation.instance.legs[k] > 0 && evaluation.instance.starved.get(legs.target(k))) {
                return true;
            }
        }
        return false;
    }

    private void pair(Condition of, int at, double exact, double sum, double size) {
        note(of, at, exact >= 0 ? share(exact > 0 ? sum : Math.min(0, sum), size) : Double.NaN);
    }

    private static double share(double part, double whole) {
        return part == 0 ? 0 : part / whole;
    }

    private void note(Condition of, int at, double miss) {
        double size = Double.isNaN(miss) ? Double.POSITIVE_INFINITY : Math.abs(miss);
        if (size > error) {
            error = size;
            worst = of;
            index = at;
        }
    }
}
