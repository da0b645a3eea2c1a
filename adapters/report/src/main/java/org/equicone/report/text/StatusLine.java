package org.equicone.report.text;

import org.equicone.api.Status;

/** How a solve ended, in the words and JSON keys that every format shares. */
public record StatusLine(Status status, String solver, int iterations, double seconds, double residual, String advice) {
    /** Adds the common members to an open JSON object. */
    public void writeJson(JsonOutput json) {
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
    public String headline() {
        String verdict = status.toString().replace('_', ' ');
        boolean ray = status == Status.INFEASIBLE || status == Status.UNBOUNDED;
        return Text.capitalised(verdict) + ": solver " + solver + ", " + Text.count(iterations, "step") + ", "
                + Numbers.fixed(seconds, 3) + " s, "
                + (ray ? "certificate checked" : "residual " + Numbers.scientific(residual));
    }
}
