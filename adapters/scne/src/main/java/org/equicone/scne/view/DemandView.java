package org.equicone.scne.view;

import java.util.OptionalDouble;
import org.equicone.scne.result.DemandResult;
import org.equicone.scne.result.Resolution;

/** A demand, by its index among the activities. */
record DemandView(
        ResultFigures figures,
        int index,
        String name,
        String node,
        String good,
        double flow,
        boolean isFlowUnique,
        OptionalDouble price,
        boolean isPriceUnique,
        Resolution resolution)
        implements DemandResult {
    static DemandView of(ResultFigures figures, int a) {
        PriceView at = PriceView.of(figures, figures.economy.activities.market[a]);
        return new DemandView(
                figures,
                a,
                figures.economy.source.activityName(a),
                at.node(),
                at.good(),
                at.volume() > 0 ? figures.evaluation.slot(a) : 0,
                !figures.ambiguity.levels.get(a),
                at.price(),
                at.isPriceUnique(),
                figures.resolution(a));
    }

    @Override
    public OptionalDouble surplus() {
        return ResultFigures.ifFinite(figures.welfare().surplus(index));
    }

    @Override
    public String toString() {
        return name + ": flow " + flow + (price.isPresent() ? ", price " + price.getAsDouble() : "");
    }
}
