package org.equicone.report.solve;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.equicone.report.table.Dimensions;
import org.equicone.report.text.CsvOutput;
import org.equicone.scne.result.ActivityResult;
import org.equicone.scne.result.DemandResult;
import org.equicone.scne.result.LimitResult;
import org.equicone.scne.result.NetworkResult;
import org.equicone.scne.result.OwnerResult;
import org.equicone.scne.result.PriceResult;

/** A result as one rectangular table, with a row for each entry, ready to filter or pivot. */
final class ResultCsv {
    private static final double NONE = Double.NaN;

    private final NetworkResult result;
    private final Dimensions in;
    private final CsvOutput csv;

    ResultCsv(NetworkResult result, Writer out) throws IOException {
        this.result = result;
        in = Dimensions.of(result);
        csv = new CsvOutput(
                out,
                Stream.of(
                                Stream.of(result.supplies(), result.processes(), result.links())
                                        .flatMap(List::stream)
                                        .map(ActivityResult::name),
                                result.demands().stream().map(DemandResult::name),
                                result.prices().stream().map(price -> price.node() + price.good()),
                                result.limits().stream().map(LimitResult::name),
                                result.owners().stream().map(OwnerResult::name))
                        .flatMap(names -> names));
    }

    void write() throws IOException {
        csv.text("kind", "name", "from", "to", "good", "owner", "flow", "capacity", "price", "rent", "gap")
                .text("surplus", "profit", "worstCaseProfit", "unique", "status")
                .endRow();
        activities("supply", result.supplies());
        activities("link", result.links());
        activities("process", result.processes());
        for (DemandResult demand : result.demands()) {
            csv.text("demand", demand.name(), demand.node(), demand.node(), demand.good(), "")
                    .numbers(in.flow().clean(demand.flow()), NONE, price(demand.price()), NONE, NONE);
            end(demand.surplus().orElse(NONE), NONE, NONE, demand.isFlowUnique() && demand.isPriceUnique());
        }
        for (PriceResult price : result.prices()) {
            csv.text(
                            "price",
                            Readings.withGood(price.node(), price.good()),
                            price.node(),
                            price.node(),
                            price.good(),
                            "")
                    .numbers(in.flow().clean(price.volume()), NONE, price(price.price()), NONE, NONE);
            end(NONE, NONE, NONE, price.isPriceUnique());
        }
        for (LimitResult limit : result.limits()) {
            csv.text("limit", limit.name(), "", "", "", "")
                    .numbers(
                            in.flow().clean(limit.used()),
                            limit.capacity(),
                            in.price().clean(limit.price()),
                            NONE,
                            NONE);
            end(NONE, NONE, NONE, limit.isPriceUnique());
        }
        for (OwnerResult firm : result.owners()) {
            csv.text("firm", firm.name(), "", "", "", "").numbers(NONE, NONE, NONE, NONE, NONE);
            end(NONE, firm.profit(), firm.worstCaseProfit(), firm.isProfitUnique());
        }
        Readings welfare = Readings.ofWelfare(result);
        for (int k = 0; k < welfare.size(); k++) {
            if (!Double.isNaN(welfare.value().applyAsDouble(k))) {
                csv.text("welfare", welfare.name().apply(k), "", "", "", "").numbers(NONE, NONE, NONE, NONE, NONE);
                end(
                        welfare.value().applyAsDouble(k),
                        NONE,
                        NONE,
                        !welfare.oneOfMany().test(k));
            }
        }
    }

    private void activities(String kind, List<ActivityResult> activities) throws IOException {
        for (ActivityResult a : activities) {
            csv.text(kind, a.name(), a.from(), a.to(), a.good(), a.owner())
                    .numbers(
                            in.flow().clean(a.flow()),
                            a.capacity().orElse(NONE),
                            NONE,
                            price(a.rent()),
                            price(a.gap()));
            end(NONE, NONE, NONE, a.isFlowUnique() && a.isRentUnique());
        }
    }

    private double price(OptionalDouble price) {
        return in.price().clean(price.orElse(NONE));
    }

    private void end(double surplus, double profit, double worstCase, boolean unique) throws IOException {
        csv.numbers(
                        in.money().clean(surplus),
                        in.money().clean(profit),
                        in.money().clean(worstCase))
                .text(unique ? "yes" : "no", result.status().toString())
                .endRow();
    }
}
