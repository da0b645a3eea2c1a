package org.equicone.model.conic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.equicone.api.ConeKind;
import org.equicone.api.SparseMatrix;
import org.equicone.api.convexity.ConvexityRule;
import org.equicone.model.conic.squares.AffineForm;
import org.equicone.model.conic.squares.CompletedSquares;
import org.equicone.model.conic.squares.LagrangeReduction;
import org.equicone.model.conic.squares.LagrangeReduction.Term;
import org.equicone.model.conic.squares.Rounding;

/**
 * Turns a quadratic constraint g ≤ 0 into a cone. With ‖z‖² the positive squares of g, and s, t, u, v affine:
 *
 * <ul>
 *   <li>g = ‖z‖² − t² with t ≥ 0 becomes (t, z) in a second-order cone. A ball has a constant t.
 *   <li>g = ‖z‖² − 2uv with u, v ≥ 0 becomes (u, v, z) in a rotated cone.
 *   <li>g = ‖z‖² − s becomes (s/ρ, ρ/2, z) in a rotated cone, for a ρ of about the size of z.
 * </ul>
 *
 * <p>In each case g is minus the cone's own quadratic form, so the way back for duals is the same for all.
 */
final class QuadraticCones {
    /** Squares are not completed if the constants that this moves exceed g's own by this factor: they would cancel. */
    private static final double CANCELLATION = 100;

    /** A constant under this share of those that were moved has lost digits, and is taken from the row as it was written. */
    private static final double CANCELLED = 1e-3;

    /** The share of the moved constants by which the rounding of the centre changes a value, to second order. */
    private static final double CENTRE_ERROR = 1e-26;

    /** The shares of {@link ConvexityRule#allowance} by which Q's diagonal is enlarged, until a cone appears. */
    private static final double[] SHIFTS = {0, 1.0 / 16, 1.0 / 4, 1};

    private final ReducedQuadratic g;
    private final VariableRanges ranges;
    private final Runnable checkpoint;

    QuadraticCones(ReducedQuadratic g, VariableRanges ranges, Runnable checkpoint) {
        this.checkpoint = checkpoint;
        this.g = g;
        this.ranges = ranges;
    }

    /**
     * The cone of g ≤ 0; empty if that set is not known to be convex within the variables' ranges. A shift only makes g
     * larger, so the points of the cone meet the row as it was written.
     */
    Optional<ConeBlock> block() {
        SparseMatrix q = g.q();
        ConvexityRule rule = new ConvexityRule(q, 1);
        double[] diagonal = new double[q.rows()];
        for (double shift : SHIFTS) {
            Arrays.setAll(diagonal, j -> q.get(j, j) + Math.max(0, q.get(j, j)) * shift * rule.allowance(j));
            Optional<ConeBlock> block =
                    LagrangeReduction.of(q, diagonal, checkpoint).flatMap(terms -> block(terms, shift == 0));
            if (block.isPresent()) {
                return block;
            }
        }
        return Optional.empty();
    }

    /** Whether a function is a sum of squares and a nonnegative constant. */
    static boolean isNeverNegative(ReducedQuadratic f, Runnable checkpoint) {
        SparseMatrix q = f.q();
        if (f.linearPart().isConstant()) {
            ConvexityRule rule = new ConvexityRule(q, 1);
            return f.c >= 0 && rule.holds(LagrangeReduction.definiteness(rule, checkpoint));
        }
        return LagrangeReduction.of(q, checkpoint)
                .filter(terms -> terms.stream().allMatch(Term::isConvex))
                .map(terms -> CompletedSquares.of(terms, f.a, f.c))
                .filter(completed -> completed.rest().isConstant() && centralValue(f, completed, -1) >= 0)
                .isPresent();
    }

    private Optional<ConeBlock> block(List<Term> terms, boolean exact) {
        CompletedSquares completed = CompletedSquares.of(terms, g.a, g.c);
        boolean convex = terms.stream().allMatch(Term::isConvex);
        if (convex && completed.moved() > CANCELLATION * Math.abs(g.c)) {
            return Optional.of(paraboloid(g.linearPart().times(-1), roots(terms)));
        }
        AffineForm rest = completed.rest();
        double narrowing = 0;
        if (Math.abs(rest.constant) < CANCELLED * completed.moved()) {
            double written = centralValue(g, completed, convex ? 1 : -1);
            narrowing = exact || rest.constant - written <= CANCELLED * Math.abs(written) ? 0 : rest.constant - written;
            rest = exact ? new AffineForm(rest.variables, rest.coefficients, written) : rest;
        }
        Optional<ConeBlock> block = convex
                ? Optional.of(convex(rest.renamed(g.variables).times(-1), roots(completed.terms())))
                : indefinite(completed.terms(), rest);
        return block.isPresent() ? Optional.of(block.get().narrowedBy(narrowing)) : block;
    }

    /**
     * The function's value at the centre of its squares, which is the constant of the rest. The rounding of data must not
     * empty a ball or break a cone, so a value of the sign that would do so counts as 0 if it is that small.
     */
    private static double centralValue(ReducedQuadratic f, CompletedSquares completed, double harmfulSign) {
        double[] centre = completed.centre(f.variables.length);
        double value = f.writtenValue(centre);
        double error = CENTRE_ERROR * completed.moved()
                + (harmfulSign * value > 0 ? Rounding.OF_DATA * f.writtenTerms(centre) : 0);
        return Math.abs(value) <= error ? 0 : value;
    }

    /** The cone of ‖z‖² ≤ s. */
    private static ConeBlock convex(AffineForm s, List<AffineForm> z) {
        if (!s.isConstant()) {
            return paraboloid(s, z);
        } else if (s.constant > 0) {
            return cone(List.of(AffineForm.constant(Math.sqrt(s.constant))), z, List.of());
        }
        // A ball with no interior is a point, which equations describe better, or is empty.
        return s.constant == 0 ? new ConeBlock(ConeKind.ZERO, z) : new ConeBlock(ConeKind.NONNEGATIVE, List.of(s));
    }

    private static ConeBlock paraboloid(AffineForm s, List<AffineForm> z) {
        double rho = Math.sqrt(Math.max(Math.abs(s.constant), s.largestCoefficient()));
        return cone(List.of(s.times(1 / rho), AffineForm.constant(rho / 2)), z, List.of());
    }

    private Optional<ConeBlock> indefinite(List<Term> terms, AffineForm rest) {
        if (!rest.isConstant() || rest.constant < 0) {
            return Optional.empty();
        }
        List<AffineForm> z = new ArrayList<>(roots(terms));
        if (rest.constant > 0) {
            z.add(AffineForm.constant(Math.sqrt(rest.constant)));
        }
        Term term = terms.stream().filter(t -> !t.isConvex()).findFirst().orElseThrow();
        double root = Math.sqrt(Math.abs(term.weight()) / (term.isSquare() ? 1 : 2));
        // The set is two opposite cones, so the variables' ranges must rule out one of them.
        for (double sign : new double[] {1, -1}) {
            AffineForm u = term.u().renamed(g.variables).times(sign * root);
            AffineForm v = term.v().renamed(g.variables).times(-Math.signum(term.weight()) * sign * root);
            if (ranges.implies(u.times(-1)) && ranges.implies(v.times(-1))) {
                List<Limit> premises = ranges.premises(u.times(-1));
                premises.addAll(ranges.premises(v.times(-1)));
                return Optional.of(cone(term.isSquare() ? List.of(u) : List.of(u, v), z, premises));
            }
        }
        return Optional.empty();
    }

    /** The z whose squared norm is the sum of the positive squares. */
    private List<AffineForm> roots(List<Term> terms) {
        return terms.stream()
                .filter(Term::isConvex)
                .map(term -> term.u().renamed(g.variables).times(Math.sqrt(term.weight())))
                .toList();
    }

    /** A second-order cone for one head, and a rotated one for two. */
    private static ConeBlock cone(List<AffineForm> heads, List<AffineForm> z, List<Limit> premises) {
        List<AffineForm> rows = new ArrayList<>(heads);
        rows.addAll(z);
        return new ConeBlock(
                heads.size() == 1 ? ConeKind.SECOND_ORDER : ConeKind.ROTATED, Double.NaN, rows, premises, 0);
    }
}
