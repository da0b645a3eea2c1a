package org.equicone.scne;

import java.util.OptionalDouble;

/** The trade on one link of an {@link Equilibrium}. */
public final class LinkResult {
    private final String from;
    private final String to;
    private final double flow;
    private final OptionalDouble price;

    LinkResult(String from, String to, double flow, OptionalDouble price) {
        this.from = from;
        this.to = to;
        this.flow = flow;
        this.price = price;
    }

    /** {@return the seller's name} */
    public String from() {
        return from;
    }

    /** {@return the buyer's name} */
    public String to() {
        return to;
    }

    /** {@return the amount shipped} */
    public double flow() {
        return flow;
    }

    /**
     * {@return the wholesale price on a supply link that is used; else empty} It is the manufacturer's marginal cost,
     * with its worst-case term and its capacity rents.
     */
    public OptionalDouble price() {
        return price;
    }

    @Override
    public String toString() {
        return from + " -> " + to + ": flow " + flow + (price.isPresent() ? ", price " + price.getAsDouble() : "");
    }
}
