package org.equicone.report.table;

import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.equicone.report.text.Numbers;
import org.jspecify.annotations.Nullable;

/** A column of names or of numbers, as a function of the row. NaN is an absent number. */
public final class DataColumn {
    /** Follows a number that the model does not determine. */
    public static final String MARK = "*";

    /** How numbers are written. */
    public enum Style {
        /** With the same decimals down the column. */
        ALIGNED,
        /** The same, with a plus sign on gains. */
        CHANGE,
        /** A share, in per cent. */
        PERCENT,
        /** Each with its own digits, for a column whose rows have different units. */
        MIXED
    }

    private final String name;
    private final @Nullable IntFunction<String> text;
    private final IntToDoubleFunction number;
    private final Dimension dimension;
    private Style style = Style.ALIGNED;
    private int fixedDecimals = -1;
    private IntPredicate oneOfMany = row -> false;
    private @Nullable IntPredicate telling;

    private DataColumn(
            String name, @Nullable IntFunction<String> text, Dimension dimension, IntToDoubleFunction number) {
        this.name = name;
        this.text = text;
        this.dimension = dimension;
        this.number = number;
    }

    public static DataColumn text(String name, IntFunction<String> text) {
        return new DataColumn(name, text, Dimension.PLAIN, row -> Double.NaN);
    }

    public static DataColumn number(String name, Dimension dimension, IntToDoubleFunction number) {
        return new DataColumn(name, null, dimension, number);
    }

    public static DataColumn optional(String name, Dimension dimension, IntFunction<OptionalDouble> number) {
        return number(name, dimension, row -> number.apply(row).orElse(Double.NaN));
    }

    public DataColumn styled(Style chosen) {
        style = chosen;
        return this;
    }

    /** For columns that are read across, and so need the same decimals. */
    public DataColumn withDecimals(int decimals) {
        fixedDecimals = decimals;
        return this;
    }

    /** Marks the rows whose number is one of many. */
    public DataColumn marked(IntPredicate rows) {
        oneOfMany = rows;
        return this;
    }

    /** Leaves the column out unless some row passes this test. Without one, any cell that is not empty will do. */
    public DataColumn shownIf(IntPredicate someRow) {
        telling = someRow;
        return this;
    }

    public String heading() {
        return dimension.label(name);
    }

    public boolean isText() {
        return text != null;
    }

    public Style style() {
        return style;
    }

    public String text(int row) {
        return text == null ? "" : text.apply(row);
    }

    /** The number, with noise as zero. */
    public double number(int row) {
        return dimension.clean(number.applyAsDouble(row));
    }

    public boolean isMarked(int row) {
        return oneOfMany.test(row) && !Double.isNaN(number(row));
    }

    boolean saysSomething(int[] rows) {
        for (int row : rows) {
            if (telling != null ? telling.test(row) : !text(row).isEmpty() || !Double.isNaN(number(row))) {
                return true;
            }
        }
        return false;
    }

    int decimals(int[] rows) {
        if (fixedDecimals >= 0) {
            return fixedDecimals;
        }
        double[] values = new double[rows.length];
        for (int k = 0; k < rows.length; k++) {
            values[k] = number(rows[k]);
        }
        return dimension.decimalsFor(values);
    }

    /** These rows for people, without marks. */
    public String[] cells(int[] rows) {
        int decimals = isText() ? 0 : decimals(rows);
        String[] cells = new String[rows.length];
        for (int k = 0; k < rows.length; k++) {
            cells[k] = isText() ? text(rows[k]) : format(number(rows[k]), decimals);
        }
        return cells;
    }

    private String format(double value, int decimals) {
        if (Double.isNaN(value)) {
            return Dimension.ABSENT;
        }
        return switch (style) {
            case ALIGNED -> dimension.text(value, decimals);
            case CHANGE -> value == 0 ? "0" : (value > 0 ? "+" : "") + dimension.text(value, decimals);
            case PERCENT -> Numbers.grouped(100 * value, 1) + "%";
            case MIXED -> dimension.precise(value);
        };
    }
}
