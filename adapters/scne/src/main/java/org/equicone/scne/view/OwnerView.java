package org.equicone.scne.view;

import org.equicone.scne.result.OwnerResult;

/** A firm of the economy. */
record OwnerView(Figures figures, int firm) implements OwnerResult {
    @Override
    public String name() {
        return figures.economy.firms.name(firm);
    }

    @Override
    public double profit() {
        return figures.ledger().profit(firm);
    }

    @Override
    public double worstCaseProfit() {
        return figures.ledger().worstCaseProfit(firm);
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
