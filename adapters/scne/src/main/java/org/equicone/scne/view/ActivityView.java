package org.equicone.scne.view;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;
import org.equicone.scne.model.Activities;
import org.equicone.scne.model.Candidate;
import org.equicone.scne.model.Economy;
import org.equicone.scne.model.FirmProfile;
import org.equicone.scne.model.Incidence;
import org.equicone.scne.model.Markets;
import org.equicone.scne.result.ActivityResult;
import org.equicone.scne.result.Resolution;

/** A supply, a link or a process, by the slot of its level. That of a producer is the total of the firm's links. */
record ActivityView(
        ResultFigures figures,
        int slot,
        String name,
        String from,
        String to,
        String good,
        String owner,
        OptionalDouble capacity,
        boolean isRentUnique)
        implements ActivityResult {
    static ActivityView of(ResultFigures figures, int a) {
        Economy economy = figures.economy;
        Activities all = economy.activities;
        double capacity = figures.evaluation.instance.capacity(a);
        return new ActivityView(
                figures,
                a,
                economy.source.activityName(a),
                economy.markets.nodes.name(all.from[a]),
                economy.markets.nodes.name(all.to[a]),
                economy.markets.goodName(all.good[a]),
                all.owner[a] < 0 ? "" : economy.firms.name(all.owner[a]),
                ResultFigures.ifFinite(capacity),
                capacity == 0
                        ? !figures.ambiguity.lacksLosses && figures.gaps().of(a) != Double.NEGATIVE_INFINITY
                        : !figures.ambiguity.rents.get(a));
    }

    static ActivityView ofProducer(ResultFigures figures, int firm) {
        String name = figures.economy.firms.name(firm);
        int limit = figures.economy.profiles.get(firm).limit;
        double capacity =
                limit < 0 ? Double.NaN : figures.evaluation.instance.capacity(figures.economy.limitEntry(limit));
        boolean isRentUnique = limit < 0 || !figures.ambiguity.limitPrices.get(limit);
        int total = figures.economy.profiles.get(firm).total;
        return new ActivityView(
                figures, total, name, name, name, "", name, ResultFigures.ifFinite(capacity), isRentUnique);
    }

    @Override
    public Map<String, Double> inputs() {
        return isTotal() ? Map.of() : figures.economy.activities.buyer[slot] >= 0 ? Map.of("", 1.0) : amounts(false);
    }

    @Override
    public Map<String, Double> outputs() {
        return isTotal() ? Map.of("", 1.0) : amounts(true);
    }

    @Override
    public double flow() {
        return figures.evaluation.slot(slot);
    }

    @Override
    public boolean isFlowUnique() {
        return !figures.ambiguity.levels.get(slot);
    }

    @Override
    public OptionalDouble utilisation() {
        return capacity.isEmpty() ? capacity : OptionalDouble.of(ResultFigures.share(flow(), capacity.getAsDouble()));
    }

    /** Any rent that is high enough keeps a closed activity closed; the least is what its first unit would earn. */
    @Override
    public OptionalDouble rent() {
        Candidate candidate = figures.evaluation.candidate;
        if (!isTotal() && capacity.orElse(1) == 0) {
            double loss = figures.gaps().of(slot);
            return OptionalDouble.of(loss < 0 ? Math.min(candidate.rents[slot], -loss) : 0);
        }
        return capacity.isEmpty()
                ? capacity
                : OptionalDouble.of(isTotal() ? candidate.limitPrices[producer().limit] : candidate.rents[slot]);
    }

    /** A producer's is the least gap of its links. */
    @Override
    public OptionalDouble gap() {
        double least = Double.POSITIVE_INFINITY;
        if (flow() == 0 && capacity.orElse(1) > 0) {
            for (int a : isTotal() ? producer().activities.toArray() : new int[] {slot}) {
                least = Math.min(least, figures.gaps().of(a));
            }
        }
        return ResultFigures.ifFinite(Math.max(0, least));
    }

    @Override
    public double taxes() {
        return flow() > 0 && !isTotal() ? flow() * figures.evaluation.unitTax(slot) : 0;
    }

    @Override
    public Resolution resolution() {
        return figures.resolution(slot);
    }

    @Override
    public String toString() {
        return name + ": flow " + flow();
    }

    private boolean isTotal() {
        return slot >= figures.economy.firstTotal();
    }

    private FirmProfile producer() {
        return figures.economy.profiles.get(figures.economy.totalOwner(slot));
    }

    private Map<String, Double> amounts(boolean given) {
        Map<String, Double> amounts = new LinkedHashMap<>();
        Markets markets = figures.economy.markets;
        Incidence legs = figures.economy.activities.legs;
        for (int k = legs.start(slot); k < legs.start(slot + 1); k++) {
            if (legs.gives(k) == given) {
                amounts.put(
                        markets.goodName(markets.good(legs.target(k))), Math.abs(figures.evaluation.instance.legs[k]));
            }
        }
        return Collections.unmodifiableMap(amounts);
    }
}
