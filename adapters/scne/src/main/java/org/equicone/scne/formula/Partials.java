package org.equicone.scne.formula;

/** Receives an expression's symbolic derivatives: one term for each occurrence of a quantity, found in one pass. */
public abstract class Partials {
    /** Takes a term of the derivative in a quantity. */
    protected abstract void accept(Expr quantity, Expr term);

    /** Passes on the terms of factor · ∂e by the chain rule. */
    public final void differentiate(Expr e, Expr factor) {
        if (e.isConstant()) {
            return;
        }
        switch (e.kind()) {
            case SUM -> {
                differentiate(e.left(), factor);
                differentiate(e.right(), factor);
            }
            case PRODUCT -> {
                if (!e.left().isConstant()) {
                    differentiate(e.left(), Expr.times(factor, e.right()));
                }
                differentiate(e.right(), Expr.times(factor, e.left()));
            }
            case POWER -> {
                Expr lowered = Expr.power(e.left(), Expr.plus(e.right(), Expr.MINUS_ONE));
                differentiate(e.left(), Expr.times(Expr.times(factor, e.right()), lowered));
            }
            case EXP -> differentiate(e.left(), Expr.times(factor, e));
            case LOG -> differentiate(e.left(), Expr.times(factor, Expr.power(e.left(), Expr.MINUS_ONE)));
            default -> accept(e, factor);
        }
    }
}
