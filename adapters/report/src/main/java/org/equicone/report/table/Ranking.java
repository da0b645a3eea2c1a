package org.equicone.report.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Picks the largest of many numbers. */
public final class Ranking {
    private Ranking() {}

    /** The indices of at most so many numbers, largest first. Ties keep their order, and NaN comes last. */
    public static int[] largest(double[] values, int count) {
        double[] keys = new double[values.length];
        for (int k = 0; k < keys.length; k++) {
            // Single precision makes ties of numbers that differ by rounding alone.
            keys[k] = Double.isNaN(values[k]) ? Double.NEGATIVE_INFINITY : (float) values[k];
        }
        int size = Math.min(count, keys.length);
        double[] sorted = keys.clone();
        Arrays.sort(sorted);
        List<Integer> chosen = new ArrayList<>();
        for (int k = 0; size > 0 && k < keys.length; k++) {
            if (keys[k] > sorted[keys.length - size]) {
                chosen.add(k);
            }
        }
        for (int k = 0; chosen.size() < size; k++) {
            if (keys[k] == sorted[keys.length - size]) {
                chosen.add(k);
            }
        }
        chosen.sort((a, b) -> Double.compare(keys[b], keys[a]));
        int[] indices = new int[size];
        for (int k = 0; k < size; k++) {
            indices[k] = chosen.get(k);
        }
        return indices;
    }
}
