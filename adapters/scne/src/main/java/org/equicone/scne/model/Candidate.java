package org.equicone.scne.model;

import java.util.Arrays;

/** A state of an economy that is claimed to be an equilibrium, in the model's own units. It is filled once. */
public final class Candidate {
    /** The level of each activity. That of a demand with a quantity curve follows from the prices, and is not read. */
    public final double[] levels;

    /** The price at each market. */
    public final double[] prices;

    /** What one more unit of each activity's capacity is worth. */
    public final double[] rents;

    /** The price of each limit. */
    public final double[] limitPrices;

    /** For each {@linkplain Economy#norms norm}, the point u of the unit ball that its firm plans against. */
    public final double[][] worstCases;

    /** No trade, at prices of zero. */
    public Candidate(Economy economy) {
        levels = new double[economy.activities.size];
        prices = new double[economy.markets.size()];
        rents = new double[levels.length];
        limitPrices = new double[economy.limits.size()];
        worstCases = new double[economy.norms()][];
        for (int norm = 0; norm < worstCases.length; norm++) {
            worstCases[norm] = new double[economy.normSize(norm)];
        }
    }

    /** No trade, and no price anywhere. */
    public static Candidate none(Economy economy) {
        Candidate none = new Candidate(economy);
        Arrays.fill(none.prices, Double.NaN);
        return none;
    }
}
