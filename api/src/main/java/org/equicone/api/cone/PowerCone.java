package org.equicone.api.cone;

/**
 * The power cone {(u, v, w) : u^α v^(1−α) ≥ |w|, u ≥ 0, v ≥ 0} with 0 &lt; α &lt; 1, or its dual, which holds (u, v, w)
 * when (u/α, v/(1 − α), w) lies in the power cone.
 */
public final class PowerCone extends NonsymmetricCone {
    /** A smaller |w| is below the rounding error of a point whose largest entry is 1. */
    private static final double NEGLIGIBLE = 1e-20;

    /** Beyond this |ln λ|, the projection no longer changes in floating point. */
    private static final double WIDEST_LOG = 100;

    private final double alpha;

    public PowerCone(boolean isDual, double alpha) {
        super(isDual);
        this.alpha = alpha;
    }

    @Override
    public String label() {
        return isDual ? "dual power" : "power";
    }

    @Override
    public ConeGeometry dual() {
        return new PowerCone(!isDual, alpha);
    }

    @Override
    public boolean hasExponent() {
        return true;
    }

    @Override
    public ConeGeometry withExponent(double exponent) {
        return new PowerCone(isDual, exponent);
    }

    /** The automorphisms (u/p, v/q, w/(p^α q^(1−α))) let u and v keep different sizes. */
    @Override
    public void normalize(double[] v, double[] sizes, int from, int to) {
        double mean = mean(sizes[from], sizes[from + 1]);
        if (mean > 0) {
            double growth = Math.max(1, sizes[from + 2] / mean);
            sizes[from] *= growth;
            sizes[from + 1] *= growth;
            sizes[from + 2] = mean * growth;
            Norms.divide(v, sizes, from, to);
        } else {
            super.normalize(v, sizes, from, to);
        }
    }

    @Override
    boolean contains(double[] p) {
        return p[0] >= 0 && p[1] >= 0 && Math.abs(p[2]) <= mean(p[0], p[1]);
    }

    @Override
    double[] dualToPrimal(double[] p) {
        return new double[] {p[0] / alpha, p[1] / (1 - alpha), p[2]};
    }

    /**
     * With the multiplier written as λ|w|, the nearest point has |w| = |p₂|/(1 + λ), u² − p₀u = αλw² and v² − p₁v =
     * (1 − α)λw². That it lies on the boundary is then one increasing equation in ln λ.
     */
    @Override
    double[] nearestOnBoundary(double[] p) {
        if (Math.abs(p[2]) < NEGLIGIBLE) {
            return new double[] {Math.max(p[0], 0), Math.max(p[1], 0), 0};
        }
        double mean = mean(p[0], p[1]);
        double start = mean > 0 ? Math.log(Math.max(Math.abs(p[2]) / mean - 1, NEGLIGIBLE)) : 0;
        double lambda = Math.exp(zeroOf(new LogSlack(p), -WIDEST_LOG, WIDEST_LOG, start));
        double w = Math.abs(p[2]) / (1 + lambda);
        return new double[] {
            w * root(p[0] / w, alpha * lambda), w * root(p[1] / w, (1 - alpha) * lambda), Math.copySign(w, p[2])
        };
    }

    /** Here u and v move by their own terms alone, so that a large u cannot excuse a v of zero. */
    @Override
    double primalBackwardError(double[] p, double[] terms) {
        return Math.max(
                Norms.relative(Math.abs(p[2]) - mean(p[0], p[1]), terms[2] + mean(terms[0], terms[1])),
                Math.max(Norms.relative(-p[0], terms[0]), Norms.relative(-p[1], terms[1])));
    }

    /** The weighted geometric mean, with a negative number taken as zero. */
    private double mean(double u, double v) {
        return u == v ? Math.max(u, 0) : Math.pow(Math.max(u, 0), alpha) * Math.pow(Math.max(v, 0), 1 - alpha);
    }

    /** The positive solution of b² − vb = c, without cancellation. */
    private static double root(double v, double c) {
        double larger = 0.5 * (Math.abs(v) + Math.sqrt(v * v + 4 * c));
        return v >= 0 ? larger : c / larger;
    }

    /** ln(u^α v^(1−α)/|w|) as a function of ln λ. */
    private final class LogSlack implements Increasing {
        private final double[] p;

        LogSlack(double[] p) {
            this.p = p;
        }

        @Override
        public double at(double logLambda, double[] slope) {
            double lambda = Math.exp(logLambda);
            double value = 0;
            slope[0] = 0;
            for (int i = 0; i < 2; i++) {
                double weight = i == 0 ? alpha : 1 - alpha;
                double given = p[i] / Math.abs(p[2]);
                double ratio = root(given * (1 + lambda), weight * lambda);
                value += weight * Math.log(ratio);
                slope[0] += weight * lambda * (given * ratio + weight) / (ratio * ratio + weight * lambda);
            }
            return value;
        }
    }
}
