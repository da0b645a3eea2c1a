package org.equicone.api.cone;

import java.util.Arrays;

/** The second-order cone {(t, z) : t ≥ ‖z‖}, which is self-dual. */
public final class SecondOrderCone implements ConeGeometry {
    @Override
    public String label() {
        return "second-order";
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
        return 1;
    }

    @Override
    public void project(double[] v, int from, int to) {
        double head = v[from];
        double tail = Norms.euclidean(v, from + 1, to);
        if (tail <= -head) {
            Arrays.fill(v, from, to, 0);
        } else if (!(tail <= head)) {
            v[from] = 0.5 * head + 0.5 * tail;
            double shrink = v[from] / tail;
            for (int i = from + 1; i < to; i++) {
                v[i] *= shrink;
            }
        }
    }

    @Override
    public double backwardError(double[] v, double[] terms, int from, int to) {
        return Norms.relative(Norms.euclidean(v, from + 1, to) - v[from], Norms.euclidean(terms, from, to));
    }

    /**
     * On the boundary, a tail entry of relative size √ε changes ‖z‖ by only ε. A ray that relies on such an entry may
     * belong to a weakly infeasible problem, and proves nothing.
     */
    @Override
    public double ambiguity(double[] v, double[] terms, double noise, int from, int to) {
        double least = 1;
        if (v[from] > noise * terms[from]) {
            double slack = Math.max(0, v[from] - Norms.euclidean(v, from + 1, to));
            for (int i = from + 1; i < to; i++) {
                if (Math.abs(v[i]) > noise * terms[i]) {
                    least = Math.min(least, (slack + v[i] / v[from] * v[i]) / terms[from]);
                }
            }
        }
        return least;
    }
}
