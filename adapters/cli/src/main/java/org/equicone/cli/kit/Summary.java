package org.equicone.cli.kit;

import java.util.Locale;
import java.util.OptionalDouble;
import org.equicone.api.Result;
import org.equicone.api.Status;
import org.equicone.report.text.JsonOutput;
import org.equicone.report.text.Numbers;

/** What every result has, whatever its format. The advice is empty when there is a verdict. */
public record Summary(
        Status status, String solver, int iterations, double residual, OptionalDouble objective, String advice) {

    /** The summary of a result; an infeasible or unbounded program has no objective value. */
    public static Summary of(Result result) {
        return new Summary(
                result.status(),
                result.solver(),
                result.iterations(),
                result.residuals().largest(),
                result.certificate().isPresent() ? OptionalDouble.empty() : result.objective(),
                result.advice());
    }

    /** Whether the verdict rests on a ray, so that the residual says nothing. */
    public boolean hasCertificate() {
        return status == Status.INFEASIBLE || status == Status.UNBOUNDED;
    }

    /** Adds the common members to an open JSON object. The objective is left to the format. */
    public void writeJson(JsonOutput json, double seconds) {
        json.put("status", status.toString())
                .put("solver", solver)
                .put("iterations", iterations)
                .put("seconds", seconds)
                .put("residual", residual);
        if (!advice.isEmpty()) {
            json.put("advice", advice);
        }
    }

    /** One line for people. */
    public String headline(double seconds) {
        String steps = iterations + (iterations == 1 ? " step" : " steps");
        String time = Numbers.fixed(seconds, 3) + " s";
        String verdict = status.toString().replace('_', ' ');
        verdict = verdict.substring(0, 1).toUpperCase(Locale.ROOT) + verdict.substring(1);
        String proof = hasCertificate() ? "certificate checked" : "residual " + Numbers.scientific(residual);
        return verdict + ": solver " + solver + ", " + steps + ", " + time + ", " + proof;
    }
}
