package org.equicone.model.form;

import java.util.Arrays;
import java.util.List;
import org.equicone.api.cone.DenseVectors;
import org.equicone.model.expr.Expr;
import org.equicone.model.expr.ExprGraph;
import org.equicone.model.expr.Tape;

/**
 * Estimates the size of each variable and subexpression from the formulas alone. The terms of a sum should be of one size,
 * and the argument of a function such as exp or sin about 1. In logarithms these demands are linear, and they are met by
 * least squares, as Curtis and Reid (1972) do for a matrix. A change of units changes the estimates by the same factors.
 */
final class DimensionalAnalysis {
    /** The weight of what only hints at a size: a bound may be loose, a start is a guess, and a logarithm takes any unit. */
    private static final double HINT = 0.1;

    private static final int MOST_STEPS = 100;

    /** The squared gradient at which the sizes are known to well within a factor of 2. */
    private static final double CONVERGED = 1e-6;

    private final ExprGraph graph;

    /** A node's log size is its offset plus these shares of its operands'. The offset is NaN for a node that is 0. */
    private final double[] offset;

    private final double[] leftShare;
    private final double[] rightShare;

    /** A node's demand is that this weight times the difference of its operands' log sizes be 0. A function's second operand is 0, and counts as size 1. */
    private final double[] weight;

    /** For each variable, the sum of the squared weights of its bounds and its start, and that of their pulls. */
    private final double[] anchorWeight;

    private final double[] anchorPull;

    DimensionalAnalysis(ExprGraph graph, List<Unknown> variables, double[] parameters) {
        this.graph = graph;

        offset = new double[graph.size()];
        leftShare = new double[graph.size()];
        rightShare = new double[graph.size()];
        weight = new double[graph.size()];
        double[] constants = new Tape(graph).nodeValues(parameters, j -> 0);
        double[] terms = new double[graph.size()];
        for (int k = 0; k < offset.length; k++) {
            terms[k] = 1;
            if (graph.node(k).isConstant()) {
                offset[k] = log2(constants[k]);
            } else if (!graph.node(k).isLeaf()) {
                describe(k, constants, terms);
            }
        }
        anchorWeight = new double[variables.size()];
        anchorPull = new double[variables.size()];
        for (int j = 0; j < anchorPull.length; j++) {
            anchor(j, variables.get(j).lower());
            anchor(j, variables.get(j).upper());
            anchor(j, variables.get(j).start());
        }
    }

    private void describe(int k, double[] constants, double[] terms) {
        int a = graph.left(k);
        int b = graph.right(k);
        double left = Double.isNaN(offset[a]) ? 0 : terms[a];
        double right = Double.isNaN(offset[b]) ? 0 : terms[b];
        switch (graph.node(k).operator()) {
            case SUM, MAX -> {
                // Together these demands make up the squared deviations of a long sum's terms from their mean.
                terms[k] = Math.min(graph.size(), left + right);
                offset[k] = terms[k] == 0 ? Double.NaN : 0;
                share(k, left / Math.max(1, left + right), right / Math.max(1, left + right));
                weight[k] = Math.sqrt(leftShare[k] * right);
            }
            case PRODUCT -> {
                offset[k] = left * right == 0 ? Double.NaN : 0;
                share(k, 1, 1);
            }
            case POWER -> share(k, constants[b], 0);
            case ABS -> share(k, 1, 0);
            case WHEN -> share(k, 0, 1);
            case LOG -> weight[k] = left == 0 ? 0 : HINT;
            case SIGN, FLOOR, ATAN2, REMAINDER, LESS, EQUAL, DIRECTION -> {}
            default -> weight[k] = left == 0 ? 0 : 1;
        }
    }

    private void share(int k, double left, double right) {
        leftShare[k] = left;
        rightShare[k] = right;
    }

    private void anchor(int j, double value) {
        if (!Double.isNaN(log2(value))) {
            anchorWeight[j] += HINT * HINT;
            anchorPull[j] += HINT * HINT * log2(value);
        }
    }

    /** log₂ of each variable's size, by conjugate gradients on the normal equations. What they leave open stays near 0. */
    double[] ofVariables(Runnable checkpoint) {
        double[] logs = new double[anchorPull.length];
        double[] residual = DenseVectors.axpy(-1, gradient(logs, 1), anchorPull.clone());
        double[] p = residual.clone();
        double square = DenseVectors.dot(p, p);
        for (int step = 0; step < MOST_STEPS && square > CONVERGED * logs.length; step++) {
            checkpoint.run();
            double[] curved = gradient(p, 0);
            double length = square / DenseVectors.dot(p, curved);
            DenseVectors.axpy(length, p, logs);
            DenseVectors.axpy(-length, curved, residual);
            double next = DenseVectors.dot(residual, residual);
            p = DenseVectors.axpy(next / square, p, residual.clone());
            square = next;
        }
        return logs;
    }

    /** log₂ of each node's size, given those of the variables; 0 for a node that is 0. */
    double[] ofNodes(double[] logs) {
        return sizes(logs, 1);
    }

    private double[] sizes(double[] logs, double offsetShare) {
        double[] sizes = new double[offset.length];
        for (int k = 0; k < sizes.length; k++) {
            Expr node = graph.node(k);
            if (node.isLeaf() || node.isConstant()) {
                sizes[k] =
                        node.isVariable() ? logs[node.index()] : Double.isNaN(offset[k]) ? 0 : offsetShare * offset[k];
            } else if (!Double.isNaN(offset[k])) {
                sizes[k] = leftShare[k] * sizes[graph.left(k)] + rightShare[k] * sizes[graph.right(k)];
            }
        }
        return sizes;
    }

    /** The gradient of half the squared demands, by a reverse sweep. Without the offsets it is a product with the Hessian. */
    private double[] gradient(double[] logs, double offsetShare) {
        double[] sizes = sizes(logs, offsetShare);
        double[] adjoints = new double[sizes.length];
        double[] gradient = new double[logs.length];
        Arrays.setAll(gradient, j -> anchorWeight[j] * logs[j]);
        for (int k = sizes.length - 1; k >= 0; k--) {
            int a = graph.left(k);
            int b = graph.right(k);
            if (graph.node(k).isVariable()) {
                gradient[graph.node(k).index()] += adjoints[k];
            } else if (a >= 0 && !Double.isNaN(offset[k])) {
                double pull = weight[k] * weight[k] * (sizes[a] - sizes[b]);
                adjoints[a] += leftShare[k] * adjoints[k] + pull;
                adjoints[b] += rightShare[k] * adjoints[k] - pull;
            }
        }
        return gradient;
    }

    /** NaN for a number that has no size. */
    private static double log2(double value) {
        return value == 0 || !Double.isFinite(value) ? Double.NaN : Math.log(Math.abs(value)) / Math.log(2);
    }
}
