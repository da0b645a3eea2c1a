package org.equicone.report.table;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.equicone.report.text.JsonOutput;
import org.equicone.report.text.Numbers;
import org.jspecify.annotations.Nullable;

/** A name or a number of each row, with all that tables, JSON and CSV need to know of it. NaN is an absent number. */
public final class Column<T> {
    /** Follows a number that the model does not determine. */
    public static final String MARK = "*";

    /** Numbers are aligned, aligned with a plus on gains, shares in per cent, or each with its own digits. */
    public enum Style {
        ALIGNED,
        CHANGE,
        PERCENT,
        MIXED
    }

    public final String name;
    private final @Nullable Function<T, String> text;
    private final ToDoubleFunction<T> number;
    private final Dimension dimension;
    String key;
    List<String> csvKeys;
    List<Measure> measures = List.of();
    Predicate<T> unique = row -> true;
    Predicate<T> present = row -> true;
    Predicate<T> telling = row -> !text(row).isEmpty() || !Double.isNaN(number(row));
    private Function<T, Dimension> ofRow;
    private boolean given;
    private Style style = Style.ALIGNED;

    private Column(String name, @Nullable Function<T, String> text, Dimension dimension, ToDoubleFunction<T> number) {
        this.name = name;
        this.text = text;
        this.dimension = dimension;
        this.number = number;
        key = name;
        ofRow = row -> dimension;
        csvKeys = List.of(name);
    }

    public static <T> Column<T> text(String name, Function<T, String> text) {
        return new Column<>(name, text, Dimension.PLAIN, row -> Double.NaN);
    }

    public static <T> Column<T> number(String name, Dimension dimension, ToDoubleFunction<T> number) {
        return new Column<>(name, null, dimension, number);
    }

    public static <T> Column<T> optional(String name, Dimension dimension, Function<T, OptionalDouble> number) {
        return number(name, dimension, row -> number.apply(row).orElse(Double.NaN));
    }

    /** The same cells and marks under another name. */
    public Column<T> named(String other) {
        return new Column<>(other, text, dimension, number).uniqueIf(unique).measuredIn(ofRow);
    }

    /** Sets the key in JSON and the columns in CSV, which are the name by default. An empty key, or no column, leaves it out. */
    public Column<T> keyed(String json, String... csv) {
        key = json;
        csvKeys = List.of(csv);
        return this;
    }

    /** Has comparisons and sweeps follow this number, as a part of these measures. */
    public Column<T> followed(Measure... parts) {
        measures = List.of(parts);
        return this;
    }

    /** Gives each row a noise of its own. */
    public Column<T> measuredIn(Function<T, Dimension> own) {
        ofRow = own;
        return this;
    }

    /** Says where every equilibrium has this number; elsewhere it is marked. */
    public Column<T> uniqueIf(Predicate<T> test) {
        unique = test;
        return this;
    }

    /** Leaves the number out of JSON and measures where it does not apply. */
    public Column<T> presentIf(Predicate<T> test) {
        present = test;
        return this;
    }

    /** Leaves the column out of a table unless some row passes this test. Without one, any cell that is not empty will do. */
    public Column<T> shownIf(Predicate<T> test) {
        telling = test;
        return this;
    }

    /** Says that the number is the model's own, so that a result with no numbers still has it. */
    public Column<T> given() {
        given = true;
        return this;
    }

    public Column<T> styled(Style chosen) {
        style = chosen;
        return this;
    }

    public String heading() {
        return dimension.label(name);
    }

    public Dimension dimension() {
        return dimension;
    }

    public Dimension dimension(T row) {
        return ofRow.apply(row);
    }

    public Style style() {
        return style;
    }

    public boolean isText() {
        return text != null;
    }

    public String text(T row) {
        return text == null ? "" : text.apply(row);
    }

    /** The number, with noise as zero. */
    public double number(T row) {
        double value = number.applyAsDouble(row);
        return value == 0 || Double.isNaN(value) ? value + 0.0 : dimension(row).clean(value);
    }

    public boolean isMarked(T row) {
        return !unique.test(row) && !Double.isNaN(number(row));
    }

    /** Adds a row's member to an open object, with all digits; an empty text is left out. */
    void writeJson(T row, boolean blank, JsonOutput json) {
        String shown = text(row);
        if (!shown.isEmpty()) {
            json.put(key, shown);
        } else if (!isText() && present.test(row)) {
            json.put(key, blank && !given ? Double.NaN : number.applyAsDouble(row));
        }
    }

    /** A row's cell for people, without its mark. */
    public String cell(T row, int decimals) {
        double value = number(row);
        if (isText() || Double.isNaN(value)) {
            return isText() ? text(row) : Dimension.ABSENT;
        }
        return switch (style) {
            case ALIGNED -> dimension(row).text(value, decimals);
            case CHANGE ->
                value == 0 ? "0" : (value > 0 ? "+" : "") + dimension(row).text(value, decimals);
            case PERCENT -> Numbers.grouped(100 * value, 1) + "%";
            case MIXED -> dimension(row).precise(value);
        };
    }
}
