package org.equicone.scne.view;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;
import org.equicone.scne.check.SurplusChanges;
import org.equicone.scne.model.Markets;
import org.equicone.scne.result.DemandResult;
import org.equicone.scne.result.NetworkResult;
import org.equicone.scne.result.Welfare;
import org.equicone.scne.result.WelfareChange;

/** The differences of two results, with the surpluses integrated between them where their curves are known. */
public final class WelfareChangeView implements WelfareChange {
    private final Map<String, Double> surpluses = new LinkedHashMap<>();
    private final Map<String, Double> profits = new LinkedHashMap<>();
    private final Welfare before;
    private final Welfare after;
    private final double unowned;

    public WelfareChangeView(NetworkResult base, NetworkResult other) {
        before = base.welfare();
        after = other.welfare();
        add(other, 1);
        add(base, -1);
        Map<String, Double> corrections = Map.of();
        if (base instanceof EquilibriumView first && other instanceof EquilibriumView last) {
            SurplusChanges changes = new SurplusChanges(first.figures().evaluation, last.figures().evaluation);
            surpluses.putAll(changes.ofDemands(last.figures().welfare()));
            corrections = changes.ofOwners();
        }
        corrections.forEach((owner, amount) -> profits.computeIfPresent(owner, (name, profit) -> profit + amount));
        unowned = after.unowned() - before.unowned() + corrections.getOrDefault("", 0.0);
    }

    @Override
    public Map<String, Double> surpluses() {
        return Collections.unmodifiableMap(surpluses);
    }

    @Override
    public Map<String, Double> profits() {
        return Collections.unmodifiableMap(profits);
    }

    @Override
    public OptionalDouble consumers() {
        return ResultFigures.ifFinite(sum(surpluses));
    }

    @Override
    public double firms() {
        return sum(profits);
    }

    @Override
    public double unowned() {
        return unowned;
    }

    @Override
    public double taxes() {
        return after.taxes() - before.taxes();
    }

    @Override
    public double limits() {
        return after.limits() - before.limits();
    }

    @Override
    public OptionalDouble total() {
        return ResultFigures.ifFinite(sum(surpluses) + firms() + unowned + taxes() + limits());
    }

    @Override
    public boolean dependsOnPath() {
        return before.dependsOnPath() || after.dependsOnPath();
    }

    @Override
    public String toString() {
        return "consumers " + sum(surpluses) + ", firms " + firms() + ", unowned " + unowned + ", taxes " + taxes()
                + ", limits " + limits();
    }

    private void add(NetworkResult result, int sign) {
        for (DemandResult demand : result.demands()) {
            String market = Markets.label(demand.node(), demand.good());
            surpluses.merge(market, sign * demand.surplus().orElse(Double.NaN), Double::sum);
        }
        result.owners().forEach(owner -> profits.merge(owner.name(), sign * owner.profit(), Double::sum));
    }

    private static double sum(Map<String, Double> amounts) {
        return amounts.values().stream().mapToDouble(amount -> amount).sum();
    }
}
