package org.equicone.newton.mapping;

import java.util.Arrays;
import java.util.Random;
import org.equicone.newton.linalg.CsrMatrix;
import org.equicone.newton.linalg.Vectors;

/**
 * Products with Σ wᵢ∇²Gᵢ over the long rows of G, each by one difference of G′, and an estimate of that matrix's
 * diagonal for a preconditioner. The matrix itself is never formed.
 */
public final class HessianProducts {
    /** The largest relative move of a variable; it is long because G′ may itself come from differences. */
    private static final double DIFFERENCE = 1e-5;

    private static final int PROBES = 8;

    /** The mean of s∘Hs over random signs s (Bekas, Kokiopoulou and Saad, 2007). It is exact for separable rows. */
    public final double[] diagonal;

    private final Mapping g;
    private final int longestShortRow;
    private final Random random = new Random(1);
    private final double[] centre;
    private final double[] weights;
    private final double[] slopes;
    private final double[] moved;
    private final double[] probe;
    private final double[] product;
    private double t;

    /** Covers the rows with more than so many entries. */
    public HessianProducts(Mapping g, int longestShortRow) {
        this.g = g;
        this.longestShortRow = longestShortRow;
        int n = g.jacobian().columns;
        diagonal = new double[n];
        centre = new double[n];
        weights = new double[g.jacobian().rows];
        slopes = new double[g.jacobian().entries()];
        moved = new double[n];
        probe = new double[n];
        product = new double[n];
    }

    /** Moves to a point, at which G′ must be, and estimates the diagonal there. */
    public void update(double smoothing, double[] z, double[] w) {
        t = smoothing;
        System.arraycopy(z, 0, centre, 0, centre.length);
        System.arraycopy(w, 0, weights, 0, weights.length);
        System.arraycopy(g.jacobian().value, 0, slopes, 0, slopes.length);
        Arrays.fill(diagonal, 0);
        for (int k = 0; k < PROBES; k++) {
            for (int j = 0; j < probe.length; j++) {
                probe[j] = random.nextBoolean() ? 1 : -1;
            }
            multiply(probe);
            for (int j = 0; j < probe.length; j++) {
                diagonal[j] += probe[j] * product[j] / PROBES;
            }
        }
    }

    /** Returns the product with a vector, in an array that the next call overwrites. G′ is left as it was at the point. */
    public double[] multiply(double[] v) {
        Arrays.fill(product, 0);
        double largest = 0;
        for (int j = 0; j < centre.length; j++) {
            largest = Math.max(largest, Math.abs(v[j]) / Math.max(1, Math.abs(centre[j])));
        }
        if (!(largest > 0 && Double.isFinite(largest))) {
            return product;
        }
        double h = DIFFERENCE / largest;
        Vectors.addScaled(centre, h, v, moved);
        g.linearize(t, moved);
        CsrMatrix jacobian = g.jacobian();
        for (int i = 0; i < jacobian.rows; i++) {
            if (jacobian.length(i) > longestShortRow) {
                for (int k = jacobian.start[i]; k < jacobian.start[i + 1]; k++) {
                    product[jacobian.column[k]] += weights[i] * (jacobian.value[k] - slopes[k]) / h;
                }
            }
        }
        System.arraycopy(slopes, 0, jacobian.value, 0, slopes.length);
        return product;
    }
}
