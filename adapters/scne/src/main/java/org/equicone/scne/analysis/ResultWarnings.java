package org.equicone.scne.analysis;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.equicone.io.Messages;
import org.equicone.scne.check.Conditions;
import org.equicone.scne.check.Evaluation;
import org.equicone.scne.model.Ambiguity;
import org.equicone.scne.model.Economy;
import org.equicone.scne.model.Markets;
import org.equicone.scne.translate.WarningGroup;
import org.equicone.scne.view.ResultFigures;

/** Warnings about an equilibrium. */
public final class ResultWarnings {

    private static final MathContext DIGITS = new MathContext(6);

    /** A demand is negative in earnest below this many times the amount that is negligible. */
    private static final double CLEARLY = 100;

    /** A good is in too large a unit if its volume is under TINY of the largest, though its value is over MATERIAL. */
    private static final double TINY = 1e-5;

    private static final double MATERIAL = 1e-3;

    private ResultWarnings() {}

    /** Warns of what is a true equilibrium, but is easily misread. */
    public static void addWarnings(ResultFigures figures, Ambiguity ambiguity, List<String> warnings) {
        Evaluation evaluation = figures.evaluation;
        Economy economy = evaluation.instance.economy;
        WarningGroup negative = new WarningGroup(warnings, "demands are negative");
        for (int market = 0; market < economy.markets.size(); market++) {
            int demand = economy.markets.demand(market);
            if (demand >= 0
                    && economy.signedDemands.get(demand)
                    && evaluation.curveValue(market) < -CLEARLY * figures.negligible
                    && negative.admits()) {
                negative.add("The demand of " + Messages.quote(economy.markets.name(market)) + " is "
                        + number(evaluation.curveValue(market)) + " even at the price 0. It buys nothing; check its"
                        + " formula, and read a negative demand as none.");
            }
        }
        negative.close();
        WarningGroup open = new WarningGroup(warnings, "prices are not determined");
        for (int m = ambiguity.prices.nextSetBit(0); m >= 0; m = ambiguity.prices.nextSetBit(m + 1)) {
            if (economy.markets.demand(m) >= 0 && figures.isTraded(m) && open.admits()) {
                open.add("The model does not determine the price at " + Messages.quote(economy.markets.name(m)) + ": "
                        + number(evaluation.candidate.prices[m])
                        + " is one of many, as when a fixed demand just fills a"
                        + " capacity.");
            }
        }
        open.close();
    }

    /** All goods are checked against one size of flow, which leaves few digits to a precious good in a large unit. */
    public static void warnOfUnits(Evaluation evaluation, Conditions conditions, List<String> warnings) {
        Markets markets = evaluation.instance.economy.markets;
        double[] volumes = new double[markets.goods.size()];
        double[] values = new double[volumes.length];
        double largest = 0;
        for (int market = 0; volumes.length > 1 && market < markets.size(); market++) {
            int good = markets.good(market);
            volumes[good] = Math.max(volumes[good], evaluation.given(market));
            values[good] = Math.max(values[good], evaluation.given(market) * evaluation.candidate.prices[market]);
            largest = Math.max(largest, values[good]);
        }
        for (int good = 0; good < volumes.length; good++) {
            if (volumes[good] < TINY * conditions.flowSize() && values[good] > MATERIAL * largest) {
                warnings.add("The amounts of " + Messages.quote(markets.goodName(good)) + " are tiny beside those of"
                        + " other goods, so few of their digits are checked. Count it in a smaller unit, or the others"
                        + " in larger ones.");
            }
        }
    }

    /** Six digits, with no exponent. */
    static String number(double value) {
        return new BigDecimal(value, DIGITS).stripTrailingZeros().toPlainString();
    }
}
