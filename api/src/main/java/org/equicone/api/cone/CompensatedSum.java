package org.equicone.api.cone;

/** A sum of products in twice the working precision (Ogita, Rump and Oishi, "Accurate sum and dot product", 2005). */
public final class CompensatedSum {
    /** 2²⁷ + 1, which splits a double into halves whose products are exact. Not every processor has a fast fma. */
    private static final double SPLITTER = 134_217_729;

    private double sum;
    private double error;

    public void add(double a, double b) {
        double product = a * b;
        double next = sum + product;
        double taken = next - sum;
        error += (sum - (next - taken)) + (product - taken) + productError(a, b);
        sum = next;
    }

    public void add(double a, double b, double c) {
        add(a * b, c);
        error += productError(a, b) * c;
    }

    public double value() {
        return Double.isFinite(error) ? sum + error : sum;
    }

    /** ab less its rounded value. */
    public static double productError(double a, double b) {
        double highA = SPLITTER * a - (SPLITTER * a - a);
        double highB = SPLITTER * b - (SPLITTER * b - b);
        return highA * highB - a * b + highA * (b - highB) + (a - highA) * highB + (a - highA) * (b - highB);
    }
}
