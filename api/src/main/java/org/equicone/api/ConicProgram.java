package org.equicone.api;

import java.util.function.IntFunction;
import org.equicone.api.cone.DenseVectors;

/**
 * A conic program: minimise or maximise ½xᵀPx + cᵀx + c₀ subject to Ax + b ∈ K. The objective must be convex when
 * minimised, and concave when maximised.
 *
 * <p>The duals y lie in K* for both senses: Px + c = Aᵀy at a minimum, and Px + c = −Aᵀy at a maximum.
 */
public final class ConicProgram extends Problem {
    /** Entries of P that mirror each other may differ by rounding, relative to their diagonal entries. */
    private static final double ASYMMETRY = 1e-12;

    final double[] c;
    final double[] b;
    private final boolean maximizes;
    private final SparseMatrix p;
    private final double c0;
    private final SparseMatrix a;

    private ConicProgram(
            boolean maximizes,
            SparseMatrix p,
            double[] c,
            double c0,
            SparseMatrix a,
            double[] b,
            Cones cones,
            Names names) {
        super(c.length, cones, names);
        this.maximizes = maximizes;
        this.p = p;
        this.c = c;
        this.c0 = c0;
        this.a = a;
        this.b = b;
    }

    /**
     * {@return the program that minimises cᵀx subject to Ax + b ∈ K}
     *
     * @param c the objective's coefficients
     * @param a A, with a row for each entry of K
     * @param b b; in a nonnegative row, {@link Problem#NO_BOUND} or more, infinity included, means no bound
     * @param cones K
     */
    public static ConicProgram minimize(double[] c, SparseMatrix a, double[] b, Cones cones) {
        return linear(false, c, a, b, cones);
    }

    /**
     * {@return the program that maximises cᵀx subject to Ax + b ∈ K}
     *
     * @param c the objective's coefficients
     * @param a A, with a row for each entry of K
     * @param b b; in a nonnegative row, {@link Problem#NO_BOUND} or more, infinity included, means no bound
     * @param cones K
     */
    public static ConicProgram maximize(double[] c, SparseMatrix a, double[] b, Cones cones) {
        return linear(true, c, a, b, cones);
    }

    private static ConicProgram linear(boolean maximizes, double[] c, SparseMatrix a, double[] b, Cones cones) {
        Require.size("the number of columns of A", a.columns(), c.length);
        Require.size("the number of rows of A", a.rows(), cones.dimension());
        Require.size("the length of b", b.length, cones.dimension());
        double[] bounded = b.clone();
        for (int block = 0; block < cones.blocks(); block++) {
            if (cones.kind(block) == ConeKind.NONNEGATIVE) {
                for (int i = cones.start(block); i < cones.start(block + 1); i++) {
                    bounded[i] = b[i] == Double.POSITIVE_INFINITY ? NO_BOUND : b[i];
                }
            }
        }
        SparseMatrix zero = SparseMatrix.builder(c.length, c.length).build();
        return new ConicProgram(
                maximizes,
                zero,
                Require.finiteCopy("c", c),
                0,
                a,
                Require.finiteCopy("b", bounded),
                cones,
                Names.numbered());
    }

    /**
     * {@return this program with the quadratic term ½xᵀPx}
     *
     * @param p the symmetric matrix P, with both of its triangles
     */
    public ConicProgram withQuadratic(SparseMatrix p) {
        Require.size("the number of rows of P", p.rows(), variables());
        Require.size("the number of columns of P", p.columns(), variables());
        SparsePattern pattern = p.pattern();
        for (int j = 0; j < variables(); j++) {
            for (int k = pattern.starts[j]; k < pattern.starts[j + 1]; k++) {
                int i = pattern.indices[k];
                double size = Math.max(Math.abs(p.values[k]), Math.sqrt(Math.abs(p.get(i, i) * p.get(j, j))));
                if (Math.abs(p.values[k] - p.get(j, i)) > ASYMMETRY * size) {
                    throw new InvalidInputException("P is not symmetric: entry (" + i + ", " + j + ") is " + p.values[k]
                            + ", but entry (" + j + ", " + i + ") is " + p.get(j, i));
                }
            }
        }
        return new ConicProgram(maximizes, p, c, c0, a, b, cones(), names);
    }

    /**
     * {@return this program with the constant term c₀}
     *
     * @param c0 a finite number
     */
    public ConicProgram withConstant(double c0) {
        if (!Double.isFinite(c0)) {
            throw new InvalidInputException("the objective's constant is " + c0 + ", but must be finite");
        }
        return new ConicProgram(maximizes, p, c, c0, a, b, cones(), names);
    }

    /**
     * {@return this program with names for diagnostics}
     *
     * @param variables the name of each variable
     * @param conditions the name of each row
     */
    public ConicProgram withNames(IntFunction<String> variables, IntFunction<String> conditions) {
        return new ConicProgram(maximizes, p, c, c0, a, b, cones(), new Names(variables, conditions));
    }

    /** {@return whether the objective is maximised} */
    public boolean maximizes() {
        return maximizes;
    }

    /** {@return P, which has no entries in a linear objective} */
    public SparseMatrix p() {
        return p;
    }

    /** {@return c} */
    public double[] c() {
        return c.clone();
    }

    /** {@return c₀} */
    public double c0() {
        return c0;
    }

    /** {@return A} */
    public SparseMatrix a() {
        return a;
    }

    /** {@return b, with {@link Problem#NO_BOUND} in place of infinity} */
    public double[] b() {
        return b.clone();
    }

    /**
     * {@return the objective's value}
     *
     * @param x a value for each variable
     */
    public double objective(double[] x) {
        return 0.5 * DenseVectors.dot(x, AccurateProducts.times(p, x)) + DenseVectors.dot(c, x) + c0;
    }

    /**
     * {@return whether the objective improves without end along a ray that keeps feasible points feasible} With a
     * feasible point, that proves the program unbounded. See {@link Result#certificate()} for the conditions.
     *
     * @param ray a value for each variable
     */
    public boolean isImprovedBy(double[] ray) {
        Require.size("the length of the ray", ray.length, variables());
        return RayCheck.improves(this, Require.finiteCopy("ray", ray));
    }

    @Override
    Residuals residuals(Point point) {
        return ConicCheck.of(this, point);
    }

    @Override
    boolean provesInfeasible(Point ray) {
        return RayCheck.provesInfeasible(a, b, cones(), Cones.free(variables()), ray.y);
    }
}
