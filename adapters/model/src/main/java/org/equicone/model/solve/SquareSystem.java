package org.equicone.model.solve;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntFunction;
import org.equicone.api.Point;
import org.equicone.api.Result;
import org.equicone.api.VariationalInequality;
import org.equicone.api.VectorFunction;
import org.equicone.model.expr.Expr;
import org.equicone.model.form.AlgebraicModel;
import org.equicone.model.form.Condition;
import org.equicone.model.form.Squareness;
import org.equicone.model.form.Unknown;

/**
 * A square model as a mixed complementarity problem. The equations take the variables without a pair, in order.
 *
 * <p>Inequalities, cones, and the bounds of those variables are side conditions, which must hold without disturbing any
 * pair or equation. They are left out at first. If the solution misses one, they are enforced, and a solution then counts
 * only if it passes the check with their multipliers at zero.
 */
final class SquareSystem {
    private final AlgebraicModel model;
    private final String[] names;
    private final CompiledFunction function;
    private final ConstraintRows pairRows;
    private final ConstraintRows allRows;
    private final SolveSequence relaxedSolves;
    private final SolveSequence enforcedSolves;

    /** Whether a fixed variable has an equation, so that the system is likely to be singular without its bounds. */
    private boolean hasNumeraire;

    /** Takes a square model whose pairs over cones begin with variables of their own. */
    SquareSystem(AlgebraicModel model) {
        this.model = model;
        int n = model.variables().size();
        Expr[] f = new Expr[n];
        names = new String[n];
        BitSet boxed = new BitSet();
        placePairs(f, boxed);
        placeEquations(f, boxed);
        function = new CompiledFunction(n, Arrays.asList(f));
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
        relaxedSolves = new SolveSequence(model);
        enforcedSolves = new SolveSequence(model);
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

    ModelResult solve(double[] parameters, double[] start, Attempts attempts) {
        IntFunction<String> rowNames = j -> names[j];
        VectorFunction f = function.bind(parameters, rowNames);
        VariationalInequality relaxed = pairRows.inequality(f, rowNames, parameters);
        if (allRows.size() == pairRows.size()) {
            return translate(
                    relaxed, relaxedSolves.solve(relaxed, parameters, start, attempts, attempts.stepsLeft()), attempts);
        }
        VariationalInequality enforced = allRows.inequality(f, rowNames, parameters);
        if (!hasNumeraire) {
            Result first = relaxedSolves.solve(relaxed, parameters, start, attempts, (attempts.stepsLeft() + 1) / 2);
            Result checked = first.isSolved() ? withoutSideMultipliers(enforced, first, attempts) : first;
            if (checked.status().isVerdict() || !attempts.canGoOn()) {
                return translate(first.isSolved() ? enforced : relaxed, checked, attempts);
            }
        }
        if (!model.hasPairs()) {
            // Without pairs to disturb, the equations can be constraints too, and every solution of that is a true one.
            return new SmoothProgram(model).solve(parameters, start, false, attempts);
        }
        Result second = enforcedSolves.solve(enforced, parameters, start, attempts, attempts.stepsLeft());
        if (!second.isSolved()) {
            return translate(enforced, second, attempts);
        }
        Result checked = withoutSideMultipliers(enforced, second, attempts);
        ModelResult result = translate(enforced, checked, attempts);
        return checked.isSolved()
                ? result
                : result.failed(
                        checked.status(),
                        "No solution was found that also meets the inequalities and the bounds of the variables without"
                                + " a pair. Within those, the worst conditions are "
                                + checked.residuals().worst() + ".");
    }

    private Result withoutSideMultipliers(VariationalInequality enforced, Result result, Attempts attempts) {
        double[] y = Arrays.copyOf(Arrays.copyOf(result.y(), pairRows.size()), allRows.size());
        return attempts.recheck(enforced, Point.of(result.x(), y), result);
    }

    private ModelResult translate(VariationalInequality problem, Result result, Attempts attempts) {
        return allRows.translate(problem, result, 0, attempts.solver());
    }
}
