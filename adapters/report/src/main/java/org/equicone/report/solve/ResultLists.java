package org.equicone.report.solve;

import static org.equicone.report.table.Column.number;
import static org.equicone.report.table.Column.optional;
import static org.equicone.report.table.Column.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.equicone.report.table.Column;
import org.equicone.report.table.Dimension;
import org.equicone.report.table.Dimensions;
import org.equicone.report.table.Listing;
import org.equicone.report.table.Measure;
import org.equicone.report.table.Table;
import org.equicone.report.text.Text;
import org.equicone.scne.Equilibrium;
import org.equicone.scne.Network;
import org.equicone.scne.result.ActivityResult;
import org.equicone.scne.result.DemandResult;
import org.equicone.scne.result.LimitResult;
import org.equicone.scne.result.NetworkResult;
import org.equicone.scne.result.OwnerResult;
import org.equicone.scne.result.PriceResult;
import org.equicone.scne.result.Shortage;

/**
 * The one declaration of a result's figures. A column here is a key in JSON, a column in CSV, in the workbook and in the
 * tables, and with {@link Column#followed} a number in comparisons and sweeps.
 */
public final class ResultLists {
    /** The name of the sum of welfare's parts. */
    public static final String TOTAL = "total";

    private static final int MAX_CAUSES = 6;

    final NetworkResult result;
    final Dimensions in;
    private final Optional<Equilibrium> tiers;

    /** Whether names that only repeat an entry's place are given too, as a program or a lookup in a spreadsheet needs. */
    private final boolean everyName;

    public ResultLists(NetworkResult result) {
        this(result, true);
    }

    ResultLists(NetworkResult result, boolean everyName) {
        this.result = result;
        this.everyName = everyName;
        in = Dimensions.of(result);
        tiers = Equilibrium.of(result);
    }

    /** The lists of entries, in the order for people. */
    List<Listing<?>> entries() {
        return List.of(
                firms(),
                demands(),
                limits(),
                activities("supplies", "supply", result.supplies(), Measure.SUPPLIES),
                activities("processes", "process", result.processes(), Measure.PROCESSES),
                activities("links", "link", result.links(), Measure.LINKS),
                prices());
    }

    /** The lists that only the format scne/1 has. */
    List<Listing<?>> ofTiers() {
        return tiers.map(found -> new TierLists(found, result, in).all()).orElse(List.of());
    }

    /** A layout, and after it the measures that no layout names. */
    public List<Measure> measures(List<Measure> layout) {
        Stream<Measure> further = entries().stream()
                .flatMap(Listing::measures)
                .filter(measure -> !Measure.COMPARED.contains(measure) && !Measure.CHARTED.contains(measure));
        return Stream.concat(layout.stream(), further).distinct().toList();
    }

    /** The numbers of a measure. Changes count from the base, and there are none unless it is solved. */
    public List<Listing.Reading<?>> read(Measure measure, NetworkResult base) {
        List<Listing<?>> sums = List.of(measure.equals(Measure.WELFARE) ? welfare() : totalFlow());
        if (measure.equals(Measure.CHANGE) && base.isSolved()) {
            sums = List.of(listOfParts(WelfarePart.all(Network.welfareChange(base, result), base, result), measure));
        }
        return Stream.of(sums, entries(), ofTiers())
                .flatMap(List::stream)
                .flatMap(list -> list.readings(measure))
                .toList();
    }

    private Listing<OwnerResult> firms() {
        Column<OwnerResult> profit = number("profit", in.money(), OwnerResult::profit)
                .uniqueIf(OwnerResult::isProfitUnique)
                .followed(Measure.PROFITS);
        List<Column<OwnerResult>> columns = List.of(
                text("name", OwnerResult::name),
                profit,
                number("worst-case profit", in.money(), OwnerResult::worstCaseProfit)
                        .keyed("worstCaseProfit", "worstCaseProfit")
                        .uniqueIf(OwnerResult::isProfitUnique)
                        .followed(Measure.WORST_CASES)
                        .shownIf(firm ->
                                in.money().at(firm.resolution()).clean(firm.profit() - firm.worstCaseProfit()) != 0));
        ToDoubleFunction<OwnerResult> size = firm -> Math.abs(profit.number(firm)) + Double.MIN_NORMAL;
        return list("firms", "firm", result.owners(), OwnerResult::name, size, columns)
                .resolvedBy(OwnerResult::resolution);
    }

    private Listing<DemandResult> demands() {
        Column<DemandResult> flow = number("demand", in.flow(), DemandResult::flow);
        List<Column<DemandResult>> columns = List.of(
                text("at", DemandResult::node).keyed("at", "from", "to"),
                text("good", DemandResult::good),
                text("name", d -> ownName(d.name(), d.node(), " demand", d.good())),
                flow.keyed("flow", "flow").uniqueIf(DemandResult::isFlowUnique).followed(Measure.DEMANDS),
                optional("price", in.price(), DemandResult::price)
                        .uniqueIf(DemandResult::isPriceUnique)
                        .followed(Measure.MARKET_PRICES),
                optional("surplus", in.money(), DemandResult::surplus).uniqueIf(DemandResult::isPriceUnique));
        return list(
                        "demands",
                        "demand",
                        result.demands(),
                        d -> Text.withGood(d.node(), d.good()),
                        flow::number,
                        columns)
                .resolvedBy(DemandResult::resolution);
    }

    /** A limit has a unit of its own, such as tonnes of CO2, which the model does not name. */
    private Listing<LimitResult> limits() {
        Column<LimitResult> used = number("used", in.flow().withoutUnit(), LimitResult::used);
        List<Column<LimitResult>> columns = List.of(
                text("name", LimitResult::name),
                used.keyed("used", "flow"),
                number("capacity", Dimension.PLAIN, LimitResult::capacity).given(),
                full(limit -> OptionalDouble.of(limit.utilisation())),
                number("price", in.price().withoutUnit(), LimitResult::price)
                        .uniqueIf(LimitResult::isPriceUnique)
                        .followed(Measure.RENTS));
        return list("limits", "limit", result.limits(), LimitResult::name, used::number, columns)
                .resolvedBy(LimitResult::resolution);
    }

    private Listing<ActivityResult> activities(String key, String kind, List<ActivityResult> all, Measure flows) {
        boolean link = kind.equals("link");
        Predicate<ActivityResult> bounded = a -> a.capacity().isPresent();
        Column<ActivityResult> flow = number("flow", in.flow(), ActivityResult::flow);
        Column<ActivityResult> taxes = number("taxes", in.money(), ActivityResult::taxes);
        List<Column<ActivityResult>> columns = new ArrayList<>(
                link
                        ? List.of(text("from", ActivityResult::from), text("to", ActivityResult::to))
                        : List.of(text("at", ActivityResult::to).keyed("at", "from", "to")));
        columns.addAll(List.of(
                text("good", ActivityResult::good),
                text("name", a -> ownName(a.name(), a.from(), link ? " -> " + a.to() : " supply", a.good())),
                text("owner", ActivityResult::owner)
                        .shownIf(a -> !a.owner().isEmpty() && !a.owner().equals(a.from())),
                flow.uniqueIf(ActivityResult::isFlowUnique).followed(flows, Measure.FLOWS),
                optional("capacity", in.flow().exact(), ActivityResult::capacity)
                        .given()
                        .presentIf(bounded),
                full(ActivityResult::utilisation).presentIf(bounded),
                optional("rent", in.price(), ActivityResult::rent)
                        .presentIf(bounded)
                        .uniqueIf(ActivityResult::isRentUnique)
                        .followed(Measure.RENTS),
                optional("gap", in.price(), ActivityResult::gap)
                        .presentIf(a -> a.flow() == 0 || a.gap().isPresent()),
                taxes.presentIf(a -> a.taxes() != 0).shownIf(a -> taxes.number(a) != 0)));
        if (link && tiers.isPresent()) {
            columns.add(new TierLists(tiers.get(), result, in).wholesalePrice().keyed(""));
        }
        return list(key, kind, all, ActivityResult::name, flow::number, columns).resolvedBy(ActivityResult::resolution);
    }

    private Listing<PriceResult> prices() {
        Function<PriceResult, String> label = price -> Text.withGood(price.node(), price.good());
        Column<PriceResult> volume = number("volume", in.flow(), PriceResult::volume);
        List<Column<PriceResult>> columns = List.of(
                text("node", PriceResult::node).keyed("node", "from", "to"),
                text("good", PriceResult::good),
                text("name", label).keyed("", "name").shownIf(price -> false),
                optional("price", in.price(), PriceResult::price)
                        .uniqueIf(PriceResult::isPriceUnique)
                        .followed(Measure.PRICES),
                volume.keyed("volume", "flow"));
        return list("prices", "price", result.prices(), label, volume::number, columns)
                .resolvedBy(PriceResult::resolution);
    }

    Listing<Shortage> shortages() {
        List<Column<Shortage>> columns = List.of(
                text("demand", Shortage::demand).keyed("name", "name"),
                text("at", Shortage::node).keyed("at", "from", "to").shownIf(shortage -> false),
                text("good", Shortage::good).shownIf(shortage -> false),
                text("held back by", ResultLists::causes).keyed(""),
                optional("short by", in.flow().exact(), Shortage::amount).keyed("amount", "flow"));
        ToDoubleFunction<Shortage> size = shortage -> shortage.amount().orElse(Double.MIN_NORMAL);
        return list("shortages", "shortage", result.shortages(), Shortage::demand, size, columns);
    }

    Listing<NetworkResult> totalFlow() {
        Column<NetworkResult> flow =
                number("flow", in.flow(), NetworkResult::totalFlow).followed(Measure.TOTAL_FLOW);
        return list("totalFlow", TOTAL, List.of(result), whole -> "", whole -> 1, List.of(flow));
    }

    /** Where the consumers' surplus is infinite, their spending stands in for it. */
    Listing<WelfarePart> welfare() {
        List<WelfarePart> parts = new ArrayList<>(WelfarePart.all(result.welfare(), result, result));
        WelfarePart consumers = parts.get(0);
        double spending = Double.isNaN(consumers.amount())
                ? result.demands().stream()
                        .mapToDouble(d -> d.flow() * d.price().orElse(0))
                        .sum()
                : Double.NaN;
        parts.add(new WelfarePart("consumers' spending", spending, consumers.unique(), consumers.noise()));
        return listOfParts(parts, Measure.WELFARE);
    }

    private Listing<WelfarePart> listOfParts(List<WelfarePart> parts, Measure measure) {
        Column<WelfarePart> amount = number("amount", in.money(), WelfarePart::amount)
                .keyed("", "surplus")
                .measuredIn(part -> new Dimension("", part.noise()))
                .uniqueIf(WelfarePart::unique)
                .followed(measure);
        ToDoubleFunction<WelfarePart> size =
                part -> Math.abs(amount.number(part)) > 0 || (part.name().equals(TOTAL) && !Double.isNaN(part.amount()))
                        ? 1
                        : 0;
        return list(
                "welfare",
                "welfare",
                parts,
                WelfarePart::name,
                size,
                List.of(text("part", WelfarePart::name).keyed("", "name"), amount));
    }

    static <T> Listing<T> list(
            String key,
            String kind,
            List<T> rows,
            Function<T, String> label,
            ToDoubleFunction<T> weight,
            List<Column<T>> columns) {
        return new Listing<>(key, kind, label, new Table<>(Text.capitalised(key), rows, weight, columns));
    }

    private static <T> Column<T> full(Function<T, OptionalDouble> share) {
        return optional("full", Dimension.PLAIN, share)
                .keyed("utilisation", "utilisation")
                .styled(Column.Style.PERCENT);
    }

    private String ownName(String name, String node, String suffix, String good) {
        return everyName || !(name.equals(node) || name.equals(Text.withGood(node + suffix, good))) ? name : "";
    }

    private static String causes(Shortage shortage) {
        List<String> all = shortage.bottlenecks();
        int shown = Math.min(all.size(), MAX_CAUSES);
        String rest = shown < all.size() ? " and " + (all.size() - shown) + " more" : "";
        return all.isEmpty() ? "a missing link" : String.join(", ", all.subList(0, shown)) + rest;
    }
}
