package org.equicone.scne.model;

/** A state of a network that is claimed to be an equilibrium, in the model's own units. It is filled once. */
public final class Trade {
    /** The flow on each link. */
    public final double[] flows;

    /** For each node, a retailer's price ξ or a market's price p; unused for manufacturers. */
    public final double[] prices;

    /** What one more unit of each link's capacity is worth. */
    public final double[] linkRents;

    /** What one more unit of each firm's capacity is worth. */
    public final double[] firmRents;

    /** For each rivalry with a full matrix and an uncertainty, the u that the firm plans against; else empty. */
    public final double[][] worstCases;

    /** No trade, at prices of zero. */
    public Trade(Network network) {
        flows = new double[network.links().size()];
        prices = new double[network.names().size()];
        linkRents = new double[flows.length];
        firmRents = new double[network.firms()];
        worstCases = new double[network.rivalries().size()][];
        for (int k = 0; k < worstCases.length; k++) {
            Rivalry rivalry = network.rivalries().get(k);
            worstCases[k] = new double[rivalry.matrix().isFull() && rivalry.uncertainty() != null ? rivalry.size() : 0];
        }
    }
}
