package org.equicone.nl;

import java.util.Locale;
import java.util.OptionalDouble;
import org.equicone.api.Status;
import org.equicone.model.conic.ModelDiagnosis;
import org.equicone.model.solve.ModelResult;

/** The outcome of solving an .nl file, in the file's order. Without an objective there are no duals. */
public final class NlSolution {
    static final int REFUSED = 501;
    static final int NOT_SQUARE = 504;

    private final ModelResult result;
    private final Status status;
    private final OptionalDouble objective;
    private final double[] x;

    NlSolution(ModelResult result, OptionalDouble objective, double[] x) {
        this.result = result;
        status = result.status();
        this.objective = objective;
        this.x = x;
    }

    /** The result of the model without its auxiliary variables. */
    public ModelResult result() {
        return result;
    }

    /** The objective's value, unless the model has none, or has a certificate in place of a point. */
    public OptionalDouble objective() {
        return objective;
    }

    public double[] x() {
        return x;
    }

    /** For each row, the rate of change of the objective with its active limit. */
    public double[] duals() {
        return objective.isPresent() ? result.duals() : new double[0];
    }

    double[] reducedCosts() {
        return objective.isPresent() ? result.reducedCosts() : new double[0];
    }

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

    /** For people: the status and its figures, and then a line for any advice, caveat or diagnosis. */
    public String message() {
        StringBuilder text = new StringBuilder(status.toString().replace('_', ' '));
        if (!result.solver().isEmpty()) {
            text.append("; solver ")
                    .append(result.solver())
                    .append(", ")
                    .append(result.iterations())
                    .append(result.iterations() == 1 ? " step" : " steps");
        }
        if (status != Status.INFEASIBLE && status != Status.UNBOUNDED) {
            text.append(String.format(Locale.ROOT, ", residual %.1e", result.residual()));
        }
        if (objective.isPresent()) {
            text.append(String.format(Locale.ROOT, ", objective %.10g", objective.getAsDouble()));
        }
        String remark = result.onlyStationary() ? ModelResult.STATIONARY : result.advice();
        return (text + "\n" + result.diagnosis().map(ModelDiagnosis::sentence).orElse(remark)).strip();
    }
}
