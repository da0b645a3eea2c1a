package org.equicone.scne.result;

/**
 * How a firm, or another owner of activities, fares in a {@link NetworkResult}.
 *
 * @since 1.1
 */
public interface OwnerResult {
    /** {@return the owner's name} */
    String name();

    /** {@return its activities' margins times their levels, less its total costs; it keeps its capacities' rents} */
    double profit();

    /** {@return the profit in the worst case that the firm plans for, which is what it maximises} */
    double worstCaseProfit();

    /** {@return false if the profit rests on a price or a rent that is one of many} */
    boolean isProfitUnique();

    /**
     * {@return the sizes under which this entry's numbers cannot be told from zero}
     *
     * @since 1.2.0
     */
    Resolution resolution();
}
