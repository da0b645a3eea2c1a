package org.equicone.model.compile;

import java.util.Arrays;

/**
 * A point in a model's terms. Nothing changes its arrays.
 *
 * @param duals for each entry of each condition: a range's rate of change of the objective with its active limit, a
 *     cone's dual vector, and 0 for the rest
 * @param reducedCosts for each variable, the rate of change of the objective with its active bound
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
public record ModelPoint(double[] x, double[] duals, double[] reducedCosts) {
    public static ModelPoint withoutMultipliers(double[] x, int entries) {
        return new ModelPoint(x, new double[entries], new double[x.length]);
    }

    /** The point without the variables and entries that rewritings added. */
    public ModelPoint restricted(int variables, int entries) {
        return new ModelPoint(
                Arrays.copyOf(x, variables), Arrays.copyOf(duals, entries), Arrays.copyOf(reducedCosts, variables));
    }
}
