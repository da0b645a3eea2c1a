package org.equicone.testkit;

import java.util.Arrays;
import org.equicone.api.ConeKind;
import org.equicone.api.Cones;
import org.equicone.api.SparseMatrix;
import org.equicone.api.SparsePattern;

/** The suite's own vector arithmetic, so that a fault in the API's check cannot hide a fault in a provider. */
final class Arithmetic {
    private Arithmetic() {}

    static double[] vector(double... entries) {
        return entries;
    }

    static double[] filled(int size, double value) {
        double[] v = new double[size];
        Arrays.fill(v, value);
        return v;
    }

    static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    /** The largest size of an entry; NaN if there is one. */
    static double largest(double[] v) {
        return Arrays.stream(v).map(Math::abs).reduce(0, Math::max);
    }

    /** a + factor·b. */
    static double[] plus(double[] a, double factor, double[] b) {
        double[] sum = new double[a.length];
        Arrays.setAll(sum, i -> a[i] + factor * b[i]);
        return sum;
    }

    static double[] scaled(double factor, double[] v) {
        return plus(new double[v.length], factor, v);
    }

    static double[] times(SparseMatrix a, double[] x) {
        SparsePattern pattern = a.pattern();
        double[] product = new double[a.rows()];
        for (int j = 0; j < x.length; j++) {
            for (int k = pattern.columnStart(j); k < pattern.columnStart(j + 1); k++) {
                product[pattern.row(k)] += a.value(k) * x[j];
            }
        }
        return product;
    }

    static double[] transposeTimes(SparseMatrix a, double[] y) {
        SparsePattern pattern = a.pattern();
        double[] product = new double[a.columns()];
        for (int j = 0; j < product.length; j++) {
            for (int k = pattern.columnStart(j); k < pattern.columnStart(j + 1); k++) {
                product[j] += a.value(k) * y[pattern.row(k)];
            }
        }
        return product;
    }

    /** How far v lies outside K, or outside K*: the least multiple of a central point that takes it inside. */
    static double outside(Cones cones, boolean dual, double[] v) {
        double worst = 0;
        for (int block = 0; block < cones.blocks(); block++) {
            ConeKind kind = cones.kind(block);
            double[] part = Arrays.copyOfRange(v, cones.start(block), cones.start(block) + cones.size(block));
            if (kind == ConeKind.ROTATED) {
                rotate(part);
            }
            if (kind == ConeKind.SECOND_ORDER || kind == ConeKind.ROTATED) {
                double[] tail = Arrays.copyOfRange(part, 1, part.length);
                worst = Math.max(worst, Math.sqrt(dot(tail, tail)) - part[0]);
            } else if (kind == ConeKind.NONNEGATIVE) {
                worst = Math.max(worst, -Arrays.stream(part).min().orElse(0));
            } else if (kind == (dual ? ConeKind.FREE : ConeKind.ZERO)) {
                worst = Math.max(worst, largest(part));
            } else if (kind != ConeKind.FREE && kind != ConeKind.ZERO) {
                worst = Math.max(worst, outsideNonsymmetric(kind, cones.exponent(block), dual, part));
            }
        }
        return worst;
    }

    /** By bisection, after a dual cone has been mapped onto its primal. */
    private static double outsideNonsymmetric(ConeKind kind, double alpha, boolean dual, double[] v) {
        boolean power = kind == ConeKind.POWER || kind == ConeKind.DUAL_POWER;
        if (!power && kind != ConeKind.EXPONENTIAL && kind != ConeKind.DUAL_EXPONENTIAL) {
            throw new IllegalArgumentException("the suite cannot audit a " + kind + " cone");
        }
        double[] p = v;
        if (dual != (kind == ConeKind.DUAL_POWER || kind == ConeKind.DUAL_EXPONENTIAL)) {
            p = power ? vector(v[0] / alpha, v[1] / (1 - alpha), v[2]) : vector(Math.E * v[0], -v[2], -v[1]);
        }
        double low = 0;
        double high = 4 * largest(p);
        for (int k = 0; k < 80; k++) {
            double shift = 0.5 * (low + high);
            double first = p[0] + shift;
            double second = p[1] + shift;
            boolean inside = first > 0
                    && second > 0
                    && (power
                            ? Math.pow(first, alpha) * Math.pow(second, 1 - alpha) >= Math.abs(p[2])
                            : second * Math.log(first / second) >= p[2] - shift);
            low = inside ? low : shift;
            high = inside ? shift : high;
        }
        return high;
    }

    /** Maps the rotated cone onto the second-order cone, and back. */
    static void rotate(double[] v) {
        double u = v[0];
        v[0] = (u + v[1]) / Math.sqrt(2);
        v[1] = (u - v[1]) / Math.sqrt(2);
    }
}
