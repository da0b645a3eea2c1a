package org.equicone.model.form;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.equicone.api.cone.DenseVectors;
import org.equicone.model.expr.Expr;
import org.equicone.model.expr.ExprGraph;
import org.equicone.model.expr.Operator;

/**
 * A unit for each variable, each condition and the objective, in which they are of about size 1. The units are powers of
 * two, which add no rounding error.
 */
public final class Units {
    /** Sizes within this many factors of two from 1 are left to the solver's own scaling. */
    private static final int ORDINARY = 5;

    /** No unit is further from 1, so that a product of a few cannot overflow. */
    private static final int FURTHEST = 200;

    private final AlgebraicModel model;
    private final double[] origin;
    private final double[] parameters;
    private final double[] ofVariables;
    private final double[] ofConditions;
    private final double ofObjective;

    /**
     * Finds the units of a program or a variational inequality, for some values of its parameters. The origin is moved if
     * that leaves some variable small beside its distance.
     */
    public static Units of(AlgebraicModel model, double[] parameters, Runnable checkpoint) {
        Units plain = new Units(model, new double[model.variables().size()], parameters, checkpoint);
        double[] origin = plain.areOrdinary() ? plain.origin : Origins.suggested(model, parameters);
        if (DenseVectors.normInf(origin) == 0) {
            return plain;
        }
        Units moved = new Units(Origins.moved(model, origin), origin, parameters, checkpoint);
        boolean far = IntStream.range(0, origin.length)
                .anyMatch(j -> Math.abs(origin[j]) > Math.scalb(moved.ofVariables[j], ORDINARY));
        return far ? moved : plain;
    }

    private Units(AlgebraicModel model, double[] origin, double[] parameters, Runnable checkpoint) {
        this.model = model;
        this.origin = origin;
        this.parameters = parameters;
        // All that must share a unit is put into one sum. An operator's xⱼFⱼ has the unit of an objective.
        List<Expr> sums = new ArrayList<>();
        Expr objective = withoutConstant(model.objective());
        for (Condition condition : model.conditions()) {
            Expr sum = Expr.ZERO;
            if (condition.type() == Condition.Type.OPERATOR) {
                objective = Expr.plus(objective, Expr.times(Expr.variable(condition.variable()), condition.body()));
            } else {
                sum = condition.entries().stream().reduce(sum, Expr::plus);
                sum = Expr.plus(
                        sum,
                        Expr.number(
                                Double.isFinite(condition.lower()) && condition.lower() != 0
                                        ? condition.lower()
                                        : condition.upper()));
            }
            sums.add(sum);
        }
        sums.add(objective);
        ExprGraph graph = new ExprGraph(sums);
        DimensionalAnalysis analysis = new DimensionalAnalysis(graph, model.variables(), parameters);
        double[] logs = analysis.ofVariables(checkpoint);
        Arrays.setAll(logs, j -> withinBounds(logs[j], model.variables().get(j)));
        double[] nodes = analysis.ofNodes(logs);
        ofVariables = Arrays.stream(logs).map(Units::unit).toArray();
        ofObjective = unit(nodes[graph.root(sums.size() - 1)]);
        ofConditions = new double[model.conditions().size()];
        for (int i = 0; i < ofConditions.length; i++) {
            Condition condition = model.conditions().get(i);
            ofConditions[i] = condition.type() == Condition.Type.OPERATOR
                    ? ofObjective / ofVariables[condition.variable()]
                    : unit(nodes[graph.root(i)]);
        }
    }

    /** A constant at either end of an objective says nothing of its other terms. */
    private static Expr withoutConstant(Expr e) {
        boolean sum = e.operator() == Operator.SUM;
        return sum && e.left().isConstant() ? e.right() : sum && e.right().isConstant() ? e.left() : e;
    }

    /** A size that a variable's bounds allow, in logarithms. */
    private static double withinBounds(double log, Unknown variable) {
        double least = Math.abs(variable.nearest(0));
        double most = Math.max(Math.abs(variable.lower()), Math.abs(variable.upper()));
        return most == 0 ? log : Math.log(Math.max(least, Math.min(most, Math.pow(2, log)))) / Math.log(2);
    }

    private static double unit(double log) {
        return Math.scalb(1.0, (int) Math.max(-FURTHEST, Math.min(FURTHEST, Math.rint(log))));
    }

    /** Whether the model's own units will do. */
    public boolean areOrdinary() {
        return areWithin(ORDINARY);
    }

    /** Whether the origin stays, and each unit is within so many factors of two from 1. */
    public boolean areWithin(int octaves) {
        return !isMoved()
                && isWithin(ofObjective, octaves)
                && Arrays.stream(ofVariables).allMatch(unit -> isWithin(unit, octaves))
                && Arrays.stream(ofConditions).allMatch(unit -> isWithin(unit, octaves));
    }

    /** Whether these units serve for other values of the parameters. */
    public boolean suit(double[] others) {
        boolean moved = isMoved();
        return IntStream.range(0, others.length)
                .allMatch(k -> others[k] == parameters[k] || (!moved && isWithin(others[k] / parameters[k], ORDINARY)));
    }

    private boolean isMoved() {
        return DenseVectors.normInf(origin) > 0;
    }

    private static boolean isWithin(double size, int octaves) {
        return Math.abs(Math.getExponent(size)) <= octaves;
    }

    /** The model in these units. */
    public AlgebraicModel model() {
        List<Expr> all = model.expressions();
        all.addAll(model.definitions());
        Iterator<Expr> images = new ExprGraph(all)
                .substitute(leaf -> leaf.isVariable() ? Expr.times(Expr.number(ofVariables[leaf.index()]), leaf) : leaf)
                .iterator();
        List<Condition> conditions = new ArrayList<>();
        for (Condition own : model.conditions()) {
            double unit = ofConditions[conditions.size()];
            List<Expr> entries = new ArrayList<>();
            while (entries.size() < own.entries().size()) {
                entries.add(divided(images.next(), unit));
            }
            conditions.add(new Condition(
                    own.name(),
                    own.type(),
                    entries,
                    own.lower() / unit,
                    own.upper() / unit,
                    own.variable(),
                    own.cones()));
        }
        Expr objective = divided(images.next(), ofObjective);
        List<Unknown> variables = new ArrayList<>();
        List<Expr> definitions = new ArrayList<>();
        for (Unknown own : model.variables()) {
            double unit = ofVariables[variables.size()];
            if (variables.size() >= model.ownVariables()) {
                definitions.add(divided(images.next(), unit));
            }
            variables.add(new Unknown(own.name(), own.lower() / unit, own.upper() / unit, own.start() / unit));
        }
        return new AlgebraicModel(variables, conditions, objective, model.sense(), definitions);
    }

    private static Expr divided(Expr e, double unit) {
        return Expr.times(Expr.number(1 / unit), e);
    }

    /** A start in these units. An entry that says nothing, being as near to 0 as its bounds allow, goes to the origin. */
    public double[] start(double[] own, AlgebraicModel source) {
        double[] start = new double[own.length];
        for (int j = 0; j < start.length; j++) {
            Unknown given = source.variables().get(j);
            boolean blank = given.start() == 0 && own[j] == given.nearest(0);
            start[j] = (blank ? model.variables().get(j).nearest(0) : own[j] - origin[j]) / ofVariables[j];
        }
        return start;
    }

    /** A variable's value in its own unit. */
    public double ownValue(int index, double value) {
        return origin[index] + ofVariables[index] * value;
    }

    public double ofVariable(int index) {
        return ofVariables[index];
    }

    public double ofCondition(int index) {
        return ofConditions[index];
    }

    public double ofObjective() {
        return ofObjective;
    }
}
