package org.equicone.scne.result;

import java.util.OptionalDouble;

/**
 * The price of one good at one node in a {@link NetworkResult}.
 *
 * @since 1.1
 */
public interface PriceResult {
    /** {@return the node's name} */
    String node();

    /** {@return the good; empty in a model without goods} */
    String good();

    /**
     * {@return the price} Where the model allows many, it is the lowest. It is empty if nothing determines it: the good
     * is not traded there, and no demand curve ends there.
     */
    OptionalDouble price();

    /** {@return whether every equilibrium near this one has this price} */
    boolean isPriceUnique();

    /** {@return the amount that is supplied, made or delivered there} */
    double volume();

    /**
     * {@return the sizes under which this entry's numbers cannot be told from zero}
     *
     * @since 1.2.0
     */
    Resolution resolution();
}
