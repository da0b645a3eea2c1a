package org.equicone.scne.view;

import java.util.OptionalDouble;
import org.equicone.scne.result.DemandResult;

/** A demand, by its index among the activities. */
record DemandView(ResultFigures figures, int index) implements DemandResult {
    @Override
    public String name() {
        return figures.economy.source.activityName(index);
    }

    @Override
    public String node() {
        return market().node();
    }

    @Override
    public String good() {
        return market().good();
    }

    @Override
    public double flow() {
        return figures.evaluation.slot(index);
    }

    @Override
    public boolean isFlowUnique() {
        return !figures.ambiguity.levels.get(index);
    }

    @Override
    public OptionalDouble price() {
        return market().price();
    }

    @Override
    public boolean isPriceUnique() {
        return market().isPriceUnique();
    }

    @Override
    public OptionalDouble surplus() {
        return ResultFigures.ifFinite(figures.welfare().surplus(index));
    }

    @Override
    public String toString() {
        return name() + ": flow " + flow() + (price().isPresent() ? ", price " + price().getAsDouble() : "");
    }

    private PriceView market() {
        return new PriceView(figures, figures.economy.activities.market[index]);
    }
}
