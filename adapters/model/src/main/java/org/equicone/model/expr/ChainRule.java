package org.equicone.model.expr;

import static org.equicone.model.expr.Expr.MINUS_ONE;
import static org.equicone.model.expr.Expr.ONE;
import static org.equicone.model.expr.Expr.ZERO;
import static org.equicone.model.expr.Expr.divide;
import static org.equicone.model.expr.Expr.minus;
import static org.equicone.model.expr.Expr.negate;
import static org.equicone.model.expr.Expr.plus;
import static org.equicone.model.expr.Expr.power;
import static org.equicone.model.expr.Expr.times;

/**
 * The partial derivatives of each operator, and their products and sums. The condition of a branch stays outermost in
 * these, so that a branch that is not taken contributes 0 even where its derivative is undefined.
 */
final class ChainRule {
    private ChainRule() {}

    /** ∂e/∂a for e = op(a, b). At a kink it is a subgradient. */
    static Expr byLeft(Expr e) {
        Expr a = e.left();
        Expr b = e.right();
        return switch (e.operator()) {
            case SUM, REMAINDER -> ONE;
            case PRODUCT -> b;
            case POWER -> unlessZero(b, times(b, power(a, plus(b, MINUS_ONE))));
            case EXP -> e;
            case LOG -> power(a, MINUS_ONE);
            case SIN -> Expr.of(Operator.COS, a);
            case COS -> negate(Expr.of(Operator.SIN, a));
            case TAN -> plus(ONE, square(e));
            case ASIN -> power(minus(ONE, square(a)), -0.5);
            case ACOS -> negate(power(minus(ONE, square(a)), -0.5));
            case ATAN -> divide(ONE, plus(ONE, square(a)));
            case SINH -> Expr.of(Operator.COSH, a);
            case COSH -> Expr.of(Operator.SINH, a);
            case TANH -> minus(ONE, square(e));
            case ASINH -> power(plus(square(a), ONE), -0.5);
            case ACOSH -> power(minus(square(a), ONE), -0.5);
            case ATANH -> divide(ONE, minus(ONE, square(a)));
            case DIRECTION -> power(b, MINUS_ONE);
            case ABS -> Expr.of(Operator.SIGN, a);
            case ATAN2 -> divide(b, plus(square(a), square(b)));
            case MAX -> when(Expr.not(Expr.of(Operator.LESS, a, b)), ONE);
            default -> ZERO;
        };
    }

    /** ∂e/∂b for e = op(a, b). */
    static Expr byRight(Expr e) {
        Expr a = e.left();
        Expr b = e.right();
        return switch (e.operator()) {
            case SUM -> ONE;
            case PRODUCT -> a;
            case POWER -> unlessZero(e, times(e, Expr.log(a)));
            case ATAN2 -> divide(negate(a), plus(square(a), square(b)));
            case MAX -> when(Expr.of(Operator.LESS, a, b), ONE);
            case DIRECTION -> negate(divide(e, b));
            case REMAINDER -> divide(minus(e, a), b);
            case WHEN -> when(a, ONE);
            default -> ZERO;
        };
    }

    /** The product of derivatives along a path, the outer one first. */
    static Expr multiply(Expr outer, Expr inner) {
        if (outer.is(0) || inner.is(0)) {
            return ZERO;
        } else if (isBranch(outer) && isBranch(inner)) {
            return when(when(outer.left(), inner.left()), times(outer.right(), inner.right()));
        } else if (isBranch(outer)) {
            return when(outer.left(), times(outer.right(), inner));
        }
        return isBranch(inner) ? when(inner.left(), times(outer, inner.right())) : times(outer, inner);
    }

    /** The sum of derivatives along two paths. */
    static Expr add(Expr a, Expr b) {
        return isBranch(a) && isBranch(b) ? when(Expr.of(Operator.MAX, a.left(), b.left()), plus(a, b)) : plus(a, b);
    }

    /** A product that is 0 where its factor is, though the other factor be infinite: x⁰ and 0ᵖ are flat. */
    private static Expr unlessZero(Expr factor, Expr product) {
        return factor.isNumber() ? product : when(Expr.not(Expr.not(factor)), product);
    }

    private static boolean isBranch(Expr e) {
        return e.operator() == Operator.WHEN;
    }

    private static Expr when(Expr condition, Expr value) {
        return Expr.of(Operator.WHEN, condition, value);
    }

    private static Expr square(Expr a) {
        return power(a, 2);
    }
}
