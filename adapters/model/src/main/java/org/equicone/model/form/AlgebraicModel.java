package org.equicone.model.form;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.equicone.model.expr.Expr;
import org.equicone.model.expr.Tape;

/**
 * A model whose expressions refer to its variables by their positions. A rewriting only appends variables and
 * conditions, so that values and duals keep their positions.
 *
 * @param objective what to minimise or maximise; a constant if there is no objective
 * @param sense 1 to minimise, −1 to maximise, and 0 without an objective
 * @param definitions for each of the last variables, which rewritings added, its value in terms of those before it
 */
public record AlgebraicModel(
        List<Unknown> variables, List<Condition> conditions, Expr objective, int sense, List<Expr> definitions) {

    public AlgebraicModel {
        variables = List.copyOf(variables);
        conditions = List.copyOf(conditions);
        definitions = List.copyOf(definitions);
    }

    public AlgebraicModel(List<Unknown> variables, List<Condition> conditions, Expr objective, int sense) {
        this(variables, conditions, objective, sense, List.of());
    }

    /** The entries of all conditions in turn, and then the objective. */
    public List<Expr> expressions() {
        List<Expr> all = new ArrayList<>();
        for (Condition condition : conditions) {
            all.addAll(condition.entries());
        }
        all.add(objective);
        return all;
    }

    /** Where each condition begins among the {@link #expressions}, and then the objective's position. */
    public int[] offsets() {
        int[] offsets = new int[conditions.size() + 1];
        for (int i = 0; i < conditions.size(); i++) {
            offsets[i + 1] = offsets[i] + conditions.get(i).entries().size();
        }
        return offsets;
    }

    /** The name of the condition, or the objective, to which one of the {@link #expressions} belongs. */
    public String nameOfExpression(int position) {
        int end = 0;
        for (Condition condition : conditions) {
            end += condition.entries().size();
            if (position < end) {
                return condition.name();
            }
        }
        return "the objective";
    }

    /** The first condition of a type. */
    public Optional<Condition> first(Condition.Type type) {
        for (Condition condition : conditions) {
            if (condition.type() == type) {
                return Optional.of(condition);
            }
        }
        return Optional.empty();
    }

    public boolean hasPairs() {
        return first(Condition.Type.PAIR).isPresent()
                || first(Condition.Type.CONE_PAIR).isPresent();
    }

    /** The number of variables that no rewriting added. */
    public int ownVariables() {
        return variables.size() - definitions.size();
    }

    /** All variables, from the values of the model's own. */
    public double[] completed(double[] parameters, double[] own) {
        double[] x = new double[variables.size()];
        System.arraycopy(own, 0, x, 0, ownVariables());
        if (!definitions.isEmpty()) {
            double[] added = new double[definitions.size()];
            Tape tape = new Tape(definitions);
            // A definition may use the variables of an earlier rewriting, of which there is at most one.
            for (int pass = 0; pass < 2; pass++) {
                tape.evaluate(parameters, j -> x[j], added);
                for (int k = 0; k < added.length; k++) {
                    x[ownVariables() + k] = Double.isFinite(added[k]) ? added[k] : 1;
                }
            }
        }
        return x;
    }

    /** A new set of the variables that have a pair of their own; pairs over cones do not count. */
    BitSet pairedVariables() {
        BitSet paired = new BitSet();
        for (Condition condition : conditions) {
            if (condition.type() == Condition.Type.PAIR) {
                paired.set(condition.variable());
            }
        }
        return paired;
    }
}
