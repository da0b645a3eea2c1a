package org.equicone.provider.nr;

import org.equicone.newton.SmoothingFunction;
import org.equicone.newton.SmoothingTerms;

/**
 * ψ = ½(x + y − w), with w = ((x − y)² + 2t²e)^½. Then a = y − ψ and b = x − ψ share the spectral vectors of x − y,
 * and each pair of their spectral values has the product t²/2, which gives the smaller without cancellation.
 */
final class NaturalResidual implements SmoothingFunction {
    @Override
    public double rate() {
        return 1;
    }

    @Override
    public void evaluateScalars(double t, double[] x, double[] y, int from, int to, SmoothingTerms out) {
        double[] psi = out.psi();
        double[] a = out.a();
        double[] b = out.b();
        double[] w = out.w();
        double product = 0.5 * t * t;
        for (int i = from; i < to; i++) {
            double v = x[i] - y[i];
            double root = Math.sqrt(v * v + 4 * product);
            double large = 0.5 * (root + Math.abs(v));
            double small = product / large;
            w[i] = root;
            a[i] = small + 0.5 * (Math.abs(v) - v);
            b[i] = small + 0.5 * (Math.abs(v) + v);
            psi[i] = Math.min(x[i], y[i]) - small;
        }
    }

    @Override
    public void evaluate(double t, double[] x, double[] y, int from, int to, SmoothingTerms out) {
        double[] psi = out.psi();
        double[] a = out.a();
        double[] b = out.b();
        double[] w = out.w();
        double square = 0;
        for (int i = from + 1; i < to; i++) {
            square += (x[i] - y[i]) * (x[i] - y[i]);
        }
        double product = 0.5 * t * t;
        double head = x[from] - y[from];
        double tail = Math.sqrt(square);
        double low = head - tail;
        double high = head + tail;
        double rootLow = Math.sqrt(low * low + 4 * product);
        double rootHigh = Math.sqrt(high * high + 4 * product);
        double smallLow = 2 * product / (rootLow + Math.abs(low));
        double smallHigh = 2 * product / (rootHigh + Math.abs(high));
        double small = smallLow + smallHigh;
        a[from] = 0.5 * (small + 0.5 * ((Math.abs(low) - low) + (Math.abs(high) - high)));
        b[from] = 0.5 * (small + 0.5 * ((Math.abs(low) + low) + (Math.abs(high) + high)));
        w[from] = a[from] + b[from];
        // The tails are ā = −(a₀/w₀)v̄ and b̄ = (b₀/w₀)v̄, for v = x − y.
        double shareA = a[from] / w[from];
        double shareB = b[from] / w[from];
        psi[from] = head > 0 ? y[from] - a[from] : x[from] - b[from];
        for (int i = from + 1; i < to; i++) {
            double v = x[i] - y[i];
            a[i] = -shareA * v;
            b[i] = shareB * v;
            w[i] = a[i] + b[i];
            psi[i] = shareA * x[i] + shareB * y[i];
        }
    }
}
