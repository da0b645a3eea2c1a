package org.equicone.model.expr;

/** What a node of an expression computes from its operands a and b. A function of one argument ignores b. */
public enum Operator {
    NUMBER,
    PARAMETER,
    VARIABLE,
    SUM,
    /** A constant factor is always a. */
    PRODUCT,
    /** The exponent b is constant. Quotients and square roots are powers too. */
    POWER,
    EXP,
    LOG,
    SIN,
    COS,
    TAN,
    ASIN,
    ACOS,
    ATAN,
    SINH,
    COSH,
    TANH,
    ASINH,
    ACOSH,
    ATANH,
    ABS,
    SIGN,
    FLOOR,
    ATAN2,
    MAX,
    REMAINDER,
    /** a/b, for an entry a of the vector whose norm is b. */
    DIRECTION,
    /** 1 if a &lt; b, and else 0. */
    LESS,
    /** 1 if a = b, and else 0. */
    EQUAL,
    /** b if the truth value a is not 0, and else 0, even where b is undefined. */
    WHEN;

    /** Beyond this size, 1 + a² rounds to a². */
    private static final double LARGE = 1e8;

    /** The value, which is NaN outside the domain. */
    public double apply(double a, double b) {
        return switch (this) {
            case SUM -> a + b;
            case PRODUCT -> a * b;
            case POWER -> power(a, b);
            case EXP -> Math.exp(a);
            case LOG -> Math.log(a);
            case SIN -> Math.sin(a);
            case COS -> Math.cos(a);
            case TAN -> Math.tan(a);
            case ASIN -> Math.asin(a);
            case ACOS -> Math.acos(a);
            case ATAN -> Math.atan(a);
            case SINH -> Math.sinh(a);
            case COSH -> Math.cosh(a);
            case TANH -> Math.tanh(a);
            case ASINH -> Math.copySign(asinh(Math.abs(a)), a);
            case ACOSH -> a < 1 ? Double.NaN : asinh(Math.sqrt(a - 1) * Math.sqrt(a + 1));
            case ATANH -> 0.5 * (Math.log1p(a) - Math.log1p(-a));
            case ABS -> Math.abs(a);
            case SIGN -> Math.signum(a);
            case FLOOR -> Math.floor(a);
            case ATAN2 -> Math.atan2(a, b);
            case MAX -> Math.max(a, b);
            case REMAINDER -> a % b;
            case DIRECTION -> a / b;
            case LESS -> truth(a < b, a, b);
            case EQUAL -> truth(a == b, a, b);
            case WHEN -> a == 0 ? 0 : Double.isNaN(a) ? a : b;
            case NUMBER, PARAMETER, VARIABLE -> throw new IllegalStateException(this + " has no operands");
        };
    }

    private static double power(double a, double b) {
        if (b == 2) {
            return a * a;
        } else if (b == -1) {
            return 1 / a;
        }
        return b == 0.5 ? Math.sqrt(a) : Math.pow(a, b);
    }

    /** log(a + √(1 + a²)) for a ≥ 0, without cancellation or overflow. */
    private static double asinh(double a) {
        return a > LARGE ? Math.log(a) + Math.log(2) : Math.log1p(a + a * a / (1 + Math.sqrt(1 + a * a)));
    }

    private static double truth(boolean holds, double a, double b) {
        return Double.isNaN(a) || Double.isNaN(b) ? Double.NaN : holds ? 1 : 0;
    }
}
