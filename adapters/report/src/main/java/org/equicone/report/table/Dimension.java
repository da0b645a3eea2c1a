package org.equicone.report.table;

import java.util.function.ToDoubleFunction;
import org.equicone.report.text.Numbers;
import org.equicone.scne.result.Resolution;

/** A kind of number: its unit, which may be empty, the size under which it is noise, and which part of a resolution that is. */
public record Dimension(String unit, double noise, ToDoubleFunction<Resolution> part) {
    public static final Dimension PLAIN = new Dimension("", 0);

    /** What stands for a number that is absent. */
    public static final String ABSENT = "-";

    private static final int TABLE_DIGITS = 6;
    private static final int PROSE_DIGITS = 4;

    /** Outside this range a number is written with an exponent. */
    private static final double SMALLEST = 1e-7;

    private static final double LARGEST = 1e15;

    /** With the same noise for every entry. */
    public Dimension(String unit, double noise) {
        this(unit, noise, any -> noise);
    }

    /** For one entry, whose size may be far from the largest. */
    public Dimension at(Resolution entry) {
        return new Dimension(unit, part.applyAsDouble(entry), part);
    }

    /** For numbers whose noise has been cleared. */
    public Dimension exact() {
        return new Dimension(unit, 0);
    }

    /** The number, or zero if it is noise. */
    public double clean(double value) {
        return Math.abs(value) <= noise ? 0 : value;
    }

    public Dimension withoutUnit() {
        return new Dimension("", noise, part);
    }

    /** Such as "price (EUR/t)". */
    public String label(String name) {
        return unit.isEmpty() ? name : name + " (" + unit + ")";
    }

    /** The decimals that show six digits of a number of this size, but none that lies well within the noise. */
    public int decimals(double size) {
        return decimals(size, TABLE_DIGITS);
    }

    private int decimals(double size, int digits) {
        if (size == 0 || !Double.isFinite(size)) {
            return 0;
        }
        double wanted = digits - 1 - Math.floor(Math.log10(size));
        return (int) Math.max(0, Math.min(wanted, -Math.floor(Math.log10(noise))));
    }

    /** A number with the decimals of its column. One that they would cut to under three digits keeps its own four. */
    public String text(double value, int decimals) {
        double size = Math.abs(clean(value));
        if (Double.isNaN(value)) {
            return ABSENT;
        } else if (size > LARGEST || (size > 0 && size < SMALLEST)) {
            return Numbers.significant(value, PROSE_DIGITS);
        } else if (hides(value, decimals)) {
            return brief(value);
        }
        return Numbers.grouped(clean(value), decimals);
    }

    /** Whether so few decimals misstate a number that is small beside the others of its column. */
    public boolean hides(double value, int decimals) {
        double size = Math.abs(clean(value));
        int own = decimalsNeeded(size, decimals(size, PROSE_DIGITS));
        return size * Math.pow(10, decimals) < 100 && own > decimals;
    }

    /** A number on its own: four digits, or all before the point, without trailing zeros. */
    public String brief(double value) {
        return alone(value, PROSE_DIGITS);
    }

    /** A number on its own, with six digits. */
    public String precise(double value) {
        return alone(value, TABLE_DIGITS);
    }

    private String alone(double value, int digits) {
        int decimals = decimals(Math.abs(value), digits);
        return text(value, decimalsNeeded(clean(value), decimals));
    }

    /** A number in a sentence, with its unit. */
    public String amount(double value) {
        return brief(value) + (unit.isEmpty() ? "" : " " + unit);
    }

    /** The decimals that a column needs to show six digits of its largest number, less the zeros that all end in. */
    public int decimalsFor(double[] values) {
        double largest = 0;
        for (double value : values) {
            largest = Double.isFinite(value) ? Math.max(largest, Math.abs(clean(value))) : largest;
        }
        int most = decimals(largest);
        int needed = 0;
        for (int k = 0; k < values.length && needed < most; k++) {
            needed = Math.max(needed, decimalsNeeded(clean(values[k]), most));
        }
        return needed;
    }

    /** The decimals that remain of a number rounded to so many, once its trailing zeros are dropped. */
    private static int decimalsNeeded(double value, int decimals) {
        double scaled = Math.rint(Math.abs(value) * Math.pow(10, decimals));
        int needed = Double.isFinite(scaled) ? decimals : 0;
        for (; needed > 0 && scaled % 10 == 0; needed--) {
            scaled /= 10;
        }
        return needed;
    }
}
