package org.equicone.report.solve;

import static org.equicone.report.table.Column.number;
import static org.equicone.report.table.Column.optional;
import static org.equicone.report.table.Column.text;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.equicone.report.table.Column;
import org.equicone.report.table.Dimension;
import org.equicone.report.table.Ranking;
import org.equicone.report.table.Table;
import org.equicone.report.text.JsonOutput;
import org.equicone.report.text.Numbers;
import org.equicone.scne.result.Effect;
import org.equicone.scne.result.Sensitivity;

/** The parameters in the order of their influence, and what each of them moves. */
record SensitivityTables(List<Sensitivity> sensitivities) {
    static final String NOTE = "A derivative is the change for one more unit of the parameter. An elasticity is the"
            + " change in per cent for one more per cent of it.";

    static final String KINK_NOTE = "At a kink, as where a capacity is just full or a link is about to open, the effect"
            + " depends on the direction: \"left\" holds as the parameter falls, and \"right\" as it rises.";

    private static final List<Kind> KINDS = List.of(
            new Kind("prices", "price", Sensitivity::prices),
            new Kind("flows", "flow", Sensitivity::flows),
            new Kind("profits", "profit", Sensitivity::profits),
            new Kind("limits", "limit's price", Sensitivity::limits));

    private record Kind(String key, String word, Function<Sensitivity, List<Effect>> effects) {}

    /** An effect, and its size beside the largest number of its kind, which makes kinds comparable. */
    private record Moved(Sensitivity cause, Kind kind, Effect effect, double size) {}

    boolean hasKink() {
        return sensitivities.stream().anyMatch(Sensitivity::hasKink);
    }

    Table<Sensitivity> ranking() {
        List<Column<Sensitivity>> columns = List.of(
                text("parameter", Sensitivity::parameter),
                text("moves most", SensitivityTables::strongest).keyed(""),
                text("kink", (Sensitivity each) -> each.hasKink() ? "yes" : "").keyed(""),
                number("value", Dimension.PLAIN, Sensitivity::value).styled(Column.Style.MIXED),
                number("influence", Dimension.PLAIN, Sensitivity::influence).styled(Column.Style.MIXED),
                mixed(
                                "derivative of welfare",
                                (Sensitivity each) -> each.welfare().derivative())
                        .keyed(""));
        return new Table<>("Parameters by influence", sensitivities, columns);
    }

    /** For each parameter, its largest effects on prices, flows and profits: so many of each. */
    List<Table<?>> effects(int count) {
        String start = count == Integer.MAX_VALUE ? "Effects of " : "Largest effects of ";
        return sensitivities.stream()
                .<Table<?>>map(each -> table(
                        start + each.parameter() + " at " + Numbers.typed(each.value()), moved(each, count), false))
                .toList();
    }

    /** Every effect that is not known to be zero. */
    Table<?> allEffects() {
        return table("All effects", sensitivities.stream().flatMap(each -> moved(each, Integer.MAX_VALUE)), true);
    }

    private static Table<Moved> table(String title, Stream<Moved> rows, boolean withParameter) {
        List<Column<Moved>> columns = List.of(
                text("parameter", row -> withParameter ? row.cause.parameter() : ""),
                text("on", row -> row.kind.word),
                text("name", row -> row.effect.name()),
                mixed("value", row -> row.effect.value()),
                mixed("derivative", row -> row.effect.derivative()),
                // A per cent of a parameter at zero is no change, so its elasticities would all be zero.
                mixed("elasticity", row -> row.cause.value() == 0 ? OptionalDouble.empty() : row.effect.elasticity()),
                mixed("left", row -> row.effect.isKink() ? row.effect.left() : OptionalDouble.empty()),
                mixed("right", row -> row.effect.isKink() ? row.effect.right() : OptionalDouble.empty()));
        return new Table<>(title, rows.toList(), Moved::size, columns);
    }

    private static <T> Column<T> mixed(String name, Function<T, OptionalDouble> number) {
        return optional(name, Dimension.PLAIN, number).styled(Column.Style.MIXED);
    }

    private static String strongest(Sensitivity sensitivity) {
        return moved(sensitivity, 1)
                .filter(moved -> moved.size > 0 && !moved.kind.key.equals("limits"))
                .max(Comparator.comparingDouble(Moved::size))
                .map(moved -> moved.kind.word + ": " + moved.effect.name())
                .orElse("nothing");
    }

    private static Stream<Moved> moved(Sensitivity cause, int count) {
        ToDoubleFunction<Effect> slope = effect -> Math.max(
                Math.abs(effect.left().orElse(0)), Math.abs(effect.right().orElse(0)));
        return KINDS.stream().flatMap(kind -> {
            List<Effect> effects = kind.effects.apply(cause);
            double largest = effects.stream()
                    .mapToDouble(effect -> Math.abs(effect.value().orElse(0)))
                    .reduce(Double.MIN_NORMAL, Math::max);
            return Ranking.largest(effects, slope, count).stream()
                    .map(effect -> new Moved(cause, kind, effect, slope.applyAsDouble(effect) / largest))
                    .filter(moved -> moved.size > 0 || isUnknown(moved.effect));
        });
    }

    private static boolean isUnknown(Effect effect) {
        return effect.value().isPresent()
                && effect.left().isEmpty()
                && effect.right().isEmpty();
    }

    void writeJson(JsonOutput out) {
        ranking().writeJson("sensitivities", false, out, (cause, json) -> {
            writeEffect(cause.welfare(), json.put("kink", cause.hasKink()).beginObject("welfare"));
            for (Kind kind : KINDS) {
                json.beginArray(kind.key);
                kind.effects
                        .apply(cause)
                        .forEach(
                                effect -> writeEffect(effect, json.beginObject().put("name", effect.name())));
                json.endArray();
            }
        });
    }

    private static void writeEffect(Effect effect, JsonOutput json) {
        json.put("value", effect.value()).put("derivative", effect.derivative()).put("elasticity", effect.elasticity());
        if (effect.isKink()) {
            json.put("kink", true).put("left", effect.left()).put("right", effect.right());
        }
        json.endObject();
    }
}
