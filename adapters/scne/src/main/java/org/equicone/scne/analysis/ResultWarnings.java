package org.equicone.scne.analysis;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.equicone.io.Messages;
import org.equicone.scne.check.Evaluation;
import org.equicone.scne.model.Ambiguity;
import org.equicone.scne.model.Economy;
import org.equicone.scne.translate.WarningGroup;
import org.equicone.scne.view.ResultFigures;

/** Warnings about an equilibrium. */
public final class ResultWarnings {

    private static final MathContext DIGITS = new MathContext(6);

    /** A demand is negative in earnest below this many times its resolution. */
    private static final double CLEARLY = 10;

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
                    && evaluation.curveValue(market)
                            < -CLEARLY
                                    * figures.resolution(economy.priceSlot(market))
                                            .flow()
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
        if (ambiguity.lacksLosses) {
            warnings.add("Not every gap was found over all the prices that fit, so some may be too small.");
        }
    }

    /** Six digits, with no exponent. */
    static String number(double value) {
        return new BigDecimal(value, DIGITS).stripTrailingZeros().toPlainString();
    }
}
