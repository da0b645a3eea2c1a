package org.equicone.scne.analysis.sensitivity;

import java.util.List;
import java.util.Optional;
import org.equicone.scne.result.ActivityResult;
import org.equicone.scne.result.DemandResult;
import org.equicone.scne.result.LimitResult;
import org.equicone.scne.result.NetworkResult;
import org.equicone.scne.result.OwnerResult;
import org.equicone.scne.result.PriceResult;
import org.equicone.scne.view.EquilibriumView;

/**
 * Numbers the figures of a result that sensitivities are given for: the prices, the flows, the profits, the limits'
 * prices and the welfare. One that the model does not determine is NaN.
 */
final class TrackedFigures {
    final int firstFlow;
    final int firstProfit;
    final int firstLimit;
    final int welfare;
    final double[] values;

    private final EquilibriumView base;
    private final List<List<ActivityResult>> activities;
    private final List<LimitResult> limits;

    private final double noise;

    /** The noise is the share of a size that the result does not resolve. */
    TrackedFigures(EquilibriumView base, double noise) {
        this.noise = noise;
        this.base = base;
        activities = List.of(base.supplies(), base.links(), base.processes());
        limits = base.limits();
        firstFlow = base.prices().size();
        firstProfit = firstFlow
                + base.supplies().size()
                + base.links().size()
                + base.processes().size()
                + base.demands().size();
        firstLimit = firstProfit + base.owners().size();
        welfare = firstLimit + limits.size();
        values = of(base);
    }

    /** The figures of a result of the same model. */
    double[] of(NetworkResult result) {
        double[] found = new double[welfare + 1];
        int next = 0;
        for (PriceResult price : result.prices()) {
            found[next++] = price.isPriceUnique() ? price.price().orElse(Double.NaN) : Double.NaN;
        }
        for (List<ActivityResult> list : List.of(result.supplies(), result.links(), result.processes())) {
            for (ActivityResult activity : list) {
                found[next++] = activity.isFlowUnique() ? activity.flow() : Double.NaN;
            }
        }
        for (DemandResult demand : result.demands()) {
            found[next++] = demand.isFlowUnique() ? demand.flow() : Double.NaN;
        }
        for (OwnerResult firm : result.owners()) {
            found[next++] = firm.isProfitUnique() ? firm.profit() : Double.NaN;
        }
        for (LimitResult limit : result.limits()) {
            found[next++] = limit.isPriceUnique() ? limit.price() : Double.NaN;
        }
        found[next] = result.welfare().total().orElse(Double.NaN);
        return found;
    }

    /** The size against which the check measured the errors of a figure's kind. */
    double size(int index) {
        double flow = base.resolution().flow() / noise;
        double price = base.resolution().price() / noise;
        double ofKind = index < firstFlow || (index >= firstLimit && index < welfare)
                ? price
                : index < firstProfit ? flow : flow * price;
        return Math.abs(values[index]) > ofKind ? Math.abs(values[index]) : ofKind;
    }

    /** The price that a figure is, if it is one. */
    Optional<PriceResult> price(int index) {
        return index < firstFlow ? Optional.of(base.prices().get(index)) : Optional.empty();
    }

    String name(int index) {
        if (index < firstFlow) {
            return base.economy().markets.name(index);
        } else if (index >= firstLimit) {
            return index == welfare ? "welfare" : limits.get(index - firstLimit).name();
        } else if (index >= firstProfit) {
            return base.economy().firms.name(index - firstProfit);
        }
        int rest = index - firstFlow;
        for (List<ActivityResult> list : activities) {
            if (rest < list.size()) {
                return list.get(rest).name();
            }
            rest -= list.size();
        }
        return base.demands().get(rest).name();
    }
}
