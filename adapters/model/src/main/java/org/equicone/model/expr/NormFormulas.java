package org.equicone.model.expr;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;
import org.equicone.model.expr.Derivatives.Partial;

/** Euclidean norms, which are written as roots of sums of squares. */
public final class NormFormulas {
    private NormFormulas() {}

    /** √c·a for each term c·a² under a root, and √c for a constant one; empty if the node has another form. */
    public static List<Expr> entries(Expr root) {
        return entries(root, weight -> true);
    }

    /** The entries of a norm that can vanish: none is constant, and each weight is a positive number. Else empty. */
    public static List<Expr> entriesAtKink(Expr root) {
        List<Expr> entries = entries(root, weight -> weight.isNumber() && weight.numericValue() > 0);
        return entries.stream().anyMatch(Expr::isConstant) ? List.of() : entries;
    }

    private static List<Expr> entries(Expr root, Predicate<Expr> isWeight) {
        if (root.operator() != Operator.POWER || !root.right().is(0.5)) {
            return List.of();
        }
        List<Expr> entries = new ArrayList<>();
        Deque<Expr> terms = new ArrayDeque<>(List.of(root.left()));
        Deque<Expr> weights = new ArrayDeque<>(List.of(Expr.ONE));
        while (!terms.isEmpty()) {
            Expr term = terms.pop();
            Expr weight = weights.pop();
            if (term.isConstant()) {
                entries.add(Expr.power(Expr.times(weight, term), 0.5));
            } else if (term.operator() == Operator.POWER && term.right().is(2)) {
                entries.add(Expr.times(Expr.power(weight, 0.5), term.left()));
            } else if (term.isMultiple() && isWeight.test(term.left())) {
                terms.push(term.right());
                weights.push(Expr.times(weight, term.left()));
            } else if (term.operator() == Operator.SUM) {
                terms.push(term.right());
                terms.push(term.left());
                weights.push(weight);
                weights.push(weight);
            } else {
                return List.of();
            }
        }
        return entries;
    }

    /** The gradient, in which the derivative of a norm that can vanish is written with {@link Operator#DIRECTION}. */
    public static List<Partial> gradient(Expr e) {
        // ‖a‖ = Σ dᵢaᵢ for d = a/‖a‖, and d may be held constant in the derivative. Parameters −1, −2, … stand for it.
        ExprGraph graph = new ExprGraph(List.of(e));
        List<Expr> directions = new ArrayList<>();
        Expr[] images = new Expr[graph.size()];
        for (int k = 0; k < images.length; k++) {
            Expr node = graph.node(k);
            List<Expr> entries = entriesAtKink(node);
            images[k] = !entries.isEmpty() ? Expr.ZERO : node.isLeaf() ? node : graph.rebuilt(k, images);
            for (Expr entry : entries) {
                directions.add(Expr.of(Operator.DIRECTION, entry, node));
                images[k] = Expr.plus(images[k], Expr.times(Expr.parameter(-directions.size()), entry));
            }
        }
        List<Partial> partials = Derivatives.gradient(images[graph.root(0)]);
        if (directions.isEmpty()) {
            return partials;
        }
        Iterator<Expr> values = new ExprGraph(
                        partials.stream().map(Partial::value).toList())
                .substitute(leaf -> leaf.hasParameters() && leaf.index() < 0 ? directions.get(-1 - leaf.index()) : leaf)
                .iterator();
        List<Partial> gradient = new ArrayList<>();
        partials.forEach(partial -> gradient.add(new Partial(partial.index(), values.next())));
        return gradient;
    }
}
