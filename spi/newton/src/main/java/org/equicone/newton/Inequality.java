package org.equicone.newton;

import org.equicone.api.Cones;

/**
 * The one form that the engine solves: F(z) = G′(z)ᵀx, with x ∈ K*, G(z) ∈ K and xᵀG(z) = 0. A point is the single
 * vector (z, x).
 */
record Inequality(Mapping f, Mapping g, Cones cones, Kind kind) {
    /** What is known of F′. */
    enum Kind {
        /** F is the gradient of a convex quadratic objective, and G is affine. */
        PROGRAM,
        /** F′ has a meaningful diagonal, and is often monotone. */
        OPERATOR,
        /** F holds arbitrary equations, so its factorization needs pivoting. */
        EQUATIONS
    }

    /** The program that minimises cᵀz subject to G(z) ∈ K. */
    static Inequality linearProgram(double[] c, AffineMapping g, Cones cones) {
        return new Inequality(new AffineMapping(Rows.zero(c.length, c.length), c), g, cones, Kind.PROGRAM);
    }

    /** The length of a point. */
    int size() {
        return unknowns() + rows();
    }

    int unknowns() {
        return f.jacobian().columns;
    }

    int rows() {
        return cones.dimension();
    }

    boolean isAffine() {
        return f instanceof AffineMapping && g instanceof AffineMapping;
    }

    AffineMapping affineF() {
        return (AffineMapping) f;
    }

    AffineMapping affineG() {
        return (AffineMapping) g;
    }
}
