package org.equicone.model;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.equicone.api.InvalidInputException;
import org.equicone.api.Status;
import org.equicone.model.expr.Expr;
import org.equicone.model.expr.ExprGraph;
import org.equicone.model.expr.Tape;
import org.equicone.model.solve.ModelResult;
import org.jspecify.annotations.Nullable;

/**
 * The checked outcome of solving a {@link Model}. Unless it is solved, the values are those of the best point found.
 *
 * @since 1.1
 */
public final class Solution {
    private final Model model;
    private final int[] offsets;
    private final @Nullable Expr objective;
    private final double[] parameters;
    private final boolean hasMultipliers;
    private final ModelResult result;

    Solution(
            Model model,
            int[] offsets,
            @Nullable Expr objective,
            double[] parameters,
            boolean hasMultipliers,
            ModelResult result) {
        this.model = model;
        this.offsets = offsets;
        this.objective = objective;
        this.parameters = parameters;
        this.hasMultipliers = hasMultipliers;
        this.result = result;
    }

    /** {@return why the solver stopped} A stationary point that is plainly no optimum counts as stalled. */
    public Status status() {
        return result.status();
    }

    /** {@return whether the status is {@link Status#SOLVED}} */
    public boolean isSolved() {
        return status() == Status.SOLVED;
    }

    /**
     * {@return whether a program was solved that is not known to be convex} The point then meets the optimality
     * conditions, but a better one may exist.
     */
    public boolean isOnlyStationary() {
        return result.onlyStationary();
    }

    /**
     * {@return the value of a variable or any other expression, with the parameters that this solve had}
     *
     * @param expression an expression in what the model had when it was solved
     */
    public double value(Expression expression) {
        Expr node = model.node("the expression", expression);
        return node.isVariable() ? result.x()[known(node)] : values(expression)[0];
    }

    /**
     * {@return the {@link #value} of each expression}
     *
     * @param expressions the expressions
     */
    public double[] values(Expression... expressions) {
        List<Expr> nodes = model.nodes("the expression", expressions, expressions.length);
        ExprGraph graph = new ExprGraph(nodes);
        for (int k = 0; k < graph.size(); k++) {
            if (graph.node(k).isLeaf() && !graph.node(k).isNumber()) {
                known(graph.node(k));
            }
        }
        return new Tape(graph).values(parameters, result.x());
    }

    /** {@return the objective's value; empty without an objective, and for an infeasible or unbounded model} */
    public OptionalDouble objective() {
        return objective == null || status() == Status.INFEASIBLE || status() == Status.UNBOUNDED
                ? OptionalDouble.empty()
                : OptionalDouble.of(objective.value(parameters, j -> result.x()[j]));
    }

    /**
     * {@return the rate at which the optimal objective changes with a relation's right-hand side} A variational
     * inequality has the signs of a minimum.
     *
     * @param relation a constraint from {@link Model#require}
     * @throws InvalidInputException if the model is a square system, which has no multipliers
     */
    public double dual(Constraint relation) {
        double[] duals = duals(relation);
        if (duals.length != 1) {
            throw new InvalidInputException(relation + " has " + duals.length + " duals; duals() gives them all");
        }
        return duals[0];
    }

    /**
     * {@return the dual vector of a cone, which lies in the dual cone whatever the objective's sense}
     *
     * @param cone a constraint from {@link Model#cone}
     * @throws InvalidInputException if the model is a square system, which has no multipliers
     */
    public double[] duals(Constraint cone) {
        if (cone.model != model || cone.index + 1 >= offsets.length) {
            throw new InvalidInputException(cone + " was no constraint of the model when it was solved");
        }
        requireMultipliers(cone + " has no dual");
        return Arrays.copyOfRange(result.duals(), offsets[cone.index], offsets[cone.index + 1]);
    }

    /**
     * {@return the rate at which the optimal objective changes with a variable's active bound}
     *
     * @param variable the variable
     * @throws InvalidInputException if the model is a square system, which has no multipliers
     */
    public double reducedCost(Variable variable) {
        int index = known(model.node(variable.name(), variable));
        requireMultipliers(variable + " has no reduced cost");
        return result.reducedCosts()[index];
    }

    /** {@return the largest relative error, which the tolerance bounds in a solved model} */
    public double residual() {
        return result.residual();
    }

    /** {@return the id of the provider; empty if none was called, as when a variable's bounds cross} */
    public String solver() {
        return result.solver();
    }

    /** {@return the number of Newton steps} */
    public int iterations() {
        return result.iterations();
    }

    /** {@return for people: what went wrong, in the model's names, and what to try; empty for a solved model} */
    public String advice() {
        return result.advice();
    }

    /**
     * {@return why an infeasible or unbounded model has no solution; empty for any other} The first call searches for the
     * causes, at a few times the cost of the solve.
     */
    public Optional<Causes> causes() {
        return result.diagnosis().map(Causes::new);
    }

    @Override
    public String toString() {
        String summary =
                String.format(Locale.ROOT, "%s in %d steps, residual %.1e", status(), iterations(), residual());
        String remark = isOnlyStationary() ? ModelResult.STATIONARY : advice();
        return remark.isEmpty() ? summary : summary + ". " + remark;
    }

    private void requireMultipliers(String lack) {
        if (!hasMultipliers) {
            throw new InvalidInputException(lack + ": the model is a square system, which has no multipliers");
        }
    }

    /** The index of a variable or a parameter. */
    private int known(Expr leaf) {
        if (leaf.index() >= (leaf.isVariable() ? result.x().length : parameters.length)) {
            throw new InvalidInputException("a variable or a parameter was added after the model was solved");
        }
        return leaf.index();
    }
}
