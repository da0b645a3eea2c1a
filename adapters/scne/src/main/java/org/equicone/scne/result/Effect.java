package org.equicone.scne.result;

import java.util.OptionalDouble;

/**
 * The derivative of one number of a result in one parameter. All parts are empty for a number that the model does not
 * determine, and a side is empty where the model is invalid or has no equilibrium. Rounding noise is given as zero.
 */
public interface Effect {
    /** {@return the name of an activity, demand, firm or limit; for a price the node's, and any good in parentheses} */
    String name();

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
