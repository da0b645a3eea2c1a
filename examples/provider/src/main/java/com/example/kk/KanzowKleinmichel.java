package com.example.kk;

import org.equicone.newton.SmoothingFunction;
import org.equicone.newton.SmoothingTerms;

/**
 * ψ = x + y − w with w = ((x − y)² + τ x∘y + k t²e)^½. The family runs from twice the natural residual at τ = 0 to
 * Fischer-Burmeister at τ = 2.
 *
 * <p>With r = τ/2 − 1 and s² = 1 − r², w² = (x + ry)² + s²y² + k t²e, so a = w − (x + ry) and b = w − (y + rx).
 */
final class KanzowKleinmichel implements SmoothingFunction {
    private static final double TAU = 1;
    private static final double R = TAU / 2 - 1;
    private static final double S2 = 1 - R * R;

    /** Makes ψ vanish where x∘y = t²e. */
    private static final double K = 4 - TAU;

    @Override
    public double rate() {
        return K;
    }

    @Override
    public void evaluate(double t, double[] x, double[] y, int from, int to, SmoothingTerms out) {
        root(t, x, y, from, to, out.w());
        lessArgument(t, x, y, from, to, out.w(), out.a());
        lessArgument(t, y, x, from, to, out.w(), out.b());
        // ψ = (1 − r)y − a = (1 − r)x − b; the form with the smaller terms loses fewer digits.
        double[] smaller = x[from] > y[from] ? y : x;
        double[] term = x[from] > y[from] ? out.a() : out.b();
        for (int i = from; i < to; i++) {
            out.psi()[i] = (1 - R) * smaller[i] - term[i];
        }
    }

    /** w, from the two spectral values of w², each a sum of squares along the unit tail n of w². */
    private static void root(double t, double[] x, double[] y, int from, int to, double[] w) {
        double u0 = x[from] + R * y[from];
        double head = K * t * t + u0 * u0 + S2 * y[from] * y[from];
        double square = 0;
        for (int i = from + 1; i < to; i++) {
            double u = x[i] + R * y[i];
            head += u * u + S2 * y[i] * y[i];
            w[i] = 2 * (u0 * u + S2 * y[from] * y[i]);
            square += w[i] * w[i];
        }
        double tail = Math.sqrt(square);
        double low = head - tail;
        if (tail > head / 2) {
            low = K * t * t;
            for (int i = from + 1; i < to; i++) {
                double offU = x[i] + R * y[i] - u0 * w[i] / tail;
                double offY = y[i] - y[from] * w[i] / tail;
                low += offU * offU + S2 * offY * offY;
            }
        }
        w[from] = (Math.sqrt(low) + Math.sqrt(head + tail)) / 2;
        for (int i = from + 1; i < to; i++) {
            w[i] /= 2 * w[from];
        }
    }

    /** d = w − u for u = p + rq. Well inside the cone that cancels, so there (w + u)∘d = s²q² + k t²e is solved. */
    private static void lessArgument(double t, double[] p, double[] q, int from, int to, double[] w, double[] d) {
        double u0 = p[from] + R * q[from];
        double tailU = 0;
        double first = K * t * t + S2 * q[from] * q[from];
        double pivot = w[from] + u0;
        double sum0 = pivot;
        d[from] = w[from] - u0;
        for (int i = from + 1; i < to; i++) {
            double u = p[i] + R * q[i];
            tailU += u * u;
            d[i] = w[i] - u;
            first += S2 * q[i] * (q[i] - 2 * q[from] * (w[i] + u) / sum0);
            pivot -= (w[i] + u) * (w[i] + u) / sum0;
        }
        if (u0 > 2 * Math.sqrt(tailU)) {
            d[from] = first / pivot;
            for (int i = from + 1; i < to; i++) {
                d[i] = (2 * S2 * q[from] * q[i] - d[from] * (w[i] + p[i] + R * q[i])) / sum0;
            }
        }
    }
}
