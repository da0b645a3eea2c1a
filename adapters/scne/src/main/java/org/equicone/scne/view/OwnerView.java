package org.equicone.scne.view;

import org.equicone.scne.check.WelfareAccounts;
import org.equicone.scne.result.OwnerResult;
import org.equicone.scne.result.Resolution;

/** A firm of the economy. */
record OwnerView(String name, double profit, double worstCaseProfit, boolean isProfitUnique, Resolution resolution)
        implements OwnerResult {
    static OwnerView of(ResultFigures figures, int firm) {
        WelfareAccounts welfare = figures.welfare();
        String name = figures.economy.firms.name(firm);
        return new OwnerView(
                name,
                welfare.profit(firm),
                welfare.worstCaseProfit(firm),
                figures.isProfitUnique(firm),
                figures.resolution(figures.economy.profiles.get(firm).activities.toArray()));
    }

    @Override
    public String toString() {
        return name + ": profit " + profit + ", worst case " + worstCaseProfit;
    }
}
