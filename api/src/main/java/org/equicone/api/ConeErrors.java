package org.equicone.api;

import java.util.Arrays;
import org.equicone.api.cone.Norms;

/** Errors against a product of cones, entry by entry. */
final class ConeErrors {
    private ConeErrors() {}

    /** v − Proj(v), whose norm is the distance of v from the cones. */
    static double[] outside(Cones cones, double[] v) {
        double[] errors = cones.project(v);
        for (int i = 0; i < v.length; i++) {
            errors[i] = v[i] - errors[i];
        }
        return errors;
    }

    /** The natural residual x − Proj(x − y). Where the projection changes nothing, it is exactly y. */
    static double[] natural(Cones cones, double[] x, double[] y) {
        double[] difference = new double[x.length];
        for (int i = 0; i < difference.length; i++) {
            difference[i] = x[i] - y[i];
        }
        double[] nearest = cones.project(difference);
        double[] errors = new double[x.length];
        for (int i = 0; i < x.length; i++) {
            errors[i] = nearest[i] == difference[i] && nearest[i] != 0 ? y[i] : x[i] - nearest[i];
        }
        return errors;
    }

    /** The size of each entry, or the largest in its cone if that couples its entries. */
    static double[] sizes(Cones cones, double[] v) {
        double[] sizes = new double[v.length];
        for (int i = 0; i < sizes.length; i++) {
            sizes[i] = Math.abs(v[i]);
        }
        shareWithinCones(cones, sizes);
        return sizes;
    }

    /** Divides v by its sizes as far as a map of each cone onto itself can. The sizes are overwritten. */
    static void normalize(Cones cones, double[] v, double[] sizes) {
        for (int block = 0; block < cones.blocks(); block++) {
            cones.geometry(block).normalize(v, sizes, cones.start(block), cones.start(block + 1));
        }
    }

    /** Gives all entries of a cone that couples them the largest of their sizes. */
    static void shareWithinCones(Cones cones, double[] sizes) {
        for (int block = 0; block < cones.blocks(); block++) {
            if (!cones.kind(block).geometry.isEntrywise()) {
                int from = cones.start(block);
                int to = cones.start(block + 1);
                Arrays.fill(sizes, from, to, Norms.infinity(sizes, from, to));
            }
        }
    }
}
