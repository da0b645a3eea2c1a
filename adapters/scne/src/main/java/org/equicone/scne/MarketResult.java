package org.equicone.scne;

import java.util.OptionalDouble;

/** One market in an {@link Equilibrium}. */
public final class MarketResult {
    private final String name;
    private final OptionalDouble price;
    private final double demand;

    MarketResult(String name, OptionalDouble price, double demand) {
        this.name = name;
        this.price = price;
        this.demand = demand;
    }

    /** {@return the market's name} */
    public String name() {
        return name;
    }

    /**
     * {@return the market price} A market that buys nothing has the price at which its demand ends. The price is empty
     * if that demand is nil, or only fades as the price rises.
     */
    public OptionalDouble price() {
        return price;
    }

    /** {@return the demand at the prices of the equilibrium, which equals the sales unless the price is zero} */
    public double demand() {
        return demand;
    }

    @Override
    public String toString() {
        return name + ": demand " + demand + (price.isPresent() ? ", price " + price.getAsDouble() : "");
    }
}
