package org.equicone.newton.mapping;

import java.util.Arrays;
import org.equicone.newton.linalg.CsrMatrix;
import org.equicone.newton.linalg.ScaledPlusDiagonal;

/** The function with the entries (1 − λ·fadeⱼ)Fⱼ(z) + λ·pullⱼ(zⱼ − aⱼ). Its owner sets λ and the three vectors. */
public final class HomotopyMapping extends NonlinearMapping {
    public final double[] fade;
    public final double[] pull;
    public final double[] a;
    public double lambda = 1;

    private final Mapping inner;
    private final ScaledPlusDiagonal jacobian;
    private final double[] ones;
    private final double[] weight;
    private final double[] diagonal;

    /** Starts as F itself. */
    public HomotopyMapping(Mapping inner) {
        this.inner = inner;
        int n = inner.jacobian().rows;
        fade = new double[n];
        pull = new double[n];
        a = new double[n];
        weight = new double[n];
        diagonal = new double[n];
        ones = new double[n];
        Arrays.fill(ones, 1);
        jacobian = new ScaledPlusDiagonal(inner.jacobian(), j -> true);
    }

    @Override
    public CsrMatrix jacobian() {
        return jacobian.matrix;
    }

    @Override
    public void evaluate(double t, double[] z, double[] out) {
        inner.evaluate(t, z, out);
        for (int j = 0; j < a.length; j++) {
            // Where F has no weight, it need not be defined.
            double share = 1 - lambda * fade[j];
            out[j] = (share == 0 ? 0 : share * out[j]) + lambda * pull[j] * (z[j] - a[j]);
        }
    }

    @Override
    public void linearize(double t, double[] z) {
        inner.linearize(t, z);
        Arrays.setAll(weight, j -> 1 - lambda * fade[j]);
        Arrays.setAll(diagonal, j -> lambda * pull[j]);
        jacobian.update(weight, ones, diagonal);
    }

    @Override
    public boolean isSmoothed() {
        return inner.isSmoothed();
    }
}
