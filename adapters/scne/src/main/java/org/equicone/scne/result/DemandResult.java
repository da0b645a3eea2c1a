package org.equicone.scne.result;

import java.util.OptionalDouble;

/**
 * A demand in a {@link NetworkResult}.
 *
 * @since 1.1
 */
public interface DemandResult {
    /** {@return the name, given or by default} */
    String name();

    /** {@return the node's name} */
    String node();

    /** {@return the good; empty in a model without goods} */
    String good();

    /** {@return the amount bought, which is never negative} */
    double flow();

    /** {@return whether every equilibrium near this one has this flow} */
    boolean isFlowUnique();

    /** {@return the price at the node, as {@link PriceResult#price()} gives it} */
    OptionalDouble price();

    /** {@return whether every equilibrium near this one has this price} */
    boolean isPriceUnique();

    /**
     * {@return the consumers' surplus: the area between the demand curve and the price} Curves that depend on each other
     * are followed together from no trade. It is empty where the area is infinite, as for a fixed demand.
     */
    OptionalDouble surplus();

    /**
     * {@return the sizes under which this entry's numbers cannot be told from zero}
     *
     * @since 1.2.0
     */
    Resolution resolution();
}
