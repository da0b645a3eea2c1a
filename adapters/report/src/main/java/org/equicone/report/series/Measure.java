package org.equicone.report.series;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.equicone.report.solve.Readings;
import org.equicone.report.table.Dimension;
import org.equicone.report.table.Dimensions;
import org.equicone.scne.Equilibrium;
import org.equicone.scne.FirmResult;
import org.equicone.scne.LinkResult;
import org.equicone.scne.MarketResult;
import org.equicone.scne.result.ActivityResult;
import org.equicone.scne.result.DemandResult;
import org.equicone.scne.result.LimitResult;
import org.equicone.scne.result.NetworkResult;
import org.equicone.scne.result.OwnerResult;
import org.equicone.scne.result.PriceResult;

/** A kind of number that is followed from result to result. The key starts the heading of a CSV column. */
final class Measure {
    static final Measure TOTAL_FLOW = new Measure(
            "totalFlow", "Total flow", Dimensions::flow, r -> new Readings(1, k -> "", k -> r.totalFlow(), k -> false));
    static final Measure WELFARE = new Measure("welfare", "Welfare", Dimensions::money, Readings::ofWelfare);
    static final Measure PROFITS = new Measure(
            "profit",
            "Profits",
            Dimensions::money,
            r -> Readings.of(r.owners(), OwnerResult::name, OwnerResult::profit, OwnerResult::isProfitUnique));
    static final Measure WORST_CASES = new Measure(
            "worstCaseProfit",
            "Worst-case profits",
            Dimensions::money,
            r -> Readings.of(r.owners(), OwnerResult::name, OwnerResult::worstCaseProfit, OwnerResult::isProfitUnique));
    static final Measure PRICES = new Measure(
            "price",
            "Prices",
            Dimensions::price,
            r -> Readings.of(
                    r.prices(),
                    p -> Readings.withGood(p.node(), p.good()),
                    p -> number(p.price()),
                    PriceResult::isPriceUnique));
    static final Measure MARKET_PRICES = new Measure(
            "marketPrice",
            "Market prices",
            Dimensions::price,
            r -> Readings.of(r.demands(), Measure::market, d -> number(d.price()), DemandResult::isPriceUnique));
    static final Measure DEMANDS = new Measure(
            "demand",
            "Demands",
            Dimensions::flow,
            r -> Readings.of(r.demands(), Measure::market, DemandResult::flow, DemandResult::isFlowUnique));
    static final Measure SUPPLIES = new Measure("flow", "Supplies", Dimensions::flow, r -> flows(r.supplies()));
    static final Measure LINKS = new Measure("flow", "Flows on links", Dimensions::flow, r -> flows(r.links()));
    static final Measure PROCESSES = new Measure("flow", "Processes", Dimensions::flow, r -> flows(r.processes()));
    static final Measure FLOWS = new Measure(
            "flow",
            "Flows",
            Dimensions::flow,
            r -> flows(r.supplies()).and(flows(r.processes())).and(flows(r.links())));
    static final Measure RENTS = new Measure(
            "rent", "Rents of capacities and limits", in -> in.price().withoutUnit(), Measure::rents);

    /** In a three-tier model, the flows from manufacturers to retailers. */
    static final Measure SUPPLY_LINKS = new Measure(
            "flow",
            "Supply flows",
            Dimensions::flow,
            r -> flows(r.links().subList(0, threeTier(r).supplyLinks().size())));

    /** What the page of a sweep draws, in its order. */
    static final List<Measure> CHARTED =
            List.of(MARKET_PRICES, WELFARE, PROFITS, LINKS, TOTAL_FLOW, DEMANDS, SUPPLIES, PROCESSES, RENTS, PRICES);

    final String key;
    final String title;

    private final Function<Dimensions, Dimension> dimension;
    private final Function<NetworkResult, Readings> reader;

    private Measure(
            String key,
            String title,
            Function<Dimensions, Dimension> dimension,
            Function<NetworkResult, Readings> reader) {
        this.key = key;
        this.title = title;
        this.dimension = dimension;
        this.reader = reader;
    }

    Dimension dimension(Dimensions dimensions) {
        return dimension.apply(dimensions);
    }

    Readings read(NetworkResult result) {
        return reader.apply(result);
    }

    /** The columns of a sweep's CSV table, in their order, which for the format scne/1 begins with its own. */
    static List<Measure> columns(NetworkResult sample) {
        if (Equilibrium.of(sample).isEmpty()) {
            return List.of(
                    TOTAL_FLOW, WELFARE, PROFITS, WORST_CASES, PRICES, DEMANDS, SUPPLIES, PROCESSES, RENTS, LINKS);
        }
        return List.of(
                TOTAL_FLOW,
                SUPPLY_LINKS,
                tier("flow", Dimensions::flow, Equilibrium::salesLinks, Measure::ends, LinkResult::flow),
                tier("price", Dimensions::price, Equilibrium::supplyLinks, Measure::ends, link -> number(link.price())),
                tier(
                        "price",
                        Dimensions::price,
                        Equilibrium::retailers,
                        FirmResult::name,
                        firm -> number(firm.price())),
                tier(
                        "price",
                        Dimensions::price,
                        Equilibrium::markets,
                        MarketResult::name,
                        market -> number(market.price())),
                tier("demand", Dimensions::flow, Equilibrium::markets, MarketResult::name, MarketResult::demand),
                tier("total", Dimensions::flow, Equilibrium::manufacturers, FirmResult::name, FirmResult::total),
                tier("total", Dimensions::flow, Equilibrium::retailers, FirmResult::name, FirmResult::total),
                tier("profit", Dimensions::money, Equilibrium::manufacturers, FirmResult::name, FirmResult::profit),
                tier(
                        "worstCaseProfit",
                        Dimensions::money,
                        Equilibrium::manufacturers,
                        FirmResult::name,
                        FirmResult::worstCaseProfit),
                tier("profit", Dimensions::money, Equilibrium::retailers, FirmResult::name, FirmResult::profit),
                tier(
                        "worstCaseProfit",
                        Dimensions::money,
                        Equilibrium::retailers,
                        FirmResult::name,
                        FirmResult::worstCaseProfit),
                WELFARE,
                RENTS);
    }

    private static <T> Measure tier(
            String key,
            Function<Dimensions, Dimension> dimension,
            Function<Equilibrium, List<T>> entries,
            Function<T, String> name,
            ToDoubleFunction<T> value) {
        return new Measure(
                key, key, dimension, r -> Readings.of(entries.apply(threeTier(r)), name, value, entry -> true));
    }

    private static Equilibrium threeTier(NetworkResult result) {
        return Equilibrium.of(result).orElseThrow();
    }

    private static Readings flows(List<ActivityResult> activities) {
        return Readings.of(activities, ActivityResult::name, ActivityResult::flow, ActivityResult::isFlowUnique);
    }

    private static Readings rents(NetworkResult result) {
        List<ActivityResult> bounded = Stream.of(result.supplies(), result.processes(), result.links())
                .flatMap(List::stream)
                .filter(activity -> activity.capacity().isPresent())
                .toList();
        return Readings.of(result.limits(), LimitResult::name, LimitResult::price, LimitResult::isPriceUnique)
                .and(Readings.of(bounded, ActivityResult::name, a -> number(a.rent()), ActivityResult::isRentUnique));
    }

    private static String market(DemandResult demand) {
        return Readings.withGood(demand.node(), demand.good());
    }

    private static String ends(LinkResult link) {
        return link.from() + " -> " + link.to();
    }

    private static double number(OptionalDouble value) {
        return value.orElse(Double.NaN);
    }
}
