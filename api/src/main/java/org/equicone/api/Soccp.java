package org.equicone.api;

import java.util.Arrays;
import java.util.function.IntFunction;

/**
 * A second-order cone complementarity problem: find x ∈ K and y ∈ K* with xᵀy = 0, and either y = F(x) or, in the
 * general form, H(x, y, η) = 0 for some η.
 */
public final class Soccp extends Problem {
    private final VectorFunction function;
    private final boolean general;
    private final double scale;

    private Soccp(VectorFunction function, boolean general, Cones cones, double scale, Names names) {
        super(cones.dimension(), cones, names);
        this.function = function;
        this.general = general;
        this.scale = scale;
    }

    /**
     * {@return the problem with y = Mx + q}
     *
     * @param m the rows of the square matrix M
     * @param q the vector q
     * @param cones K
     */
    public static Soccp linear(double[][] m, double[] q, Cones cones) {
        return linear(SparseMatrix.of(m), q, cones);
    }

    /**
     * {@return the problem with y = Mx + q}
     *
     * @param m the square matrix M
     * @param q the vector q
     * @param cones K
     */
    public static Soccp linear(SparseMatrix m, double[] q, Cones cones) {
        return of(VectorFunction.affine(m, q), cones);
    }

    /**
     * {@return the problem with y = F(x)}
     *
     * @param f F, with as many inputs and outputs as K has entries
     * @param cones K
     */
    public static Soccp of(VectorFunction f, Cones cones) {
        Require.size("the number of inputs of F", f.inputs(), cones.dimension());
        Require.size("the number of outputs of F", f.outputs(), cones.dimension());
        return new Soccp(f, false, cones, 1, Names.numbered());
    }

    /**
     * {@return the problem with H(x, y, η) = 0}
     *
     * @param h H; with n entries in K and l in η, it takes x, y and η as one vector of 2n + l, and gives n + l values
     * @param cones K
     */
    public static Soccp general(VectorFunction h, Cones cones) {
        Require.atLeast("the number of outputs of H", h.outputs(), cones.dimension());
        Require.size(
                "H takes x, y and η as one vector; the number of inputs of H",
                h.inputs(),
                cones.dimension() + h.outputs());
        return new Soccp(h, true, cones, 1, Names.numbered());
    }

    /**
     * {@return this problem with names for diagnostics}
     *
     * @param variables the name of each entry of x
     * @param conditions the name of each entry of y
     */
    public Soccp withNames(IntFunction<String> variables, IntFunction<String> conditions) {
        return new Soccp(function, general, cones(), scale, new Names(variables, conditions));
    }

    /**
     * {@return this problem with another {@link #scale()}}
     *
     * @param scale the size of a typical term of the function
     */
    public Soccp withScale(double scale) {
        return new Soccp(function, general, cones(), Require.positive("the scale", scale), names);
    }

    /** {@return H in the general form, and otherwise F} */
    public VectorFunction function() {
        return function;
    }

    /** {@return whether the problem is in the general form} */
    public boolean isGeneral() {
        return general;
    }

    /**
     * {@return the size that errors in the function's values are measured against} It is 1 unless set, and a row whose
     * own terms are smaller is measured against those. A scale under 1 also tightens the tests on x.
     */
    public double scale() {
        return scale;
    }

    @Override
    int freeUnknowns() {
        return general ? function.outputs() - variables() : 0;
    }

    /** The function's argument at a point: x, or (x, y, η) in the general form. */
    double[] argument(Point point) {
        if (!general) {
            return point.x;
        }
        double[] argument = Arrays.copyOf(point.x, function.inputs());
        System.arraycopy(point.y, 0, argument, variables(), variables());
        System.arraycopy(point.eta, 0, argument, 2 * variables(), point.eta.length);
        return argument;
    }

    @Override
    double[] functionValue(Point point) {
        return function.apply(argument(point));
    }

    @Override
    Residuals residuals(Point point) {
        return ComplementarityCheck.of(this, point);
    }

    @Override
    boolean provesInfeasible(Point ray) {
        return !general
                && function.asAffine()
                        .filter(f -> RayCheck.provesInfeasible(f, cones().dual(), cones(), ray.y))
                        .isPresent();
    }
}
