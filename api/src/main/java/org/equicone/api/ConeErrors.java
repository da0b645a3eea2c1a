package org.equicone.api;

import java.util.Arrays;

/** Errors against a product of cones, entry by entry. */
final class ConeErrors {
    private ConeErrors() {}

    /** v − Proj(v). */
    static double[] outside(Cones cones, double[] v) {
        double[] errors = cones.project(v);
        for (int i = 0; i < v.length; i++) {
            errors[i] = v[i] - errors[i];
        }
        return errors;
    }

    /** x − Proj(x − y), taken as y − Proj*(y − x) where that has the smaller terms. */
    static double[] natural(Cones cones, double[] x, double[] y) {
        double[] difference = new double[x.length];
        Arrays.setAll(difference, i -> x[i] - y[i]);
        double[] nearest = cones.project(difference);
        double[] errors = new double[x.length];
        for (int i = 0; i < x.length; i++) {
            errors[i] = nearest[i] == difference[i] && nearest[i] != 0 ? y[i] : x[i] - nearest[i];
        }
        return errors;
    }

    /** The size of each entry, or the largest in its second-order or rotated cone. */
    static double[] sizes(Cones cones, double[] v) {
        double[] sizes = new double[v.length];
        Arrays.setAll(sizes, i -> Math.abs(v[i]));
        shareWithinCones(cones, sizes);
        return sizes;
    }

    /**
     * Changes sizes so that dividing by them maps each cone onto itself. A rotated cone may keep different sizes for u
     * and v, with their geometric mean for the rest, so that a large u does not hide an error in v.
     */
    static void fitToCones(Cones cones, double[] sizes) {
        for (int block = 0; block < cones.blocks(); block++) {
            if (cones.kind(block).isEntrywise()) {
                continue;
            }
            int from = cones.start(block);
            int to = cones.start(block + 1);
            double mean =
                    cones.kind(block) == ConeKind.ROTATED ? Math.sqrt(sizes[from]) * Math.sqrt(sizes[from + 1]) : 0;
            if (mean > 0) {
                double growth = Math.max(1, Vectors.largest(sizes, from + 2, to) / mean);
                sizes[from] *= growth;
                sizes[from + 1] *= growth;
                Arrays.fill(sizes, from + 2, to, mean * growth);
            } else {
                Arrays.fill(sizes, from, to, Vectors.largest(sizes, from, to));
            }
        }
    }

    /** Gives all entries of a second-order or rotated cone the largest of their sizes. */
    static void shareWithinCones(Cones cones, double[] sizes) {
        for (int block = 0; block < cones.blocks(); block++) {
            if (!cones.kind(block).isEntrywise()) {
                int from = cones.start(block);
                int to = from + cones.size(block);
                Arrays.fill(sizes, from, to, Vectors.largest(sizes, from, to));
            }
        }
    }
}
