package org.equicone.ojalgo.conic;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.equicone.api.ConeKind;
import org.equicone.api.InvalidInputException;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;

/** Collects a model's limits as blocks: linear rows, then quadratic rows, then bounds. */
final class Constraints {
    private final Columns columns;
    private final Box box;
    private final List<Entry> entries = new ArrayList<>();

    /** A limit and its block, which has no rows if the other limits imply this one. */
    record Entry(Side side, Block block, boolean quadratic) {}

    private Constraints(Columns columns) {
        this.columns = columns;
        box = new Box(columns);
    }

    static List<Entry> of(ExpressionsBasedModel model, Columns columns) {
        Set<Expression> unpresolved = Collections.newSetFromMap(new IdentityHashMap<>());
        model.constraints().forEach(unpresolved::add);
        Constraints constraints = new Constraints(columns);
        ImpliedBounds implied = new ImpliedBounds(constraints.box, columns.count());
        Box signs = new Box(columns);
        List<Expression> curved = new ArrayList<>();
        for (Expression row : model.getExpressions()) {
            if (!row.isConstraint()) {
                continue;
            }
            if (row.isAnyQuadraticFactorNonZero() && !new Quadratic(row, 1, 0, columns).isLinear()) {
                curved.add(row);
                continue;
            }
            for (Side side : Side.of(row, true)) {
                Affine g = new Quadratic(row, side.sign(), side.limit(), columns).linearPart();
                List<Affine> inequalities = side.isEquality() ? List.of(g, g.times(-1)) : List.of(g);
                // The presolve's mark outlives later changes to the model, so it is not taken on trust.
                if (unpresolved.contains(row) || !inequalities.stream().allMatch(constraints.box::implies)) {
                    constraints.entries.add(new Entry(side, Block.linear(g, side.isEquality()), false));
                    inequalities.forEach(implied::consider);
                    inequalities.forEach(signs::tighten);
                }
            }
        }
        curved.forEach(row -> constraints.addQuadratic(row, signs));
        constraints.addBounds(implied);
        return constraints.entries;
    }

    private void addQuadratic(Expression row, Box signs) {
        for (Side side : Side.of(row, false)) {
            Block block = QuadraticRow.cone(new Quadratic(row, side.sign(), side.limit(), columns), signs)
                    .orElseGet(() -> alwaysMet(row, side));
            entries.add(new Entry(side, block, true));
        }
    }

    /** The lower limit in 0 ≤ x² ≤ 1 is not convex in form, but is harmless. */
    private Block alwaysMet(Expression row, Side side) {
        if (QuadraticRow.isNeverNegative(new Quadratic(row, -side.sign(), side.limit(), columns))) {
            return noRows();
        }
        throw new InvalidInputException(side.name() + " is not convex: a quadratic row must be convex under an upper"
                + " limit or concave over a lower one, or be a cone such as x^2 + y^2 - t^2 <= 0 or x^2 - 2uv <= 0"
                + " with the bounds t, u, v >= 0");
    }

    private void addBounds(ImpliedBounds implied) {
        for (int j = 0; j < columns.count(); j++) {
            for (Side side : Side.of(columns.variable(j), false)) {
                Affine g = new Affine(new int[] {j}, new double[] {side.sign()}, -side.sign() * side.limit());
                entries.add(
                        new Entry(side, implied.isImplied(j, side.sign()) ? noRows() : Block.linear(g, false), false));
            }
        }
    }

    private static Block noRows() {
        return new Block(ConeKind.NONNEGATIVE, List.of());
    }
}
