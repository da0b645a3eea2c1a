package org.equicone.newton.box;

import java.util.Arrays;
import org.equicone.newton.cone.SmoothedPairs;
import org.equicone.newton.cone.Smoothing;
import org.equicone.newton.linalg.CsrMatrix;
import org.equicone.newton.linalg.Vectors;
import org.equicone.newton.problem.BoxConstraints;

/**
 * The conditions of a box as n equations Φ(t, z) = 0, by nesting the smoothing function (Billups, 1995):
 *
 * <pre>Φⱼ = ψ(t, (zⱼ − lⱼ)/cⱼ, −ψ(t, (uⱼ − zⱼ)/cⱼ, −Fⱼ/rⱼ))</pre>
 *
 * An absent bound drops its ψ, and a fixed variable has Φⱼ = 0. The scales c and r change no solution, so they may
 * follow the iterate.
 */
final class BoxResidual {
    /** The least r as a share of |F|, which keeps a row that is flat here from outweighing all others. */
    private static final double LEAST_ROW_SCALE = 0.1;

    /** Stands for t = 0, at which ψ has no derivative. */
    static final double NO_SMOOTHING = 1e-50;

    /** c: each variable's size, and at least 1. */
    final double[] columnScale;

    /** r: the norm of each row of F′·diag(c), which is what Fⱼ changes by when the variables change by their sizes. */
    final double[] rowScale;

    /** Φ, from the last evaluation. */
    final double[] value;

    /** ∂Φⱼ/∂(zⱼ/cⱼ) at a fixed F, from the last evaluation. */
    final double[] byVariable;

    /** ∂Φⱼ/∂Fⱼ, from the last evaluation. */
    final double[] byFunction;

    private final BoxConstraints bounds;
    private final SmoothedPairs pairs;
    private final int[] withLower;
    private final int[] withUpper;
    private final double[] x;
    private final double[] y;

    BoxResidual(BoxConstraints bounds, Smoothing function) {
        this.bounds = bounds;
        int n = bounds.lower.length;
        pairs = function.newPairs(n);
        withLower = finiteAndNotFixed(bounds.lower);
        withUpper = finiteAndNotFixed(bounds.upper);
        columnScale = new double[n];
        rowScale = new double[n];
        value = new double[n];
        byVariable = new double[n];
        byFunction = new double[n];
        x = new double[n];
        y = new double[n];
        Arrays.fill(columnScale, 1);
        Arrays.fill(rowScale, 1);
    }

    /** Sets the scales from F and F′ at a point. */
    void rescale(double[] z, double[] f, CsrMatrix jacobian) {
        for (int j = 0; j < value.length; j++) {
            columnScale[j] = isFixed(j) ? 0 : Math.max(1, Math.abs(z[j]));
        }
        for (int i = 0; i < value.length; i++) {
            double square = 0;
            double largest = LEAST_ROW_SCALE * Math.abs(f[i]);
            for (int k = jacobian.start[i]; k < jacobian.start[i + 1]; k++) {
                double term = Math.abs(jacobian.value[k]) * columnScale[jacobian.column[k]];
                square += term * term;
                largest = Math.max(largest, term);
            }
            double norm = Double.isFinite(square) ? Math.max(Math.sqrt(square), largest) : largest;
            rowScale[i] = norm >= Double.MIN_NORMAL ? norm : 1;
        }
    }

    /** Computes Φ and its derivatives, and returns its root mean square, which is NaN if F is not finite. */
    double evaluate(double t, double[] z, double[] f) {
        for (int j = 0; j < value.length; j++) {
            boolean fixed = isFixed(j);
            value[j] = fixed ? 0 : f[j] / rowScale[j];
            byFunction[j] = fixed ? 0 : 1 / rowScale[j];
            byVariable[j] = fixed ? 1 : 0;
        }
        compose(t, z, withUpper, bounds.upper, -1);
        compose(t, z, withLower, bounds.lower, 1);
        return Vectors.isFinite(f) ? Math.sqrt(Vectors.dot(value, value) / Math.max(1, value.length)) : Double.NaN;
    }

    /** Φⱼ ← sign·ψ(t, sign·(zⱼ − boundⱼ)/cⱼ, sign·Φⱼ), with the chain rule. */
    private void compose(double t, double[] z, int[] variables, double[] bound, int sign) {
        for (int k = 0; k < variables.length; k++) {
            int j = variables[k];
            x[k] = sign * (z[j] - bound[j]) / columnScale[j];
            y[k] = sign * value[j];
        }
        pairs.evaluateScalars(t, x, y, 0, variables.length);
        for (int k = 0; k < variables.length; k++) {
            int j = variables[k];
            double byY = pairs.b[k] / pairs.w[k];
            value[j] = sign * pairs.psi[k];
            byVariable[j] = pairs.a[k] / pairs.w[k] + byY * byVariable[j];
            byFunction[j] *= byY;
        }
    }

    private boolean isFixed(int j) {
        return bounds.lower[j] == bounds.upper[j];
    }

    private int[] finiteAndNotFixed(double[] bound) {
        int[] variables = new int[bound.length];
        int count = 0;
        for (int j = 0; j < bound.length; j++) {
            if (Double.isFinite(bound[j]) && !isFixed(j)) {
                variables[count++] = j;
            }
        }
        return Arrays.copyOf(variables, count);
    }
}
