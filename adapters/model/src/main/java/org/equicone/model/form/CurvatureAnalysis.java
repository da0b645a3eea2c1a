package org.equicone.model.form;

import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import org.equicone.model.expr.Expr;
import org.equicone.model.expr.ExprGraph;
import org.equicone.model.expr.Operator;
import org.equicone.model.expr.Tape;

/**
 * Proves a program convex by the composition rules of disciplined convex programming (Grant, Boyd and Ye, 2006), with
 * signs taken from the variables' bounds. Each function is taken on its domain.
 */
public final class CurvatureAnalysis {
    private static final int CONVEX = 1;
    private static final int CONCAVE = 2;
    private static final int AFFINE = CONVEX | CONCAVE;
    private static final int NONNEGATIVE = 4;
    private static final int NONPOSITIVE = 8;

    /** A nonnegative combination of squares of affine functions, whose root is a norm. */
    private static final int SQUARES = 16;

    /** A nonnegative combination of exponentials of convex functions, whose logarithm is convex. */
    private static final int EXPONENTIALS = 32;

    private final AlgebraicModel model;
    private final ExprGraph graph;
    private final double[] constants;
    private final int[] facts;

    /** Analyses the graph of a model's {@link AlgebraicModel#expressions}, at given values of the parameters. */
    public CurvatureAnalysis(AlgebraicModel model, ExprGraph graph, double[] parameters) {
        this.model = model;
        this.graph = graph;
        constants = new Tape(graph).nodeValues(parameters, j -> 0);
        facts = new int[graph.size()];
        for (int k = 0; k < facts.length; k++) {
            facts[k] = derive(k);
        }
    }

    /** Whether the program is convex. A test of one's own decides on quadratic functions that the rules do not cover. */
    public boolean isConvex(Predicate<Expr> isConvexQuadratic) {
        int position = 0;
        for (Condition condition : model.conditions()) {
            List<Expr> entries = condition.entries();
            for (Expr entry : entries) {
                boolean range = condition.type() == Condition.Type.RANGE;
                int needs = (!range || condition.upper() < Double.POSITIVE_INFINITY ? CONVEX : 0)
                        | (!range || condition.lower() > Double.NEGATIVE_INFINITY ? CONCAVE : 0);
                if (!isShown(entry, position++, needs, isConvexQuadratic)) {
                    return false;
                }
            }
        }
        return isShown(model.objective(), position, model.sense() < 0 ? CONCAVE : CONVEX, isConvexQuadratic);
    }

    private boolean isShown(Expr e, int position, int needs, Predicate<Expr> isConvexQuadratic) {
        return has(graph.root(position), needs)
                || (needs != AFFINE && e.isQuadratic() && isConvexQuadratic.test(needs == CONVEX ? e : Expr.negate(e)));
    }

    /** The positions of the convex absolute values, maxima and norms. */
    public BitSet convexKinks() {
        BitSet kinks = new BitSet();
        for (int k = 0; k < facts.length; k++) {
            Expr node = graph.node(k);
            Operator operator = node.operator();
            if (!node.isConstant()
                    && has(k, CONVEX)
                    && (operator == Operator.ABS || operator == Operator.MAX || isNorm(k))) {
                kinks.set(k);
            }
        }
        return kinks;
    }

    private boolean isNorm(int k) {
        return graph.node(k).operator() == Operator.POWER
                && graph.node(k).right().is(0.5)
                && has(graph.left(k), SQUARES);
    }

    private int derive(int k) {
        Expr node = graph.node(k);
        if (node.isConstant()) {
            return AFFINE | signs(constants[k], constants[k]) | when(constants[k] >= 0, SQUARES | EXPONENTIALS);
        } else if (node.isVariable()) {
            Unknown variable = model.variables().get(node.index());
            return AFFINE | signs(variable.lower(), variable.upper());
        }
        int a = graph.left(k);
        int b = graph.right(k);
        return switch (node.operator()) {
            case SUM -> facts[a] & facts[b];
            case PRODUCT -> node.left().isConstant() ? multiple(constants[a], b) : product(a, b);
            case POWER -> isNorm(k) ? CONVEX | NONNEGATIVE : power(a, constants[b]);
            case EXP -> NONNEGATIVE | when(has(a, CONVEX), CONVEX | EXPONENTIALS);
            case LOG -> when(has(a, CONCAVE), CONCAVE) | when(has(a, EXPONENTIALS), CONVEX);
            case ABS, COSH -> NONNEGATIVE | when(hasConvexMagnitude(a), CONVEX);
            case MAX -> (facts[a] & facts[b] & (CONVEX | NONPOSITIVE)) | ((facts[a] | facts[b]) & NONNEGATIVE);
            default -> 0;
        };
    }

    private int multiple(double factor, int e) {
        return factor >= 0
                ? facts[e]
                : when(has(e, CONVEX), CONCAVE)
                        | when(has(e, CONCAVE), CONVEX)
                        | when(has(e, NONNEGATIVE), NONPOSITIVE)
                        | when(has(e, NONPOSITIVE), NONNEGATIVE);
    }

    /** Of products only the negative entropy u·log u is known. */
    private int product(int a, int b) {
        return when(isLogarithm(b, a) || isLogarithm(a, b), CONVEX) | (facts[a] & facts[b] & NONNEGATIVE);
    }

    private boolean isLogarithm(int e, int argument) {
        if (graph.node(e).operator() != Operator.LOG) {
            return false;
        }
        // A product moves the factor of its operand c·u to the front, but not the one under the logarithm.
        int under = graph.left(e);
        boolean multiple = graph.node(under).isMultiple() && constants[graph.left(under)] > 0;
        return (under == argument || (multiple && graph.right(under) == argument)) && has(argument, AFFINE);
    }

    private int power(int base, double p) {
        if (p == 0 || p == 1) {
            return p == 0 ? AFFINE | NONNEGATIVE : facts[base] & (AFFINE | NONNEGATIVE | NONPOSITIVE);
        } else if (p > 0 && p % 2 == 0) {
            return NONNEGATIVE
                    | when(hasConvexMagnitude(base), CONVEX)
                    | when(p == 2 && graph.node(base).isAffine(), SQUARES);
        } else if (p % 1 == 0 && !has(base, NONNEGATIVE)) {
            return 0;
        } else if (p > 1) {
            return NONNEGATIVE | when(has(base, AFFINE) || has(base, CONVEX | NONNEGATIVE), CONVEX);
        }
        return NONNEGATIVE | when(has(base, CONCAVE), p > 0 ? CONCAVE : CONVEX);
    }

    private boolean hasConvexMagnitude(int e) {
        return has(e, AFFINE) || has(e, CONVEX | NONNEGATIVE) || has(e, CONCAVE | NONPOSITIVE);
    }

    private boolean has(int e, int wanted) {
        return (facts[e] & wanted) == wanted;
    }

    private static int signs(double lowest, double highest) {
        return when(lowest >= 0, NONNEGATIVE) | when(highest <= 0, NONPOSITIVE);
    }

    private static int when(boolean holds, int facts) {
        return holds ? facts : 0;
    }
}
