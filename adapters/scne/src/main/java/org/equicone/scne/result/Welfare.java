package org.equicone.scne.result;

import java.util.OptionalDouble;

/**
 * The gains from trade in a {@link NetworkResult}, by who gets them.
 *
 * @since 1.1
 */
public interface Welfare {
    /** {@return the sum of the demands' surpluses; empty if one of them is} */
    OptionalDouble consumers();

    /** {@return the profits of all owners} */
    double firms();

    /** {@return the profits of the activities that have no owner, with the rents of their capacities} */
    double unowned();

    /** {@return the public revenue from duties and tariffs} */
    double taxes();

    /** {@return what is paid for the shared limits} */
    double limits();

    /** {@return the sum of all parts, which is the worth of what is consumed less all costs; empty if a part is} */
    OptionalDouble total();

    /**
     * {@return whether curves act on each other unequally, so that surpluses depend on the path of their integrals} The
     * path is a straight line.
     *
     * @since 1.2.0
     */
    default boolean dependsOnPath() {
        return false;
    }
}
