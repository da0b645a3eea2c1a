package org.equicone.api;

import java.util.Arrays;
import org.equicone.api.cone.ConeGeometry;
import org.equicone.api.cone.DenseVectors;

/**
 * The tests of certificates. A sum that should vanish is compared with the terms in it, so a ray that passes is exact
 * for data changed by at most {@link #ERROR} of each entry, whatever the units of the rows, columns and objective.
 */
final class RayCheck {
    /**
     * The largest relative change of the data that a ray may need: a few roundings of the data and of the ray. With any
     * more, a regular matrix whose condition number is 1/ERROR would count as singular.
     */
    private static final double ERROR = 2e-15;

    /** The ray's gain must exceed its error by this factor, so that the error cannot be what produced the gain. */
    private static final double MARGIN = 1e3;

    /** No ray is taken to be more exact than this, since its data were rounded. */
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
        double[] pull = AccurateProducts.transposeTimes(a, y);
        Arrays.setAll(pull, j -> -pull[j]);
        return passes(
                -DenseVectors.dot(b, y),
                DenseVectors.sumOfProductSizes(b, y),
                Condition.of(cones.dual(), y),
                new Condition(domain.dual(), pull, a.termsOfTransposedProduct(y)));
    }

    /** The objective improves without end along d if Ad ∈ K, Pd = 0 and cᵀd has the better sign. */
    static boolean improves(ConicProgram program, double[] d) {
        SparseMatrix p = program.p();
        double slope = DenseVectors.dot(program.c, d);
        return passes(
                program.maximizes() ? slope : -slope,
                DenseVectors.sumOfProductSizes(program.c, d),
                staysFeasible(program.a(), program.b, program.cones(), d),
                new Condition(Cones.zero(d.length), AccurateProducts.times(p, d), p.termsOfProduct(d)));
    }

    /** No x with Ax + b ∈ K has Mx + q = Aᵀy for a y ∈ K*, if Ad ∈ K, w ∈ K*, Mᵀd + Aᵀw = 0 and qᵀd + bᵀw &lt; 0. */
    static boolean provesUnsolvable(VariationalInequality problem, double[] d, double[] w) {
        VectorFunction.Affine f = problem.function().asAffine().orElse(null);
        VectorFunction.Affine g = problem.constraints().asAffine().orElse(null);
        if (f == null || g == null) {
            return false;
        }
        double[] sum = AccurateProducts.transposeTimes(f.matrix(), d);
        double[] terms = f.matrix().termsOfTransposedProduct(d);
        double[] reaction = AccurateProducts.transposeTimes(g.matrix(), w);
        double[] reactionTerms = g.matrix().termsOfTransposedProduct(w);
        for (int j = 0; j < d.length; j++) {
            sum[j] += reaction[j];
            terms[j] += reactionTerms[j];
        }
        return passes(
                -DenseVectors.dot(f.constant, d) - DenseVectors.dot(g.constant, w),
                DenseVectors.sumOfProductSizes(f.constant, d) + DenseVectors.sumOfProductSizes(g.constant, w),
                staysFeasible(g.matrix(), g.constant, problem.cones(), d),
                Condition.of(problem.cones().dual(), w),
                new Condition(Cones.zero(d.length), sum, terms));
    }

    /** Ad ∈ K, in the rows that bound anything. */
    private static Condition staysFeasible(SparseMatrix a, double[] b, Cones cones, double[] d) {
        double[] rows = AccurateProducts.times(a, d);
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
        double ambiguity = 1;
        for (Condition condition : conditions) {
            for (int block = 0; block < condition.cones.blocks(); block++) {
                ConeGeometry cone = condition.cones.geometry(block);
                int from = condition.cones.start(block);
                int to = condition.cones.start(block + 1);
                error = Math.max(error, cone.backwardError(condition.values, condition.terms, from, to));
                ambiguity = Math.min(ambiguity, cone.ambiguity(condition.values, condition.terms, ERROR, from, to));
            }
        }
        return error <= ERROR && ambiguity > MARGIN * error && Double.isFinite(terms) && gain > MARGIN * error * terms;
    }
}
