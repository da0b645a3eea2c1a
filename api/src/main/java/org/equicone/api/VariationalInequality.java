package org.equicone.api;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A variational inequality: find x in V = {v : G(v) ∈ K} with F(x)ᵀ(v − x) ≥ 0 for all v in V. The answer comes with
 * multipliers y ∈ K* for which F(x) = G′(x)ᵀy and yᵀG(x) = 0.
 */
public final class VariationalInequality extends Problem {
    private final VectorFunction function;
    private final VectorFunction constraints;
    private final double scale;

    /** The bounds of a problem made by {@link #mcp}, whose rows are G. */
    private final @Nullable Box box;

    private final @Nullable IntFunction<String> functionNames;

    private VariationalInequality(
            VectorFunction f,
            VectorFunction g,
            Cones cones,
            @Nullable Box box,
            double scale,
            Names names,
            @Nullable IntFunction<String> functionNames) {
        super(f.inputs(), cones, names);
        Require.size("the number of outputs of F", f.outputs(), f.inputs());
        Require.size("the number of inputs of G", g.inputs(), f.inputs());
        Require.size("the number of outputs of G", g.outputs(), cones.dimension());
        this.box = box;
        this.functionNames = functionNames;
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
        return new VariationalInequality(f, g, cones, null, 1, Names.numbered(), null);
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
        IntFunction<String> numbered = Names.numbered().variables();
        Names names = new Names(numbered, row -> box.name(row, numbered));
        return new VariationalInequality(f, box.constraints(), box.cones(), box, 1, names, null);
    }

    /**
     * {@return this problem with names for diagnostics} The rows of G in an {@link #mcp} are its finite bounds, not
     * the entries of F; {@link #withPairNames} names those.
     *
     * @param variables the name of each entry of x
     * @param conditions the name of each row of G
     */
    public VariationalInequality withNames(IntFunction<String> variables, IntFunction<String> conditions) {
        Names given = new Names(variables, conditions);
        return new VariationalInequality(function, constraints, cones(), box, scale, given, functionNames);
    }

    /**
     * {@return this problem with names for each pair of xⱼ and Fⱼ} The bounds of an {@link #mcp} are then named after
     * their pairs, as in "lower bound of price, paired with excess supply". Other rows of G keep their names.
     *
     * @param variables the name of each entry of x
     * @param functions the name of each entry of F
     * @since 1.1
     */
    public VariationalInequality withPairNames(IntFunction<String> variables, IntFunction<String> functions) {
        Box bounds = box;
        IntFunction<String> pairs = j -> variables.apply(j) + ", paired with " + functions.apply(j);
        Names given = new Names(variables, bounds == null ? names.conditions() : row -> bounds.name(row, pairs));
        return new VariationalInequality(function, constraints, cones(), box, scale, given, functions);
    }

    /**
     * {@return the name of an entry of F, and of its equation in F(x) = G′(x)ᵀy}
     *
     * @param index the entry
     * @since 1.1
     */
    public String functionName(int index) {
        return functionNames == null ? "balance in " + variableName(index) : functionNames.apply(index);
    }

    /**
     * {@return this problem with another {@link #scale()}}
     *
     * @param scale the size of a typical term of F
     */
    public VariationalInequality withScale(double scale) {
        return new VariationalInequality(
                function, constraints, cones(), box, Require.positive("the scale", scale), names, functionNames);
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
     * {@return the size that errors in the function's values are measured against} It is 1 unless set, and a row whose
     * own terms are smaller is measured against those. A scale under 1 also tightens the tests on x.
     */
    public double scale() {
        return scale;
    }

    /** A new evaluator of F′, whose differences stay within the bounds of an {@link #mcp}. */
    Jacobian functionJacobian() {
        return function.jacobian(false, box);
    }

    @Override
    double[] functionValue(Point point) {
        return function.apply(point.x);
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
