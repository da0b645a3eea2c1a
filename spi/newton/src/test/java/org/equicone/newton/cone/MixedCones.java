package org.equicone.newton.cone;

import java.util.Arrays;
import java.util.Random;
import org.ejml.data.DMatrixRMaj;
import org.equicone.api.Cones;
import org.equicone.newton.linalg.CsrMatrix;
import org.equicone.newton.mapping.AffineMapping;
import org.equicone.newton.problem.StandardForm;
import org.equicone.sparse.parallel.Workers;

/** A random iterate over every kind of cone, small and large, under the natural residual and a random balance. */
public final class MixedCones implements Smoothing {
    public static final double T = 0.6;

    public static final Cones CONES = Cones.product(
            Cones.exponential(),
            Cones.secondOrder(3),
            Cones.nonnegative(4),
            Cones.power(0.3).dual(),
            Cones.secondOrder(8),
            Cones.zero(2),
            Cones.rotated(5),
            Cones.exponential().dual(),
            Cones.secondOrder(2),
            Cones.power(0.8),
            Cones.secondOrder(6));

    public final int rows = CONES.dimension();
    public final ConeLayout layout = new ConeLayout(
            StandardForm.linearProgram(
                    new double[0], new AffineMapping(CsrMatrix.zero(rows, 0), new double[rows]), CONES),
            new Workers(1));
    public final Balance balance = new Balance(layout);
    public final double[] x;
    public final double[] y;

    public MixedCones(Random random) {
        x = random.doubles(rows, -2, 2).toArray();
        y = random.doubles(rows, -2, 2).toArray();
        for (int i = layout.equations; i < rows; i = layout.blockEnd(i)) {
            balance.move(i, layout.blockEnd(i), Math.exp(random.nextGaussian()));
        }
    }

    /** ψ(t, ρx, y/ρ). */
    public SmoothedPairs pairs(double t, double[] multipliers, double[] slacks) {
        double[] balancedX = new double[rows];
        double[] balancedY = new double[rows];
        Arrays.setAll(balancedX, i -> multipliers[i] * balance.rho[i]);
        Arrays.setAll(balancedY, i -> slacks[i] / balance.rho[i]);
        SmoothedPairs pairs = newPairs(rows);
        layout.smooth(this, t, balancedX, balancedY, pairs);
        return pairs;
    }

    public SmoothingJacobian jacobian(int offset) {
        SmoothingJacobian jacobian = new SmoothingJacobian(layout, offset);
        jacobian.update(pairs(T, x, y), balance);
        return jacobian;
    }

    /** The dense matrix ∂ψ/∂x or ∂ψ/∂y, by central differences. */
    public DMatrixRMaj differences(boolean byX) {
        DMatrixRMaj derivative = new DMatrixRMaj(rows, rows);
        for (int j = 0; j < rows; j++) {
            for (double step : new double[] {1e-5, -1e-5}) {
                double[] moved = (byX ? x : y).clone();
                moved[j] += step;
                double[] psi = pairs(T, byX ? moved : x, byX ? y : moved).psi;
                for (int i = 0; i < rows; i++) {
                    derivative.set(i, j, derivative.get(i, j) + psi[i] / (2 * step));
                }
            }
        }
        return derivative;
    }

    @Override
    public double rate() {
        return 1;
    }

    /** The textbook form: w = ((x − y)² + 2t²e)^½ by its spectral values, and ψ = ½(x + y − w). */
    @Override
    public SmoothedPairs newPairs(int length) {
        return new SmoothedPairs(new double[length], new double[length], new double[length], new double[length]) {
            @Override
            public void evaluate(double t, double[] u, double[] v, int from, int to) {
                double tail = 0;
                for (int i = from + 1; i < to; i++) {
                    tail = Math.hypot(tail, u[i] - v[i]);
                }
                double high = Math.hypot(u[from] - v[from] + tail, Math.sqrt(2) * t);
                double low = Math.hypot(u[from] - v[from] - tail, Math.sqrt(2) * t);
                for (int i = from; i < to; i++) {
                    w[i] = i == from ? 0.5 * (high + low) : 0.5 * (high - low) * (u[i] - v[i]) / tail;
                    psi[i] = 0.5 * (u[i] + v[i] - w[i]);
                    a[i] = v[i] - psi[i];
                    b[i] = u[i] - psi[i];
                }
            }

            @Override
            public void evaluateScalars(double t, double[] u, double[] v, int from, int to) {
                for (int i = from; i < to; i++) {
                    evaluate(t, u, v, i, i + 1);
                }
            }
        };
    }
}
