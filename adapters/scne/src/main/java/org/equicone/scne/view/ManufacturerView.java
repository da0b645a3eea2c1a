package org.equicone.scne.view;

import java.util.Map;
import java.util.OptionalDouble;
import org.equicone.scne.result.ActivityResult;
import org.equicone.scne.tiers.TierModel;

/** A manufacturer of a three-tier model as a supply: the total of its links, under the limit that is its capacity. */
record ManufacturerView(ResultFigures figures, TierModel tiers, int firm) implements ActivityResult {
    @Override
    public String name() {
        return tiers.names().name(firm);
    }

    @Override
    public String from() {
        return name();
    }

    @Override
    public String to() {
        return name();
    }

    @Override
    public String good() {
        return "";
    }

    @Override
    public Map<String, Double> inputs() {
        return Map.of();
    }

    @Override
    public Map<String, Double> outputs() {
        return Map.of("", 1.0);
    }

    @Override
    public String owner() {
        return name();
    }

    @Override
    public double flow() {
        return figures.evaluation.slot(tiers.supplyTotal(firm));
    }

    @Override
    public boolean isFlowUnique() {
        return !figures.ambiguity.levels.get(tiers.supplyTotal(firm));
    }

    @Override
    public OptionalDouble capacity() {
        int limit = tiers.limit(firm);
        return limit < 0
                ? OptionalDouble.empty()
                : ResultFigures.ifFinite(figures.evaluation.instance.capacity(figures.economy.limitEntry(limit)));
    }

    @Override
    public OptionalDouble utilisation() {
        return ResultFigures.share(flow(), capacity());
    }

    @Override
    public OptionalDouble rent() {
        return capacity().isEmpty()
                ? OptionalDouble.empty()
                : OptionalDouble.of(figures.evaluation.candidate.limitPrices[tiers.limit(firm)]);
    }

    @Override
    public boolean isRentUnique() {
        return tiers.limit(firm) < 0 || !figures.ambiguity.limitPrices.get(tiers.limit(firm));
    }

    /** The least gap of its links. */
    @Override
    public OptionalDouble gap() {
        double least = Double.POSITIVE_INFINITY;
        if (flow() <= figures.negligible && capacity().orElse(1) > 0) {
            for (int link : figures.economy.profiles.get(firm).activities.toArray()) {
                least = Math.min(least, figures.gaps().of(link));
            }
        }
        return ResultFigures.ifFinite(least);
    }

    @Override
    public double taxes() {
        return 0;
    }

    @Override
    public String toString() {
        return name() + ": flow " + flow();
    }
}
