package org.equicone.model.compile;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import org.equicone.api.Point;
import org.equicone.api.VariationalInequality;
import org.equicone.api.VectorFunction;
import org.equicone.model.expr.Derivatives;
import org.equicone.model.expr.Expr;
import org.equicone.model.expr.Tape;
import org.equicone.model.form.AlgebraicModel;
import org.equicone.model.form.Condition;

/** The variational inequality of a model's ±∇f, or of its own operator, over its constraints. */
public final class OptimalityConditions {
    private final int sense;
    private final Tape objective;
    private final CompiledFunction function;
    private final ConstraintRows rows;
    private final IntFunction<String> names;

    public OptimalityConditions(AlgebraicModel model, Runnable checkpoint) {
        int n = model.variables().size();
        sense = model.sense() < 0 ? -1 : 1;
        Expr minimized = Expr.times(Expr.number(sense), model.objective());
        objective = new Tape(List.of(minimized));
        List<Expr> operator = Derivatives.denseGradient(minimized, n, checkpoint);
        BitSet all = new BitSet();
        all.set(0, n);
        rows = new ConstraintRows(model, all);
        for (int i = 0; i < model.conditions().size(); i++) {
            Condition condition = model.conditions().get(i);
            if (condition.type() == Condition.Type.OPERATOR) {
                operator.set(condition.variable(), Expr.plus(operator.get(condition.variable()), condition.body()));
            } else {
                rows.add(i);
            }
        }
        if (!minimized.isQuadratic()) {
            // ∇log x = 1/x is defined where log x is not. The term 0·f keeps the solver within the domain of f.
            operator.set(0, Expr.plus(operator.get(0), Expr.times(Expr.ZERO, minimized)));
        }
        function = new CompiledFunction(n, operator, checkpoint);
        names = j -> "optimality in " + model.variables().get(j).name();
    }

    /** The objective, with the sign that makes it a minimum. */
    public double cost(double[] parameters, double[] x) {
        return objective.values(parameters, x)[0];
    }

    public VariationalInequality problem(double[] parameters, Runnable checkpoint) {
        return problem(function.bind(parameters, names), parameters, checkpoint);
    }

    /** The inequality of another function over the same constraints. */
    public VariationalInequality problem(VectorFunction f, double[] parameters, Runnable checkpoint) {
        return rows.inequality(f, names, parameters, checkpoint);
    }

    public Point point(ModelPoint point) {
        return rows.point(point, sense);
    }

    public ModelPoint read(Point point) {
        return rows.read(point, sense);
    }
}
