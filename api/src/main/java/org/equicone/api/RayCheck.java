package org.equicone.api;

import java.util.Arrays;

/**
 * The tests of certificates. A sum that should vanish is compared with the terms in it, so a ray that passes is exact
 * for data changed by at most {@link #ERROR} of each entry, whatever the units of the rows, columns and objective.
 */
final class RayCheck {
    /** The largest relative change of the data that a ray may need. */
    private static final double ERROR = 1e-10;

    /** The ray's gain must exceed its error by this factor, so that the error cannot be what produced the gain. */
    private static final double MARGIN = 1e3;

    /** The rounding error in a sum, relative to its terms. */
    private static final double ROUNDING = 1e-15;

    private RayCheck() {}

    static boolean provesInfeasible(VectorFunction.Affine rows, Cones cones, Cones domain, double[] y) {
        return provesInfeasible(rows.matrix(), rows.constant, cones, domain, y);
    }

    /** No x in the domain has Ax + b ∈ K if y ∈ K*, −Aᵀy ∈ domain* and bᵀy &lt; 0. */
    static boolean provesInfeasible(SparseMatrix a, double[] b, Cones cones, Cones domain, double[] y) {
        double[] pull = a.transposeTimes(y);
        Arrays.setAll(pull, j -> -pull[j]);
        double error = Math.max(error(cones.dual(), y), error(domain.dual(), pull, a.termsOfTransposedProduct(y)));
        return passes(error, -Vectors.dot(b, y), terms(b, y));
    }

    /** The objective improves without end along d if Ad ∈ K, Pd = 0 and cᵀd has the better sign. */
    static boolean improves(ConicProgram program, double[] d) {
        SparseMatrix a = program.a();
        SparseMatrix p = program.p();
        double[] rows = a.times(d);
        Cones cones = program.cones();
        for (int block = 0; block < cones.blocks(); block++) {
            if (cones.kind(block) == ConeKind.NONNEGATIVE) {
                for (int i = cones.start(block); i < cones.start(block + 1); i++) {
                    rows[i] = program.b[i] >= Problem.NO_BOUND ? 0 : rows[i];
                }
            }
        }
        double error = Math.max(
                error(cones, rows, a.termsOfProduct(d)), error(Cones.zero(d.length), p.times(d), p.termsOfProduct(d)));
        double slope = Vectors.dot(program.c, d);
        return passes(error, program.maximizes() ? slope : -slope, terms(program.c, d));
    }

    /** No x with Ax + b ∈ K has Mx + q = Aᵀy for a y ∈ K*, if Ad ∈ K, w ∈ K*, Mᵀd + Aᵀw = 0 and qᵀd + bᵀw &lt; 0. */
    static boolean provesUnsolvable(VariationalInequality problem, double[] d, double[] w) {
        VectorFunction.Affine f = problem.function().asAffine().orElse(null);
        VectorFunction.Affine g = problem.constraints().asAffine().orElse(null);
        if (f == null || g == null) {
            return false;
        }
        double[] sum = f.matrix().transposeTimes(d);
        double[] terms = f.matrix().termsOfTransposedProduct(d);
        double[] reaction = g.matrix().transposeTimes(w);
        double[] reactionTerms = g.matrix().termsOfTransposedProduct(w);
        for (int j = 0; j < d.length; j++) {
            sum[j] += reaction[j];
            terms[j] += reactionTerms[j];
        }
        Cones cones = problem.cones();
        double error = Math.max(
                Math.max(error(cones, g.matrix().times(d), g.matrix().termsOfProduct(d)), error(cones.dual(), w)),
                error(Cones.zero(d.length), sum, terms));
        return passes(
                error,
                -Vectors.dot(f.constant, d) - Vectors.dot(g.constant, w),
                terms(f.constant, d) + terms(g.constant, w));
    }

    private static boolean passes(double error, double gain, double terms) {
        return error <= ERROR && Double.isFinite(terms) && gain > MARGIN * Math.max(error, ROUNDING) * terms;
    }

    private static double error(Cones cones, double[] v) {
        double[] sizes = new double[v.length];
        Arrays.setAll(sizes, i -> Math.abs(v[i]));
        return error(cones, v, sizes);
    }

    /**
     * The least relative change of its terms that puts v in the cones. In a rotated cone u and v move by their own
     * terms, so that a large u cannot excuse a v of zero.
     */
    private static double error(Cones cones, double[] v, double[] terms) {
        double error = 0;
        for (int block = 0; block < cones.blocks(); block++) {
            ConeKind kind = cones.kind(block);
            int from = cones.start(block);
            int to = from + cones.size(block);
            if (kind == ConeKind.SECOND_ORDER) {
                double miss = Vectors.norm(v, from + 1, to) - v[from];
                error = Math.max(error, ratio(miss, Vectors.norm(terms, from, to)));
            } else if (kind == ConeKind.ROTATED) {
                double reach = Math.sqrt(2 * Math.max(v[from], 0)) * Math.sqrt(Math.max(v[from + 1], 0));
                double size = Vectors.norm(terms, from + 2, to) + Math.sqrt(terms[from]) * Math.sqrt(terms[from + 1]);
                error = Math.max(error, ratio(Vectors.norm(v, from + 2, to) - reach, size));
                error = Math.max(error, Math.max(ratio(-v[from], terms[from]), ratio(-v[from + 1], terms[from + 1])));
            } else if (kind != ConeKind.FREE) {
                for (int i = from; i < to; i++) {
                    error = Math.max(error, ratio(kind == ConeKind.ZERO ? Math.abs(v[i]) : -v[i], terms[i]));
                }
            }
        }
        return error;
    }

    private static double ratio(double miss, double terms) {
        return miss <= 0 ? 0 : miss / terms;
    }

    private static double terms(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += Math.abs(a[i] * b[i]);
        }
        return sum;
    }
}
