package org.equicone.model.solve;

import java.util.Arrays;
import org.equicone.api.Status;

/**
 * The outcome of a solve, in a model's terms.
 *
 * @param advice for people: what went wrong or what conflicts; may be empty
 * @param x the value of each variable
 * @param duals for each entry of each condition: a range's rate of change of the objective with its active limit, a
 *     cone's dual vector, and 0 for the rest
 * @param reducedCosts for each variable, the rate of change of the objective with its active bound
 * @param onlyStationary whether a program that is not known to be convex was solved
 */
@SuppressWarnings("ArrayRecordComponent") // It is passed on, and never compared.
public record ModelResult(
        Status status,
        String solver,
        int iterations,
        double residual,
        String advice,
        double[] x,
        double[] duals,
        double[] reducedCosts,
        boolean onlyStationary) {

    /** For people: what it means that a point is only stationary. */
    public static final String STATIONARY = "The model is not known to be convex, so the point is only stationary:"
            + " it meets the optimality conditions, and a better one may exist.";

    ModelResult withVerdict(Status other, String reason) {
        return new ModelResult(other, solver, iterations, residual, reason, x, duals, reducedCosts, false);
    }

    /** This result with the steps of earlier attempts. */
    ModelResult after(int steps) {
        return new ModelResult(
                status, solver, iterations + steps, residual, advice, x, duals, reducedCosts, onlyStationary);
    }

    /** The result for the variables and entries that the model had before it was rewritten. */
    ModelResult restricted(int variables, int entries, boolean stationary) {
        return new ModelResult(
                status,
                solver,
                iterations,
                residual,
                advice,
                Arrays.copyOf(x, variables),
                Arrays.copyOf(duals, entries),
                Arrays.copyOf(reducedCosts, variables),
                stationary);
    }
}
