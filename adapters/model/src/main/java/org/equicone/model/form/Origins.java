package org.equicone.model.form;

import java.util.ArrayList;
import java.util.List;
import org.equicone.model.expr.Expr;
import org.equicone.model.expr.ExprGraph;
import org.equicone.model.expr.Operator;

/**
 * Moves the origin of the variables to where the formulas put it: a variable that is written as x − 5·10⁶ is likely to
 * be near that number, and to have a much smaller unit.
 */
final class Origins {
    private Origins() {}

    /** For each variable, the root of its first sum with a constant, or 0. */
    static double[] suggested(AlgebraicModel model, double[] parameters) {
        ExprGraph graph = new ExprGraph(model.expressions());
        double[] origin = new double[model.variables().size()];
        for (int k = 0; k < graph.size(); k++) {
            Expr sum = graph.node(k);
            if (sum.operator() == Operator.SUM
                    && sum.left().isConstant() != sum.right().isConstant()) {
                Expr constant = sum.left().isConstant() ? sum.left() : sum.right();
                Expr term = sum.left().isConstant() ? sum.right() : sum.left();
                Expr x = term.isMultiple() ? term.right() : term;
                if (x.isVariable() && origin[x.index()] == 0) {
                    double root = -constant.value(parameters) / term.value(parameters, j -> 1);
                    origin[x.index()] = Double.isFinite(root) ? root : 0;
                }
            }
        }
        return origin;
    }

    /** The model in x − origin. The constants of each sum are gathered, so that they cancel once and for all. */
    static AlgebraicModel moved(AlgebraicModel model, double[] origin) {
        List<Expr> all = model.expressions();
        all.addAll(model.definitions());
        ExprGraph graph = new ExprGraph(all);
        Expr[] constants = new Expr[graph.size()];
        Expr[] rests = new Expr[graph.size()];
        Expr[] images = new Expr[graph.size()];
        for (int k = 0; k < images.length; k++) {
            Expr node = graph.node(k);
            if (node.isConstant() || node.isLeaf()) {
                constants[k] = node.isVariable() ? Expr.number(origin[node.index()]) : node;
                rests[k] = node.isVariable() ? node : Expr.ZERO;
            } else if (node.operator() == Operator.SUM) {
                constants[k] = cancelled(constants[graph.left(k)], constants[graph.right(k)]);
                rests[k] = Expr.plus(rests[graph.left(k)], rests[graph.right(k)]);
            } else if (node.isMultiple()) {
                constants[k] = Expr.times(node.left(), constants[graph.right(k)]);
                rests[k] = Expr.times(node.left(), rests[graph.right(k)]);
            } else {
                constants[k] = Expr.ZERO;
                rests[k] = graph.rebuilt(k, images);
            }
            images[k] = Expr.plus(rests[k], constants[k]);
        }
        List<Expr> moved = graph.atRoots(images);
        List<Condition> conditions = new ArrayList<>();
        int at = 0;
        for (Condition own : model.conditions()) {
            Expr constant = constants[graph.root(at)];
            conditions.add(
                    own.type() == Condition.Type.RANGE && constant.isNumber()
                            ? Condition.range(
                                    own.name(),
                                    own.lower() - constant.numericValue(),
                                    rests[graph.root(at)],
                                    own.upper() - constant.numericValue())
                            : own.withEntries(
                                    moved.subList(at, at + own.entries().size())));
            at += own.entries().size();
        }
        Expr objective = moved.get(at++);
        List<Unknown> variables = new ArrayList<>();
        List<Expr> definitions = new ArrayList<>();
        for (Unknown own : model.variables()) {
            double shift = origin[variables.size()];
            if (variables.size() >= model.ownVariables()) {
                definitions.add(Expr.plus(moved.get(at++), Expr.number(-shift)));
            }
            variables.add(new Unknown(
                    own.name(), own.lower() - shift, own.upper() - shift, own.start() == 0 ? 0 : own.start() - shift));
        }
        return new AlgebraicModel(variables, conditions, objective, model.sense(), definitions);
    }

    /** What is left of two numbers that cancel but for the rounding of a root would pass for a tiny unit. */
    private static Expr cancelled(Expr a, Expr b) {
        Expr sum = Expr.plus(a, b);
        return sum.isNumber() && Math.abs(sum.numericValue()) <= 2 * Math.ulp(a.numericValue()) ? Expr.ZERO : sum;
    }
}
