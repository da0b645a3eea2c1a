package org.equicone.scne.result;

import java.util.OptionalDouble;

/**
 * The derivative of one number of a result in one parameter. All parts are empty for a number that the model does not
 * determine, and a side is empty where the model is invalid or has no equilibrium. It is empty too
 * where an effect could be too small to see beside its own number.
 *
 * @since 1.1
 */
public interface Effect {
    /** {@return the name of an activity, demand, owner or limit; for a price, a label made of its node and good} */
    String name();

    /** {@return the node of one of the {@link Sensitivity#prices()}; empty for any other effect} */
    String node();

    /** {@return the good of one of the {@link Sensitivity#prices()}; empty for any other, and in a model without goods} */
    String good();

    /** {@return the number itself} */
    OptionalDouble value();

    /** {@return the derivative from the left, as the parameter falls} */
    OptionalDouble left();

    /** {@return the derivative from the right, as the parameter rises} */
    OptionalDouble right();

    /** {@return whether both sides exist and differ, as where a capacity is just full or a link is about to open} */
    boolean isKink();

    /** {@return the derivative, or that of the only side; empty at a kink} */
    OptionalDouble derivative();

    /** {@return the derivative times the parameter over the number; empty at a kink, and where the number is zero} */
    OptionalDouble elasticity();
}
