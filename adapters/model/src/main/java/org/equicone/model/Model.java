package org.equicone.model;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.equicone.api.Cones;
import org.equicone.api.InvalidInputException;
import org.equicone.api.Solver;
import org.equicone.api.Status;
import org.equicone.model.expr.Expr;
import org.equicone.model.form.AlgebraicModel;
import org.equicone.model.form.Condition;
import org.equicone.model.form.Unknown;
import org.equicone.model.solve.ModelResult;
import org.equicone.model.solve.ModelSolver;
import org.equicone.search.SolveSeries;
import org.jspecify.annotations.Nullable;

/**
 * A problem written as algebra, for one thread at a time. It is of one of these kinds:
 *
 * <ul>
 *   <li>With complementarity pairs, a square system: there is one pair or one equation for each variable. Inequalities,
 *       cones, and the bounds of variables without a pair must hold as well, but have no multipliers.
 *   <li>With an objective, a program.
 *   <li>With an operator, a variational inequality over the constraints, such as a Nash game.
 *   <li>With none of these, the search for a point that meets the constraints.
 * </ul>
 *
 * <p>Each solve starts from the last solution. Names serve messages, and need not differ.
 *
 * @since 1.1
 */
public final class Model {
    private final List<Variable> variables = new ArrayList<>();
    private final List<Parameter> parameters = new ArrayList<>();
    private final List<Condition> conditions = new ArrayList<>();
    private final BitSet paired = new BitSet();
    private Expr objective = Expr.ZERO;
    private int sense;

    private @Nullable Translation translation;
    private @Nullable SolveSeries series;
    private double[] lastSolution = {};

    /** What is kept until the structure changes. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Translation(AlgebraicModel algebra, int[] offsets, ModelSolver solver) {}

    /** Makes an empty model. */
    public Model() {}

    /**
     * {@return a new variable, without bounds}
     *
     * @param name its name
     */
    public Variable variable(String name) {
        Variable variable = new Variable(this, variables.size(), Objects.requireNonNull(name));
        variables.add(variable);
        structureChanged();
        return variable;
    }

    /**
     * {@return new variables name[0], name[1] and so on, without bounds}
     *
     * @param name the stem of their names
     * @param count how many
     */
    public Variable[] variables(String name, int count) {
        return variables(name, count, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    /**
     * {@return new variables name[0], name[1] and so on, with the same bounds}
     *
     * @param name the stem of their names
     * @param count how many
     * @param lower a number, or −∞ for none
     * @param upper a number, or ∞ for none
     */
    public Variable[] variables(String name, int count, double lower, double upper) {
        if (count < 0) {
            throw new InvalidInputException(
                    "the number of variables " + name + " is " + count + ", but must not be negative");
        }
        Variable[] added = new Variable[count];
        for (int k = 0; k < count; k++) {
            added[k] = variable(name + "[" + k + "]").bounds(lower, upper);
        }
        return added;
    }

    /**
     * {@return a new parameter}
     *
     * @param name its name
     * @param value its first value
     */
    public Parameter parameter(String name, double value) {
        Parameter parameter = new Parameter(this, parameters.size(), Objects.requireNonNull(name)).set(value);
        parameters.add(parameter);
        structureChanged();
        return parameter;
    }

    /**
     * {@return a new equation or inequality}
     *
     * @param name its name
     * @param relation such as {@code x.plus(y).atMost(1)}
     */
    public Constraint require(String name, Relation relation) {
        return add(Condition.range(name, relation.lower, node(name, relation.body), relation.upper));
    }

    /**
     * {@return a new constraint that a vector lies in a cone}
     *
     * @param name its name
     * @param cones such as {@code Cones.secondOrder(3)} or {@code Cones.exponential()}
     * @param entries an expression for each entry of the cones
     */
    public Constraint cone(String name, Cones cones, Expression... entries) {
        return add(Condition.ofCones(name, Condition.Type.CONE, cones, nodes(name, entries, cones.dimension())));
    }

    /**
     * {@return a new complementarity pair} It demands f ≥ 0 where x is at its lower bound, f ≤ 0 at its upper one, and
     * f = 0 between.
     *
     * @param name its name
     * @param x a variable that is in no other such pair
     * @param f an expression
     */
    public Constraint complement(String name, Variable x, Expression f) {
        int index = node(name, x).index();
        Condition pair = Condition.ofVariable(name, Condition.Type.PAIR, node(name, f), index);
        if (paired.get(index)) {
            throw new InvalidInputException(name + " pairs the variable " + x.name() + ", which already has a pair");
        }
        paired.set(index);
        return add(pair);
    }

    /**
     * {@return a new complementarity pair over a cone} It demands x ∈ K, y ∈ K* and xᵀy = 0, and counts as one pair for
     * each entry of K.
     *
     * @param name its name
     * @param cones K
     * @param x an expression for each entry of K
     * @param y as many expressions
     */
    public Constraint complement(String name, Cones cones, Expression[] x, Expression[] y) {
        List<Expr> entries = nodes(name, x, cones.dimension());
        entries.addAll(nodes(name, y, cones.dimension()));
        return add(Condition.ofCones(name, Condition.Type.CONE_PAIR, cones, entries));
    }

    /**
     * Adds to the operator F of a variational inequality: find a feasible x with F(x)ᵀ(v − x) ≥ 0 for all feasible v.
     * In a Nash game, call this for each player, with the gradient of its cost in its own variables. A constraint on
     * several players' variables then has one multiplier for all.
     *
     * @param x some variables
     * @param f what to add to their entries of F, which are 0 at first
     */
    public void addOperator(Variable[] x, Expression[] f) {
        List<Expr> own = nodes("the operator", x, x.length);
        List<Expr> terms = nodes("the operator", f, x.length);
        for (int k = 0; k < x.length; k++) {
            add(Condition.ofVariable(
                    "the operator in " + x[k].name(),
                    Condition.Type.OPERATOR,
                    terms.get(k),
                    own.get(k).index()));
        }
    }

    /**
     * Sets the objective, in place of any other.
     *
     * @param objective what to minimise
     */
    public void minimize(Expression objective) {
        setObjective(objective, 1);
    }

    /**
     * Sets the objective, in place of any other.
     *
     * @param objective what to maximise
     */
    public void maximize(Expression objective) {
        setObjective(objective, -1);
    }

    /**
     * Solves the model as it is now. Giving the same solver again reuses its analysis.
     *
     * @param solver usually {@code Solvers.fromConfiguration()}
     * @return the solution, which later changes of the model do not affect
     * @throws InvalidInputException if the model is of none of the kinds above, or a coefficient is not finite
     */
    public Solution solve(Solver solver) {
        series = series != null && series.solver() == solver ? series.next() : new SolveSeries(solver);
        if (translation == null) {
            List<Unknown> unknowns = new ArrayList<>(variables.size());
            for (Variable variable : variables) {
                unknowns.add(variable.unknown);
            }
            AlgebraicModel algebra = new AlgebraicModel(unknowns, conditions, objective, sense < 0 ? -1 : 1);
            translation = new Translation(algebra, algebra.offsets(), new ModelSolver(algebra));
        }
        double[] values = new double[parameters.size()];
        for (int k = 0; k < values.length; k++) {
            values[k] = parameters.get(k).value();
        }
        double[] start = new double[variables.size()];
        for (int j = 0; j < start.length; j++) {
            start[j] = j < lastSolution.length
                    ? lastSolution[j]
                    : variables.get(j).unknown.start();
        }
        ModelResult result = translation.solver.solve(series, values, start);
        if (result.status() == Status.SOLVED) {
            lastSolution = result.x();
        }
        return new Solution(
                this,
                translation.offsets,
                sense == 0 ? null : translation.algebra.objective(),
                values,
                translation.solver.hasMultipliers(),
                result);
    }

    void structureChanged() {
        translation = null;
    }

    void startChanged() {
        lastSolution = new double[0];
        series = null;
    }

    private void setObjective(Expression expression, int newSense) {
        objective = node("the objective", expression);
        sense = newSense;
        structureChanged();
    }

    private Constraint add(Condition condition) {
        Constraint constraint = new Constraint(this, conditions.size(), Objects.requireNonNull(condition.name()));
        conditions.add(condition);
        structureChanged();
        return constraint;
    }

    Expr node(String user, Expression expression) {
        if (expression.model != null && expression.model != this) {
            throw new InvalidInputException(user + " uses a variable or a parameter of another model");
        }
        return expression.node;
    }

    List<Expr> nodes(String user, Expression[] expressions, int length) {
        requireLength("the entries of " + user, expressions.length, length);
        List<Expr> nodes = new ArrayList<>(length);
        for (Expression expression : expressions) {
            nodes.add(node(user, expression));
        }
        return nodes;
    }

    static void requireLength(String what, int actual, int expected) {
        if (actual != expected) {
            throw new InvalidInputException(what + " are " + actual + ", but must be " + expected);
        }
    }
}
