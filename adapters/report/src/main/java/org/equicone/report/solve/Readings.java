package org.equicone.report.solve;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.equicone.scne.result.DemandResult;
import org.equicone.scne.result.LimitResult;
import org.equicone.scne.result.NetworkResult;
import org.equicone.scne.result.OwnerResult;
import org.equicone.scne.result.Welfare;

/** Named numbers of one kind in a result, made on demand. NaN is an absent number. */
public record Readings(int size, IntFunction<String> name, IntToDoubleFunction value, IntPredicate oneOfMany) {
    public static final String TOTAL = "total";

    private static final List<String> WELFARE =
            List.of("consumers", "firms", "unowned", "taxes", "limits", TOTAL, "consumers' spending");

    public static <T> Readings of(
            List<T> entries, Function<T, String> name, ToDoubleFunction<T> value, Predicate<T> unique) {
        return new Readings(
                entries.size(),
                k -> name.apply(entries.get(k)),
                k -> value.applyAsDouble(entries.get(k)),
                k -> !unique.test(entries.get(k)));
    }

    /** The parts of welfare. Where the consumers' surplus is infinite, their spending stands in for it. */
    public static Readings ofWelfare(NetworkResult result) {
        Welfare welfare = result.welfare();
        double spending = 0;
        boolean pricesVary = false;
        for (DemandResult demand : result.demands()) {
            spending += demand.flow() * demand.price().orElse(0);
            pricesVary |= !demand.isPriceUnique()
                    && demand.flow() > result.resolution().flow();
        }
        boolean profitsVary = false;
        for (OwnerResult firm : result.owners()) {
            profitsVary |= !firm.isProfitUnique();
        }
        boolean limitsVary = false;
        for (LimitResult limit : result.limits()) {
            limitsVary |= !limit.isPriceUnique();
        }
        double[] values = {
            welfare.consumers().orElse(Double.NaN),
            welfare.firms(),
            welfare.unowned(),
            welfare.taxes(),
            welfare.limits(),
            welfare.total().orElse(Double.NaN),
            welfare.consumers().isPresent() ? Double.NaN : spending
        };
        // What one part loses to a price that is one of many, another gains, so the total is unique.
        boolean[] varies = {pricesVary, profitsVary, pricesVary || limitsVary, false, limitsVary, false, pricesVary};
        return new Readings(values.length, WELFARE::get, k -> values[k], k -> varies[k]);
    }

    /** Such as "Asia (pack)". */
    public static String withGood(String name, String good) {
        return good.isEmpty() ? name : name + " (" + good + ")";
    }

    public double[] values() {
        double[] values = new double[size];
        Arrays.setAll(values, value);
        return values;
    }

    /** These, and then others. */
    public Readings and(Readings next) {
        return new Readings(
                size + next.size,
                k -> k < size ? name.apply(k) : next.name.apply(k - size),
                k -> k < size ? value.applyAsDouble(k) : next.value.applyAsDouble(k - size),
                k -> k < size ? oneOfMany.test(k) : next.oneOfMany.test(k - size));
    }
}
