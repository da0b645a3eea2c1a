package org.equicone.scne.analysis;

import org.equicone.model.expr.Expr;
import org.equicone.scne.model.Binding;

/** Bounds on a formula over all nonnegative values of its variables, by interval arithmetic. They need not be tight. */
record Interval(double low, double high) {
    private static final Interval ALL = new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    static Interval of(Expr e, Binding binding) {
        if (e.isConstant()) {
            return between(binding.value(e), binding.value(e));
        } else if (e.isVariable()) {
            return new Interval(0, Double.POSITIVE_INFINITY);
        }
        Interval a = of(e.left(), binding);
        Interval b = of(e.right(), binding);
        return switch (e.operator()) {
            case SUM -> between(a.low + b.low, a.high + b.high);
            case PRODUCT -> a.times(b.low).hull(a.times(b.high));
            case POWER -> a.power(b.low);
            case EXP -> between(Math.exp(a.low), Math.exp(a.high));
            case LOG -> between(Math.log(Math.max(0, a.low)), Math.log(a.high));
            default -> ALL;
        };
    }

    private static Interval between(double one, double other) {
        return Double.isNaN(one) || Double.isNaN(other)
                ? ALL
                : new Interval(Math.min(one, other), Math.max(one, other));
    }

    private Interval hull(Interval other) {
        return new Interval(Math.min(low, other.low), Math.max(high, other.high));
    }

    /** An infinite end is never reached, so zero times it is zero. */
    private Interval times(double factor) {
        return factor == 0 ? new Interval(0, 0) : between(low == 0 ? 0 : low * factor, high == 0 ? 0 : high * factor);
    }

    private Interval power(double exponent) {
        boolean mayBeNegative = low < 0 && exponent == Math.rint(exponent);
        return mayBeNegative ? ALL : between(Math.pow(Math.max(0, low), exponent), Math.pow(high, exponent));
    }
}
