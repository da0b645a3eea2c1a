package org.equicone.scne.check;

import org.equicone.scne.document.Key;
import org.equicone.scne.model.Activities;
import org.equicone.scne.model.Candidate;
import org.equicone.scne.model.Economy;
import org.equicone.scne.model.Incidence;
import org.equicone.scne.model.Instance;

/**
 * Measures how far a state of trade is from an equilibrium. Each condition says that an amount and a price are both
 * nonnegative and that one of them is zero; its error is the smaller of the two, with amounts relative to the largest
 * level or total of a firm, and prices to the largest price that is paid.
 */
public final class Conditions {
    /** A price elsewhere counts as at most this many times the local one, so that a runaway price hides no error. */
    private static final double SPREAD = 1e3;

    /** The relative change of a price by which the steepness of a supply curve is measured. */
    private static final double STEP = 1e-3;

    private enum Condition {
        LEVEL,
        CURVE,
        CAPACITY,
        LIMIT,
        BALANCE,
        WORST_CASE,
        DOMAIN
    }

    private final Evaluation evaluation;
    private final Instance instance;
    private final Economy economy;
    private final Candidate candidate;
    private final double flowSize;
    private final double priceSize;
    private double error;
    private Condition worst = Condition.BALANCE;
    private int index;

    public Conditions(Evaluation evaluation) {
        this.evaluation = evaluation;
        instance = evaluation.instance;
        economy = evaluation.economy;
        candidate = evaluation.candidate;
        flowSize = measureFlows();
        priceSize = measurePrices();
        for (int entry = 0; entry < economy.entries(); entry++) {
            note(Condition.DOMAIN, entry, 0 * evaluation.costs[entry]);
        }
        checkMarkets();
        checkLimits();
        checkActivities();
        checkWorstCases();
    }

    /** The largest relative error; infinite where a formula has no value. */
    public double error() {
        return error;
    }

    public double flowSize() {
        return flowSize;
    }

    public double priceSize() {
        return priceSize;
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
            case WORST_CASE -> economy.normName(index) + " is not the one planned for";
            case DOMAIN ->
                "the cost of "
                        + (index < economy.activities.size
                                ? economy.source.activityName(index)
                                : economy.firms.name(index - economy.firmEntry(0)))
                        + " has no value at these flows";
        };
    }

    /** Where nearly nothing is traded, the size of the demands serves, up to 1. */
    private double measureFlows() {
        double size = 0;
        for (int market = 0; market < candidate.prices.length; market++) {
            double value = Math.abs(evaluation.curveValues[market]);
            double slope = Math.abs(evaluation.curveSlopes[market]);
            size = Math.max(size, hasPriceCurve(market) ? value / slope : value + evaluation.sensitivities[market]);
        }
        size = size > 0 && size < 1 ? size : 1;
        for (int a = 0; a < economy.activities.firstDemand; a++) {
            size = Math.max(size, evaluation.values[a]);
        }
        for (int slot = economy.firstTotal(); slot < economy.slots(); slot++) {
            size = economy.totalOwner(slot) >= 0 ? Math.max(size, evaluation.values[slot]) : size;
        }
        return size;
    }

    /** Where goods are nearly free, the rise in price that would end some demand serves, up to 1. */
    private double measurePrices() {
        double paid = 0;
        double asked = 0;
        double reach = 0;
        for (int market = 0; market < candidate.prices.length; market++) {
            double sales = evaluation.given[market];
            double slope = Math.abs(evaluation.curveSlopes[market]);
            if (economy.markets.demand(market) >= 0) {
                asked = Math.max(asked, candidate.prices[market]);
                paid = sales > 0 ? Math.max(paid, candidate.prices[market]) : paid;
                reach = sales > 0 ? Math.max(reach, hasPriceCurve(market) ? sales * slope : sales / slope) : reach;
            }
        }
        double size = paid > 0 || reach > 0 ? Math.max(paid, Math.min(1, reach)) : asked;
        return size > 0 ? size : 1;
    }

    private void checkMarkets() {
        for (int market = 0; market < candidate.prices.length; market++) {
            double price = candidate.prices[market];
            double waste = evaluation.waste(market);
            int demand = economy.markets.demand(market);
            if (demand < 0 || hasPriceCurve(market)) {
                pair(Condition.BALANCE, market, waste, price, price);
                continue;
            }
            if (economy.signedDemands.get(demand)) {
                waste = evaluation.given[market] - evaluation.curveValues[market];
            }
            // A steep demand is as right as its prices can make it.
            double sensitivity = evaluation.sensitivities[market];
            double size = Double.isFinite(sensitivity) ? Math.max(flowSize, sensitivity) : flowSize;
            note(Condition.BALANCE, market, Math.min(waste / size, price / priceSize));
        }
    }

    /** A limit has a unit of its own, which the largest amount that an activity uses turns into one of flow. */
    private void checkLimits() {
        Incidence uses = economy.activities.uses;
        double[] units = new double[candidate.limitPrices.length];
        for (int k = 0; k < uses.size(); k++) {
            units[uses.target(k)] = Math.max(units[uses.target(k)], Math.abs(instance.uses[k]));
        }
        for (int limit = 0; limit < units.length; limit++) {
            double unit = units[limit] > 0 ? units[limit] : 1;
            double slack = instance.capacity(economy.limitEntry(limit)) - evaluation.used[limit];
            double price = candidate.limitPrices[limit] * unit;
            pair(Condition.LIMIT, limit, slack / unit, price, price);
        }
    }

    private void checkActivities() {
        Activities activities = economy.activities;
        for (int a = 0; a < activities.firstDemand; a++) {
            double level = evaluation.values[a];
            double cost = evaluation.marginalCost(a) + candidate.rents[a];
            double margin = evaluation.revenues[a] - cost;
            if (economy.formulas.has(Key.QUANTITY, a)) {
                // A supply curve is read at what a unit earns after its rent, its limits and its owner's terms.
                double net = Math.max(0, margin);
                double offered = Math.max(0, evaluation.quantityAt(a, net));
                double size = Math.max(flowSize, Math.abs(evaluation.quantityAt(a, (1 - STEP) * net) - offered) / STEP);
                double off = (offered - level) / (Double.isFinite(size) ? size : flowSize);
                note(Condition.CURVE, a, Math.min(off, net / priceSize));
                margin -= net;
            }
            pair(Condition.LEVEL, a, level, -margin, cost);
            pair(Condition.CAPACITY, a, instance.capacity(a) - level, candidate.rents[a], candidate.rents[a]);
        }
        for (int demand = activities.firstDemand; demand < activities.size; demand++) {
            int market = activities.market[demand];
            if (hasPriceCurve(market)) {
                double bid = evaluation.curveValues[market];
                pair(Condition.CURVE, demand, evaluation.values[demand], candidate.prices[market] - bid, bid);
            }
        }
    }

    /** u is a worst case exactly if a step along the exposure, projected back on the unit ball, leaves it in place. */
    private void checkWorstCases() {
        for (int norm = 0; norm < candidate.worstCases.length; norm++) {
            double[] u = candidate.worstCases[norm];
            double[] moved = u.clone();
            double length = 0;
            for (int i = 0; i < u.length; i++) {
                moved[i] += evaluation.firmTerms.exposures[norm][i] / (flowSize * priceSize);
                length += moved[i] * moved[i];
            }
            for (int i = 0; i < u.length; i++) {
                note(Condition.WORST_CASE, norm, u[i] - moved[i] / Math.max(1, Math.sqrt(length)));
            }
        }
    }

    private boolean hasPriceCurve(int market) {
        int demand = economy.markets.demand(market);
        return demand >= 0 && economy.formulas.has(Key.PRICE, demand);
    }

    /** The price is a difference of prices of about the given level. */
    private void pair(Condition of, int at, double amount, double price, double level) {
        double size = Math.min(priceSize, SPREAD * Math.max(1, Math.abs(level)));
        note(of, at, Math.min(amount / flowSize, price / size));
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
