package org.equicone.nl;

import java.util.Locale;
import java.util.OptionalDouble;
import org.equicone.api.Status;

/**
 * The outcome of solving an .nl file, in the file's order. Without an objective there are no duals.
 *
 * @param advice for people: what went wrong or what conflicts; may be empty
 * @param caveat for people: that a solved point is only stationary; else empty
 * @param duals for each row, the rate of change of the objective with its active limit
 * @param reducedCosts likewise for each variable's bounds
 */
@SuppressWarnings("ArrayRecordComponent") // It is passed on, and never compared.
public record NlSolution(
        Status status,
        String solver,
        int iterations,
        double residual,
        String advice,
        String caveat,
        OptionalDouble objective,
        double[] x,
        double[] duals,
        double[] reducedCosts) {

    static final int REFUSED = 501;
    static final int NOT_SQUARE = 504;

    /** AMPL's solve_result_num, with PATH's numbers where it has any. Callers take all under 200 for solved. */
    public int code() {
        if (status == Status.SOLVED) {
            return 0;
        } else if (status.isVerdict()) {
            return status == Status.INFEASIBLE ? 200 : 300;
        } else if (status == Status.ITERATION_LIMIT) {
            return 400;
        } else if (status == Status.TIME_LIMIT) {
            return 402;
        } else if (status == Status.CANCELLED) {
            return 403;
        }
        return status == Status.EVALUATION_ERROR ? 503 : status == Status.ALMOST_SOLVED ? 511 : 510;
    }

    /** For people: the status and its figures, and then a line for any advice or caveat. */
    public String message() {
        StringBuilder text = new StringBuilder(status.toString().replace('_', ' '));
        if (!solver.isEmpty()) {
            text.append("; solver ")
                    .append(solver)
                    .append(", ")
                    .append(iterations)
                    .append(iterations == 1 ? " step" : " steps");
        }
        if (status != Status.INFEASIBLE && status != Status.UNBOUNDED) {
            text.append(String.format(Locale.ROOT, ", residual %.1e", residual));
        }
        if (objective.isPresent()) {
            text.append(String.format(Locale.ROOT, ", objective %.10g", objective.getAsDouble()));
        }
        return (text + "\n" + advice + caveat).strip();
    }
}
