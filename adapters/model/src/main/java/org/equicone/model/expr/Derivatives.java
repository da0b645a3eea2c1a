package org.equicone.model.expr;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Sparse symbolic gradients by reverse accumulation, with preaccumulation at shared nodes (Griewank and Walther,
 * Evaluating Derivatives, 2008). A shared node is differentiated once, in terms of the leaves and the shared nodes below
 * it. If those are few, it is eliminated into its users; otherwise each gradient that needs it sweeps over it.
 */
public final class Derivatives {
    /** Eliminating a shared node multiplies the work of each use by at most this. */
    private static final int FEW = 8;

    /** The checkpoint runs once in this many nodes, since it reads the clock. */
    private static final int CHECKPOINT_PERIOD = 1024;

    private final ExprGraph graph;
    private final LocalGradient[] local;
    private final Runnable checkpoint;
    private int visits;

    /** The derivative in the variable of this index. */
    public record Partial(int index, Expr value) implements Comparable<Partial> {
        @Override
        public int compareTo(Partial other) {
            return Integer.compare(index, other.index);
        }
    }

    /** Derivatives in leaves, by their indices, and in shared nodes, by their positions. */
    private record LocalGradient(List<Partial> leaves, List<Partial> shared) {}

    private Derivatives(ExprGraph graph, Runnable checkpoint) {
        this.checkpoint = checkpoint;
        this.graph = graph;
        local = new LocalGradient[graph.size()];
        int[] uses = new int[graph.size()];
        for (int root : graph.roots) {
            uses[root] = 2;
        }
        for (int k = 0; k < uses.length; k++) {
            if (graph.left(k) >= 0) {
                uses[graph.left(k)]++;
                uses[graph.right(k)]++;
            }
        }
        Deque<Partial> stack = new ArrayDeque<>();
        for (int k = 0; k < uses.length; k++) {
            if (uses[k] > 1 && graph.left(k) >= 0 && isActive(k)) {
                local[k] = preaccumulate(k, stack);
            }
        }
    }

    /** The derivatives in the variables, by rising index. Those that are 0 by their form are left out. */
    public static List<Partial> gradient(Expr e) {
        return jacobian(new ExprGraph(List.of(e)), () -> {}).get(0);
    }

    /** The derivative in each of the variables 0 to n − 1, in a list that may be changed. */
    public static List<Expr> denseGradient(Expr e, int n, Runnable checkpoint) {
        List<Expr> dense = new ArrayList<>(Collections.nCopies(n, Expr.ZERO));
        for (Partial partial : jacobian(new ExprGraph(List.of(e)), checkpoint).get(0)) {
            dense.set(partial.index, partial.value);
        }
        return dense;
    }

    /** The {@link #gradient} of each expression. The results share subexpressions as the arguments do. */
    public static List<List<Partial>> jacobian(List<Expr> rows) {
        return jacobian(new ExprGraph(rows), () -> {});
    }

    /** The same, with a checkpoint that runs often and may throw to abandon the work. */
    public static List<List<Partial>> jacobian(ExprGraph rows, Runnable checkpoint) {
        return new Derivatives(rows, checkpoint).rows();
    }

    private void countVisit() {
        if (visits++ % CHECKPOINT_PERIOD == 0) {
            checkpoint.run();
        }
    }

    private List<List<Partial>> rows() {
        List<List<Partial>> rows = new ArrayList<>(graph.roots.length);
        for (int root : graph.roots) {
            if (!isActive(root)) {
                rows.add(List.of());
            } else if (graph.left(root) < 0) {
                rows.add(List.of(new Partial(graph.node(root).index(), Expr.ONE)));
            } else {
                rows.add(local[root].shared.isEmpty() ? local[root].leaves : sweep(root));
            }
        }
        return rows;
    }

    private boolean isActive(int position) {
        return !graph.node(position).isConstant();
    }

    /** A reverse sweep over the tree below a node, as far as the leaves and the shared nodes. */
    private LocalGradient preaccumulate(int top, Deque<Partial> stack) {
        List<Partial> leaves = new ArrayList<>();
        List<Partial> shared = new ArrayList<>();
        stack.push(new Partial(top, Expr.ONE));
        while (!stack.isEmpty()) {
            countVisit();
            Partial adjoint = stack.pop();
            int k = adjoint.index;
            Expr node = graph.node(k);
            if (adjoint.value.is(0)) {
                continue;
            }
            if (node.isLeaf()) {
                leaves.add(new Partial(node.index(), adjoint.value));
            } else if (local[k] == null) {
                if (isActive(graph.right(k))) {
                    stack.push(new Partial(graph.right(k), ChainRule.multiply(adjoint.value, ChainRule.byRight(node))));
                }
                if (isActive(graph.left(k))) {
                    stack.push(new Partial(graph.left(k), ChainRule.multiply(adjoint.value, ChainRule.byLeft(node))));
                }
            } else if (local[k].leaves.size() + local[k].shared.size() <= FEW) {
                addMultiple(adjoint.value, local[k].leaves, leaves);
                addMultiple(adjoint.value, local[k].shared, shared);
            } else {
                shared.add(adjoint);
            }
        }
        return new LocalGradient(merged(leaves), merged(shared));
    }

    /** A reverse sweep over the shared nodes that were not eliminated. */
    private List<Partial> sweep(int root) {
        List<Partial> leaves = new ArrayList<>();
        TreeMap<Integer, Expr> adjoints = new TreeMap<>();
        adjoints.put(root, Expr.ONE);
        while (!adjoints.isEmpty()) {
            countVisit();
            Map.Entry<Integer, Expr> last = adjoints.pollLastEntry();
            LocalGradient gradient = local[last.getKey()];
            addMultiple(last.getValue(), gradient.leaves, leaves);
            for (Partial edge : gradient.shared) {
                adjoints.merge(edge.index, ChainRule.multiply(last.getValue(), edge.value), ChainRule::add);
            }
        }
        return merged(leaves);
    }

    private static void addMultiple(Expr factor, List<Partial> terms, List<Partial> sum) {
        for (Partial term : terms) {
            sum.add(factor.is(1) ? term : new Partial(term.index, ChainRule.multiply(factor, term.value)));
        }
    }

    /** Sorts terms, and adds those of one index. */
    private static List<Partial> merged(List<Partial> terms) {
        terms.sort(null);
        int kept = 0;
        for (int k = 0; k < terms.size(); ) {
            Partial sum = terms.get(k++);
            while (k < terms.size() && terms.get(k).index == sum.index) {
                sum = new Partial(sum.index, ChainRule.add(sum.value, terms.get(k++).value));
            }
            if (!sum.value.is(0)) {
                terms.set(kept++, sum);
            }
        }
        return List.copyOf(terms.subList(0, kept));
    }
}
