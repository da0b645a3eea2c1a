package org.equicone.api.cone;

/**
 * The exponential cone, the closure of {(u, v, w) : u ≥ v·exp(w/v), v &gt; 0}, or its dual, which holds (u, v, w) when
 * (e·u, −w, −v) lies in the exponential cone.
 */
public final class ExponentialCone extends NonsymmetricCone {
    /** Beyond this |w/v|, the boundary differs from a flat face by less than rounding error. */
    private static final double FLAT = 50;

    public ExponentialCone(boolean isDual) {
        super(isDual);
    }

    @Override
    public String label() {
        return isDual ? "dual exponential" : "exponential";
    }

    @Override
    public ConeGeometry dual() {
        return new ExponentialCone(!isDual);
    }

    /** The automorphisms (u/p, v/q, (w − v·ln(p/q))/q) let u keep a size of its own; in the dual, v and w swap. */
    @Override
    public void normalize(double[] v, double[] sizes, int from, int to) {
        double shared = Math.max(sizes[from + 1], sizes[from + 2]);
        if (sizes[from] > 0 && shared > 0) {
            v[from + (isDual ? 1 : 2)] -= v[from + (isDual ? 2 : 1)] * logRatio(sizes[from], shared);
            sizes[from + 1] = shared;
            sizes[from + 2] = shared;
            Norms.divide(v, sizes, from, to);
        } else {
            super.normalize(v, sizes, from, to);
        }
    }

    @Override
    boolean contains(double[] p) {
        return p[0] >= 0 && p[1] >= 0 && p[2] <= (p[1] == 0 ? 0 : p[1] * logRatio(p[0], p[1]));
    }

    @Override
    double[] dualToPrimal(double[] p) {
        return new double[] {Math.E * p[0], -p[2], -p[1]};
    }

    /**
     * Writes p = s(eʳ, 1, r) + d(−e⁻ʳ, 1 − r, 1), a point of the boundary plus a normal there, with s, d &gt; 0. The last
     * two entries give s and d, and the first is then an increasing equation in r (Friberg, "Projection onto the
     * exponential cone: a univariate root-finding problem", 2023).
     */
    @Override
    double[] nearestOnBoundary(double[] p) {
        double low = p[2] > 0 ? 1 - p[1] / p[2] : Double.NEGATIVE_INFINITY;
        double high = p[1] > 0 ? p[2] / p[1] : Double.POSITIVE_INFINITY;
        if ((p[1] <= 0 && p[2] <= 0) || low >= FLAT || high <= -FLAT) {
            return new double[] {Math.max(p[0], 0), Math.max(p[1], 0), Math.min(p[2], 0)};
        }
        // The equation is nearly solved at the upper end for a point near the cone, and at the lower near its polar.
        double start = p[0] > 0 && p[1] > 0 ? logRatio(p[0], p[1]) : p[2] > 0 ? low : high;
        double r = zeroOf(new FirstEntry(p), Math.max(low, -FLAT), Math.min(high, FLAT), start);
        double determinant = r * r - r + 1;
        if (r > 0) {
            // Here s may be lost to cancellation, and eʳ would magnify the loss.
            double u = Math.max(0, p[0] + (p[2] - r * p[1]) / determinant * Math.exp(-r));
            return new double[] {u, u * Math.exp(-r), u * Math.exp(-r) * r};
        }
        double s = Math.max(0, (p[1] + (r - 1) * p[2]) / determinant);
        return new double[] {s * Math.exp(r), s, s * r};
    }

    /** The smaller of the errors for the face v = 0, w ≤ 0 and for the inequality w ≤ v·ln(u/v). */
    @Override
    double primalBackwardError(double[] p, double[] terms) {
        double error = Math.max(Norms.relative(Math.abs(p[1]), terms[1]), Norms.relative(p[2], terms[2]));
        if (p[0] > 0 && p[1] > 0) {
            double log = logRatio(p[0], p[1]);
            error = Math.min(error, Norms.relative(p[2] - p[1] * log, terms[2] + p[1] * (1 + Math.abs(log))));
        }
        return Math.max(error, Norms.relative(-p[0], terms[0]));
    }

    /** ln(a/b), even where the quotient is out of range. */
    private static double logRatio(double a, double b) {
        double ratio = a / b;
        return ratio >= Double.MIN_NORMAL && ratio <= Double.MAX_VALUE ? Math.log(ratio) : Math.log(a) - Math.log(b);
    }

    /** s·eʳ − d·e⁻ʳ − p₀ as a function of r. */
    private static final class FirstEntry implements Increasing {
        private final double[] p;

        FirstEntry(double[] p) {
            this.p = p;
        }

        @Override
        public double at(double r, double[] slope) {
            double determinant = r * r - r + 1;
            double s = p[1] + (r - 1) * p[2];
            double d = p[2] - r * p[1];
            double growth = Math.exp(r);
            double value = (s * growth - d / growth) / determinant;
            slope[0] = ((s + p[2]) * growth + (d + p[1]) / growth - value * (2 * r - 1)) / determinant;
            return value - p[0];
        }
    }
}
