package org.equicone.api;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;

/** Short ways to write vectors and matrices. */
final class Data {
    private Data() {}

    static double[] vector(double... entries) {
        return entries;
    }

    static SparseMatrix matrix(double[]... rows) {
        return SparseMatrix.of(rows);
    }

    static double[] gaussian(Random random, int size) {
        return IntStream.range(0, size).mapToDouble(i -> random.nextGaussian()).toArray();
    }

    static double[] scaled(double factor, double... v) {
        return Arrays.stream(v).map(entry -> factor * entry).toArray();
    }

    static double dot(double[] a, double[] b) {
        return IntStream.range(0, a.length).mapToDouble(i -> a[i] * b[i]).sum();
    }
}
