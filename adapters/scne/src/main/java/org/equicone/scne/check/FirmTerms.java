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
 * its worst cases. A norm ‖e‖ of a vector e, the exposure, is taken as uᵀe for the trade's worst case u.
 */
final class FirmTerms {
    /** What the worst cases add to each firm's costs. */
    final double[] premiums;

    /** The vector in each of the economy's norms. */
    final double[][] exposures;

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
        exposures = new double[economy.norms()][0];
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

    private void addExposures(int firm) {
        FirmProfile profile = economy.profiles.get(firm);
        int norm = economy.rivalries.size() + firm;
        double[] exposure = new double[profile.exposures.size()];
        for (int i = 0; i < exposure.length; i++) {
            int slot = profile.exposedSlot(profile.exposures.get(i));
            double factor = instance.exposure(firm, profile.exposures.get(i));
            exposure[i] = factor * values[slot];
            gradient.addSlope(slot, factor * evaluation.candidate.worstCases[norm][i]);
        }
        exposures[norm] = exposure;
        premiums[firm] += Math.sqrt(DenseVectors.dot(exposure, exposure));
    }

    /** With a rival at y + scale·Mu, the firm pays xᵀB(y + scale·Mu); its exposure is scale·MBᵀx. */
    private void addFull(int index) {
        Rivalry rivalry = economy.rivalries.get(index);
        double[] y = levels(rivalry.rival());
        double[] pressure = rivalry.matrix().times(true, levels(rivalry.own()));
        evaluation.costs[economy.firmEntry(rivalry.firm())] += DenseVectors.dot(pressure, y);
        GivenMatrix shape = rivalry.uncertainty();
        if (shape != null) {
            double[] surprise = shape.times(true, evaluation.candidate.worstCases[index]);
            exposures[index] = shape.times(false, pressure);
            for (int i = 0; i < y.length; i++) {
                y[i] += instance.scales[index] * surprise[i];
                exposures[index][i] *= instance.scales[index];
            }
            premiums[rivalry.firm()] += Math.sqrt(DenseVectors.dot(exposures[index], exposures[index]));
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
            for (int k = members.start(a); k < members.start(a + 1); k++) {
                slope += instance.memberships[k] * gradient.slope(economy.firstTotal() + members.target(k));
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
