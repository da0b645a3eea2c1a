package org.equicone.model.expr;

import java.util.List;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * An immutable expression in numbered variables and parameters. Subexpressions are shared by identity. The factories
 * fold numbers but never parameters, so the shape of an expression, and of its derivatives, holds for all their values.
 */
public final class Expr {
    public static final Expr ZERO = number(0);
    public static final Expr ONE = number(1);
    public static final Expr MINUS_ONE = number(-1);

    /** A tree with at most this many operations is evaluated by recursion, which then needs little stack. */
    private static final int SMALL = 256;

    /** The degree of all that is no polynomial of degree 2 at most. */
    private static final int NONLINEAR = 3;

    private final Operator operator;
    private final @Nullable Expr left;
    private final @Nullable Expr right;
    private final double datum;
    private final int operations;
    private final boolean hasVariables;
    private final boolean hasParameters;
    private final byte degree;

    /**
     * How many nodes have this operand, up to 2, which spares a traversal the lookup of most nodes. Threads may race on
     * it: a lost count only has the node computed twice.
     */
    private byte uses;

    private Expr(Operator leaf, double datum) {
        operator = leaf;
        this.datum = datum;
        left = null;
        right = null;
        operations = 0;
        hasVariables = leaf == Operator.VARIABLE;
        hasParameters = leaf == Operator.PARAMETER;
        degree = (byte) (hasVariables ? 1 : 0);
    }

    private Expr(Operator operator, Expr left, Expr right) {
        this.operator = operator;
        this.left = left;
        this.right = right;
        left.countUse();
        right.countUse();
        datum = 0;
        operations = (int) Math.min(Integer.MAX_VALUE, 1L + left.operations + right.operations);
        hasVariables = left.hasVariables || right.hasVariables;
        hasParameters = left.hasParameters || right.hasParameters;
        degree = (byte) (hasVariables ? Math.min(NONLINEAR, degreeOf(operator, left, right)) : 0);
    }

    private static int degreeOf(Operator operator, Expr a, Expr b) {
        return switch (operator) {
            case SUM -> Math.max(a.degree, b.degree);
            case PRODUCT -> a.degree + b.degree;
            case POWER -> b.is(2) ? 2 * a.degree : NONLINEAR;
            case WHEN -> a.hasVariables ? NONLINEAR : b.degree;
            default -> NONLINEAR;
        };
    }

    public static Expr number(double value) {
        return new Expr(Operator.NUMBER, value);
    }

    public static Expr parameter(int index) {
        return new Expr(Operator.PARAMETER, index);
    }

    /** The index may be negative. */
    public static Expr variable(int index) {
        return new Expr(Operator.VARIABLE, index);
    }

    /** A function of one argument. */
    public static Expr of(Operator function, Expr argument) {
        return of(function, argument, ZERO);
    }

    public static Expr of(Operator operator, Expr a, Expr b) {
        if (a.isNumber() && b.isNumber()) {
            return number(operator.apply(a.datum, b.datum));
        }
        return switch (operator) {
            case SUM -> a.is(0) ? b : b.is(0) ? a : new Expr(operator, a, b);
            case PRODUCT -> product(a, b);
            case POWER ->
                b.hasVariables ? exp(times(b, log(a))) : b.is(0) ? ONE : b.is(1) ? a : new Expr(operator, a, b);
            case DIRECTION -> a.is(0) ? ZERO : new Expr(operator, a, b);
            case WHEN -> a.is(0) || b.is(0) ? ZERO : a.is(1) ? b : new Expr(operator, a, b);
            default -> new Expr(operator, a, b);
        };
    }

    public static Expr plus(Expr a, Expr b) {
        return of(Operator.SUM, a, b);
    }

    public static Expr minus(Expr a, Expr b) {
        return plus(a, negate(b));
    }

    public static Expr negate(Expr a) {
        return times(MINUS_ONE, a);
    }

    public static Expr times(Expr a, Expr b) {
        return of(Operator.PRODUCT, a, b);
    }

    public static Expr divide(Expr a, Expr b) {
        return a.isNumber() && b.isNumber() ? number(a.datum / b.datum) : times(a, power(b, MINUS_ONE));
    }

    public static Expr power(Expr base, Expr exponent) {
        return of(Operator.POWER, base, exponent);
    }

    public static Expr power(Expr base, double exponent) {
        return power(base, number(exponent));
    }

    public static Expr exp(Expr argument) {
        return of(Operator.EXP, argument);
    }

    public static Expr log(Expr argument) {
        return of(Operator.LOG, argument);
    }

    public static Expr min(Expr a, Expr b) {
        return negate(of(Operator.MAX, negate(a), negate(b)));
    }

    /** 1 where the argument is 0, and else 0. */
    public static Expr not(Expr a) {
        return of(Operator.EQUAL, a, ZERO);
    }

    /**
     * Constant factors move to the front. Powers of one variable are joined, which spares x·√x the derivative x/√x,
     * undefined at zero.
     */
    private static Expr product(Expr a, Expr b) {
        if (a.is(1) || b.is(1)) {
            return a.is(1) ? b : a;
        } else if (!a.hasVariables) {
            return b.isMultiple() ? times(times(a, b.left()), b.right()) : new Expr(Operator.PRODUCT, a, b);
        } else if (!b.hasVariables) {
            return times(b, a);
        } else if (a == b) {
            return power(a, 2);
        } else if (a.isMultiple()) {
            return times(a.left(), times(a.right(), b));
        } else if (b.isMultiple()) {
            return times(b.left(), times(a, b.right()));
        }
        Expr base = a.base();
        if (base.isVariable()
                && b.base().isVariable()
                && base.index() == b.base().index()) {
            return power(base, plus(a.exponent(), b.exponent()));
        }
        return new Expr(Operator.PRODUCT, a, b);
    }

    public Operator operator() {
        return operator;
    }

    /** The first operand, or a function's argument. */
    public Expr left() {
        return Objects.requireNonNull(left);
    }

    /** The second operand; {@link #ZERO} in a function of one argument. */
    public Expr right() {
        return Objects.requireNonNull(right);
    }

    /** The index of a parameter or a variable. */
    public int index() {
        return (int) datum;
    }

    /** The value of a number. */
    public double numericValue() {
        return datum;
    }

    /** The operations in the expression as a tree, up to the largest int. This bounds its depth. */
    public int operations() {
        return operations;
    }

    public boolean isLeaf() {
        return left == null;
    }

    public boolean isNumber() {
        return operator == Operator.NUMBER;
    }

    public boolean isVariable() {
        return operator == Operator.VARIABLE;
    }

    public boolean is(double number) {
        return isNumber() && datum == number;
    }

    /** Whether no variable occurs. */
    public boolean isConstant() {
        return !hasVariables;
    }

    /** Whether this is affine in the variables, by its form. */
    public boolean isAffine() {
        return degree <= 1;
    }

    /** Whether this is a polynomial of degree 2 at most in the variables, by its form. */
    public boolean isQuadratic() {
        return degree <= 2;
    }

    public boolean hasParameters() {
        return hasParameters;
    }

    /** Whether this is a constant times something that is not. */
    public boolean isMultiple() {
        return operator == Operator.PRODUCT && hasVariables && left().isConstant();
    }

    /** The value of a constant expression. */
    public double value(double[] parameters) {
        return isNumber() ? datum : value(parameters, index -> Double.NaN);
    }

    /** The value, which is NaN outside the domain. For a large expression that is evaluated often, keep a {@link Tape}. */
    public double value(double[] parameters, IntToDoubleFunction variables) {
        if (left == null || right == null) {
            return isNumber() ? datum : hasVariables ? variables.applyAsDouble(index()) : parameters[index()];
        } else if (operations <= SMALL) {
            return operator.apply(left.value(parameters, variables), right.value(parameters, variables));
        }
        double[] out = new double[1];
        new Tape(List.of(this)).evaluate(parameters, variables, out);
        return out[0];
    }

    boolean mayBeShared() {
        return uses > 1;
    }

    void markShared() {
        countUse();
        countUse();
    }

    private void countUse() {
        if (uses < 2) {
            uses++;
        }
    }

    private Expr base() {
        return operator == Operator.POWER ? left() : this;
    }

    private Expr exponent() {
        return operator == Operator.POWER ? right() : ONE;
    }
}
