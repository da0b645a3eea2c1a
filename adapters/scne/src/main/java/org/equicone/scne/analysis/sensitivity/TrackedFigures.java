package org.equicone.scne.analysis.sensitivity;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.equicone.scne.model.Markets;
import org.equicone.scne.result.ActivityResult;
import org.equicone.scne.result.DemandResult;
import org.equicone.scne.result.LimitResult;
import org.equicone.scne.result.NetworkResult;
import org.equicone.scne.result.OwnerResult;
import org.equicone.scne.result.PriceResult;
import org.equicone.scne.result.Resolution;
import org.equicone.scne.view.WelfareChangeView;

/**
 * Numbers the figures of a result that sensitivities are given for: the prices, the flows, the profits, the limits'
 * prices and the welfare. One that the model does not determine is NaN.
 */
final class TrackedFigures {
    /** One figure of each entry of a list, with the part of the entry's resolution that applies to it. */
    private record Kind<T>(
            Function<NetworkResult, List<T>> entries,
            Function<T, String> name,
            ToDoubleFunction<T> value,
            Function<T, Resolution> resolution,
            ToDoubleFunction<Resolution> noise) {
        DoubleStream values(NetworkResult result) {
            return entries.apply(result).stream().mapToDouble(value);
        }

        DoubleStream noises(NetworkResult result, ToDoubleFunction<Resolution> part) {
            return entries.apply(result).stream().map(resolution).mapToDouble(part);
        }

        String name(NetworkResult result, int k) {
            return name.apply(entries.apply(result).get(k));
        }
    }

    private static final List<Kind<?>> KINDS = List.of(
            new Kind<>(
                    NetworkResult::prices,
                    p -> Markets.label(p.node(), p.good()),
                    p -> ifUnique(p.isPriceUnique(), p.price().orElse(Double.NaN)),
                    PriceResult::resolution,
                    Resolution::price),
            flows(NetworkResult::supplies),
            flows(NetworkResult::links),
            flows(NetworkResult::processes),
            new Kind<>(
                    NetworkResult::demands,
                    DemandResult::name,
                    d -> ifUnique(d.isFlowUnique(), d.flow()),
                    DemandResult::resolution,
                    Resolution::flow),
            new Kind<>(
                    NetworkResult::owners,
                    OwnerResult::name,
                    f -> ifUnique(f.isProfitUnique(), f.profit()),
                    OwnerResult::resolution,
                    Resolution::money),
            new Kind<>(
                    NetworkResult::limits,
                    LimitResult::name,
                    l -> ifUnique(l.isPriceUnique(), l.price()),
                    LimitResult::resolution,
                    Resolution::price),
            new Kind<>(
                    result -> List.of(result),
                    result -> "welfare",
                    result -> result.welfare().total().orElse(Double.NaN),
                    NetworkResult::resolution,
                    Resolution::money));

    final int firstFlow;
    final int firstProfit;
    final int firstLimit;
    final int welfare;
    final double[] values;

    /** The size against which each figure's error is measured. */
    final double[] sizes;

    /** The money that passes through each figure's entry, by which figures of different kinds and goods are compared. */
    final double[] worths;

    private final NetworkResult base;

    /** The noise is the share of a size that the result does not resolve. */
    TrackedFigures(NetworkResult base, double noise) {
        this.base = base;
        values = all(kind -> kind.values(base));
        sizes = all(kind -> kind.noises(base, kind.noise).map(least -> least / noise));
        worths = all(kind -> kind.noises(base, Resolution::money).map(least -> least / noise));
        Arrays.setAll(
                sizes,
                i -> Math.abs(values[i]) > sizes[i] ? Math.abs(values[i]) : Math.max(sizes[i], Double.MIN_NORMAL));
        firstFlow = base.prices().size();
        welfare = values.length - 1;
        firstLimit = welfare - base.limits().size();
        firstProfit = firstLimit - base.owners().size();
    }

    /** Each figure's change in another equilibrium of the same model, as a share of its size. */
    double[] changes(NetworkResult result) {
        double[] changes = all(kind -> kind.values(result));
        Arrays.setAll(changes, i -> (changes[i] - values[i]) / sizes[i]);
        changes[welfare] = new WelfareChangeView(base, result).total().orElse(Double.NaN) / sizes[welfare];
        return changes;
    }

    /** The price that a figure is, if it is one. */
    Optional<PriceResult> price(int index) {
        return index < firstFlow ? Optional.of(base.prices().get(index)) : Optional.empty();
    }

    String name(int index) {
        int rest = index;
        for (Kind<?> kind : KINDS) {
            int size = kind.entries.apply(base).size();
            if (rest < size) {
                return kind.name(base, rest);
            }
            rest -= size;
        }
        throw new IndexOutOfBoundsException(index);
    }

    private static double[] all(Function<Kind<?>, DoubleStream> numbers) {
        return KINDS.stream().flatMapToDouble(numbers).toArray();
    }

    private static Kind<ActivityResult> flows(Function<NetworkResult, List<ActivityResult>> list) {
        return new Kind<>(
                list,
                ActivityResult::name,
                a -> ifUnique(a.isFlowUnique(), a.flow()),
                ActivityResult::resolution,
                Resolution::flow);
    }

    private static double ifUnique(boolean unique, double value) {
        return unique ? value : Double.NaN;
    }
}
