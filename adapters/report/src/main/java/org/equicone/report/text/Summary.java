package org.equicone.report.text;

import java.io.PrintWriter;
import java.util.OptionalDouble;
import org.equicone.api.Result;
import org.equicone.api.Status;
import org.equicone.scne.result.NetworkResult;

/** How a solve ended, in the words and JSON keys that every format shares. The advice is empty when there is a verdict. */
public record Summary(
        Status status,
        String solver,
        int iterations,
        double seconds,
        double residual,
        OptionalDouble objective,
        String advice) {
    /** A summary that is yet to be {@link #timed}. */
    public Summary(
            Status status, String solver, int iterations, double residual, OptionalDouble objective, String advice) {
        this(status, solver, iterations, 0, residual, objective, advice);
    }

    /** An infeasible or unbounded program has no objective value. */
    public static Summary of(Result result) {
        OptionalDouble objective = result.certificate().isPresent() ? OptionalDouble.empty() : result.objective();
        double residual = result.residuals().largest();
        return new Summary(result.status(), result.solver(), result.iterations(), residual, objective, result.advice());
    }

    public static Summary of(NetworkResult r) {
        return new Summary(r.status(), r.solver(), r.iterations(), r.residual(), OptionalDouble.empty(), r.advice())
                .timed(r.seconds());
    }

    public Summary timed(double wholeSeconds) {
        return new Summary(status, solver, iterations, wholeSeconds, residual, objective, advice);
    }

    /** Whether the verdict rests on a ray, so that the residual says nothing. */
    public boolean hasCertificate() {
        return status == Status.INFEASIBLE || status == Status.UNBOUNDED;
    }

    /** Adds the common members to an open JSON object. The objective is left to the format. */
    public void writeJson(JsonOutput json) {
        json.put("status", status.toString()).put("solver", solver).put("iterations", iterations);
        json.put("seconds", seconds).put("residual", residual);
        if (!advice.isEmpty()) {
            json.put("advice", advice);
        }
    }

    /** One line for people. */
    public String headline() {
        return Text.capitalised(status.toString().replace('_', ' ')) + ": solver " + solver + ", "
                + Text.count(iterations, "step") + ", "
                + Numbers.fixed(seconds, 3) + " s, "
                + (hasCertificate() ? "certificate checked" : "residual " + Numbers.scientific(residual));
    }

    /** The headline, and any advice. */
    public void print(PrintWriter out) {
        out.println(headline());
        if (!advice.isEmpty()) {
            out.println(Text.printable(advice));
        }
    }
}
