package org.equicone.benchmarks.scne;

import org.equicone.api.Point;

/**
 * Korpelevich's extragradient method, known in supply chain work as the modified projection method:
 *
 * <pre>
 * z̄ = Proj(z − τF(z)),   z⁺ = Proj(z − τF(z̄))
 * </pre>
 *
 * Flows and prices each have their own step τ, which amounts to choosing their units well.
 */
final class Extragradient {
    /** The residual costs a third of an iteration, so it is looked at only so often. */
    private static final int STRIDE = 25;

    final double flowStep;
    final double priceStep;

    private final SaddleForm form;
    private final double[] z;
    private final double[] trial;
    private final double[] direction;
    private long iterations;
    private double largest = Double.POSITIVE_INFINITY;
    private double length = Double.POSITIVE_INFINITY;

    Extragradient(SaddleForm form, double flowStep, double priceStep) {
        this.form = form;
        this.flowStep = flowStep;
        this.priceStep = priceStep;
        z = new double[form.size];
        trial = new double[form.size];
        direction = new double[form.size];
    }

    /** Goes on until the residual is within the tolerance or has overflowed, or the count of iterations is reached. */
    Extragradient run(double tolerance, long count) {
        while (iterations < count && largest > tolerance) {
            for (int k = 0; k < STRIDE; k++) {
                form.evaluate(z, direction);
                form.move(z, direction, flowStep, priceStep, trial);
                form.evaluate(trial, direction);
                form.move(z, direction, flowStep, priceStep, z);
            }
            iterations += STRIDE;
            measure();
        }
        return this;
    }

    /** The natural residual z − Proj(z − F(z)). */
    private void measure() {
        form.evaluate(z, direction);
        form.move(z, direction, 1, 1, trial);
        largest = 0;
        length = 0;
        for (int i = 0; i < z.length; i++) {
            largest = Math.max(largest, Math.abs(z[i] - trial[i]));
            length += (z[i] - trial[i]) * (z[i] - trial[i]);
        }
    }

    long iterations() {
        return iterations;
    }

    boolean isWithin(double tolerance) {
        return largest <= tolerance;
    }

    /** The residual's squared length, which is steadier than its largest entry; infinite after an overflow. */
    double error() {
        return Double.isNaN(length) ? Double.POSITIVE_INFINITY : length;
    }

    Point point() {
        return form.point(z);
    }
}
