package org.equicone.report.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.equicone.report.table.Column;
import org.equicone.report.table.Dimensions;
import org.equicone.report.table.Table;
import org.equicone.scne.result.NetworkResult;
import org.equicone.scne.result.Resolution;

/** A capacity or a limit that earns a rent. */
record Bottleneck(String name, double capacity, double rent, boolean unique, Resolution resolution) {
    /** All of them, weighed by what they earn. */
    static Table<Bottleneck> table(NetworkResult result) {
        Dimensions in = Dimensions.of(result);
        List<Bottleneck> full = new ArrayList<>();
        result.limits()
                .forEach(l ->
                        full.add(new Bottleneck(l.name(), l.capacity(), l.price(), l.isPriceUnique(), l.resolution())));
        Stream.of(result.supplies(), result.processes(), result.links())
                .flatMap(List::stream)
                .filter(a -> a.rent().orElse(0) > 0)
                .forEach(a -> full.add(new Bottleneck(
                        a.name(), a.capacity().orElse(0), a.rent().orElse(0), a.isRentUnique(), a.resolution())));
        full.removeIf(each -> each.rent <= each.resolution.price());
        boolean mixed = !result.limits().isEmpty();
        Column<Bottleneck> earned = Column.number("in all", in.money(), each -> each.capacity * each.rent);
        List<Column<Bottleneck>> columns = List.of(
                Column.text("name", Bottleneck::name),
                Column.number("capacity", mixed ? in.flow().withoutUnit() : in.flow(), Bottleneck::capacity),
                Column.number("rent", mixed ? in.price().withoutUnit() : in.price(), Bottleneck::rent)
                        .uniqueIf(Bottleneck::unique),
                earned.uniqueIf(Bottleneck::unique));
        columns.forEach(column -> column.measuredIn(each -> column.dimension().at(each.resolution)));
        return new Table<>("Bottlenecks", full, each -> earned.number(each) + Double.MIN_NORMAL, columns);
    }
}
