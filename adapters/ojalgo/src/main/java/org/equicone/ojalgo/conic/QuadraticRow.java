package org.equicone.ojalgo.conic;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.equicone.api.ConeKind;
import org.equicone.ojalgo.conic.Squares.Term;

/**
 * Turns a quadratic constraint g ≤ 0 into a cone. With z the positive squares of g, and s, t, u, v affine:
 *
 * <ul>
 *   <li>g = ‖z‖² − t² with t ≥ 0 becomes (t, z) in a second-order cone. A ball has a constant t.
 *   <li>g = ‖z‖² − 2uv with u, v ≥ 0 becomes (u, v, z) in a rotated cone.
 *   <li>g = ‖z‖² − s becomes (s/ρ, ρ/2, z) in a rotated cone, for a ρ of about the size of z.
 * </ul>
 *
 * <p>In each case g is exactly minus the cone's own quadratic form, so the way back for duals is the same for all.
 */
final class QuadraticRow {
    /** A convex row keeps its linear part if completing the squares would swamp its constant by more than this. */
    private static final double SWAMPING = 100;

    private QuadraticRow() {}

    /** The cone of a constraint; empty if its feasible set is not known to be convex within the box. */
    static Optional<Block> cone(Quadratic g, Box box) {
        return Squares.of(g.q)
                .flatMap(terms -> terms.stream().allMatch(Term::isConvex)
                        ? Optional.of(convex(g, terms))
                        : indefinite(CompletedSquares.of(g, terms), box));
    }

    /** Whether a function is a sum of squares and a nonnegative constant. */
    static boolean isNeverNegative(Quadratic g) {
        return Squares.of(g.q)
                .filter(terms -> terms.stream().allMatch(Term::isConvex))
                .map(terms -> CompletedSquares.of(g, terms).rest())
                .filter(rest -> rest.isConstant() && rest.constant >= 0)
                .isPresent();
    }

    private static Block convex(Quadratic g, List<Term> terms) {
        CompletedSquares completed = CompletedSquares.of(g, terms);
        if (completed.moved() > SWAMPING * Math.abs(g.c)) {
            List<Affine> z =
                    roots(terms).stream().map(root -> root.renamed(g.columns)).toList();
            return paraboloid(g.linearPart().times(-1), z);
        }
        Affine s = completed.rest().times(-1);
        List<Affine> z = roots(completed.terms());
        if (!s.isConstant()) {
            return paraboloid(s, z);
        } else if (s.constant > 0) {
            return block(ConeKind.SECOND_ORDER, List.of(Affine.constant(Math.sqrt(s.constant))), z);
        }
        // A ball with no interior: a point, which equations describe better, or nothing at all.
        return s.constant == 0 ? new Block(ConeKind.ZERO, z) : new Block(ConeKind.NONNEGATIVE, List.of(s));
    }

    private static Block paraboloid(Affine s, List<Affine> z) {
        double rho = Math.sqrt(Math.max(Math.abs(s.constant), s.largestCoefficient()));
        return block(ConeKind.ROTATED, List.of(s.times(1 / rho), Affine.constant(rho / 2)), z);
    }

    private static Optional<Block> indefinite(CompletedSquares g, Box box) {
        if (!g.rest().isConstant() || g.rest().constant < 0) {
            return Optional.empty();
        }
        List<Affine> z = new ArrayList<>(roots(g.terms()));
        if (g.rest().constant > 0) {
            z.add(Affine.constant(Math.sqrt(g.rest().constant)));
        }
        Term term = g.terms().stream().filter(t -> !t.isConvex()).findFirst().orElseThrow();
        double root = Math.sqrt(Math.abs(term.weight()) / (term.isSquare() ? 1 : 2));
        // The set is two opposite cones; the box must rule out one of them.
        for (double sign : new double[] {1, -1}) {
            Affine u = term.u().times(sign * root);
            Affine v = term.v().times(-Math.signum(term.weight()) * sign * root);
            if (box.implies(u.times(-1)) && box.implies(v.times(-1))) {
                return Optional.of(
                        term.isSquare()
                                ? block(ConeKind.SECOND_ORDER, List.of(u), z)
                                : block(ConeKind.ROTATED, List.of(u, v), z));
            }
        }
        return Optional.empty();
    }

    private static List<Affine> roots(List<Term> terms) {
        return terms.stream()
                .filter(Term::isConvex)
                .map(term -> term.u().times(Math.sqrt(term.weight())))
                .toList();
    }

    private static Block block(ConeKind kind, List<Affine> heads, List<Affine> z) {
        List<Affine> rows = new ArrayList<>(heads);
        rows.addAll(z);
        return new Block(kind, rows);
    }
}
