package org.equicone.scne.view;

import org.equicone.scne.result.OwnerResult;

/** A firm of the economy. */
record OwnerView(ResultFigures figures, int firm) implements OwnerResult {
    @Override
    public String name() {
        return figures.economy.firms.name(firm);
    }

    @Override
    public double profit() {
        return figures.welfare().profit(firm);
    }

    @Override
    public double worstCaseProfit() {
        return figures.welfare().worstCaseProfit(firm);
    }

    @Override
    public boolean isProfitUnique() {
        return figures.isProfitUnique(firm);
    }

    @Override
    public String toString() {
        return name() + ": profit " + profit() + ", worst case " + worstCaseProfit();
    }
}
