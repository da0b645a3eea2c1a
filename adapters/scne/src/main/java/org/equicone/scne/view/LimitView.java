package org.equicone.scne.view;

import org.equicone.api.Problem;
import org.equicone.scne.check.Evaluation;
import org.equicone.scne.result.LimitResult;
import org.equicone.scne.result.Resolution;

/** A limit of the economy. One that stands for no limit has a finite capacity, as JSON needs. */
record LimitView(
        String name,
        double capacity,
        double used,
        double utilisation,
        double price,
        boolean isPriceUnique,
        Resolution resolution)
        implements LimitResult {
    static LimitView of(ResultFigures figures, int limit) {
        Evaluation evaluation = figures.evaluation;
        double capacity = Math.min(Problem.NO_BOUND, evaluation.instance.capacity(figures.economy.limitEntry(limit)));
        double used = evaluation.used(limit);
        return new LimitView(
                figures.economy.limits.name(limit),
                capacity,
                used,
                ResultFigures.share(used, capacity),
                evaluation.candidate.limitPrices[limit],
                !figures.ambiguity.limitPrices.get(limit),
                figures.resolution(figures.economy.limitPlace(limit)));
    }

    @Override
    public String toString() {
        return name + ": used " + used + " of " + capacity + ", price " + price;
    }
}
