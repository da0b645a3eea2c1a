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

    /** Values that must lie in some cones, and the size of the terms that were summed in each. */
    private static final class Condition {
        final Cones cones;
        final double[] values;
        final double[] terms;

        Condition(Cones cones, double[] values, double[] terms) {
            this.cones = cones;
            this.values = values;
            this.terms = terms;
        }

        static Condition of(Cones cones, double[] values) {
            return new Condition(
                    cones, values, Arrays.stream(values).map(Math::abs).toArray());
        }
    }

    private RayCheck() {}

    static boolean provesInfeasible(VectorFunction.Affine rows, Cones cones, Cones domain, double[] y) {
        return provesInfeasible(rows.matrix(), rows.constant, cones, domain, y);
    }

    /** No x in the domain has Ax + b ∈ K if y ∈ K*, −Aᵀy ∈ domain* and bᵀy &lt; 0. */
    static boolean provesInfeasible(SparseMatrix a, double[] b, Cones cones, Cones domain, double[] y) {
        double[] pull = a.transposeTimes(y);
        Arrays.setAll(pull, j -> -pull[j]);
        return passes(
                -Vectors.dot(b, y),
                terms(b, y),
                Condition.of(cones.dual(), y),
                new Condition(domain.dual(), pull, a.termsOfTransposedProduct(y)));
    }

    /** The objective improves without end along d if Ad ∈ K, Pd = 0 and cᵀd has the better sign. */
    static boolean improves(ConicProgram program, double[] d) {
        SparseMatrix p = program.p();
        double slope = Vectors.dot(program.c, d);
        return passes(
                program.maximizes() ? slope : -slope,
                terms(program.c, d),
                staysFeasible(program.a(), program.b, program.cones(), d),
                new Condition(Cones.zero(d.length), p.times(d), p.termsOfProduct(d)));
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
        return passes(
                -Vectors.dot(f.constant, d) - Vectors.dot(g.constant, w),
                terms(f.constant, d) + terms(g.constant, w),
                staysFeasible(g.matrix(), g.constant, problem.cones(), d),
                Condition.of(problem.cones().dual(), w),
                new Condition(Cones.zero(d.length), sum, terms));
    }

    /** Ad ∈ K, in the rows that bound anything. */
    private static Condition staysFeasible(SparseMatrix a, double[] b, Cones cones, double[] d) {
        double[] rows = a.times(d);
        for (int block = 0; block < cones.blocks(); block++) {
            if (cones.kind(block) == ConeKind.NONNEGATIVE) {
                for (int i = cones.start(block); i < cones.start(block + 1); i++) {
                    rows[i] = b[i] >= Problem.NO_BOUND ? 0 : rows[i];
                }
            }
        }
        return new Condition(cones, rows, a.termsOfProduct(d));
    }

    private static boolean passes(double gain, double terms, Condition... conditions) {
        double error = ROUNDING;
        double firmness = 1;
        for (Condition condition : conditions) {
            error = Math.max(error, error(condition.cones, condition.values, condition.terms));
            firmness = Math.min(firmness, firmness(condition.cones, condition.values, condition.terms));
        }
        return error <= ERROR && firmness > MARGIN * error && Double.isFinite(terms) && gain > MARGIN * error * terms;
    }

    /**
     * The least error that could have let an entry into a second-order cone. On the boundary an entry of size √ε
     * changes the norm by only ε, so a ray that relies on so small an entry proves nothing.
     */
    private static double firmness(Cones cones, double[] v, double[] terms) {
        double firmness = 1;
        for (int block = 0; block < cones.blocks(); block++) {
            int head = cones.start(block);
            if (cones.kind(block) == ConeKind.SECOND_ORDER && v[head] > ERROR * terms[head]) {
                int end = cones.start(block + 1);
                double room = Math.max(0, v[head] - Vectors.norm(v, head + 1, end));
                for (int i = head + 1; i < end; i++) {
                    if (Math.abs(v[i]) > ERROR * terms[i]) {
                        firmness = Math.min(firmness, (room + v[i] / v[head] * v[i]) / terms[head]);
                    }
                }
            }
        }
        return firmness;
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
