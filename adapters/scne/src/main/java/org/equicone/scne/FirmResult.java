package org.equicone.scne;

import java.util.OptionalDouble;

/** How one manufacturer or retailer fares in an {@link Equilibrium}. */
public final class FirmResult {
    private final String name;
    private final double total;
    private final OptionalDouble price;
    private final double profit;
    private final double worstCaseProfit;

    FirmResult(String name, double total, OptionalDouble price, double profit, double worstCaseProfit) {
        this.name = name;
        this.total = total;
        this.price = price;
        this.profit = profit;
        this.worstCaseProfit = worstCaseProfit;
    }

    /** {@return the firm's name} */
    public String name() {
        return name;
    }

    /** {@return a manufacturer's output, or a retailer's intake} */
    public double total() {
        return total;
    }

    /** {@return the retail price of a retailer that trades; else empty} */
    public OptionalDouble price() {
        return price;
    }

    /** {@return the profit when the rivals' flows are those of the equilibrium} */
    public double profit() {
        return profit;
    }

    /** {@return the profit in the worst case that the firm plans for, which is what it maximises} */
    public double worstCaseProfit() {
        return worstCaseProfit;
    }

    @Override
    public String toString() {
        return name + ": total " + total + (price.isPresent() ? ", price " + price.getAsDouble() : "") + ", profit "
                + profit + ", worst case " + worstCaseProfit;
    }
}
