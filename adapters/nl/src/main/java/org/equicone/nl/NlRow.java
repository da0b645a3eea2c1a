package org.equicone.nl;

import java.util.function.IntFunction;
import org.eclipse.collections.impl.list.mutable.primitive.DoubleArrayList;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.equicone.model.expr.Expr;

/** A row or an objective as a file gives it: an expression plus linear terms, with limits or a paired variable. */
final class NlRow {
    Expr expression = Expr.ZERO;
    boolean hasExpression;
    boolean hasTerms;

    /** The linear terms whose coefficients are not 0. */
    final IntArrayList variables = new IntArrayList(0);

    final DoubleArrayList coefficients = new DoubleArrayList(0);
    double lower = Double.NEGATIVE_INFINITY;
    double upper = Double.POSITIVE_INFINITY;

    /** The variable that complements the row, or −1. */
    int partner = -1;

    boolean isEquation() {
        return lower == upper;
    }

    boolean isLinearIn(int terms) {
        return expression.isNumber() && variables.size() == terms;
    }

    double coefficient(int variable) {
        return coefficients.get(variables.indexOf(variable));
    }

    /** The row's value, with the linear terms on the given leaves. */
    Expr body(IntFunction<Expr> leaves) {
        return without(-1, leaves);
    }

    /** The value that this equation gives to a variable that occurs in one linear term alone. */
    Expr solvedFor(int variable, IntFunction<Expr> leaves) {
        return Expr.divide(
                Expr.plus(without(variable, leaves), Expr.number(-lower)), Expr.number(-coefficient(variable)));
    }

    private Expr without(int variable, IntFunction<Expr> leaves) {
        Expr sum = expression;
        for (int k = 0; k < variables.size(); k++) {
            if (variables.get(k) != variable) {
                sum = Expr.plus(sum, Expr.times(Expr.number(coefficients.get(k)), leaves.apply(variables.get(k))));
            }
        }
        return sum;
    }
}
