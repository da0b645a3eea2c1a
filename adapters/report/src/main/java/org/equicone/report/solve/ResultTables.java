package org.equicone.report.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import org.equicone.report.table.DataColumn;
import org.equicone.report.table.DataTable;
import org.equicone.report.table.Dimension;
import org.equicone.report.table.Dimensions;
import org.equicone.scne.Equilibrium;
import org.equicone.scne.LinkResult;
import org.equicone.scne.result.ActivityResult;
import org.equicone.scne.result.DemandResult;
import org.equicone.scne.result.LimitResult;
import org.equicone.scne.result.NetworkResult;
import org.equicone.scne.result.OwnerResult;
import org.equicone.scne.result.PriceResult;

/** The tables of one result. */
final class ResultTables {
    private final NetworkResult result;
    private final Dimensions dimensions;

    /** Whether names that only repeat an entry's place are given too, as a lookup in a spreadsheet needs. */
    private final boolean everyName;

    ResultTables(NetworkResult result, boolean everyName) {
        this.result = result;
        this.everyName = everyName;
        dimensions = Dimensions.of(result);
    }

    /** Explains the words in a table's headings. */
    static List<String> notes(DataTable table) {
        List<String> notes = new ArrayList<>();
        for (DataColumn column : table.columns()) {
            if (column.heading().startsWith("rent")) {
                notes.add("A rent is what one more unit of a capacity is worth.");
            } else if (column.heading().startsWith("gap")) {
                notes.add("A gap is how much cheaper a unit must become before an idle activity runs.");
            }
        }
        return notes;
    }

    List<DataTable> all() {
        return List.of(
                welfare(),
                firms(),
                demands(),
                limits(),
                activities("Supplies", result.supplies(), "supply"),
                activities("Processes", result.processes(), ""),
                links(),
                prices());
    }

    DataTable welfare() {
        Readings parts = Readings.ofWelfare(result);
        return new DataTable(
                        "Welfare",
                        parts.size(),
                        row -> isTelling(parts, row) ? 1 : 0,
                        List.of(
                                DataColumn.text("part", parts.name()),
                                DataColumn.number("amount", dimensions.money(), parts.value())
                                        .marked(parts.oneOfMany())))
                .active();
    }

    /** A part that is zero is left out, but the total stays. */
    private boolean isTelling(Readings parts, int row) {
        double value = dimensions.money().clean(parts.value().applyAsDouble(row));
        return !Double.isNaN(value) && (value != 0 || parts.name().apply(row).equals(Readings.TOTAL));
    }

    private DataTable firms() {
        List<OwnerResult> firms = result.owners();
        Dimension money = dimensions.money();
        IntPredicate oneOfMany = row -> !firms.get(row).isProfitUnique();
        return new DataTable(
                "Firms",
                firms.size(),
                row -> Math.abs(money.clean(firms.get(row).profit())) + Double.MIN_NORMAL,
                List.of(
                        DataColumn.text("name", row -> firms.get(row).name()),
                        DataColumn.number("profit", money, row -> firms.get(row).profit())
                                .marked(oneOfMany),
                        DataColumn.number(
                                        "worst-case profit",
                                        money,
                                        row -> firms.get(row).worstCaseProfit())
                                .marked(oneOfMany)
                                .shownIf(row -> money.clean(firms.get(row).profit()
                                                - firms.get(row).worstCaseProfit())
                                        != 0)));
    }

    private DataTable demands() {
        List<DemandResult> demands = result.demands();
        DataColumn flow = DataColumn.number(
                        "demand", dimensions.flow(), row -> demands.get(row).flow())
                .marked(row -> !demands.get(row).isFlowUnique());
        IntPredicate oneOfMany = row -> !demands.get(row).isPriceUnique();
        return new DataTable(
                "Demands",
                demands.size(),
                flow::number,
                List.of(
                        DataColumn.text("at", row -> demands.get(row).node()),
                        DataColumn.text("good", row -> demands.get(row).good()),
                        DataColumn.text("name", row -> {
                            DemandResult demand = demands.get(row);
                            return ownName(demand.name(), demand.node(), " demand", demand.good());
                        }),
                        flow,
                        DataColumn.optional(
                                        "price",
                                        dimensions.price(),
                                        row -> demands.get(row).price())
                                .marked(oneOfMany),
                        DataColumn.optional(
                                        "surplus",
                                        dimensions.money(),
                                        row -> demands.get(row).surplus())
                                .marked(oneOfMany)));
    }

    /** A limit has a unit of its own, such as tonnes of CO2, which the model does not name. */
    private DataTable limits() {
        List<LimitResult> limits = result.limits();
        Dimension amount = dimensions.flow().withoutUnit();
        return new DataTable(
                "Limits",
                limits.size(),
                row -> amount.clean(limits.get(row).used()),
                List.of(
                        DataColumn.text("name", row -> limits.get(row).name()),
                        DataColumn.number("used", amount, row -> limits.get(row).used()),
                        DataColumn.number(
                                "capacity", amount, row -> limits.get(row).capacity()),
                        DataColumn.number(
                                        "full",
                                        Dimension.PLAIN,
                                        row -> limits.get(row).utilisation())
                                .styled(DataColumn.Style.PERCENT),
                        DataColumn.number(
                                        "price",
                                        dimensions.price().withoutUnit(),
                                        row -> limits.get(row).price())
                                .marked(row -> !limits.get(row).isPriceUnique())));
    }

    private DataTable activities(String title, List<ActivityResult> list, String suffix) {
        return withNumbers(
                title,
                list,
                DataColumn.text("at", row -> list.get(row).to()),
                DataColumn.text("good", row -> list.get(row).good()),
                DataColumn.text("name", row -> {
                    ActivityResult activity = list.get(row);
                    return ownName(activity.name(), activity.to(), " " + suffix, activity.good());
                }));
    }

    private DataTable links() {
        List<ActivityResult> list = result.links();
        DataTable table = withNumbers(
                "Links",
                list,
                DataColumn.text("from", row -> list.get(row).from()),
                DataColumn.text("to", row -> list.get(row).to()),
                DataColumn.text("good", row -> list.get(row).good()),
                DataColumn.text("name", row -> {
                    ActivityResult link = list.get(row);
                    return ownName(link.name(), link.from(), " -> " + link.to(), link.good());
                }));
        List<LinkResult> wholesale =
                Equilibrium.of(result).map(Equilibrium::supplyLinks).orElse(List.of());
        return table.with(DataColumn.optional(
                        "wholesale price",
                        dimensions.price(),
                        row -> row < wholesale.size() ? wholesale.get(row).price() : OptionalDouble.empty())
                .marked(row -> row < wholesale.size()
                        && !result.owner(list.get(row).from()).isProfitUnique()));
    }

    private DataTable withNumbers(String title, List<ActivityResult> list, DataColumn... names) {
        DataColumn flow = DataColumn.number(
                        "flow", dimensions.flow(), row -> list.get(row).flow())
                .marked(row -> !list.get(row).isFlowUnique());
        List<DataColumn> columns = new ArrayList<>(List.of(names));
        columns.addAll(List.of(
                DataColumn.text("owner", row -> list.get(row).owner())
                        .shownIf(row -> !list.get(row).owner().isEmpty()
                                && !list.get(row).owner().equals(list.get(row).from())),
                flow,
                DataColumn.optional(
                        "capacity", dimensions.flow(), row -> list.get(row).capacity()),
                DataColumn.optional(
                                "full", Dimension.PLAIN, row -> list.get(row).utilisation())
                        .styled(DataColumn.Style.PERCENT),
                DataColumn.optional(
                                "rent", dimensions.price(), row -> list.get(row).rent())
                        .marked(row -> !list.get(row).isRentUnique()),
                DataColumn.optional(
                        "gap", dimensions.price(), row -> list.get(row).gap()),
                DataColumn.number(
                                "taxes",
                                dimensions.money(),
                                row -> list.get(row).taxes())
                        .shownIf(row -> dimensions.money().clean(list.get(row).taxes()) != 0)));
        return new DataTable(title, list.size(), flow::number, columns);
    }

    private String ownName(String name, String node, String suffix, String good) {
        boolean implied = name.equals(node) || name.equals(Readings.withGood(node + suffix, good));
        return everyName || !implied ? name : "";
    }

    private DataTable prices() {
        List<PriceResult> prices = result.prices();
        DataColumn volume = DataColumn.number(
                "volume", dimensions.flow(), row -> prices.get(row).volume());
        return new DataTable(
                "Prices",
                prices.size(),
                volume::number,
                List.of(
                        DataColumn.text("node", row -> prices.get(row).node()),
                        DataColumn.text("good", row -> prices.get(row).good()),
                        DataColumn.optional(
                                        "price",
                                        dimensions.price(),
                                        row -> prices.get(row).price())
                                .marked(row -> !prices.get(row).isPriceUnique()),
                        volume));
    }
}
