package org.equicone.newton.mapping;

import org.equicone.newton.linalg.CsrBuilder;
import org.equicone.newton.linalg.CsrMatrix;

/**
 * F(z) + t²(z − z₀), which is strongly monotone for a monotone F (Tikhonov regularisation). Where F is flat, as a logit
 * is far from its middle, this gives Newton's method a slope, and the path leaves z₀ only as t falls.
 */
public final class TikhonovMapping extends NonlinearMapping {
    private final Mapping inner;
    private final double[] anchor;
    private final CsrMatrix jacobian;

    public TikhonovMapping(Mapping inner, double[] anchor) {
        this.inner = inner;
        this.anchor = anchor;
        CsrMatrix slopes = inner.jacobian();
        CsrBuilder builder = new CsrBuilder(slopes.rows, slopes.columns, slopes.entries() + slopes.rows);
        for (int i = 0; i < slopes.rows; i++) {
            builder.addRow(slopes, i, 0).add(i, 0).endRow();
        }
        jacobian = builder.build();
    }

    @Override
    public CsrMatrix jacobian() {
        return jacobian;
    }

    @Override
    public void evaluate(double t, double[] z, double[] out) {
        inner.evaluate(t, z, out);
        for (int j = 0; j < anchor.length; j++) {
            out[j] += t * t * (z[j] - anchor[j]);
        }
    }

    @Override
    public void linearize(double t, double[] z) {
        inner.linearize(t, z);
        CsrMatrix slopes = inner.jacobian();
        for (int i = 0; i < slopes.rows; i++) {
            // A row has the entries of the inner one in their order, and then its diagonal if that was missing.
            for (int k = 0; k < jacobian.length(i); k++) {
                int at = jacobian.start[i] + k;
                double slope = k < slopes.length(i) ? slopes.value[slopes.start[i] + k] : 0;
                jacobian.value[at] = jacobian.column[at] == i ? slope + t * t : slope;
            }
        }
    }

    @Override
    public boolean isSmoothed() {
        return true;
    }
}
