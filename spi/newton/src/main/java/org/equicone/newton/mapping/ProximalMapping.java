package org.equicone.newton.mapping;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.equicone.newton.linalg.CsrMatrix;
import org.equicone.newton.linalg.ScaledPlusDiagonal;

/** F(z) + diag(weight)(z − centre) − shift. The owner changes the three vectors between subproblems. */
public final class ProximalMapping extends NonlinearMapping {
    public final double[] weight;
    public final double[] centre;
    public final double[] shift;
    private final Mapping inner;
    private final ScaledPlusDiagonal jacobian;
    private final double[] ones;

    /** Starts as F itself. Only the chosen variables may get a weight. */
    public ProximalMapping(Mapping inner, IntPredicate weighted) {
        this.inner = inner;
        int n = inner.jacobian().rows;
        weight = new double[n];
        centre = new double[n];
        shift = new double[n];
        ones = new double[n];
        Arrays.fill(ones, 1);
        jacobian = new ScaledPlusDiagonal(inner.jacobian(), weighted);
    }

    @Override
    public CsrMatrix jacobian() {
        return jacobian.matrix;
    }

    @Override
    public void evaluate(double t, double[] z, double[] out) {
        inner.evaluate(t, z, out);
        for (int j = 0; j < centre.length; j++) {
            out[j] += weight[j] * (z[j] - centre[j]) - shift[j];
        }
    }

    @Override
    public void linearize(double t, double[] z) {
        inner.linearize(t, z);
        jacobian.update(ones, ones, weight);
    }

    @Override
    public boolean isSmoothed() {
        return inner.isSmoothed();
    }
}
