package org.equicone.scne.vi;

/**
 * The flow and the price that count as one in the inequality, so that neither the steps nor the accuracy depend on
 * whether a model is written in grams or in tonnes. Both are powers of two, which change no digits.
 *
 * @param flow about a firm's total
 * @param price about a market's price
 */
public record Units(double flow, double price) {

    public Units {
        flow = Math.scalb(1.0, Math.getExponent(flow));
        price = Math.scalb(1.0, Math.getExponent(price));
    }

    public boolean isSame(Units other) {
        return flow == other.flow && price == other.price;
    }
}
