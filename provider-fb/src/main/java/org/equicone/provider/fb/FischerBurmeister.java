package org.equicone.provider.fb;

import org.equicone.newton.SmoothingFunction;
import org.equicone.newton.SmoothingTerms;

/** ψ = x + y − w, with w = (x² + y² + 2t²e)^½; then a = w − x and b = w − y. */
final class FischerBurmeister implements SmoothingFunction {
    @Override
    public double rate() {
        return 2;
    }

    @Override
    public void evaluateScalars(double t, double[] x, double[] y, int from, int to, SmoothingTerms out) {
        double[] psi = out.psi();
        double[] a = out.a();
        double[] b = out.b();
        double[] w = out.w();
        double shift = 2 * t * t;
        for (int i = from; i < to; i++) {
            double squareX = x[i] * x[i];
            double squareY = y[i] * y[i];
            double root = Math.sqrt(squareX + squareY + shift);
            // w − |x| = (y² + 2t²)/(w + |x|) does not cancel.
            w[i] = root;
            a[i] = (squareY + shift) / (root + Math.abs(x[i])) + (Math.abs(x[i]) - x[i]);
            b[i] = (squareX + shift) / (root + Math.abs(y[i])) + (Math.abs(y[i]) - y[i]);
            psi[i] = Math.min(x[i], y[i]) - Math.min(a[i], b[i]);
        }
    }

    @Override
    public void evaluate(double t, double[] x, double[] y, int from, int to, SmoothingTerms out) {
        double[] w = out.w();
        double x0 = x[from];
        double y0 = y[from];
        double tailsX = 0;
        double tailsY = 0;
        for (int i = from + 1; i < to; i++) {
            tailsX += x[i] * x[i];
            tailsY += y[i] * y[i];
        }
        double shift = 2 * t * t;
        double head = x0 * x0 + tailsX + y0 * y0 + tailsY + shift;
        // The tail of x² + y², over its head so that no fourth power overflows.
        double unit = 2 / head;
        double square = 0;
        for (int i = from + 1; i < to; i++) {
            w[i] = (x0 * x[i] + y0 * y[i]) * unit;
            square += w[i] * w[i];
        }
        double tail = Math.sqrt(square);
        double low = tail < 0.5 ? head * (1 - tail) : shift + lowSpectralValue(x, y, from, to, w, 1 / tail);
        w[from] = 0.5 * (Math.sqrt(low) + Math.sqrt(head * (1 + tail)));
        double toRoot = 0.5 * head / w[from];
        for (int i = from + 1; i < to; i++) {
            w[i] *= toRoot;
        }
        if (x0 > 0 && x0 * x0 > 4 * tailsX && x0 > y0) {
            subtractInside(w, x, y, shift + y0 * y0 + tailsY, from, to, out.a(), out.b(), out.psi());
        } else if (y0 > 0 && y0 * y0 > 4 * tailsY) {
            subtractInside(w, y, x, shift + x0 * x0 + tailsX, from, to, out.b(), out.a(), out.psi());
        } else {
            double[] a = out.a();
            double[] b = out.b();
            double[] psi = out.psi();
            for (int i = from; i < to; i++) {
                a[i] = w[i] - x[i];
                b[i] = w[i] - y[i];
                psi[i] = x0 > y0 ? y[i] - a[i] : x[i] - b[i];
            }
        }
    }

    /** The small spectral value of x² + y² as ‖x̄ − x₀n‖² + ‖ȳ − y₀n‖², where n = unit·tail. */
    private static double lowSpectralValue(double[] x, double[] y, int from, int to, double[] tail, double unit) {
        double sum = 0;
        for (int i = from + 1; i < to; i++) {
            double n = tail[i] * unit;
            double offX = x[i] - x[from] * n;
            double offY = y[i] - y[from] * n;
            sum += offX * offX + offY * offY;
        }
        return sum;
    }

    /** For p well inside the cone, w − p = L⁻¹(q² + 2t²e) with L = L_{w+p}, which does not cancel. */
    private static void subtractInside(
            double[] w,
            double[] p,
            double[] q,
            double head,
            int from,
            int to,
            double[] lessP,
            double[] lessQ,
            double[] psi) {
        double unit = 1 / (w[from] + p[from]);
        double determinant = 1;
        double first = head * unit;
        for (int i = from + 1; i < to; i++) {
            double slope = (w[i] + p[i]) * unit;
            lessP[i] = 2 * q[from] * q[i] * unit;
            determinant -= slope * slope;
            first -= slope * lessP[i];
        }
        lessP[from] = first / determinant;
        for (int i = from; i < to; i++) {
            lessP[i] -= i == from ? 0 : lessP[from] * (w[i] + p[i]) * unit;
            lessQ[i] = w[i] - q[i];
            psi[i] = q[i] - lessP[i];
        }
    }
}
