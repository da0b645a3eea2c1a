package org.equicone.report.solve;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.equicone.report.table.DataColumn;
import org.equicone.report.table.DataTable;
import org.equicone.report.table.Dimension;
import org.equicone.report.table.Ranking;
import org.equicone.report.text.JsonOutput;
import org.equicone.report.text.Numbers;
import org.equicone.scne.result.Effect;
import org.equicone.scne.result.Sensitivity;

/** The parameters in the order of their influence, and what each of them moves. */
final class SensitivityTables {
    static final String NOTE = "A derivative is the change for one more unit of the parameter. An elasticity is the"
            + " change in per cent for one more per cent of it.";

    static final String KINK_NOTE = "At a kink, as where a capacity is just full or a link is about to open, the effect"
            + " depends on the direction: \"left\" holds as the parameter falls, and \"right\" as it rises.";

    private final List<Sensitivity> sensitivities;

    /** An effect, and its size beside the largest number of its kind, which makes kinds comparable. */
    private record Moved(Sensitivity cause, String kind, Effect effect, double size) {
        /** A per cent of a parameter at zero is no change, so its elasticities would all be zero. */
        OptionalDouble elasticity() {
            return cause.value() == 0 ? OptionalDouble.empty() : effect.elasticity();
        }
    }

    SensitivityTables(List<Sensitivity> sensitivities) {
        this.sensitivities = sensitivities;
    }

    boolean hasKink() {
        return sensitivities.stream().anyMatch(Sensitivity::hasKink);
    }

    DataTable ranking() {
        List<Sensitivity> all = sensitivities;
        return new DataTable(
                "Parameters by influence",
                all.size(),
                DataColumn.text("parameter", row -> all.get(row).parameter()),
                DataColumn.text("moves most", row -> strongest(all.get(row))),
                DataColumn.text("kink", row -> all.get(row).hasKink() ? "yes" : ""),
                DataColumn.number("value", Dimension.PLAIN, row -> all.get(row).value())
                        .styled(DataColumn.Style.MIXED),
                DataColumn.number(
                        "influence",
                        new Dimension("", 1e-4),
                        row -> all.get(row).influence()),
                DataColumn.optional(
                                "derivative of welfare",
                                Dimension.PLAIN,
                                row -> all.get(row).welfare().derivative())
                        .styled(DataColumn.Style.MIXED));
    }

    /** For each parameter that moves anything, its largest effects on prices, flows and profits: so many of each. */
    List<DataTable> effects(int count) {
        List<DataTable> tables = new ArrayList<>();
        for (Sensitivity sensitivity : sensitivities) {
            String title = (count == Integer.MAX_VALUE ? "Effects of " : "Largest effects of ")
                    + sensitivity.parameter() + " at " + Numbers.typed(sensitivity.value());
            tables.add(table(title, moved(sensitivity, count), false));
        }
        return tables;
    }

    /** Every effect that is not zero. */
    DataTable allEffects() {
        List<Moved> rows = new ArrayList<>();
        sensitivities.forEach(sensitivity -> rows.addAll(moved(sensitivity, Integer.MAX_VALUE)));
        return table("All effects", rows, true);
    }

    private static DataTable table(String title, List<Moved> rows, boolean withParameter) {
        IntPredicate kink = row -> rows.get(row).effect().isKink();
        return new DataTable(
                title,
                rows.size(),
                row -> rows.get(row).size(),
                List.of(
                        DataColumn.text(
                                "parameter",
                                row -> withParameter ? rows.get(row).cause().parameter() : ""),
                        DataColumn.text("on", row -> rows.get(row).kind()),
                        DataColumn.text("name", row -> rows.get(row).effect().name()),
                        column("value", rows, Effect::value),
                        column("derivative", rows, Effect::derivative),
                        DataColumn.optional(
                                "elasticity",
                                new Dimension("", 1e-4),
                                row -> rows.get(row).elasticity()),
                        column("left", rows, effect -> effect.isKink() ? effect.left() : OptionalDouble.empty())
                                .shownIf(kink),
                        column("right", rows, effect -> effect.isKink() ? effect.right() : OptionalDouble.empty())
                                .shownIf(kink)));
    }

    private static DataColumn column(String name, List<Moved> rows, Function<Effect, OptionalDouble> number) {
        return DataColumn.optional(
                        name, Dimension.PLAIN, row -> number.apply(rows.get(row).effect()))
                .styled(DataColumn.Style.MIXED);
    }

    private static String strongest(Sensitivity sensitivity) {
        return moved(sensitivity, 1).stream()
                .filter(moved -> !moved.kind().equals("limit's price"))
                .max(Comparator.comparingDouble(Moved::size))
                .map(moved -> moved.kind() + ": " + moved.effect().name())
                .orElse("nothing");
    }

    private static List<Moved> moved(Sensitivity sensitivity, int count) {
        List<Moved> rows = new ArrayList<>();
        add(rows, sensitivity, "price", sensitivity.prices(), count);
        add(rows, sensitivity, "flow", sensitivity.flows(), count);
        add(rows, sensitivity, "profit", sensitivity.profits(), count);
        add(rows, sensitivity, "limit's price", sensitivity.limits(), count);
        return rows;
    }

    private static void add(List<Moved> rows, Sensitivity of, String kind, List<Effect> effects, int count) {
        double[] sizes = new double[effects.size()];
        double largest = Double.MIN_NORMAL;
        for (int k = 0; k < sizes.length; k++) {
            Effect effect = effects.get(k);
            sizes[k] = Math.max(
                    Math.abs(effect.left().orElse(0)), Math.abs(effect.right().orElse(0)));
            largest = Math.max(largest, Math.abs(effect.value().orElse(0)));
        }
        for (int k : Ranking.largest(sizes, count)) {
            if (sizes[k] > 0) {
                rows.add(new Moved(of, kind, effects.get(k), sizes[k] / largest));
            }
        }
    }

    void writeJson(JsonOutput json) {
        json.beginArray("sensitivities");
        for (Sensitivity sensitivity : sensitivities) {
            json.beginObject()
                    .put("parameter", sensitivity.parameter())
                    .put("value", sensitivity.value())
                    .put("influence", sensitivity.influence())
                    .put("kink", sensitivity.hasKink());
            writeEffect(sensitivity.welfare(), json.beginObject("welfare"));
            writeEffects("prices", sensitivity.prices(), json);
            writeEffects("flows", sensitivity.flows(), json);
            writeEffects("profits", sensitivity.profits(), json);
            writeEffects("limits", sensitivity.limits(), json);
            json.endObject();
        }
        json.endArray();
    }

    private static void writeEffects(String key, List<Effect> effects, JsonOutput json) {
        json.beginArray(key);
        for (Effect effect : effects) {
            writeEffect(effect, json.beginObject().put("name", effect.name()));
        }
        json.endArray();
    }

    private static void writeEffect(Effect effect, JsonOutput json) {
        json.put("value", effect.value()).put("derivative", effect.derivative()).put("elasticity", effect.elasticity());
        if (effect.isKink()) {
            json.put("kink", true).put("left", effect.left()).put("right", effect.right());
        }
        json.endObject();
    }
}
