package org.equicone.scne.vi;

/**
 * The flow and the price that count as one in the inequality, so that neither the steps nor the accuracy depend on
 * whether a model is written in grams or in tonnes. Both are powers of two, which change no digits.
 */
public final class Units {
    public final double flow;
    public final double price;

    /** The value that each slot is expected to have, inside the domain of the formulas. */
    final double[] usual;

    public Units(double flow, double price, double[] usual) {
        this.flow = Math.scalb(1.0, Math.getExponent(flow));
        this.price = Math.scalb(1.0, Math.getExponent(price));
        this.usual = usual;
    }
}
