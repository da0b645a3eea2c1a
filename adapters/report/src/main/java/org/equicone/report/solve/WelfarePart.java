package org.equicone.report.solve;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.equicone.scne.result.ActivityResult;
import org.equicone.scne.result.DemandResult;
import org.equicone.scne.result.LimitResult;
import org.equicone.scne.result.NetworkResult;
import org.equicone.scne.result.OwnerResult;
import org.equicone.scne.result.Resolution;
import org.equicone.scne.result.Welfare;
import org.equicone.scne.result.WelfareChange;

/** A part of welfare or of its change. Its noise is that of the largest entry that adds to it. */
record WelfarePart(String name, double amount, boolean unique, double noise) {
    /** The parts of a change between two results, or of the welfare of one that is given twice. */
    static List<WelfarePart> all(Welfare welfare, NetworkResult base, NetworkResult other) {
        List<NetworkResult> both = welfare instanceof WelfareChange ? List.of(base, other) : List.of(other);
        List<DemandResult> demands = entries(both, NetworkResult::demands)
                .filter(d -> d.flow() > d.resolution().flow())
                .toList();
        List<LimitResult> limits = entries(both, NetworkResult::limits).toList();
        List<OwnerResult> owners = entries(both, NetworkResult::owners).toList();
        Stream<ActivityResult> taxed = Stream.of(
                        entries(both, NetworkResult::supplies),
                        entries(both, NetworkResult::links),
                        entries(both, NetworkResult::processes))
                .flatMap(list -> list)
                .filter(activity -> activity.taxes() != 0);
        boolean prices = demands.stream().allMatch(DemandResult::isPriceUnique);
        boolean limitPrices = limits.stream().allMatch(LimitResult::isPriceUnique);
        double whole = noise(both.stream(), NetworkResult::resolution);
        return List.of(
                new WelfarePart("consumers", welfare.consumers().orElse(Double.NaN), prices, whole),
                new WelfarePart(
                        "firms",
                        welfare.firms(),
                        owners.stream().allMatch(OwnerResult::isProfitUnique),
                        noise(owners.stream(), OwnerResult::resolution)),
                new WelfarePart("unowned", welfare.unowned(), prices && limitPrices, whole),
                new WelfarePart("taxes", welfare.taxes(), true, noise(taxed, ActivityResult::resolution)),
                new WelfarePart(
                        "limits", welfare.limits(), limitPrices, noise(limits.stream(), LimitResult::resolution)),
                // What one part loses to a price that is one of many, another gains.
                new WelfarePart(ResultLists.TOTAL, welfare.total().orElse(Double.NaN), true, whole));
    }

    private static <T> Stream<T> entries(List<NetworkResult> results, Function<NetworkResult, List<T>> list) {
        return results.stream().map(list).flatMap(List::stream);
    }

    private static <T> double noise(Stream<T> entries, Function<T, Resolution> resolution) {
        return entries.map(resolution).mapToDouble(Resolution::money).max().orElse(0);
    }
}
