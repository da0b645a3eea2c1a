package org.equicone.cli.kit;

import java.util.OptionalDouble;
import org.equicone.api.Result;
import org.equicone.api.Status;
import org.equicone.report.text.JsonOutput;
import org.equicone.report.text.StatusLine;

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
        line(seconds).writeJson(json);
    }

    /** One line for people. */
    public String headline(double seconds) {
        return line(seconds).headline();
    }

    private StatusLine line(double seconds) {
        return new StatusLine(status, solver, iterations, seconds, residual, advice);
    }
}
