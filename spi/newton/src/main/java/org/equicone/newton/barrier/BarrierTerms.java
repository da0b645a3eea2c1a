package org.equicone.newton.barrier;

/** Formulas that the exponential and power barriers share. */
final class BarrierTerms {
    private BarrierTerms() {}

    /** The positive solution of p² − vp = c for c &gt; 0, without cancellation. */
    static double positiveRoot(double v, double c) {
        double larger = 0.5 * (Math.abs(v) + Math.sqrt(v * v + 4 * c));
        return v >= 0 ? larger : c / larger;
    }

    static void set(double[] v, int at, double first, double second, double third) {
        v[at] = first;
        v[at + 1] = second;
        v[at + 2] = third;
    }

    /**
     * Takes a direction to the relative coordinates (dp₀/p₀, dp₁/p₁, dp₂), in which the derivatives are simplest. It also
     * takes a gradient back from them.
     */
    static void divideByPoint(double[] v, double[] p, int at) {
        v[0] /= p[at];
        v[1] /= p[at + 1];
    }

    /**
     * Adds μ∇³(−ln g)[u, v] to out, for a function g with ∇²g = −κccᵀ and c = (1/p₀, −1/p₁, 0). All vectors are in
     * the relative coordinates of {@link #divideByPoint}.
     *
     * @param multiplier μ/g
     * @param gradient ∇g
     * @param logSlope ∂ln κ/∂ln p₀; κ is homogeneous of degree 1 in (p₀, p₁)
     */
    static void addThirdDerivative(
            double mu,
            double multiplier,
            double[] gradient,
            double kappa,
            double logSlope,
            double[] u,
            double[] v,
            double[] out) {
        double inverse = multiplier / mu;
        double gu = (gradient[0] * u[0] + gradient[1] * u[1] + gradient[2] * u[2]) * inverse;
        double gv = (gradient[0] * v[0] + gradient[1] * v[1] + gradient[2] * v[2]) * inverse;
        double cu = u[0] - u[1];
        double cv = v[0] - v[1];
        double along = -multiplier * (2 * gu * gv + kappa * inverse * cu * cv);
        double mixed = gu * cv + gv * cu;
        double curved = multiplier * kappa;
        out[0] += along * gradient[0] + curved * (logSlope * cu * cv - u[0] * cv - v[0] * cu - mixed);
        out[1] += along * gradient[1] + curved * ((1 - logSlope) * cu * cv + u[1] * cv + v[1] * cu + mixed);
        out[2] += along * gradient[2];
    }
}
