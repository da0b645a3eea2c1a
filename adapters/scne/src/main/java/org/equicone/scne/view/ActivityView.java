package org.equicone.scne.view;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;
import org.equicone.scne.model.Economy;
import org.equicone.scne.model.Incidence;
import org.equicone.scne.result.ActivityResult;

/** An activity of the economy. */
record ActivityView(ResultFigures figures, int index) implements ActivityResult {
    @Override
    public String name() {
        return economy().source.activityName(index);
    }

    @Override
    public String from() {
        return economy().markets.nodes.name(economy().activities.from[index]);
    }

    @Override
    public String to() {
        return economy().markets.nodes.name(economy().activities.to[index]);
    }

    @Override
    public String good() {
        return economy().markets.goodName(economy().activities.good[index]);
    }

    @Override
    public Map<String, Double> inputs() {
        return economy().activities.buyer[index] >= 0 ? Map.of("", 1.0) : amounts(false);
    }

    @Override
    public Map<String, Double> outputs() {
        return amounts(true);
    }

    @Override
    public String owner() {
        int owner = economy().activities.owner[index];
        return owner < 0 ? "" : economy().firms.name(owner);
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
    public OptionalDouble capacity() {
        return ResultFigures.ifFinite(figures.evaluation.instance.capacity(index));
    }

    @Override
    public OptionalDouble utilisation() {
        return ResultFigures.share(flow(), capacity());
    }

    @Override
    public OptionalDouble rent() {
        return capacity().isEmpty()
                ? OptionalDouble.empty()
                : OptionalDouble.of(figures.evaluation.candidate.rents[index]);
    }

    @Override
    public boolean isRentUnique() {
        return !figures.ambiguity.rents.get(index);
    }

    @Override
    public OptionalDouble gap() {
        return flow() > figures.negligible
                ? OptionalDouble.empty()
                : ResultFigures.ifFinite(figures.gaps().of(index));
    }

    @Override
    public double taxes() {
        return flow() > 0 ? flow() * figures.evaluation.unitTax(index) : 0;
    }

    @Override
    public String toString() {
        return name() + ": flow " + flow();
    }

    private Economy economy() {
        return figures.economy;
    }

    private Map<String, Double> amounts(boolean given) {
        Map<String, Double> amounts = new LinkedHashMap<>();
        Incidence legs = economy().activities.legs;
        for (int k = legs.start(index); k < legs.start(index + 1); k++) {
            if (legs.gives(k) == given) {
                String good = economy().markets.goodName(economy().markets.good(legs.target(k)));
                amounts.put(good, Math.abs(figures.evaluation.instance.legs[k]));
            }
        }
        return Collections.unmodifiableMap(amounts);
    }
}
