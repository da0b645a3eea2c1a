package org.equicone.model;

import org.equicone.api.InvalidInputException;
import org.equicone.model.expr.Expr;

/**
 * A number of a {@link Model} that can change between solves, with no need to differentiate the model again.
 *
 * @since 1.1
 */
public final class Parameter extends Expression {
    private final String name;
    private double value;

    Parameter(Model model, int index, String name) {
        super(Expr.parameter(index), model);
        this.name = name;
    }

    /**
     * Sets the value for the solves to come.
     *
     * @param value a finite number
     * @return this parameter
     */
    public Parameter set(double value) {
        if (!Double.isFinite(value)) {
            throw new InvalidInputException("the parameter " + name + " is " + value + ", but must be finite");
        }
        this.value = value;
        return this;
    }

    /** {@return the present value} */
    public double value() {
        return value;
    }

    /** {@return the name} */
    public String name() {
        return name;
    }

    @Override
    public String toString() {
        return name;
    }
}
