package org.equicone.model;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import org.equicone.api.InvalidInputException;
import org.equicone.model.expr.Derivatives.Partial;
import org.equicone.model.expr.Expr;
import org.equicone.model.expr.NormFormulas;
import org.equicone.model.expr.Operator;
import org.jspecify.annotations.Nullable;

/**
 * An expression in the variables and parameters of one {@link Model}. Its formula never changes, and each operation gives
 * a new expression; the bounds and start of a {@link Variable} and the value of a {@link Parameter} can change. An
 * expression that is used in several places is evaluated once. Outside its domain its value is NaN, and the solver takes
 * a shorter step.
 *
 * @since 1.1
 */
public class Expression {
    final Expr node;

    /** The model whose variables or parameters occur, if any do. */
    final @Nullable Model model;

    Expression(Expr node, @Nullable Model model) {
        this.node = node;
        this.model = model;
    }

    /**
     * {@return a number as an expression}
     *
     * @param value a finite number
     */
    public static Expression constant(double value) {
        if (!Double.isFinite(value)) {
            throw new InvalidInputException("a number in an expression is " + value + ", but must be finite");
        }
        return new Expression(Expr.number(value), null);
    }

    /**
     * {@return the sum of some terms}
     *
     * @param terms the terms
     */
    public static Expression sum(Expression... terms) {
        return sum(terms.length, i -> terms[i]);
    }

    /**
     * {@return the sum of some terms}
     *
     * @param terms the terms
     */
    public static Expression sum(Iterable<? extends Expression> terms) {
        Expression sum = constant(0);
        for (Expression term : terms) {
            sum = sum.plus(term);
        }
        return sum;
    }

    /**
     * {@return the sum of the terms 0 to count − 1}
     *
     * @param count the number of terms
     * @param term gives each term
     */
    public static Expression sum(int count, IntFunction<? extends Expression> term) {
        Expression sum = constant(0);
        for (int i = 0; i < count; i++) {
            sum = sum.plus(term.apply(i));
        }
        return sum;
    }

    /**
     * {@return Σ aᵢxᵢ}
     *
     * @param a the coefficients
     * @param x as many expressions
     */
    public static Expression dot(double[] a, Expression... x) {
        Model.requireLength("the coefficients of a dot product", a.length, x.length);
        return sum(a.length, i -> a[i] == 0 ? constant(0) : x[i].times(a[i]));
    }

    /**
     * {@return the Euclidean norm of a vector}
     *
     * @param entries the vector
     */
    public static Expression norm(Expression... entries) {
        return sum(entries.length, i -> entries[i].square()).sqrt();
    }

    /**
     * {@return this + other}
     *
     * @param other an expression
     */
    public final Expression plus(Expression other) {
        return with(other, Expr.plus(node, other.node));
    }

    /**
     * {@return this + other}
     *
     * @param other a finite number
     */
    public final Expression plus(double other) {
        return plus(constant(other));
    }

    /**
     * {@return this − other}
     *
     * @param other an expression
     */
    public final Expression minus(Expression other) {
        return with(other, Expr.minus(node, other.node));
    }

    /**
     * {@return this − other}
     *
     * @param other a finite number
     */
    public final Expression minus(double other) {
        return minus(constant(other));
    }

    /**
     * {@return this · other}
     *
     * @param other an expression
     */
    public final Expression times(Expression other) {
        return with(other, Expr.times(node, other.node));
    }

    /**
     * {@return this · other}
     *
     * @param other a finite number
     */
    public final Expression times(double other) {
        return times(constant(other));
    }

    /**
     * {@return this / other}
     *
     * @param other an expression
     */
    public final Expression divide(Expression other) {
        return with(other, Expr.divide(node, other.node));
    }

    /**
     * {@return this / other}
     *
     * @param other a finite number
     */
    public final Expression divide(double other) {
        return divide(constant(other));
    }

    /**
     * {@return this to a power}
     *
     * @param exponent an expression; if it has variables, the base must be positive
     */
    public final Expression pow(Expression exponent) {
        return with(exponent, Expr.power(node, exponent.node));
    }

    /**
     * {@return this to a power}
     *
     * @param exponent a finite number
     */
    public final Expression pow(double exponent) {
        return pow(constant(exponent));
    }

    /**
     * {@return the larger of this and another}
     *
     * @param other an expression
     */
    public final Expression max(Expression other) {
        return with(other, Expr.of(Operator.MAX, node, other.node));
    }

    /**
     * {@return the smaller of this and another}
     *
     * @param other an expression
     */
    public final Expression min(Expression other) {
        return with(other, Expr.min(node, other.node));
    }

    /** {@return −this} */
    public final Expression negate() {
        return times(-1);
    }

    /** {@return the square} */
    public final Expression square() {
        return pow(2);
    }

    /** {@return the square root} */
    public final Expression sqrt() {
        return pow(0.5);
    }

    /** {@return the absolute value} */
    public final Expression abs() {
        return apply(Operator.ABS);
    }

    /** {@return the exponential} */
    public final Expression exp() {
        return apply(Operator.EXP);
    }

    /** {@return the natural logarithm} */
    public final Expression log() {
        return apply(Operator.LOG);
    }

    /** {@return the sine} */
    public final Expression sin() {
        return apply(Operator.SIN);
    }

    /** {@return the cosine} */
    public final Expression cos() {
        return apply(Operator.COS);
    }

    /** {@return the tangent} */
    public final Expression tan() {
        return apply(Operator.TAN);
    }

    /** {@return the arcsine} */
    public final Expression asin() {
        return apply(Operator.ASIN);
    }

    /** {@return the arccosine} */
    public final Expression acos() {
        return apply(Operator.ACOS);
    }

    /** {@return the arctangent} */
    public final Expression atan() {
        return apply(Operator.ATAN);
    }

    /** {@return the hyperbolic sine} */
    public final Expression sinh() {
        return apply(Operator.SINH);
    }

    /** {@return the hyperbolic cosine} */
    public final Expression cosh() {
        return apply(Operator.COSH);
    }

    /** {@return the hyperbolic tangent} */
    public final Expression tanh() {
        return apply(Operator.TANH);
    }

    /**
     * {@return the exact partial derivatives, as expressions}
     *
     * @param variables the variables to differentiate in
     */
    public final Expression[] gradient(Variable... variables) {
        List<Partial> partials = NormFormulas.gradient(node);
        Expression[] gradient = new Expression[variables.length];
        Arrays.setAll(gradient, k -> {
            int at = Collections.binarySearch(partials, new Partial(variables[k].node.index(), node));
            return with(variables[k], at < 0 ? Expr.ZERO : partials.get(at).value());
        });
        return gradient;
    }

    /**
     * {@return the exact partial derivative, as an expression}
     *
     * @param variable the variable to differentiate in
     */
    public final Expression derivative(Variable variable) {
        return gradient(variable)[0];
    }

    /**
     * {@return the relation this − other = 0}
     *
     * @param other an expression
     */
    public final Relation equalTo(Expression other) {
        return minus(other).equalTo(0);
    }

    /**
     * {@return the relation this = limit}
     *
     * @param limit a number
     */
    public final Relation equalTo(double limit) {
        return between(limit, limit);
    }

    /**
     * {@return the relation this − other ≤ 0}
     *
     * @param other an expression
     */
    public final Relation atMost(Expression other) {
        return minus(other).atMost(0);
    }

    /**
     * {@return the relation this ≤ limit}
     *
     * @param limit a number
     */
    public final Relation atMost(double limit) {
        return between(Double.NEGATIVE_INFINITY, limit);
    }

    /**
     * {@return the relation this − other ≥ 0}
     *
     * @param other an expression
     */
    public final Relation atLeast(Expression other) {
        return minus(other).atLeast(0);
    }

    /**
     * {@return the relation this ≥ limit}
     *
     * @param limit a number
     */
    public final Relation atLeast(double limit) {
        return between(limit, Double.POSITIVE_INFINITY);
    }

    /**
     * {@return the relation lower ≤ this ≤ upper}
     *
     * @param lower a number, or −∞
     * @param upper a number, or ∞
     */
    public final Relation between(double lower, double upper) {
        if (Double.isNaN(lower) || Double.isNaN(upper)) {
            throw new InvalidInputException("a limit of a relation is NaN");
        }
        return new Relation(lower, this, upper);
    }

    private Expression apply(Operator function) {
        return new Expression(Expr.of(function, node), model);
    }

    private Expression with(Expression other, Expr result) {
        if (model != null && other.model != null && model != other.model) {
            throw new InvalidInputException("an expression cannot mix the variables or parameters of two models");
        }
        return new Expression(result, model != null ? model : other.model);
    }
}
