package org.equicone.model;

import org.equicone.api.InvalidInputException;
import org.equicone.model.expr.Expr;
import org.equicone.model.form.Unknown;

/**
 * An unknown of a {@link Model}. At first it has no bounds and starts at 0; both can change between solves.
 *
 * @since 1.1
 */
public final class Variable extends Expression {
    private final Model owner;
    Unknown unknown;

    Variable(Model model, int index, String name) {
        super(Expr.variable(index), model);
        owner = model;
        unknown = Unknown.free(name);
    }

    /** {@return the lower bound; −∞ for none} */
    public double lower() {
        return unknown.lower();
    }

    /**
     * Sets the lower bound.
     *
     * @param lower a number, or −∞ for none
     * @return this variable
     */
    public Variable lower(double lower) {
        return bounds(lower, unknown.upper());
    }

    /** {@return the upper bound; ∞ for none} */
    public double upper() {
        return unknown.upper();
    }

    /**
     * Sets the upper bound.
     *
     * @param upper a number, or ∞ for none
     * @return this variable
     */
    public Variable upper(double upper) {
        return bounds(unknown.lower(), upper);
    }

    /**
     * Sets both bounds. Equal ones fix the variable.
     *
     * @param lower a number, or −∞ for none
     * @param upper a number, or ∞ for none
     * @return this variable
     */
    public Variable bounds(double lower, double upper) {
        if (Double.isNaN(lower) || Double.isNaN(upper)) {
            throw new InvalidInputException("a bound of " + name() + " is NaN");
        }
        unknown = unknown.withBounds(lower, upper);
        owner.structureChanged();
        return this;
    }

    /** {@return the start as it was set, even outside the bounds; no solve changes it} */
    public double start() {
        return unknown.start();
    }

    /**
     * Sets the start, and has the next solve begin at the variables' starts in place of the last solution.
     *
     * @param start a finite number, which is moved within the bounds
     * @return this variable
     */
    public Variable start(double start) {
        if (!Double.isFinite(start)) {
            throw new InvalidInputException("the start of " + name() + " is " + start + ", but must be finite");
        }
        unknown = unknown.withStart(start);
        owner.startChanged();
        return this;
    }

    /** {@return the name} */
    public String name() {
        return unknown.name();
    }

    @Override
    public String toString() {
        return name();
    }
}
