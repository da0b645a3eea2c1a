package org.equicone.report.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.equicone.report.table.DataColumn;
import org.equicone.report.table.DataTable;
import org.equicone.report.table.Dimensions;
import org.equicone.scne.result.ActivityResult;
import org.equicone.scne.result.LimitResult;
import org.equicone.scne.result.NetworkResult;
import org.equicone.scne.result.Shortage;

/** What holds trade back: the capacities that earn a rent, and the demands that cannot be met. */
final class BottleneckTables {
    private static final int MAX_CAUSES = 6;

    private record Capacity(String name, double size, double rent, boolean unique) {}

    private BottleneckTables() {}

    /** The capacities and limits that earn a rent, weighed by all that they earn. */
    static DataTable bottlenecks(NetworkResult result) {
        Dimensions dimensions = Dimensions.of(result);
        List<Capacity> full = new ArrayList<>();
        for (LimitResult limit : result.limits()) {
            full.add(new Capacity(limit.name(), limit.capacity(), limit.price(), limit.isPriceUnique()));
        }
        for (List<ActivityResult> list : List.of(result.supplies(), result.processes(), result.links())) {
            for (ActivityResult a : list) {
                if (a.rent().orElse(0) > 0) {
                    full.add(new Capacity(
                            a.name(), a.capacity().orElse(0), a.rent().orElse(0), a.isRentUnique()));
                }
            }
        }
        full.removeIf(capacity -> dimensions.price().clean(capacity.rent()) == 0);
        boolean mixed = !result.limits().isEmpty();
        IntPredicate oneOfMany = row -> !full.get(row).unique();
        DataColumn earned = DataColumn.number(
                "in all",
                dimensions.money(),
                row -> full.get(row).size() * full.get(row).rent());
        return new DataTable(
                "Bottlenecks",
                full.size(),
                row -> earned.number(row) + Double.MIN_NORMAL,
                List.of(
                        DataColumn.text("name", row -> full.get(row).name()),
                        DataColumn.number(
                                "capacity",
                                mixed ? dimensions.flow().withoutUnit() : dimensions.flow(),
                                row -> full.get(row).size()),
                        DataColumn.number(
                                        "rent",
                                        mixed ? dimensions.price().withoutUnit() : dimensions.price(),
                                        row -> full.get(row).rent())
                                .marked(oneOfMany),
                        earned.marked(oneOfMany)));
    }

    static DataTable shortages(NetworkResult result) {
        Dimensions dimensions = Dimensions.of(result);
        List<Shortage> shortages = result.shortages();
        DataColumn amount = DataColumn.optional(
                "short by", dimensions.flow(), row -> shortages.get(row).amount());
        return new DataTable(
                "Shortages",
                shortages.size(),
                row -> shortages.get(row).amount().orElse(Double.MIN_NORMAL),
                List.of(
                        DataColumn.text("demand", row -> shortages.get(row).demand()),
                        DataColumn.text(
                                "held back by", row -> causes(shortages.get(row).bottlenecks())),
                        amount));
    }

    private static String causes(List<String> bottlenecks) {
        int shown = Math.min(bottlenecks.size(), MAX_CAUSES);
        String rest = shown < bottlenecks.size() ? " and " + (bottlenecks.size() - shown) + " more" : "";
        return bottlenecks.isEmpty() ? "a missing link" : String.join(", ", bottlenecks.subList(0, shown)) + rest;
    }
}
