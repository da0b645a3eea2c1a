package org.equicone.model.form;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.equicone.api.Cones;
import org.equicone.model.expr.Expr;
import org.equicone.model.expr.ExprGraph;
import org.equicone.model.expr.NormFormulas;
import org.equicone.model.expr.Operator;

/**
 * Removes the kinks of a convex program, at which its optimality conditions have no solution. Each |a|, max(a, b) and
 * ‖a‖ becomes a variable t with t ≥ ±a; t ≥ a and t ≥ b; or (t, a) in a second-order cone. The composition rules that
 * proved the program convex also show that it never gains by a larger t.
 */
public final class Epigraphs {
    private Epigraphs() {}

    /** Rewrites the nodes that {@link CurvatureAnalysis#convexKinks} found in a model's graph. */
    public static AlgebraicModel apply(AlgebraicModel model, ExprGraph graph, BitSet kinks) {
        if (kinks.isEmpty()) {
            return model;
        }
        Rewriting rewriting = new Rewriting(model);
        Expr[] images = new Expr[graph.size()];
        int count = 0;
        for (int k = 0; k < images.length; k++) {
            Expr node = graph.node(k);
            if (!kinks.get(k)) {
                images[k] = node.isLeaf() ? node : graph.rebuilt(k, images);
                continue;
            }
            Operator operator = node.operator();
            String name = (operator == Operator.POWER ? "norm " : operator == Operator.ABS ? "abs " : "max ") + ++count;
            Expr t = rewriting.variable(name, node);
            if (operator == Operator.POWER) {
                List<Expr> entries = new ArrayList<>(List.of(t));
                entries.addAll(NormFormulas.entries(node));
                rewriting.add(Condition.ofCones(name, Condition.Type.CONE, Cones.secondOrder(entries.size()), entries));
            } else {
                Expr a = images[graph.left(k)];
                for (Expr piece : List.of(a, operator == Operator.ABS ? Expr.negate(a) : images[graph.right(k)])) {
                    rewriting.add(Condition.range(name, 0, Expr.minus(t, piece), Double.POSITIVE_INFINITY));
                }
            }
            images[k] = t;
        }
        return rewriting.finish(graph.atRoots(images));
    }
}
