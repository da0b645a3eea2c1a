package org.equicone.api;

import java.util.Arrays;
import java.util.function.IntFunction;

/**
 * A variational inequality: find x in V = {v : G(v) ∈ K} with F(x)ᵀ(v − x) ≥ 0 for all v in V. The answer comes with
 * multipliers y ∈ K* for which F(x) = G′(x)ᵀy and yᵀG(x) = 0.
 */
public final class VariationalInequality extends Problem {
    private final VectorFunction function;
    private final VectorFunction constraints;
    private final double scale;

    private VariationalInequality(VectorFunction f, VectorFunction g, Cones cones, double scale, Names names) {
        super(f.inputs(), cones, names);
        this.function = f;
        this.constraints = g;
        this.scale = scale;
    }

    /**
     * {@return the inequality of F over the set where G lies in K}
     *
     * @param f F, with as many outputs as inputs
     * @param g G, with the inputs of F and an output for each entry of K
     * @param cones K
     */
    public static VariationalInequality of(VectorFunction f, VectorFunction g, Cones cones) {
        Require.size("the number of outputs of F", f.outputs(), f.inputs());
        Require.size("the number of inputs of G", g.inputs(), f.inputs());
        Require.size("the number of outputs of G", g.outputs(), cones.dimension());
        return new VariationalInequality(f, g, cones, 1, Names.numbered());
    }

    /**
     * {@return the linear complementarity problem x ≥ 0, Mx + q ≥ 0, xᵀ(Mx + q) = 0}
     *
     * @param m the square matrix M
     * @param q the vector q
     */
    public static VariationalInequality lcp(SparseMatrix m, double[] q) {
        return ncp(VectorFunction.affine(m, q));
    }

    /**
     * {@return the nonlinear complementarity problem x ≥ 0, F(x) ≥ 0, xᵀF(x) = 0}
     *
     * @param f F, with as many outputs as inputs
     */
    public static VariationalInequality ncp(VectorFunction f) {
        double[] upper = new double[f.inputs()];
        Arrays.fill(upper, Double.POSITIVE_INFINITY);
        return mcp(f, new double[f.inputs()], upper);
    }

    /**
     * {@return the mixed complementarity problem: the inequality of F over a box} G has a row xⱼ − lowerⱼ for each
     * lower bound, and then a row upperⱼ − xⱼ for each upper one. A fixed variable has the first row alone, as an
     * equation.
     *
     * @param f F, with as many outputs as inputs
     * @param lower the lower bounds; −{@link Problem#NO_BOUND} or less for none
     * @param upper the upper bounds; {@link Problem#NO_BOUND} or more for none
     */
    public static VariationalInequality mcp(VectorFunction f, double[] lower, double[] upper) {
        Box box = new Box(f.inputs(), lower, upper);
        Names numbered = Names.numbered();
        return of(f, box.constraints(), box.cones())
                .withNames(numbered.variables(), row -> box.name(row, numbered.variables()));
    }

    /**
     * {@return this problem with names for diagnostics}
     *
     * @param variables the name of each entry of x
     * @param conditions the name of each row of G
     */
    public VariationalInequality withNames(IntFunction<String> variables, IntFunction<String> conditions) {
        return new VariationalInequality(function, constraints, cones(), scale, new Names(variables, conditions));
    }

    /**
     * {@return this problem with another {@link #scale()}}
     *
     * @param scale the size of a typical term of F
     */
    public VariationalInequality withScale(double scale) {
        return new VariationalInequality(function, constraints, cones(), Require.positive("the scale", scale), names);
    }

    /** {@return F} */
    public VectorFunction function() {
        return function;
    }

    /** {@return G} */
    public VectorFunction constraints() {
        return constraints;
    }

    /**
     * {@return the least size that errors in the function's values are measured against} It is 1 unless set. A scale
     * under 1 also tightens the tests on x; one over 1 does not loosen them.
     */
    public double scale() {
        return scale;
    }

    @Override
    Residuals residuals(Point point) {
        return ComplementarityCheck.of(this, point);
    }

    @Override
    boolean provesInfeasible(Point ray) {
        if (ray.x.length > 0) {
            Require.size("the length of the direction", ray.x.length, variables());
            return RayCheck.provesUnsolvable(this, ray.x, ray.y);
        }
        return constraints
                .asAffine()
                .filter(g -> RayCheck.provesInfeasible(g, cones(), Cones.free(variables()), ray.y))
                .isPresent();
    }
}
