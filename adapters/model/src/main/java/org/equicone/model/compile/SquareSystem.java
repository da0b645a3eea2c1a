package org.equicone.model.compile;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntFunction;
import org.equicone.api.Point;
import org.equicone.api.VariationalInequality;
import org.equicone.model.expr.Expr;
import org.equicone.model.form.AlgebraicModel;
import org.equicone.model.form.Condition;
import org.equicone.model.form.Squareness;
import org.equicone.model.form.Unknown;

/**
 * A square model as a mixed complementarity problem. The equations take the variables without a pair, in order.
 * Inequalities, cones, and the bounds of those variables are side conditions, whose rows follow those of the pairs.
 */
public final class SquareSystem {
    private final AlgebraicModel model;
    private final String[] names;
    private final CompiledFunction function;
    private final ConstraintRows pairRows;
    private final ConstraintRows allRows;

    private boolean hasNumeraire;

    /** Takes a square model whose pairs over cones begin with variables of their own. */
    public SquareSystem(AlgebraicModel model, Runnable checkpoint) {
        this.model = model;
        int n = model.variables().size();
        Expr[] f = new Expr[n];
        names = new String[n];
        BitSet boxed = new BitSet();
        placePairs(f, boxed);
        placeEquations(f, boxed);
        function = new CompiledFunction(n, Arrays.asList(f), checkpoint);
        pairRows = new ConstraintRows(model, boxed);
        allRows = new ConstraintRows(model, boxed);
        for (int i = 0; i < model.conditions().size(); i++) {
            if (model.conditions().get(i).type() == Condition.Type.CONE_PAIR) {
                pairRows.add(i);
                allRows.add(i);
            }
        }
        BitSet others = (BitSet) boxed.clone();
        others.flip(0, n);
        allRows.addBounds(others);
        for (int i = 0; i < model.conditions().size(); i++) {
            if (!model.conditions().get(i).isPair()
                    && !model.conditions().get(i).isEquation()) {
                allRows.add(i);
            }
        }
    }

    private void placePairs(Expr[] f, BitSet boxed) {
        for (Condition condition : model.conditions()) {
            if (condition.type() == Condition.Type.PAIR) {
                f[condition.variable()] = condition.body();
                names[condition.variable()] = condition.name();
                boxed.set(condition.variable());
            } else if (condition.type() == Condition.Type.CONE_PAIR) {
                int size = condition.entries().size() / 2;
                for (int k = 0; k < size; k++) {
                    int j = condition.entries().get(k).index();
                    f[j] = condition.entries().get(size + k);
                    names[j] = condition.name() + "[" + k + "]";
                }
            }
        }
    }

    /** Fixed variables for which no equation is left are paired with 0. */
    private void placeEquations(Expr[] f, BitSet boxed) {
        int surplus = Squareness.of(model).surplus();
        for (int j = 0; j < f.length && surplus > 0; j++) {
            Unknown variable = model.variables().get(j);
            if (f[j] == null && variable.isFixed()) {
                f[j] = Expr.ZERO;
                names[j] = variable.name();
                boxed.set(j);
                surplus--;
            }
        }
        int j = 0;
        for (Condition condition : model.conditions()) {
            if (condition.isEquation()) {
                while (f[j] != null) {
                    j++;
                }
                f[j] = Expr.plus(condition.body(), Expr.number(-condition.lower()));
                names[j] = condition.name();
                hasNumeraire |= model.variables().get(j).isFixed();
            }
        }
    }

    /** Whether a fixed variable has an equation, so that the system is likely to be singular without its bounds. */
    public boolean hasNumeraire() {
        return hasNumeraire;
    }

    public boolean hasSideConditions() {
        return allRows.size() > pairRows.size();
    }

    /** The problem for these parameters, with its side conditions or without them. */
    public VariationalInequality problem(boolean sides, double[] parameters, Runnable checkpoint) {
        IntFunction<String> rowNames = j -> names[j];
        return (sides ? allRows : pairRows)
                .inequality(function.bind(parameters, rowNames), rowNames, parameters, checkpoint);
    }

    /** A point of either problem as one of that with side conditions, whose multipliers are 0. */
    public Point withoutSideMultipliers(Point point) {
        return Point.of(point.x(), Arrays.copyOf(Arrays.copyOf(point.y(), pairRows.size()), allRows.size()));
    }

    public ModelPoint read(Point point) {
        return allRows.read(point, 0);
    }
}
