package org.equicone.report.html;

import java.util.ArrayList;
import java.util.List;
import org.equicone.report.text.Numbers;

/** A linear scale from numbers to pixels, with ticks at round numbers. */
record Axis(double low, double high, double step, double start, double end) {
    private static final int TICKS = 5;

    /** A range this small beside its values is rounding, and is drawn flat. */
    static final double FLAT = 1e-6;

    /** The scale that covers a range; padded, it runs on to the ticks beyond. Whole scales tick at whole numbers. */
    static Axis over(double least, double most, boolean padded, boolean whole, double start, double end) {
        double size = Math.max(Math.abs(least), Math.abs(most));
        double margin = most - least > FLAT * size ? 0 : size > 0 ? size / 20 : 1;
        double low = least - margin;
        double high = most + margin;
        double rough = (high - low) / TICKS;
        double decade = Math.pow(10, Math.floor(Math.log10(rough)));
        double step = decade * (rough <= decade ? 1 : rough <= 2 * decade ? 2 : rough <= 5 * decade ? 5 : 10);
        step = whole ? Math.max(1, step) : step;
        return padded
                ? new Axis(step * Math.floor(low / step + FLAT), step * Math.ceil(high / step - FLAT), step, start, end)
                : new Axis(low, high, step, start, end);
    }

    double pixel(double value) {
        return start + (value - low) / (high - low) * (end - start);
    }

    List<Double> ticks() {
        List<Double> ticks = new ArrayList<>();
        for (long k = (long) Math.ceil(low / step - FLAT); k <= high / step + FLAT && ticks.size() <= 2 * TICKS; k++) {
            ticks.add(k * step);
        }
        return ticks;
    }

    /** The same scale on other pixels. */
    Axis between(double first, double last) {
        return new Axis(low, high, step, first, last);
    }

    /** A tick with every digit that tells it from the next. */
    String text(double tick) {
        if (step < 1e-5 || Math.abs(tick) >= 1e13) {
            return Numbers.significant(tick, 8);
        }
        return Numbers.grouped(tick, (int) Math.max(0, -Math.floor(Math.log10(step) + FLAT)));
    }

    /** The pixels that the longest tick takes. */
    double labelWidth() {
        return Markup.LETTER
                * ticks().stream().mapToInt(tick -> text(tick).length()).max().orElse(0);
    }
}
