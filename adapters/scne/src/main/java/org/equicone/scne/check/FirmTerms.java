package org.equicone.scne.check;

import org.equicone.api.cone.DenseVectors;
import org.equicone.model.expr.Expr;
import org.equicone.scne.document.GivenMatrix;
import org.equicone.scne.document.Key;
import org.equicone.scne.model.Economy;
import org.equicone.scne.model.FirmProfile;
import org.equicone.scne.model.Incidence;
import org.equicone.scne.model.Instance;
import org.equicone.scne.model.Rivalry;

/**
 * Adds to the {@link Evaluation} what each firm weighs beside the prices: its cost, its interactions, its market power and
 * its worst cases. The norm ‖e‖ of an exposure e is taken as uᵀe, for the worst case u = e/‖e‖. Where e is zero, any u
 * in the unit ball is one, and the candidate's is taken.
 */
final class FirmTerms {
    /** What the worst cases add to each firm's costs. */
    final double[] premiums;

    /** The u of each of the economy's norms. */
    final double[][] worstCases;

    private final Evaluation evaluation;
    private final Instance instance;
    private final Economy economy;
    private final double[] values;
    private final NumericGradient gradient;

    FirmTerms(Evaluation evaluation, NumericGradient gradient) {
        this.evaluation = evaluation;
        this.gradient = gradient;
        instance = evaluation.instance;
        economy = evaluation.economy;
        values = evaluation.values;
        premiums = new double[economy.firms.size()];
        worstCases = evaluation.candidate.worstCases.clone();
        NumericGradient ofPrice =
                economy.formulas.isUsed(Key.MARKET_POWER) ? new NumericGradient(instance, evaluation.inside) : gradient;
        for (int firm = 0; firm < premiums.length; firm++) {
            gradient.clear();
            addCosts(firm);
            addMarketPower(firm, ofPrice);
            addExposures(firm);
            for (int index : economy.profiles.get(firm).rivalries) {
                if (economy.rivalries.get(index).matrix().isFull()) {
                    addFull(index);
                } else {
                    addUniform(index);
                }
            }
            chargeActivities(firm);
        }
    }

    private void addCosts(int firm) {
        int entry = economy.firmEntry(firm);
        Expr cost = economy.formulas.get(Key.COST, entry);
        evaluation.costs[entry] = evaluation.value(cost, entry);
        gradient.add(cost, entry);
        FirmProfile profile = economy.profiles.get(firm);
        for (int k = 0; k < profile.activities.size(); k++) {
            int link = profile.activities.get(k);
            if (economy.ownersCosts.get(link) && economy.activities.owner[link] == firm) {
                gradient.add(economy.formulas.get(Key.COST, link), link);
            }
        }
    }

    /** The firm expects its revenue at demand i to move by power · S_i · ∂P_i/∂d_k with its net sales S_k. */
    private void addMarketPower(int firm, NumericGradient ofPrice) {
        double power = instance.number(Key.MARKET_POWER, economy.firmEntry(firm));
        FirmProfile profile = economy.profiles.get(firm);
        for (int i = 0; power != 0 && i < profile.demands.size(); i++) {
            int demand = profile.demands.get(i);
            double weight = -power * values[profile.sales(demand)];
            Expr price = economy.formulas.find(Key.PRICE, demand);
            if (weight != 0 && price == null) {
                gradient.addSlope(
                        profile.sales(demand), weight / evaluation.curveSlopes[economy.activities.market[demand]]);
            } else if (weight != 0 && price != null) {
                for (int other : ofPrice.clear().add(price, demand).touched.toArray()) {
                    if (profile.sales(other) >= 0) {
                        gradient.addSlope(profile.sales(other), weight * ofPrice.slope(other));
                    }
                }
            }
        }
    }

    /** Net sales may be zero though goods pass through. */
    private void addExposures(int firm) {
        FirmProfile profile = economy.profiles.get(firm);
        int norm = economy.rivalries.size() + firm;
        int[] slots = economy.normSlots(norm);
        double[] exposure = new double[slots.length];
        boolean isZero = true;
        for (int i = 0; i < slots.length; i++) {
            exposure[i] = instance.exposure(firm, profile.exposures.get(i)) * values[slots[i]];
            isZero &= exposure[i] == 0 || Math.abs(values[slots[i]]) <= evaluation.tolerance * gross(slots[i]);
        }
        chooseWorstCase(norm, exposure, isZero);
        for (int i = 0; i < slots.length; i++) {
            gradient.addSlope(slots[i], instance.exposure(firm, profile.exposures.get(i)) * worstCases[norm][i]);
        }
        premiums[firm] += length(exposure);
    }

    /** The sum of the absolute terms of a total; 0 for a level. */
    private double gross(int slot) {
        Incidence members = economy.activities.memberships;
        double sum = 0;
        for (int k : slot < economy.firstTotal() ? new int[0] : members.column(slot - economy.firstTotal())) {
            sum += Math.abs(instance.memberships[k]) * values[members.activity(k)];
        }
        return sum;
    }

    private void chooseWorstCase(int norm, double[] exposure, boolean isZero) {
        double[] direction = isZero ? worstCases[norm] : exposure;
        double length = Math.max(isZero ? 1 : 0, length(direction));
        worstCases[norm] = DenseVectors.axpy(1 / length, direction, new double[direction.length]);
    }

    private static double length(double[] v) {
        return Math.sqrt(DenseVectors.dot(v, v));
    }

    /** With a rival at y + scale·Mu, the firm pays xᵀB(y + scale·Mu); its exposure is scale·MBᵀx. */
    private void addFull(int index) {
        Rivalry rivalry = economy.rivalries.get(index);
        double[] y = levels(rivalry.rival());
        double[] x = levels(rivalry.own());
        double[] pressure = rivalry.matrix().times(true, x);
        evaluation.costs[economy.firmEntry(rivalry.firm())] += DenseVectors.dot(pressure, y);
        GivenMatrix shape = rivalry.uncertainty();
        if (shape != null) {
            double[] exposure = shape.times(false, pressure);
            double gross = 0;
            for (int i = 0; i < x.length; i++) {
                gross += x[i] * length(rivalry.matrix().row(i));
            }
            chooseWorstCase(index, exposure, length(pressure) <= evaluation.tolerance * gross);
            DenseVectors.axpy(instance.scales[index], shape.times(true, worstCases[index]), y);
            premiums[rivalry.firm()] += instance.scales[index] * length(exposure);
        }
        addSlopes(rivalry.own(), rivalry.matrix().times(false, y));
        addSlopes(rivalry.rival(), pressure);
    }

    /** With b everywhere in B, only totals matter. */
    private void addUniform(int index) {
        Rivalry rivalry = economy.rivalries.get(index);
        double b = rivalry.matrix().number();
        int own = rivalry.own()[0];
        int rival = rivalry.rival()[0];
        evaluation.costs[economy.firmEntry(rivalry.firm())] += b * values[own] * values[rival];
        gradient.addSlope(own, b * values[rival]);
        gradient.addSlope(rival, b * values[own]);
        double perUnit = instance.scales[index] * rivalry.uniformPremium();
        premiums[rivalry.firm()] += perUnit * values[own];
        gradient.addSlope(own, perUnit);
    }

    /** One more unit of an activity moves its level and every total that it is part of. */
    private void chargeActivities(int firm) {
        Incidence members = economy.activities.memberships;
        FirmProfile profile = economy.profiles.get(firm);
        for (int i = 0; i < profile.activities.size(); i++) {
            int a = profile.activities.get(i);
            double slope = gradient.slope(a);
            evaluation.costTerms[a] += gradient.terms(a);
            for (int k = members.start(a); k < members.start(a + 1); k++) {
                int total = economy.firstTotal() + members.target(k);
                slope += instance.memberships[k] * gradient.slope(total);
                evaluation.costTerms[a] += Math.abs(instance.memberships[k]) * gradient.terms(total);
            }
            (economy.activities.owner[a] == firm ? evaluation.ownerSlopes : evaluation.buyerSlopes)[a] += slope;
        }
    }

    private void addSlopes(int[] slots, double[] slopes) {
        for (int i = 0; i < slots.length; i++) {
            if (slots[i] >= 0) {
                gradient.addSlope(slots[i], slopes[i]);
            }
        }
    }

    private double[] levels(int[] slots) {
        double[] levels = new double[slots.length];
        for (int i = 0; i < slots.length; i++) {
            levels[i] = slots[i] < 0 ? 0 : values[slots[i]];
        }
        return levels;
    }
}
