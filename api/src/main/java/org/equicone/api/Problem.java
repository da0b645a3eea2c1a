package org.equicone.api;

import java.util.function.IntFunction;

/**
 * A problem over a product of cones: a {@link Soccp}, a {@link VariationalInequality} or a {@link ConicProgram}. Later
 * releases may add kinds; other code cannot.
 */
public abstract class Problem {
    /** A bound of this size or more is taken to be absent, as is usual in model files. */
    public static final double NO_BOUND = 1e20;

    final Names names;
    private final Cones cones;
    private final int variables;

    /** What diagnostics call the entries of x and the rows of the cones. */
    record Names(IntFunction<String> variables, IntFunction<String> conditions) {
        static Names numbered() {
            return new Names(new Numbering("x[", "]"), new Numbering("row ", ""));
        }
    }

    private record Numbering(String before, String after) implements IntFunction<String> {
        @Override
        public String apply(int index) {
            return before + index + after;
        }
    }

    Problem(int variables, Cones cones, Names names) {
        this.variables = variables;
        this.cones = cones;
        this.names = names;
    }

    /** {@return the length of x} */
    public final int variables() {
        return variables;
    }

    /** {@return the cone K, whose dimension is the length of y} */
    public final Cones cones() {
        return cones;
    }

    /**
     * {@return the name of an entry of x}
     *
     * @param index the entry
     */
    public final String variableName(int index) {
        return names.variables().apply(index);
    }

    /**
     * {@return the name of a row of the cones}
     *
     * @param index the row
     */
    public final String conditionName(int index) {
        return names.conditions().apply(index);
    }

    /**
     * Measures how far a point is from solving this problem, on the problem's own data. This is the check that decides
     * {@link Status#SOLVED}.
     *
     * @param point a point with every part that this problem has
     * @return the residuals
     */
    public final Residuals check(Point point) {
        Require.size("the length of x", point.x.length, variables);
        Require.size("the length of y", point.y.length, cones.dimension());
        Require.size("the length of eta", point.eta.length, freeUnknowns());
        return residuals(point);
    }

    /**
     * {@return whether a certificate proves that this problem's conditions cannot all hold} The test compares each sum with the terms in it, so no
     * scaling of rows, columns or the objective changes it. See {@link Result#certificate()} for the conditions.
     *
     * @param certificate a ray, with an empty x unless its conditions name one
     */
    public final boolean isProvedInfeasibleBy(Point certificate) {
        Require.size("the length of the ray", certificate.y.length, cones.dimension());
        return provesInfeasible(certificate);
    }

    /** The length of η. */
    int freeUnknowns() {
        return 0;
    }

    /** See {@link Result#functionValue()}. */
    double[] functionValue(Point point) {
        return new double[0];
    }

    abstract Residuals residuals(Point point);

    abstract boolean provesInfeasible(Point ray);
}
