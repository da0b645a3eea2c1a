package org.equicone.report.solve;

import static org.equicone.report.table.Column.number;
import static org.equicone.report.table.Column.optional;
import static org.equicone.report.table.Column.text;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Predicate;
import org.equicone.report.table.Column;
import org.equicone.report.table.Dimensions;
import org.equicone.report.table.Listing;
import org.equicone.report.table.Measure;
import org.equicone.scne.Equilibrium;
import org.equicone.scne.FirmResult;
import org.equicone.scne.MarketResult;
import org.equicone.scne.result.ActivityResult;
import org.equicone.scne.result.NetworkResult;

/** The lists that are particular to the format scne/1. */
public record TierLists(Equilibrium tiers, NetworkResult result, Dimensions in) {
    /** The flows from manufacturers to retailers. */
    public static final Measure SUPPLY_FLOWS = new Measure("flow", "Supply flows");

    private static final Measure SALES_FLOWS = new Measure("flow", "Sales flows");
    private static final Measure PRICES = new Measure("price", "Wholesale, retail and market prices");
    private static final Measure DEMANDS = new Measure("demand", "Demands of markets");
    private static final Measure TOTALS = new Measure("total", "Totals of firms");

    /** The layout of a sweep's CSV table. */
    public static final List<Measure> SWEPT = List.of(
            Measure.TOTAL_FLOW,
            SUPPLY_FLOWS,
            SALES_FLOWS,
            PRICES,
            DEMANDS,
            TOTALS,
            new Measure("profit", "manufacturer"),
            new Measure("worstCaseProfit", "manufacturer"),
            new Measure("profit", "retailer"),
            new Measure("worstCaseProfit", "retailer"),
            Measure.WELFARE,
            Measure.RENTS,
            Measure.CHANGE);

    List<Listing<?>> all() {
        List<ActivityResult> links = result.links();
        int supplies = tiers.supplyLinks().size();
        List<Column<MarketResult>> markets = List.of(
                text("name", MarketResult::name),
                optional("price", in.price(), MarketResult::price)
                        .uniqueIf(market -> result.price(market.name(), "").isPriceUnique())
                        .followed(PRICES),
                number("demand", in.flow(), MarketResult::demand)
                        .keyed("demand", "flow")
                        .followed(DEMANDS));
        return List.of(
                links("supplyLink", links.subList(0, supplies), SUPPLY_FLOWS),
                links("salesLink", links.subList(supplies, links.size()), SALES_FLOWS),
                firms("manufacturer", tiers.manufacturers()),
                firms("retailer", tiers.retailers()),
                ResultLists.list("markets", "market", tiers.markets(), MarketResult::name, market -> 1, markets)
                        .resolvedBy(market -> result.price(market.name(), "").resolution()));
    }

    Column<ActivityResult> wholesalePrice() {
        Function<ActivityResult, OptionalDouble> price =
                link -> tiers.link(link.from(), link.to()).price();
        return optional("wholesale price", in.price(), price)
                .uniqueIf(link ->
                        price.apply(link).isEmpty() || result.owner(link.from()).isProfitUnique());
    }

    private Listing<ActivityResult> links(String kind, List<ActivityResult> links, Measure flows) {
        List<Column<ActivityResult>> columns = List.of(
                text("from", ActivityResult::from),
                text("to", ActivityResult::to),
                number("flow", in.flow(), ActivityResult::flow)
                        .uniqueIf(ActivityResult::isFlowUnique)
                        .followed(flows),
                wholesalePrice()
                        .keyed("price", "price")
                        .presentIf(link -> flows.equals(SUPPLY_FLOWS))
                        .followed(PRICES));
        return ResultLists.list(kind + "s", kind, links, link -> link.from() + " -> " + link.to(), link -> 1, columns)
                .resolvedBy(ActivityResult::resolution);
    }

    private Listing<FirmResult> firms(String kind, List<FirmResult> firms) {
        Predicate<FirmResult> unique = firm -> result.owner(firm.name()).isProfitUnique();
        List<Column<FirmResult>> columns = List.of(
                text("name", FirmResult::name),
                number("total", in.flow(), FirmResult::total)
                        .keyed("total", "flow")
                        .followed(TOTALS),
                optional("price", in.price(), FirmResult::price)
                        .presentIf(firm -> kind.equals("retailer"))
                        .uniqueIf(unique)
                        .followed(PRICES),
                number("profit", in.money(), FirmResult::profit)
                        .uniqueIf(unique)
                        .followed(new Measure("profit", kind)),
                number("worstCaseProfit", in.money(), FirmResult::worstCaseProfit)
                        .uniqueIf(unique)
                        .followed(new Measure("worstCaseProfit", kind)));
        return ResultLists.list(kind + "s", kind, firms, FirmResult::name, firm -> 1, columns)
                .resolvedBy(firm -> result.owner(firm.name()).resolution());
    }
}
