package org.equicone.newton.problem;

import org.equicone.api.Cones;
import org.equicone.newton.linalg.CsrMatrix;
import org.equicone.newton.mapping.AffineMapping;
import org.equicone.newton.mapping.Mapping;

/**
 * The one form that the engine solves: F(z) = G′(z)ᵀx, with x ∈ K*, G(z) ∈ K and xᵀG(z) = 0. A point is the single
 * vector (z, x).
 */
public record StandardForm(Mapping f, Mapping g, Cones cones, Kind kind) {
    /** What is known of F′. */
    public enum Kind {
        /** F is the gradient of a convex quadratic objective, and G is affine. */
        PROGRAM,
        /** F′ has a meaningful diagonal, and is often monotone. */
        OPERATOR,
        /** F holds arbitrary equations, so its factorization needs pivoting. */
        EQUATIONS
    }

    /** The program that minimises cᵀz subject to G(z) ∈ K. */
    public static StandardForm linearProgram(double[] c, AffineMapping g, Cones cones) {
        return new StandardForm(new AffineMapping(CsrMatrix.zero(c.length, c.length), c), g, cones, Kind.PROGRAM);
    }

    /** The length of a point. */
    public int size() {
        return unknowns() + rows();
    }

    public int unknowns() {
        return f.jacobian().columns;
    }

    public int rows() {
        return cones.dimension();
    }

    public boolean isAffine() {
        return f instanceof AffineMapping && g instanceof AffineMapping;
    }

    public AffineMapping affineF() {
        return (AffineMapping) f;
    }

    public AffineMapping affineG() {
        return (AffineMapping) g;
    }
}
