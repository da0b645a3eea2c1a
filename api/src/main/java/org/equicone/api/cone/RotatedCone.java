package org.equicone.api.cone;

import java.util.Arrays;

/** The rotated second-order cone {(u, v, z) : 2uv ≥ ‖z‖², u ≥ 0, v ≥ 0}, which is self-dual. */
public final class RotatedCone implements ConeGeometry {
    private static final double ROOT_HALF = Math.sqrt(0.5);

    private final SecondOrderCone upright = new SecondOrderCone();

    @Override
    public String label() {
        return "rotated";
    }

    @Override
    public ConeGeometry dual() {
        return this;
    }

    @Override
    public boolean isEntrywise() {
        return false;
    }

    @Override
    public int leastSize() {
        return 2;
    }

    @Override
    public void project(double[] v, int from, int to) {
        // Membership is tested before the rotation, which would round away the smaller of u and v.
        if (v[from] >= 0 && v[from + 1] >= 0 && Norms.euclidean(v, from + 2, to) <= largestNorm(v, from)) {
            return;
        }
        rotate(v, from);
        upright.project(v, from, to);
        rotate(v, from);
    }

    /** The automorphisms (u/p, v/q, z/√(pq)) let u and v keep different sizes. */
    @Override
    public void normalize(double[] v, double[] sizes, int from, int to) {
        double mean = Math.sqrt(sizes[from]) * Math.sqrt(sizes[from + 1]);
        if (mean > 0) {
            double growth = Math.max(1, Norms.infinity(sizes, from + 2, to) / mean);
            sizes[from] *= growth;
            sizes[from + 1] *= growth;
            Arrays.fill(sizes, from + 2, to, mean * growth);
            Norms.divide(v, sizes, from, to);
        } else {
            ConeGeometry.super.normalize(v, sizes, from, to);
        }
    }

    /** Here u and v move by their own terms alone, so that a large u cannot excuse a v of zero. */
    @Override
    public double backwardError(double[] v, double[] terms, int from, int to) {
        double size = Norms.euclidean(terms, from + 2, to) + Math.sqrt(terms[from]) * Math.sqrt(terms[from + 1]);
        return Math.max(
                Norms.relative(Norms.euclidean(v, from + 2, to) - largestNorm(v, from), size),
                Math.max(Norms.relative(-v[from], terms[from]), Norms.relative(-v[from + 1], terms[from + 1])));
    }

    /** √(2uv), with a negative u or v taken as zero. */
    private static double largestNorm(double[] v, int at) {
        return Math.sqrt(2 * Math.max(v[at], 0)) * Math.sqrt(Math.max(v[at + 1], 0));
    }

    /** (u, v) ↦ (u + v, u − v)/√2, which is its own inverse. */
    private static void rotate(double[] v, int at) {
        double u = v[at];
        v[at] = ROOT_HALF * (u + v[at + 1]);
        v[at + 1] = ROOT_HALF * (u - v[at + 1]);
    }
}
