package org.equicone.report.table;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Picks the largest of many numbers. */
public final class Ranking {
    private Ranking() {}

    /** At most so many entries, the largest first. Ties keep their order, and NaN comes last. */
    public static <T> List<T> largest(List<T> entries, ToDoubleFunction<T> size, int count) {
        // Single precision makes ties of numbers that differ by rounding alone.
        double[] keys = entries.stream()
                .mapToDouble(size)
                .map(key -> Double.isNaN(key) ? Double.NEGATIVE_INFINITY : (float) key + 0.0)
                .toArray();
        double least = Arrays.stream(keys)
                .sorted()
                .skip(Math.max(0, keys.length - count))
                .findFirst()
                .orElse(0);
        return IntStream.range(0, keys.length)
                .filter(k -> keys[k] >= least)
                .boxed()
                .sorted(Comparator.comparingDouble(k -> -keys[k]))
                .limit(count)
                .map(entries::get)
                .toList();
    }
}
