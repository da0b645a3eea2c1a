package org.equicone.scne.check;

import java.util.function.IntToDoubleFunction;
import org.equicone.scne.check.CurveSystem.Side;
import org.equicone.scne.document.Key;
import org.equicone.scne.model.Activities;
import org.equicone.scne.model.Candidate;
import org.equicone.scne.model.Economy;
import org.equicone.scne.model.Incidence;

/** Who gains how much from a state of trade. An amount that is infinite is NaN. */
public final class WelfareAccounts {
    private final Evaluation evaluation;
    private final Economy economy;
    private final double[] profits;
    private final double[] surpluses;
    private final boolean dependsOnPath;
    private double consumers;
    private double unowned;
    private double taxes;
    private double limits;

    public WelfareAccounts(Evaluation evaluation) {
        this.evaluation = evaluation;
        economy = evaluation.economy;
        Activities activities = economy.activities;
        profits = new double[economy.firms.size()];
        surpluses = new double[activities.size - activities.firstDemand];
        CurveSection curve = new CurveSection(evaluation);
        CurveSystem costs = new CurveSystem(evaluation, Side.COSTS);
        CurveSystem supplies = new CurveSystem(evaluation, Side.SUPPLIES);
        CurveSystem demands = new CurveSystem(evaluation, Side.DEMANDS);
        IntToDoubleFunction underCost =
                areas(costs, a -> curve.of(Key.MARGINAL_COST, a).areaUpTo(evaluation.values[a]));
        IntToDoubleFunction underSupply =
                areas(supplies, a -> curve.of(Key.QUANTITY, a).areaUpTo(evaluation.netPrice(a)));
        IntToDoubleFunction underDemand = areas(
                demands,
                a -> demands.isQuantity(a)
                        ? -curve.of(Key.QUANTITY, a).areaBeyond(demands.own(a, evaluation))
                        : curve.of(Key.PRICE, a).areaUpTo(evaluation.values[a]));
        dependsOnPath = !(costs.isSymmetric() && supplies.isSymmetric() && demands.isSymmetric());
        for (int a = 0; a < activities.firstDemand; a++) {
            // The cost that a supply curve stands for. For q = Q(π) it is πq − ∫Q dπ.
            double level = evaluation.values[a];
            double cost = 0;
            if (level > 0 && economy.formulas.has(Key.QUANTITY, a)) {
                cost = evaluation.netPrice(a) * level - underSupply.applyAsDouble(a);
            } else if (level > 0 && economy.formulas.has(Key.MARGINAL_COST, a)) {
                cost = underCost.applyAsDouble(a);
            }
            book(a, cost);
        }
        for (int firm = 0; firm < profits.length; firm++) {
            profits[firm] -= evaluation.costs[economy.firmEntry(firm)];
        }
        for (int limit = 0; limit < economy.limits.size(); limit++) {
            double paid = evaluation.candidate.limitPrices[limit] * evaluation.used[limit];
            if (economy.limitOwners.get(limit) >= 0) {
                profits[economy.limitOwners.get(limit)] += paid;
            } else {
                limits += paid;
            }
        }
        for (int k = 0; k < surpluses.length; k++) {
            int demand = activities.firstDemand + k;
            double price = evaluation.candidate.prices[activities.market[demand]];
            double level = evaluation.values[demand];
            if (economy.formulas.has(Key.PRICE, demand)) {
                surpluses[k] = level > 0 ? underDemand.applyAsDouble(demand) - price * level : 0;
            } else {
                surpluses[k] = 0 - underDemand.applyAsDouble(demand);
            }
            consumers += surpluses[k];
        }
    }

    /** What the buyer on a supply link pays a unit: the owner's marginal cost, with the rents of the owner's capacities. */
    public static double wholesalePrice(Evaluation evaluation, int link) {
        Candidate candidate = evaluation.candidate;
        Incidence uses = evaluation.economy.activities.uses;
        double price = evaluation.ownerSlopes[link] + candidate.rents[link];
        for (int k = uses.start(link); k < uses.start(link + 1); k++) {
            if (evaluation.economy.limitOwners.get(uses.target(k)) == evaluation.economy.activities.owner[link]) {
                price += evaluation.instance.uses[k] * candidate.limitPrices[uses.target(k)];
            }
        }
        return price;
    }

    public double profit(int firm) {
        return profits[firm];
    }

    public double worstCaseProfit(int firm) {
        return profits[firm] - evaluation.firmTerms.premiums[firm];
    }

    public double surplus(int demand) {
        return surpluses[demand - economy.activities.firstDemand];
    }

    /** Whether some curves' cross effects are not symmetric. */
    public boolean dependsOnPath() {
        return dependsOnPath;
    }

    public double consumers() {
        return consumers;
    }

    public double firms() {
        double sum = 0;
        for (double profit : profits) {
            sum += profit;
        }
        return sum;
    }

    public double unowned() {
        return unowned;
    }

    public double taxes() {
        return taxes;
    }

    public double limits() {
        return limits;
    }

    /** An activity's margin times its level, less its costs, goes to its owner; a buyer takes what is above the price. */
    private void book(int a, double cost) {
        double level = evaluation.values[a];
        double profit = -evaluation.costs[a];
        if (level > 0) {
            double margin = evaluation.revenues[a] - evaluation.outlays[a];
            int buyer = economy.activities.buyer[a];
            if (buyer >= 0) {
                double owners = evaluation.ownerSlopes[a] + evaluation.candidate.rents[a];
                profits[buyer] += (margin - owners) * level;
                margin = owners;
            }
            profit += margin * level - cost;
            taxes += evaluation.unitTax(a) * level;
        }
        if (economy.activities.owner[a] >= 0) {
            profits[economy.activities.owner[a]] += profit;
        } else {
            unowned += profit;
        }
    }

    /** ∫ f dx from no trade: along the common line for a coupled curve, and else as given. */
    private IntToDoubleFunction areas(CurveSystem system, IntToDoubleFunction alone) {
        IntToDoubleFunction together = system.integralsFromNoTrade(evaluation.values, a -> system.own(a, evaluation));
        return a -> (system.coupled.get(a) ? together : alone).applyAsDouble(a);
    }
}
