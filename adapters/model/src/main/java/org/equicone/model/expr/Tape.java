package org.equicone.model.expr;

import java.util.List;
import java.util.function.IntToDoubleFunction;

/** Expressions as a straight-line program, in which a shared node is computed once. Threads can share a tape. */
public final class Tape {
    private final Operator[] operators;
    private final int[] left;
    private final int[] right;
    private final int[] roots;
    private final double[] numbers;

    public Tape(List<Expr> expressions) {
        this(new ExprGraph(expressions));
    }

    public Tape(ExprGraph graph) {
        operators = new Operator[graph.size()];
        numbers = new double[graph.size()];
        left = graph.left.clone();
        right = graph.right;
        roots = graph.roots;
        for (int k = 0; k < operators.length; k++) {
            Expr node = graph.node(k);
            operators[k] = node.operator();
            if (node.isNumber()) {
                numbers[k] = node.numericValue();
            } else if (node.isLeaf()) {
                left[k] = node.index();
            }
        }
    }

    /** The value of each expression. */
    public double[] values(double[] parameters, double[] x) {
        double[] out = new double[roots.length];
        evaluate(parameters, x, out);
        return out;
    }

    public void evaluate(double[] parameters, double[] x, double[] out) {
        evaluate(parameters, j -> x[j], out);
    }

    /** Writes the value of each expression, which is NaN outside its domain. */
    public void evaluate(double[] parameters, IntToDoubleFunction variables, double[] out) {
        double[] values = nodeValues(parameters, variables);
        for (int i = 0; i < roots.length; i++) {
            out[i] = values[roots[i]];
        }
    }

    /** The value of every node, by its position in the graph. */
    public double[] nodeValues(double[] parameters, IntToDoubleFunction variables) {
        double[] v = numbers.clone();
        for (int k = 0; k < v.length; k++) {
            switch (operators[k]) {
                case NUMBER -> {}
                case VARIABLE -> v[k] = variables.applyAsDouble(left[k]);
                case PARAMETER -> v[k] = parameters[left[k]];
                case SUM -> v[k] = v[left[k]] + v[right[k]];
                case PRODUCT -> v[k] = v[left[k]] * v[right[k]];
                default -> v[k] = operators[k].apply(v[left[k]], v[right[k]]);
            }
        }
        return v;
    }
}
