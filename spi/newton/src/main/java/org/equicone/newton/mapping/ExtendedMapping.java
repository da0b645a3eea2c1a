package org.equicone.newton.mapping;

import org.equicone.newton.linalg.CsrMatrix;

/**
 * F continued beyond a box by its tangent: F(p) + F′(p)(z − p), where p is the projection of z on the box. Path
 * following may then leave the box, while F itself is evaluated only inside. The solutions are the same, and so are the
 * affine terms of F.
 */
public final class ExtendedMapping extends NonlinearMapping {
    /** The relative length of the inward difference that gives F′(p)(z − p); a shorter one would amplify rounding. */
    private static final double DIFFERENCE = 1e-3;

    private final Mapping inner;
    private final double[] lower;
    private final double[] upper;
    private final double[] inside;
    private final double[] values;

    /** Extends F beyond its bounds, which may be infinite. */
    public ExtendedMapping(Mapping inner, double[] lower, double[] upper) {
        this.inner = inner;
        this.lower = lower;
        this.upper = upper;
        inside = new double[lower.length];
        values = new double[lower.length];
    }

    @Override
    public CsrMatrix jacobian() {
        return inner.jacobian();
    }

    @Override
    public void evaluate(double t, double[] z, double[] out) {
        inner.evaluate(t, project(z), out);
        boolean outside = false;
        double h = 1;
        for (int j = 0; j < inside.length; j++) {
            if (z[j] != inside[j] && lower[j] < upper[j]) {
                outside = true;
                double room = Math.min(upper[j] - lower[j], DIFFERENCE * Math.max(1, Math.abs(inside[j])));
                h = Math.min(h, room / Math.abs(z[j] - inside[j]));
            }
        }
        if (outside) {
            for (int j = 0; j < inside.length; j++) {
                inside[j] -= h * (z[j] - inside[j]);
            }
            inner.evaluate(t, project(inside), values);
            for (int i = 0; i < values.length; i++) {
                out[i] += (out[i] - values[i]) / h;
            }
        }
    }

    @Override
    public void linearize(double t, double[] z) {
        inner.linearize(t, project(z));
    }

    @Override
    public boolean isSmoothed() {
        return inner.isSmoothed();
    }

    private double[] project(double[] z) {
        for (int j = 0; j < inside.length; j++) {
            inside[j] = Math.max(lower[j], Math.min(upper[j], z[j]));
        }
        return inside;
    }
}
