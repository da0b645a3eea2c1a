package org.equicone.search.local;

import java.util.Arrays;
import org.equicone.api.ConeKind;
import org.equicone.api.Cones;
import org.equicone.api.Jacobian;
import org.equicone.api.Point;
import org.equicone.api.SparseMatrix;
import org.equicone.api.SparsePattern;
import org.equicone.api.VariationalInequality;
import org.equicone.api.VectorFunction;
import org.equicone.api.cone.DenseVectors;

/**
 * The feasible points at which the binding constraints keep the values that they have at a solution. Binding are the
 * equations, and the rows and cones with a clearly nonzero multiplier. Only matrix-vector products are used.
 */
final class ActiveSurface {
    /** A smaller multiplier or slack, in units of the row's gradient, may be 0 but for the solver's tolerance. */
    private static final double CLEAR = 1e-4;

    /** The relative distance from the surface at which a point is on it. */
    private static final double NEAR = 1e-11;

    private static final int GAUSS_NEWTON_STEPS = 12;
    private static final int LEAST_SQUARES_STEPS = 300;

    /** The multiplications that the search for a direction may take: about a tenth of a second. */
    private static final long WORK = 100_000_000;

    private final VectorFunction g;
    private final Cones cones;
    private final double[] values;
    private final SparseMatrix gradients;
    private final double[] norms;
    private final boolean[] binding;
    private double slack;
    private long work;

    ActiveSurface(VariationalInequality problem, Point point) {
        g = problem.constraints();
        cones = problem.cones();
        double[] x = point.x();
        double[] y = point.y();
        values = g.apply(x);
        gradients = jacobian(g, x);
        norms = rowNorms(gradients);
        binding = new boolean[y.length];
        double size = sizeAtLeastOne(x);
        for (int block = 0; block < cones.blocks(); block++) {
            ConeKind kind = cones.kind(block);
            boolean any = false;
            for (int i = cones.start(block); i < cones.start(block + 1); i++) {
                double force = Math.abs(y[i]) * norms[i];
                binding[i] = kind == ConeKind.ZERO
                        || (force > CLEAR && (kind != ConeKind.NONNEGATIVE || force > values[i] / norms[i]));
                any |= binding[i];
                slack += force * NEAR * size;
            }
            if (kind != ConeKind.NONNEGATIVE) {
                Arrays.fill(binding, cones.start(block), cones.start(block + 1), any);
            }
        }
    }

    /** By how much the objective can change within the distance {@link #NEAR} of the surface. */
    double slack() {
        return slack;
    }

    boolean hasWorkLeft() {
        return work < WORK;
    }

    /** The projection of a vector onto the tangent space. */
    double[] tangent(double[] v) {
        double[] projected = v.clone();
        DenseVectors.axpy(-1, leastNorm(gradients, norms, binding, gradients.times(v)), projected);
        return DenseVectors.dot(projected, projected) > NEAR * DenseVectors.dot(v, v)
                ? projected
                : new double[v.length];
    }

    /** A direction away from the inequalities that are met with neither slack nor multiplier. */
    double[] inward() {
        double[] weights = new double[values.length];
        Arrays.setAll(weights, i -> !binding[i] && Math.abs(values[i]) < CLEAR * norms[i] ? 1 / norms[i] : 0);
        return gradients.transposeTimes(weights);
    }

    /** Moves a point onto the surface by Gauss–Newton steps, and tells whether it arrived. */
    boolean restore(double[] x) {
        boolean[] held = binding.clone();
        for (int step = 0; step < GAUSS_NEWTON_STEPS; step++) {
            double[] current = g.apply(x);
            if (!Double.isFinite(sizeAtLeastOne(current))) {
                return false;
            }
            SparseMatrix a = jacobian(g, x);
            double[] lengths = rowNorms(a);
            double[] errors = cones.project(current);
            double distance = 0;
            for (int i = 0; i < errors.length; i++) {
                errors[i] = (binding[i] ? values[i] : errors[i]) - current[i];
                held[i] |= errors[i] != 0;
                distance = Math.max(distance, Math.abs(errors[i]) / lengths[i]);
            }
            if (distance <= NEAR * sizeAtLeastOne(x)) {
                return true;
            }
            DenseVectors.axpy(1, leastNorm(a, lengths, held, errors), x);
        }
        return false;
    }

    /** The shortest d with Ad = b in the chosen rows, by conjugate gradients for least squares on rows of unit length. */
    private double[] leastNorm(SparseMatrix a, double[] lengths, boolean[] chosen, double[] b) {
        double[] d = new double[a.columns()];
        double[] weights = new double[b.length];
        Arrays.setAll(weights, i -> chosen[i] ? 1 / (lengths[i] * lengths[i]) : 0);
        double[] weighted = new double[b.length];
        Arrays.setAll(weighted, i -> weights[i] * b[i]);
        double[] p = a.transposeTimes(weighted);
        double first = DenseVectors.dot(p, p);
        double square = first;
        work += a.pattern().entries() + d.length;
        for (int k = 0; k < LEAST_SQUARES_STEPS && square > NEAR * NEAR * first; k++) {
            double[] q = a.times(p);
            double curvature = 0;
            for (int i = 0; i < q.length; i++) {
                curvature += weights[i] * q[i] * q[i];
                q[i] *= weights[i];
            }
            DenseVectors.axpy(square / curvature, p, d);
            DenseVectors.axpy(-square / curvature, q, weighted);
            double[] gradient = a.transposeTimes(weighted);
            double next = DenseVectors.dot(gradient, gradient);
            DenseVectors.axpy(next / square, p, gradient);
            p = gradient;
            square = next;
            work += 2L * (a.pattern().entries() + d.length + b.length);
        }
        return d;
    }

    /** A function's Jacobian, with 0 for the entries that are not finite. */
    static SparseMatrix jacobian(VectorFunction f, double[] x) {
        Jacobian jacobian = f.jacobian();
        double[] entries = new double[jacobian.pattern().entries()];
        jacobian.evaluate(0, x, entries);
        Arrays.setAll(entries, k -> Double.isFinite(entries[k]) ? entries[k] : 0);
        return SparseMatrix.of(jacobian.pattern(), entries);
    }

    /** The length of each row, or 1 for a row of zeros. */
    private static double[] rowNorms(SparseMatrix a) {
        double[] norms = new double[a.rows()];
        SparsePattern pattern = a.pattern();
        for (int k = 0; k < pattern.entries(); k++) {
            norms[pattern.row(k)] += a.value(k) * a.value(k);
        }
        Arrays.setAll(norms, i -> norms[i] > 0 ? Math.sqrt(norms[i]) : 1);
        return norms;
    }

    /** max(1, ‖x‖∞), or NaN if an entry is NaN. */
    static double sizeAtLeastOne(double[] x) {
        return Arrays.stream(x).map(Math::abs).reduce(1, Math::max);
    }
}
