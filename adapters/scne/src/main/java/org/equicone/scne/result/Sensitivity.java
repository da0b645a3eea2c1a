package org.equicone.scne.result;

import java.util.List;

/**
 * How an equilibrium moves with one parameter.
 *
 * @since 1.1
 */
public interface Sensitivity {
    /** {@return the parameter's name} */
    String parameter();

    /** {@return the parameter's value} */
    double value();

    /** {@return the effects on the prices, in the order of {@link NetworkResult#prices()}} */
    List<Effect> prices();

    /** {@return the effects on the flows of the supplies, links, processes and demands, in that order} */
    List<Effect> flows();

    /** {@return the effects on the profits, in the order of {@link NetworkResult#owners()}} */
    List<Effect> profits();

    /** {@return the effects on the limits' prices, in the order of {@link NetworkResult#limits()}} */
    List<Effect> limits();

    /** {@return the effect on the total welfare} */
    Effect welfare();

    /** {@return whether some effect has a kink} */
    boolean hasKink();

    /**
     * {@return the parameter's weight, by which parameters are ranked} It is the largest of |value · derivative| over the
     * prices, flows and profits, each relative to the largest number of its kind. A value of zero counts as one.
     */
    double influence();
}
