package org.equicone.model.form;

import java.util.ArrayList;
import java.util.List;
import org.equicone.model.expr.Expr;

/** Collects the variables and conditions that a rewriting adds to a model. */
final class Rewriting {
    private final AlgebraicModel source;
    private final List<Unknown> variables;
    private final List<Expr> definitions;
    private final List<Condition> added = new ArrayList<>();

    Rewriting(AlgebraicModel source) {
        this.source = source;
        variables = new ArrayList<>(source.variables());
        definitions = new ArrayList<>(source.definitions());
    }

    /** A new free variable, which starts at the value of an expression of the source. */
    Expr variable(String name, Expr definition) {
        variables.add(Unknown.free(name));
        definitions.add(definition);
        return Expr.variable(variables.size() - 1);
    }

    void add(Condition condition) {
        added.add(condition);
    }

    /** The model in which the source's {@link AlgebraicModel#expressions} are replaced. */
    AlgebraicModel finish(List<Expr> expressions) {
        List<Condition> conditions = new ArrayList<>();
        int at = 0;
        for (Condition condition : source.conditions()) {
            int end = at + condition.entries().size();
            conditions.add(condition.withEntries(expressions.subList(at, end)));
            at = end;
        }
        conditions.addAll(added);
        return new AlgebraicModel(variables, conditions, expressions.get(at), source.sense(), definitions);
    }
}
