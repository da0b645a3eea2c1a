package org.equicone.scne.view;

import org.equicone.api.Problem;
import org.equicone.scne.result.LimitResult;

/** A limit of the economy. */
record LimitView(ResultFigures figures, int limit) implements LimitResult {
    @Override
    public String name() {
        return figures.economy.limits.name(limit);
    }

    /** One that stands for no limit stays finite, as JSON needs. */
    @Override
    public double capacity() {
        return Math.min(Problem.NO_BOUND, figures.evaluation.instance.capacity(figures.economy.limitEntry(limit)));
    }

    @Override
    public double used() {
        return figures.evaluation.used(limit);
    }

    @Override
    public double utilisation() {
        return ResultFigures.share(used(), capacity());
    }

    @Override
    public double price() {
        return figures.evaluation.candidate.limitPrices[limit];
    }

    @Override
    public boolean isPriceUnique() {
        return !figures.ambiguity.limitPrices.get(limit);
    }

    @Override
    public String toString() {
        return name() + ": used " + used() + " of " + capacity() + ", price " + price();
    }
}
