package org.equicone.scne.formula;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An immutable expression in parameters and quantities (flows, totals and prices). The factories fold written numbers
 * but never parameters, so the shape of an expression, and of its derivatives, does not depend on a parameter's value.
 */
public final class Expr {
    /** The index of a link's own flow, in a formula that many links may share. */
    public static final int OWN = -1;

    public static final Expr ZERO = number(0);
    public static final Expr ONE = number(1);
    public static final Expr MINUS_ONE = number(-1);

    /** In a product a constant factor stands on the left, and the exponent of a power is constant. */
    public enum Kind {
        NUMBER,
        PARAMETER,
        QUANTITY,
        SUM,
        PRODUCT,
        POWER,
        EXP,
        LOG
    }

    private final Kind kind;
    private final @Nullable Expr left;
    private final @Nullable Expr right;
    private final double datum;
    private final short depth;
    private final boolean constant;
    private final boolean parametric;

    private Expr(Kind kind, double datum) {
        this.kind = kind;
        this.datum = datum;
        left = null;
        right = null;
        depth = 0;
        constant = kind != Kind.QUANTITY;
        parametric = kind == Kind.PARAMETER;
    }

    private Expr(Kind kind, Expr left, Expr right) {
        this.kind = kind;
        this.left = left;
        this.right = right;
        datum = 0;
        depth = (short) (1 + Math.max(left.depth, right.depth));
        constant = left.constant && right.constant;
        parametric = left.parametric || right.parametric;
    }

    public static Expr number(double value) {
        return new Expr(Kind.NUMBER, value);
    }

    public static Expr parameter(int index) {
        return new Expr(Kind.PARAMETER, index);
    }

    public static Expr quantity(int index) {
        return new Expr(Kind.QUANTITY, index);
    }

    public static Expr plus(Expr a, Expr b) {
        return a.isNumber() && b.isNumber() ? number(a.datum + b.datum) : new Expr(Kind.SUM, a, b);
    }

    /** Powers of one quantity are joined, which spares q·sqrt(q) the derivative q/sqrt(q), undefined at zero. */
    public static Expr times(Expr a, Expr b) {
        if (a.isNumber() && b.isNumber()) {
            return number(a.datum * b.datum);
        } else if (a.is(1) || b.is(1)) {
            return a.is(1) ? b : a;
        } else if (a.constant) {
            return b.isMultiple() ? times(times(a, b.left()), b.right()) : new Expr(Kind.PRODUCT, a, b);
        } else if (b.constant) {
            return times(b, a);
        } else if (a.isMultiple()) {
            return times(a.left(), times(a.right(), b));
        } else if (b.isMultiple()) {
            return times(b.left(), times(a, b.right()));
        }
        Expr base = a.base();
        if (base.kind == Kind.QUANTITY
                && b.base().kind == Kind.QUANTITY
                && base.index() == b.base().index()) {
            return power(base, plus(a.exponent(), b.exponent()));
        }
        return new Expr(Kind.PRODUCT, a, b);
    }

    public static Expr power(Expr base, Expr exponent) {
        if (!exponent.constant) {
            return exp(times(exponent, log(base)));
        } else if (base.isNumber() && exponent.isNumber()) {
            return number(Math.pow(base.datum, exponent.datum));
        } else if (exponent.is(0) || exponent.is(1)) {
            return exponent.is(0) ? ONE : base;
        }
        return new Expr(Kind.POWER, base, exponent);
    }

    public static Expr exp(Expr argument) {
        return argument.isNumber() ? number(Math.exp(argument.datum)) : new Expr(Kind.EXP, argument, ZERO);
    }

    public static Expr log(Expr argument) {
        return argument.isNumber() ? number(Math.log(argument.datum)) : new Expr(Kind.LOG, argument, ZERO);
    }

    public Kind kind() {
        return kind;
    }

    /** The first operand, or a function's argument. */
    public Expr left() {
        return Objects.requireNonNull(left);
    }

    public Expr right() {
        return Objects.requireNonNull(right);
    }

    /** The index of a parameter or a quantity. */
    public int index() {
        return (int) datum;
    }

    /** The index of a quantity, in a formula of the given link. */
    public int index(int own) {
        return index() == OWN ? own : index();
    }

    /** Whether no quantity occurs. */
    public boolean isConstant() {
        return constant;
    }

    /** Whether this is a constant times something that is not. */
    public boolean isMultiple() {
        return kind == Kind.PRODUCT && !constant && left().constant;
    }

    /** The value of a constant expression. */
    public double value(double[] parameters) {
        return isNumber() ? datum : value(parameters, parameters, OWN);
    }

    /** The true value, which is NaN outside the domain. */
    public double value(double[] parameters, double[] quantities, int own) {
        if (left == null || right == null) {
            return isNumber() ? datum : kind == Kind.PARAMETER ? parameters[index()] : quantities[index(own)];
        }
        double a = left.value(parameters, quantities, own);
        double b = right.value(parameters, quantities, own);
        return switch (kind) {
            case SUM -> a + b;
            case PRODUCT -> a * b;
            case POWER -> Math.pow(a, b);
            case EXP -> Math.exp(a);
            default -> Math.log(a);
        };
    }

    /** Whether every part that depends on parameters alone has a finite value. */
    public boolean isDefinedFor(double[] parameters) {
        if (!parametric) {
            return true;
        }
        return constant
                ? Double.isFinite(value(parameters))
                : left().isDefinedFor(parameters) && right().isDefinedFor(parameters);
    }

    /** Whether every written number, and every number folded from them, is finite. */
    boolean hasFiniteNumbers() {
        return left == null ? Double.isFinite(datum) : left.hasFiniteNumbers() && right().hasFiniteNumbers();
    }

    int depth() {
        return depth;
    }

    private boolean isNumber() {
        return kind == Kind.NUMBER;
    }

    private boolean is(double number) {
        return isNumber() && datum == number;
    }

    private Expr base() {
        return kind == Kind.POWER ? left() : this;
    }

    private Expr exponent() {
        return kind == Kind.POWER ? right() : ONE;
    }
}
