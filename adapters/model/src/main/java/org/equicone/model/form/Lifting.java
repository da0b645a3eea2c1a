package org.equicone.model.form;

import java.util.List;
import org.equicone.model.expr.Expr;
import org.equicone.model.expr.ExprGraph;
import org.equicone.model.expr.Operator;

/**
 * Keeps derivatives as sparse as the expressions. A subexpression s of many variables fills the Jacobian if many rows
 * share it, and the Hessian if it is a function's argument. Where that would cost far more than the model's size, s is
 * replaced by a variable z, with the equation z − s = 0.
 */
public final class Lifting {
    /** An expression in more variables than this is wide. */
    private static final int WIDE = 16;

    /** Derivatives are left as they are up to this many entries, and {@link #WIDE} more for each node. */
    private static final long AFFORDABLE = 250_000;

    private final ExprGraph graph;
    private final boolean secondOrder;

    /** A bound on the number of variables in each node, and the span of their indices. */
    private final int[] width;

    private final int[] first;
    private final int[] last;

    private Lifting(ExprGraph graph, boolean secondOrder) {
        this.graph = graph;
        this.secondOrder = secondOrder;
        width = new int[graph.size()];
        first = new int[graph.size()];
        last = new int[graph.size()];
    }

    /** The lifted model, or the same one. Second derivatives are needed of a program, but not of a square system. */
    public static AlgebraicModel apply(AlgebraicModel model, boolean secondOrder) {
        long n = model.variables().size();
        List<Expr> expressions = model.expressions();
        long operations = 0;
        for (Expr e : expressions) {
            operations += e.operations();
        }
        // No row has more than n first derivatives, and no operation more than n² second ones.
        if (n <= WIDE || n * expressions.size() + (secondOrder ? (double) n * n * operations : 0) <= AFFORDABLE) {
            return model;
        }
        return new Lifting(new ExprGraph(expressions), secondOrder).rewrite(model, expressions.size());
    }

    private AlgebraicModel rewrite(AlgebraicModel model, int roots) {
        int[] uses = new int[graph.size()];
        boolean[] argument = new boolean[graph.size()];
        double hessianEntries = 0;
        for (int k = 0; k < graph.size(); k++) {
            measure(k);
            int a = graph.left(k);
            int b = graph.right(k);
            if (a >= 0) {
                uses[a]++;
                uses[b]++;
                double entries = secondOrder ? secondDerivatives(k) : 0;
                hessianEntries += entries;
                // A term xᵢ·Σ qᵢⱼxⱼ of a quadratic form costs only its size, and lifting would hide the form's
                // convexity.
                Expr node = graph.node(k);
                boolean term = node.operator() == Operator.PRODUCT
                        && node.isQuadratic()
                        && Math.min(width[a], width[b]) <= WIDE;
                if (entries > 0 && !term) {
                    argument[a] = true;
                    argument[b] = true;
                }
            }
        }
        double jacobianEntries = 0;
        for (int i = 0; i < roots; i++) {
            jacobianEntries += width[graph.root(i)];
            uses[graph.root(i)]++;
        }
        double limit = AFFORDABLE + (double) WIDE * graph.size();
        if (jacobianEntries <= limit && hessianEntries <= limit) {
            return model;
        }
        Rewriting rewriting = new Rewriting(model);
        Expr[] images = new Expr[graph.size()];
        int lifted = 0;
        for (int k = 0; k < images.length; k++) {
            images[k] = graph.left(k) < 0 ? graph.node(k) : graph.rebuilt(k, images);
            measure(k);
            if (width[k] > WIDE
                    && ((uses[k] > 1 && jacobianEntries > limit) || (argument[k] && hessianEntries > limit))) {
                String name = "subexpression " + ++lifted;
                Expr z = rewriting.variable(name, graph.node(k));
                rewriting.add(Condition.range("the value of " + name, 0, Expr.minus(z, images[k]), 0));
                images[k] = z;
                setVariable(k, z.index());
            }
        }
        return rewriting.finish(graph.atRoots(images));
    }

    private void measure(int k) {
        Expr node = graph.node(k);
        if (node.isVariable()) {
            setVariable(k, node.index());
        } else if (node.isConstant()) {
            first[k] = Integer.MAX_VALUE;
            last[k] = -1;
        } else {
            int a = graph.left(k);
            int b = graph.right(k);
            first[k] = Math.min(first[a], first[b]);
            last[k] = Math.max(last[a], last[b]);
            width[k] = Math.min(width[a] + width[b], last[k] - first[k] + 1);
        }
    }

    private void setVariable(int k, int index) {
        width[k] = 1;
        first[k] = index;
        last[k] = index;
    }

    /** The entries that an operation itself adds to a Hessian. */
    private double secondDerivatives(int k) {
        return switch (graph.node(k).operator()) {
            case SUM, WHEN, ABS, MAX, LESS, EQUAL, SIGN, FLOOR -> 0;
            case PRODUCT -> (double) width[graph.left(k)] * width[graph.right(k)];
            default -> (double) width[k] * width[k];
        };
    }
}
