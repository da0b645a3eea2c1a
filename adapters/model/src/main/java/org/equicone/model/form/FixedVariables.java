package org.equicone.model.form;

import java.util.List;
import org.equicone.model.expr.Derivatives;
import org.equicone.model.expr.Expr;
import org.equicone.model.expr.ExprGraph;
import org.equicone.model.expr.Tape;

/**
 * Puts numbers in the place of fixed variables, so that √x has no infinite derivative in an x fixed at 0, and xy is affine
 * in y. The variables stay in the model. The pair of a fixed variable always holds, so its expression is dropped.
 */
public final class FixedVariables {
    private FixedVariables() {}

    /** Whether the model has any, and is not affine. An affine one keeps them, so that a conflict can name them. */
    public static boolean matterIn(AlgebraicModel model) {
        for (Unknown variable : model.variables()) {
            if (variable.isFixed()) {
                return !model.expressions().stream().allMatch(Expr::isAffine);
            }
        }
        return false;
    }

    public static AlgebraicModel apply(AlgebraicModel model) {
        List<Expr> expressions = new ExprGraph(model.expressions()).substitute(leaf -> {
            Unknown variable = leaf.isVariable() ? model.variables().get(leaf.index()) : null;
            return variable != null && variable.isFixed() ? Expr.number(variable.lower()) : leaf;
        });
        int[] offsets = model.offsets();
        for (int i = 0; i < model.conditions().size(); i++) {
            Condition condition = model.conditions().get(i);
            if (condition.type() == Condition.Type.PAIR
                    && model.variables().get(condition.variable()).isFixed()) {
                expressions.set(offsets[i], Expr.ZERO);
            }
        }
        return new Rewriting(model).finish(expressions);
    }

    /** Adds to the reduced costs of a program's fixed variables what {@link #apply} took out of the Lagrangian's gradient. */
    public static void restoreReducedCosts(
            AlgebraicModel model, double[] parameters, double[] x, double[] duals, double[] reducedCosts) {
        Expr lagrangian = model.objective();
        int position = 0;
        for (Condition condition : model.conditions()) {
            // A range's dual is a rate of the objective, but a cone's lies in the dual cone for either sense.
            double sign = condition.type() == Condition.Type.CONE && model.sense() < 0 ? 1 : -1;
            for (Expr entry : condition.entries()) {
                lagrangian = Expr.plus(lagrangian, Expr.times(Expr.number(sign * duals[position++]), entry));
            }
        }
        double[] gradient = new Tape(Derivatives.denseGradient(lagrangian, x.length, () -> {})).values(parameters, x);
        for (int j = 0; j < x.length; j++) {
            reducedCosts[j] += model.variables().get(j).isFixed() ? gradient[j] : 0;
        }
    }
}
