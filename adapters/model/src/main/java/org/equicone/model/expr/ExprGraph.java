package org.equicone.model.expr;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The distinct nodes of some expressions, numbered in topological order: operands come before their uses. */
public final class ExprGraph {
    private final Expr[] nodes;
    final int[] left;
    final int[] right;
    final int[] roots;

    private static final class Visit {
        final Expr node;

        @Nullable
        Visit left;

        @Nullable
        Visit right;

        int position = -1;

        Visit(Expr node) {
            this.node = node;
        }
    }

    public ExprGraph(List<Expr> expressions) {
        IdentityHashMap<Expr, Visit> visits = new IdentityHashMap<>(expressions.size());
        List<Visit> order = new ArrayList<>();
        Deque<Visit> stack = new ArrayDeque<>();
        roots = new int[expressions.size()];
        for (int i = 0; i < roots.length; i++) {
            Visit root = visit(visits, expressions.get(i));
            stack.push(root);
            while (!stack.isEmpty()) {
                Visit top = stack.getFirst();
                if (top.left == null && !top.node.isLeaf()) {
                    top.left = visit(visits, top.node.left());
                    top.right = visit(visits, top.node.right());
                    stack.push(top.right);
                    stack.push(top.left);
                } else if (stack.pop().position < 0) {
                    top.position = order.size();
                    order.add(top);
                }
            }
            roots[i] = root.position;
        }
        nodes = new Expr[order.size()];
        left = new int[nodes.length];
        right = new int[nodes.length];
        for (Visit visit : order) {
            nodes[visit.position] = visit.node;
            left[visit.position] = visit.left == null ? -1 : visit.left.position;
            right[visit.position] = visit.right == null ? -1 : visit.right.position;
        }
    }

    private static Visit visit(IdentityHashMap<Expr, Visit> visits, Expr node) {
        Visit visit = visits.get(node);
        if (visit == null) {
            visit = new Visit(node);
            visits.put(node, visit);
        }
        return visit;
    }

    public int size() {
        return nodes.length;
    }

    public Expr node(int position) {
        return nodes[position];
    }

    /** The position of a node's first operand, or −1 for a leaf. */
    public int left(int position) {
        return left[position];
    }

    public int right(int position) {
        return right[position];
    }

    /** The position of one of the given expressions. */
    public int root(int index) {
        return roots[index];
    }

    /** The expressions with each leaf replaced by its image. What was shared stays shared. */
    public List<Expr> substitute(UnaryOperator<Expr> leaves) {
        Expr[] images = new Expr[nodes.length];
        for (int k = 0; k < nodes.length; k++) {
            images[k] = left[k] < 0 ? leaves.apply(nodes[k]) : rebuilt(k, images);
        }
        return atRoots(images);
    }

    /** An operation applied to the images of its operands, which are given by position. */
    public Expr rebuilt(int position, Expr[] images) {
        Expr node = nodes[position];
        Expr a = images[left[position]];
        Expr b = images[right[position]];
        return a == node.left() && b == node.right() ? node : Expr.of(node.operator(), a, b);
    }

    /** The images of the given expressions, from those of all nodes. */
    public List<Expr> atRoots(Expr[] images) {
        List<Expr> result = new ArrayList<>(roots.length);
        for (int root : roots) {
            result.add(images[root]);
        }
        return result;
    }
}
