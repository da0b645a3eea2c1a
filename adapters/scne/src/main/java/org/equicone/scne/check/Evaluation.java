package org.equicone.scne.check;

import org.equicone.model.expr.Expr;
import org.equicone.scne.document.Key;
import org.equicone.scne.model.Activities;
import org.equicone.scne.model.Binding;
import org.equicone.scne.model.Candidate;
import org.equicone.scne.model.Economy;
import org.equicone.scne.model.Incidence;
import org.equicone.scne.model.Instance;
import org.equicone.scne.model.Sizes;
import org.jspecify.annotations.Nullable;

/** What a state of trade means by the true formulas: demands, totals, balances, margins and marginal costs. */
public final class Evaluation {
    /** Stands in for a zero, so that q·ln(q) or the slope of sqrt(q) is its limit from the right. */
    private static final double JUST_ABOVE_ZERO = 1e-100;

    /** Takes a price that rounding has put beyond the end of a demand curve, such as sqrt(100 − p), back onto it. */
    private static final double JUST_BELOW = 1 - 1e-10;

    public final Instance instance;
    public final Candidate candidate;

    final Economy economy;
    final double tolerance;

    /** The value of each slot, and the same just inside the domain of the formulas. */
    final double[] values;

    final double[] inside;

    /** What is given and taken at each market, and what is used of each limit. */
    final double[] given;

    final double[] taken;
    final double[] used;

    /** Sums of absolute terms: in the use of each limit; and of the prices and of the costs in each activity's margin. */
    final double[] grossUses;

    final double[] priceTerms;
    final double[] costTerms;

    /** For a unit of each activity: the value of what it gives; and of what it takes, with unit cost, taxes and limits. */
    final double[] revenues;

    final double[] outlays;

    /** For each activity, the derivatives of its own costs and its owner's terms; and those of its buyer's terms. */
    final double[] ownerSlopes;

    final double[] buyerSlopes;

    /** The value of each entry's cost formula, and for a firm of its interactions too. */
    final double[] costs;

    /** For the demand at each market: its formula's value, slope in its own variable, and sensitivity to all. */
    final double[] curveValues;

    final double[] curveSlopes;
    final double[] sensitivities;
    final FirmTerms firmTerms;
    private final NumericGradient gradient;

    private final Binding exact;
    private final Binding nearby;

    /** The tolerance says which sums are zero. */
    public Evaluation(Instance instance, Candidate candidate, double tolerance) {
        this(instance, candidate, tolerance, null);
    }

    /** With sizes, marginal costs are taken as if no level were under a share of its size that no check can see. */
    public Evaluation(Instance instance, Candidate candidate, double tolerance, @Nullable Sizes sizes) {
        this.tolerance = tolerance;
        this.instance = instance;
        this.candidate = candidate;
        economy = instance.economy;
        int size = economy.activities.size;
        int markets = economy.markets.size();
        values = new double[economy.slots()];
        inside = new double[values.length];
        exact = instance.binding(values);
        nearby = instance.binding(inside);
        given = new double[markets];
        taken = new double[markets];
        used = new double[economy.limits.size()];
        grossUses = new double[used.length];
        priceTerms = new double[size];
        costTerms = new double[size];
        revenues = new double[size];
        outlays = new double[size];
        ownerSlopes = new double[size];
        buyerSlopes = new double[size];
        costs = new double[economy.entries()];
        curveValues = new double[markets];
        curveSlopes = new double[markets];
        sensitivities = new double[markets];
        fillSlots(sizes);
        addUpTrade();
        gradient = new NumericGradient(instance, inside);
        for (int a = 0; a < size; a++) {
            if (economy.activities.isDemand(a)) {
                measureCurve(a);
            } else {
                addOwnCosts(a);
            }
        }
        firmTerms = new FirmTerms(this, gradient);
    }

    /** The value of a level, a price or a total. */
    public double slot(int slot) {
        return values[slot];
    }

    /** The amount that is supplied, made or delivered at a market. */
    public double given(int market) {
        return given[market];
    }

    /** The amount that is given at a market, but neither taken nor demanded. */
    public double waste(int market) {
        return given[market] - taken[market];
    }

    public double used(int limit) {
        return used[limit];
    }

    /** The value of the formula of a market's demand; a quantity may be negative. */
    public double curveValue(int market) {
        return curveValues[market];
    }

    /** The slope of the formula of a market's demand in its own price or level. */
    public double curveSlope(int market) {
        return curveSlopes[market];
    }

    /** The duty and the tariff on a unit of an activity. */
    public double unitTax(int a) {
        double tariff = instance.number(Key.TARIFF, a);
        return instance.number(Key.DUTY, a)
                + (tariff == 0 ? 0 : tariff * candidate.prices[economy.activities.market[a]]);
    }

    /** What a supply with a quantity gets for a unit, after its rent and all that it pays. */
    double netPrice(int a) {
        return Math.max(0, revenues[a] - marginalCost(a) - candidate.rents[a]);
    }

    /** All that one more unit of an activity costs, with its firms' terms, but without its rent. */
    double marginalCost(int a) {
        return outlays[a] + ownerSlopes[a] + buyerSlopes[a];
    }

    /** The size of the costs in an activity's margin; if asked, with how much its curves move with their arguments. */
    double costSize(int a, boolean withCurves) {
        if (!withCurves) {
            return costTerms[a];
        }
        double steepness = gradient.clear()
                .add(economy.formulas.get(Key.UNIT_COST, a), a)
                .add(economy.formulas.get(Key.MARGINAL_COST, a), a)
                .sensitivity();
        return costTerms[a] + (Double.isFinite(steepness) ? steepness : 0);
    }

    /** An entry's formula at the trade, or just beside it if it has no value there. */
    double value(Expr formula, int entry) {
        if (formula.isNumber()) {
            return formula.numericValue();
        }
        double value = exact.at(entry).value(formula);
        return Double.isFinite(value) ? value : nearby.at(entry).value(formula);
    }

    /** An activity's quantity curve if the price at its market were another. */
    double quantityAt(int a, double price) {
        Expr curve = economy.formulas.get(Key.QUANTITY, a);
        int slot = economy.priceSlot(economy.activities.market[a]);
        double value = exact.at(a).value(curve, slot, price);
        return Double.isFinite(value) ? value : nearby.at(a).value(curve, slot, justInside(price));
    }

    private void fillSlots(@Nullable Sizes sizes) {
        Activities activities = economy.activities;
        for (int market = 0; market < given.length; market++) {
            values[economy.priceSlot(market)] = candidate.prices[market];
            inside[economy.priceSlot(market)] = justInside(candidate.prices[market]);
        }
        for (int a = 0; a < activities.size; a++) {
            Expr curve = activities.isDemand(a) ? economy.formulas.find(Key.QUANTITY, a) : null;
            values[a] = curve == null || Double.isNaN(candidate.prices[activities.market[a]])
                    ? candidate.levels[a]
                    : Math.max(0, value(curve, a));
            inside[a] = Math.max(least(a, sizes), values[a]);
        }
        Incidence members = activities.memberships;
        for (int k = 0; k < members.size(); k++) {
            values[economy.firstTotal() + members.target(k)] += instance.memberships[k] * values[members.activity(k)];
        }
        for (int slot = economy.firstTotal(); slot < values.length; slot++) {
            inside[slot] = Math.max(least(slot, sizes), values[slot]);
        }
    }

    private double least(int slot, @Nullable Sizes sizes) {
        return sizes == null ? JUST_ABOVE_ZERO : tolerance / Sizes.NEAR * sizes.amounts[slot];
    }

    private void addUpTrade() {
        Incidence legs = economy.activities.legs;
        for (int k = 0; k < legs.size(); k++) {
            double amount = Math.abs(instance.legs[k]);
            boolean gives = legs.gives(k);
            (gives ? given : taken)[legs.target(k)] += amount * values[legs.activity(k)];
            (gives ? revenues : outlays)[legs.activity(k)] += amount * candidate.prices[legs.target(k)];
            priceTerms[legs.activity(k)] += amount * candidate.prices[legs.target(k)];
        }
        Incidence uses = economy.activities.uses;
        for (int k = 0; k < uses.size(); k++) {
            used[uses.target(k)] += instance.uses[k] * values[uses.activity(k)];
            grossUses[uses.target(k)] += Math.abs(instance.uses[k]) * values[uses.activity(k)];
            priceTerms[uses.activity(k)] += Math.abs(instance.uses[k]) * candidate.limitPrices[uses.target(k)];
            outlays[uses.activity(k)] += instance.uses[k] * candidate.limitPrices[uses.target(k)];
        }
    }

    /** A cost that is part of its owner's is differentiated by {@link FirmTerms}. */
    private void addOwnCosts(int a) {
        Expr cost = economy.formulas.get(Key.COST, a);
        costs[a] = value(cost, a);
        double rate = value(economy.formulas.get(Key.UNIT_COST, a), a);
        outlays[a] += rate + unitTax(a);
        ownerSlopes[a] = nearby.at(a).value(economy.formulas.get(Key.MARGINAL_COST, a));
        costTerms[a] = Math.abs(rate) + Math.abs(unitTax(a)) + Math.abs(ownerSlopes[a]);
        if (!cost.isConstant() && !economy.ownersCosts.get(a)) {
            ownerSlopes[a] += gradient.clear().add(cost, a).slope(a);
            costTerms[a] += gradient.terms(a);
        }
    }

    private void measureCurve(int demand) {
        int market = economy.activities.market[demand];
        boolean inPrices = economy.formulas.has(Key.QUANTITY, demand);
        Expr curve = economy.formulas.get(inPrices ? Key.QUANTITY : Key.PRICE, demand);
        curveValues[market] =
                inPrices ? value(curve, demand) : nearby.at(demand).value(curve);
        curveSlopes[market] = gradient.clear().add(curve, demand).slope(inPrices ? economy.priceSlot(market) : demand);
        sensitivities[market] = gradient.sensitivity();
    }

    private static double justInside(double price) {
        return Math.max(JUST_ABOVE_ZERO, JUST_BELOW * price);
    }
}
