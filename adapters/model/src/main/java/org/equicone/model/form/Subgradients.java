package org.equicone.model.form;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.equicone.api.Cones;
import org.equicone.api.cone.DenseVectors;
import org.equicone.model.expr.Derivatives;
import org.equicone.model.expr.Derivatives.Partial;
import org.equicone.model.expr.Expr;
import org.equicone.model.expr.ExprGraph;
import org.equicone.model.expr.NormFormulas;
import org.equicone.model.expr.Operator;
import org.equicone.model.expr.Tape;

/**
 * Removes the kinks of a game. A player's gradient has the direction a/‖a‖ of each norm in its cost, and the sign of each
 * absolute value. Such a direction becomes variables z with (1, z) in a second-order cone and the operator −a. These
 * demand that z maximise aᵀz over the unit ball: it is a/‖a‖ away from the kink, and any subgradient on it.
 */
public final class Subgradients {
    /** A subgradient that is shorter than this lies on its kink. */
    private static final double INSIDE = 1 - 1e-6;

    private final AlgebraicModel source;
    private final List<Unknown> variables;
    private final List<Condition> added = new ArrayList<>();

    private final List<Component> components = new ArrayList<>();
    private final AlgebraicModel model;

    /**
     * An added variable zᵢ.
     *
     * @param entry aᵢ
     * @param direction its value away from the kink
     * @param ball all of z
     */
    private record Component(Expr entry, Expr direction, List<Expr> ball) {}

    /** What makes two nodes equal: their operator, and a leaf's datum or the numbers of their operands. */
    private record Shape(Operator operator, double left, int right) {}

    /** Rewrites a model with an operator. */
    public Subgradients(AlgebraicModel source) {
        this.source = source;
        variables = new ArrayList<>(source.variables());
        List<Expr> expressions = source.expressions();
        List<Expr> bodies = source.conditions().stream()
                .map(condition -> condition.type() == Condition.Type.OPERATOR ? condition.body() : Expr.ZERO)
                .toList();
        List<Expr> images = withVariables(new ExprGraph(bodies));
        int[] offsets = source.offsets();
        for (int i = 0; i < bodies.size(); i++) {
            if (source.conditions().get(i).type() == Condition.Type.OPERATOR) {
                expressions.set(offsets[i], images.get(i));
            }
        }
        List<Condition> conditions =
                new ArrayList<>(new Rewriting(source).finish(expressions).conditions());
        conditions.addAll(added);
        model = new AlgebraicModel(variables, conditions, source.objective(), source.sense());
    }

    /** Norms that were built separately but are equal get one subgradient, as all of a player's derivatives must share it. */
    private List<Expr> withVariables(ExprGraph graph) {
        Map<Shape, Integer> numbers = new HashMap<>();
        int[] numberOf = numbered(graph, numbers);
        Map<Integer, Map<Integer, Expr>> balls = new HashMap<>();
        Expr[] images = new Expr[graph.size()];
        for (int k = 0; k < images.length; k++) {
            Expr node = graph.node(k);
            images[k] = node.isLeaf() ? node : graph.rebuilt(k, images);
            boolean sign = node.operator() == Operator.SIGN;
            if (!node.isConstant() && (sign || node.operator() == Operator.DIRECTION)) {
                Map<Integer, Expr> ball =
                        balls.computeIfAbsent(numberOf[sign ? k : graph.right(k)], key -> ball(node, numbers));
                images[k] = ball.getOrDefault(numberOf[graph.left(k)], images[k]);
            }
        }
        return graph.atRoots(images);
    }

    /** Adds the subgradient to which a direction or a sign belongs, and returns its variables by their entries' numbers. */
    private Map<Integer, Expr> ball(Expr direction, Map<Shape, Integer> numbers) {
        List<Expr> entries = direction.operator() == Operator.SIGN
                ? List.of(direction.left())
                : NormFormulas.entriesAtKink(direction.right());
        ExprGraph graph = new ExprGraph(entries);
        int[] numberOf = numbered(graph, numbers);
        String name = "subgradient " + (components.size() + 1);
        Map<Integer, Expr> byNumber = new HashMap<>();
        List<Expr> ball = new ArrayList<>();
        for (int i = 0; i < entries.size(); i++) {
            Expr entry = entries.get(i);
            Expr z = byNumber.get(numberOf[graph.root(i)]);
            if (z == null) {
                z = Expr.variable(variables.size());
                byNumber.put(numberOf[graph.root(i)], z);
                variables.add(Unknown.free(name + "[" + i + "]"));
                components.add(new Component(entry, Expr.of(direction.operator(), entry, direction.right()), ball));
            }
            ball.add(z);
            added.add(Condition.ofVariable(name, Condition.Type.OPERATOR, Expr.negate(entry), z.index()));
        }
        if (!ball.isEmpty()) {
            List<Expr> cone = new ArrayList<>(List.of(Expr.ONE));
            cone.addAll(ball);
            added.add(Condition.ofCones(name, Condition.Type.CONE, Cones.secondOrder(cone.size()), cone));
        }
        return byNumber;
    }

    private static int[] numbered(ExprGraph graph, Map<Shape, Integer> numbers) {
        int[] numberOf = new int[graph.size()];
        for (int k = 0; k < numberOf.length; k++) {
            Expr node = graph.node(k);
            Shape shape = node.isLeaf()
                    ? new Shape(node.operator(), node.numericValue(), -1)
                    : new Shape(node.operator(), numberOf[graph.left(k)], numberOf[graph.right(k)]);
            numberOf[k] = numbers.computeIfAbsent(shape, unseen -> numbers.size());
        }
        return numberOf;
    }

    /** The model without kinks, whose variables and conditions begin with the source's. */
    public AlgebraicModel model() {
        return model;
    }

    /** A point of the source, followed by its directions. On a kink they are 0. */
    public double[] completed(double[] parameters, double[] x) {
        int own = source.variables().size();
        double[] z = new Tape(components.stream().map(Component::direction).toList()).values(parameters, x);
        double[] all = new double[variables.size()];
        Arrays.setAll(all, j -> j < own ? x[j] : Double.isFinite(z[j - own]) ? z[j - own] : 0);
        return all;
    }

    /**
     * Whether each kink that a solution lies on is a valley for the players, and no ridge. A norm with the weight w in a
     * cost has ∂Fⱼ/∂zᵢ = w ∂aᵢ/∂xⱼ, so the product of the two derivatives has the sign of w.
     */
    public boolean areValleys(double[] parameters, double[] x) {
        if (components.isEmpty()) {
            return true;
        }
        int own = source.variables().size();
        List<Condition> operators = model.conditions().stream()
                .filter(condition -> condition.type() == Condition.Type.OPERATOR && condition.variable() < own)
                .toList();
        List<List<Partial>> ofOperators =
                Derivatives.jacobian(operators.stream().map(Condition::body).toList());
        List<List<Partial>> ofEntries =
                Derivatives.jacobian(components.stream().map(Component::entry).toList());
        for (int k = 0; k < operators.size(); k++) {
            for (Partial byZ : ofOperators.get(k)) {
                int i = byZ.index() - own;
                int at = i < 0
                        ? -1
                        : Collections.binarySearch(
                                ofEntries.get(i), new Partial(operators.get(k).variable(), Expr.ZERO));
                if (at >= 0
                        && Expr.times(byZ.value(), ofEntries.get(i).get(at).value())
                                        .value(parameters, j -> x[j])
                                < 0
                        && DenseVectors.norm(new Tape(components.get(i).ball).values(parameters, x)) < INSIDE) {
                    return false;
                }
            }
        }
        return true;
    }
}
