package org.equicone.newton.barrier;

import static org.equicone.newton.barrier.BarrierTerms.positiveRoot;
import static org.equicone.newton.barrier.BarrierTerms.set;

/**
 * The power cone, with f(p) = −ln(m² − p₂²) − β ln p₀ − α ln p₁, where m = p₀^α p₁^β and β = 1 − α (Chares, "Cones and
 * interior-point algorithms for structured convex optimization involving powers and exponentials", 2009).
 *
 * <p>Near the boundary m² − p₂² would be lost to cancellation, so d = μp₂²/(m² − p₂²) is carried instead. The state is
 * (d, m, unused).
 */
public final class PowerBarrier implements Barrier {
    /** A smaller d/μ changes nothing in floating point. */
    private static final double NEGLIGIBLE = 1e-17;

    private final double alpha;
    private final double beta;

    public PowerBarrier(double alpha) {
        this.alpha = alpha;
        beta = 1 - alpha;
    }

    /**
     * With s = μ + d, the conditions for the proximal point are
     *
     * <pre>p₀(p₀ − v₀) = 2αs + βμ,   p₁(p₁ − v₁) = 2βs + αμ,   p₂(1 + 2s/m²) = v₂,   p₂² = m²d/s.</pre>
     *
     * They leave one equation in d: (m + 2s/m)² = v₂²(1 + μ/d).
     */
    @Override
    public void proximalPoint(
            double mu, double v0, double v1, double v2, double[] p, double[] q, double[] state, int at) {
        double last = state[at];
        RootSearch search =
                new RootSearch(v2 == 0 ? 0 : last > 0 && last < Double.MAX_VALUE ? last : mu, NEGLIGIBLE * mu);
        while (true) {
            // Each rate is the derivative of a logarithm by ln d.
            double d = search.x;
            double s = mu + d;
            double c0 = 2 * alpha * s + beta * mu;
            double c1 = 2 * beta * s + alpha * mu;
            double p0 = positiveRoot(v0, c0);
            double p1 = positiveRoot(v1, c1);
            double m = mean(p0, p1);
            double p0Rate = 2 * alpha * d / (p0 * p0 + c0);
            double p1Rate = 2 * beta * d / (p1 * p1 + c1);
            double meanRate = alpha * p0Rate + beta * p1Rate;
            double dualMean = 2 * s / m;
            double sum = m + dualMean;
            double pole = v2 * v2 * (mu / d);
            double value = (sum - v2) * (sum + v2) - pole;
            double slope = 2 * sum * ((m - dualMean) * meanRate + 2 * d / m) + pole;
            if (!search.advance(value, slope, pole)) {
                double step = search.correction;
                d += d * step;
                s = mu + d;
                m += m * meanRate * step;
                dualMean = 2 * s / m;
                p0 += p0 * p0Rate * step;
                p1 += p1 * p1Rate * step;
                double share = v2 / (m + dualMean);
                set(p, at, p0, p1, share * m);
                set(q, at, (2 * alpha * s + beta * mu) / p0, (2 * beta * s + alpha * mu) / p1, -share * dualMean);
                set(state, at, d, m, 0);
                return;
            }
        }
    }

    /** The first logarithm is split as −ln(m − |p₂|) − ln(m + |p₂|), each of a concave function. */
    @Override
    public int hessianFactor(double mu, double[] p, double[] state, int at, double[] factor) {
        double s = mu + state[at];
        double m = state[at + 1];
        double root = Math.sqrt(mu);
        double far = 1 + Math.abs(p[at + 2]) / m;
        double sign = p[at + 2] < 0 ? -1 : 1;
        double near = s * far / root;
        double curvature = Math.sqrt(2 * s * alpha * beta);
        double first = 1 / p[at];
        double second = 1 / p[at + 1];
        set(factor, 0, near * alpha * first, near * beta * second, -near * sign / m);
        set(factor, 3, curvature * first, -curvature * second, 0);
        set(factor, 6, root / far * alpha * first, root / far * beta * second, root / far * sign / m);
        set(factor, 9, Math.sqrt(beta * mu) * first, 0, 0);
        set(factor, 12, 0, Math.sqrt(alpha * mu) * second, 0);
        return 5;
    }

    @Override
    public void thirdDerivative(double mu, double[] p, double[] state, int at, double[] u, double[] v, double[] out) {
        double m = state[at + 1];
        double far = m + Math.abs(p[at + 2]);
        double kappa = alpha * beta * m;
        double[] gradient = {alpha * m, beta * m, p[at + 2] < 0 ? 1 : -1};
        BarrierTerms.divideByPoint(u, p, at);
        BarrierTerms.divideByPoint(v, p, at);
        set(out, 0, -2 * beta * mu * u[0] * v[0], -2 * alpha * mu * u[1] * v[1], 0);
        BarrierTerms.addThirdDerivative(mu, (mu + state[at]) / m * (far / m), gradient, kappa, alpha, u, v, out);
        gradient[2] = -gradient[2];
        BarrierTerms.addThirdDerivative(mu, mu / far, gradient, kappa, alpha, u, v, out);
        BarrierTerms.divideByPoint(out, p, at);
    }

    /** After p₀ and p₁ are made nonnegative, the shortest of three moves: towards zero in p₂, up in p₀, and up in p₁. */
    @Override
    public double violation(double v0, double v1, double v2, boolean dual, double enough) {
        if (dual) {
            return violation(v0 / alpha, v1 / beta, v2, false, enough);
        }
        double negative = Math.max(0, -Math.min(v0, v1));
        double p0 = Math.max(0, v0);
        double p1 = Math.max(0, v1);
        double w = Math.abs(v2);
        double bound = w - mean(p0, p1);
        if (bound > enough && bound > negative) {
            double raiseFirst = w * Math.pow(w / p1, beta / alpha) - p0;
            bound = Math.min(bound, Math.min(raiseFirst, w * Math.pow(w / p0, alpha / beta) - p1));
        }
        return Math.max(bound, negative);
    }

    @Override
    public double centre(int entry) {
        return entry == 2 ? 0 : Math.sqrt(1 + (entry == 0 ? alpha : beta));
    }

    @Override
    public void shrinkInto(double[] v, int at, boolean dual) {
        double p0 = Math.max(0, v[at]);
        double p1 = Math.max(0, v[at + 1]);
        double largest = dual ? mean(p0 / alpha, p1 / beta) : mean(p0, p1);
        set(v, at, p0, p1, Math.max(-largest, Math.min(largest, v[at + 2])));
    }

    private double mean(double p0, double p1) {
        return p0 == 0 || p1 == 0 ? 0 : p1 * Math.exp(alpha * Math.log(p0 / p1));
    }
}
