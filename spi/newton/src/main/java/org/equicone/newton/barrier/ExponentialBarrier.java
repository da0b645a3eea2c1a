package org.equicone.newton.barrier;

import static org.equicone.newton.barrier.BarrierTerms.positiveRoot;
import static org.equicone.newton.barrier.BarrierTerms.set;

/**
 * The exponential cone, with f(p) = −ln g − ln p₀ − ln p₁, where g = p₁r − p₂ and r = ln(p₀/p₁).
 *
 * <p>Near the boundary g would be lost to cancellation, so its multiplier λ = μ/g is carried instead. The state is (λ,
 * r, λ/p₁).
 */
public final class ExponentialBarrier implements Barrier {
    private static final double[] CENTRE = {1.290927709856958, 0.805102001584795, -0.827838399065679};

    /**
     * The conditions for the proximal point are
     *
     * <pre>p₀(p₀ − v₀) = λp₁ + μ,   p₁ − v₁ = λ(r − 1) + μ/p₁,   p₂ = v₂ − λ = p₁r − μ/λ.</pre>
     *
     * Eliminating r from the last two leaves the ellipse p₁² + λp₁ + λ² − v₁p₁ − v₂λ = 2μ. The ratio θ = λ/p₁ picks a
     * point on it, and the difference of those two conditions is then one equation in θ.
     */
    @Override
    public void proximalPoint(
            double mu, double v0, double v1, double v2, double[] p, double[] q, double[] state, int at) {
        double last = state[at + 2];
        RootSearch search = new RootSearch(last > 0 && last < Double.MAX_VALUE ? last : 1, Double.MIN_NORMAL);
        while (true) {
            // (p₁, λ) = sum·(first, second), and each rate is the derivative of a logarithm by ln θ.
            double first = 1 / (1 + search.x);
            double second = search.x * first;
            double product = first * second;
            double linear = first * v1 + second * v2;
            double root = Math.sqrt(linear * linear + 8 * mu * (1 - product));
            double sum = linear >= 0 ? (linear + root) / (2 - 2 * product) : 4 * mu / (root - linear);
            double p1 = sum * first;
            double lambda = sum * second;
            double c = lambda * p1 + mu;
            double p0 = positiveRoot(v0, c);
            double r = Math.log(p0 / p1);
            double sumRate = product * (v2 - v1 + (first - second) * sum) / root;
            double p1Rate = sumRate - second;
            double lambdaRate = sumRate + first;
            double p0Rate = lambda * p1 * (p1Rate + lambdaRate) / (p0 * p0 + c);
            double g = mu / lambda;
            double bound = mu / p1;
            double value = sum * r - p1 + (v1 - v2) + bound - g;
            double slope = sum * (sumRate * r + p0Rate - p1Rate) - (p1 + bound) * p1Rate + g * lambdaRate;
            if (!search.advance(value, slope, g * lambdaRate)) {
                double step = search.correction;
                p0 += p0 * p0Rate * step;
                p1 += p1 * p1Rate * step;
                lambda += lambda * lambdaRate * step;
                r += (p0Rate - p1Rate) * step;
                p[at] = p0;
                p[at + 1] = p1;
                p[at + 2] = lambda > p1 ? p1 * r - mu / lambda : v2 - lambda;
                q[at] = (lambda * p1 + mu) / p0;
                q[at + 1] = lambda * (r - 1) + mu / p1;
                q[at + 2] = -lambda;
                set(state, at, lambda, r, search.x);
                return;
            }
        }
    }

    @Override
    public int hessianFactor(double mu, double[] p, double[] state, int at, double[] factor) {
        double lambda = state[at];
        double root = Math.sqrt(mu);
        double normal = lambda / root;
        double curvature = Math.sqrt(lambda * p[at + 1]);
        set(factor, 0, normal * p[at + 1] / p[at], normal * (state[at + 1] - 1), -normal);
        set(factor, 3, curvature / p[at], -curvature / p[at + 1], 0);
        set(factor, 6, root / p[at], 0, 0);
        set(factor, 9, 0, root / p[at + 1], 0);
        return 4;
    }

    @Override
    public void thirdDerivative(double mu, double[] p, double[] state, int at, double[] u, double[] v, double[] out) {
        double p1 = p[at + 1];
        double[] gradient = {p1, p1 * (state[at + 1] - 1), -1};
        BarrierTerms.divideByPoint(u, p, at);
        BarrierTerms.divideByPoint(v, p, at);
        set(out, 0, -2 * mu * u[0] * v[0], -2 * mu * u[1] * v[1], 0);
        BarrierTerms.addThirdDerivative(mu, state[at], gradient, p1, 0, u, v, out);
        BarrierTerms.divideByPoint(out, p, at);
    }

    /** The shortest of three moves: onto the face p₁ = 0, down in p₂, and up in p₀. */
    @Override
    public double violation(double v0, double v1, double v2, boolean dual, double enough) {
        if (dual) {
            return violation(Math.E * v0, -v2, -v1, false, enough);
        }
        double bound = Math.max(Math.abs(v1), Math.max(v2, -v0));
        if (v0 > 0 && v1 > 0) {
            bound = Math.min(bound, Math.max(0, v2 - v1 * Math.log(v0 / v1)));
        }
        return bound > enough && v1 > 0 ? Math.min(bound, Math.max(0, v1 * Math.exp(v2 / v1) - v0)) : bound;
    }

    @Override
    public double centre(int entry) {
        return CENTRE[entry];
    }

    @Override
    public void shrinkInto(double[] v, int at, boolean dual) {
        double u = Math.max(0, dual ? Math.E * v[at] : v[at]);
        double s = u == 0 ? 0 : Math.max(0, dual ? -v[at + 2] : v[at + 1]);
        double w = dual ? -v[at + 1] : v[at + 2];
        if (w == 0) {
            s = Math.min(s, u);
        } else {
            w = Math.min(w, s == 0 ? 0 : s * Math.log(u / s));
        }
        set(v, at, Math.max(0, v[at]), dual ? -w : s, dual ? -s : w);
    }
}
