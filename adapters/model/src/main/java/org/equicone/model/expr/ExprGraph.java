package org.equicone.model.expr;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.UnaryOperator;

/** The distinct nodes of some expressions, numbered in topological order: operands come before their uses. */
public final class ExprGraph {
    private final Expr[] nodes;
    final int[] left;
    final int[] right;
    final int[] roots;

    public ExprGraph(List<Expr> expressions) {
        for (Expr root : expressions) {
            root.markShared();
        }
        PostOrder order = new PostOrder();
        roots = new int[expressions.size()];
        for (int i = 0; i < roots.length; i++) {
            roots[i] = order.visit(expressions.get(i));
        }
        nodes = Arrays.copyOf(order.nodes, order.size);
        left = Arrays.copyOf(order.left, order.size);
        right = Arrays.copyOf(order.right, order.size);
    }

    /** A depth-first search. Its arrays grow by hand, as loading a library of lists would slow every short run. */
    private static final class PostOrder {
        private static final int UNOPENED = -2;
        private static final int IN_LEFT = -1;

        private final IdentityHashMap<Expr, Integer> shared = new IdentityHashMap<>();
        private Expr[] nodes = new Expr[16];
        private int[] left = new int[16];
        private int[] right = new int[16];
        private int size;

        /** The path from the root, and for each node on it the position of its first operand once that is known. */
        private Expr[] path = new Expr[16];

        private int[] states = new int[16];
        private int depth;

        int visit(Expr root) {
            int finished = -1;
            push(root);
            while (depth > 0) {
                Expr node = path[depth - 1];
                int state = states[depth - 1];
                Integer known = state == UNOPENED && node.mayBeShared() ? shared.get(node) : null;
                if (known != null || node.isLeaf() || state >= 0) {
                    finished = known != null
                            ? known
                            : node.isLeaf() ? append(node, -1, -1) : append(node, state, finished);
                    depth--;
                } else {
                    states[depth - 1] = state == UNOPENED ? IN_LEFT : finished;
                    push(state == UNOPENED ? node.left() : node.right());
                }
            }
            return finished;
        }

        private void push(Expr node) {
            if (depth == path.length) {
                path = Arrays.copyOf(path, 2 * depth);
                states = Arrays.copyOf(states, 2 * depth);
            }
            path[depth] = node;
            states[depth++] = UNOPENED;
        }

        private int append(Expr node, int first, int second) {
            if (size == nodes.length) {
                nodes = Arrays.copyOf(nodes, 2 * size);
                left = Arrays.copyOf(left, 2 * size);
                right = Arrays.copyOf(right, 2 * size);
            }
            if (node.mayBeShared()) {
                shared.put(node, size);
            }
            nodes[size] = node;
            left[size] = first;
            right[size] = second;
            return size++;
        }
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
