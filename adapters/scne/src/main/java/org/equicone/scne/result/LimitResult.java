package org.equicone.scne.result;

/**
 * A limit that activities share, in a {@link NetworkResult}.
 *
 * @since 1.1
 */
public interface LimitResult {
    /** {@return the limit's name} */
    String name();

    /** {@return the capacity} */
    double capacity();

    /** {@return the amount used} */
    double used();

    /** {@return the amount used as a share of the capacity; 1 for a capacity of zero} */
    double utilisation();

    /** {@return the price that all users pay for a unit, which is what one more unit is worth} */
    double price();

    /** {@return whether every equilibrium near this one has this price} */
    boolean isPriceUnique();

    /**
     * {@return the sizes under which this entry's numbers cannot be told from zero, in its own units}
     *
     * @since 1.2.0
     */
    Resolution resolution();
}
