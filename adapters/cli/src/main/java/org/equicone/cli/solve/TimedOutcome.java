package org.equicone.cli.solve;

import java.io.PrintWriter;
import java.io.Writer;
import java.util.function.Consumer;
import org.equicone.api.Solver;
import org.equicone.api.Status;
import org.equicone.cli.kit.ExitCode;
import org.equicone.cli.kit.Job;
import org.equicone.cli.kit.Outcome;
import org.equicone.report.text.JsonOutput;
import org.equicone.report.text.Text;

/** An outcome with its time, and its place among a file's instances, which count from 1. */
public record TimedOutcome(Outcome outcome, double seconds, int instance, int instances) {
    /** Solves a job, and times each instance without what is done with the answer before it. */
    public static void solve(Job job, Solver solver, Consumer<TimedOutcome> answers) {
        job.solve(solver, new Consumer<>() {
            private int count;
            private long start = System.nanoTime();

            @Override
            public void accept(Outcome outcome) {
                double seconds = (System.nanoTime() - start) / 1e9;
                answers.accept(new TimedOutcome(outcome, seconds, ++count, job.instances()));
                start = System.nanoTime();
            }
        });
    }

    public ExitCode code() {
        return ExitCode.of(outcome.summary().status());
    }

    public boolean isCancelled() {
        return outcome.summary().status() == Status.CANCELLED;
    }

    /** Adds the members that every result has to an open object. */
    public void writeSummary(JsonOutput json) {
        if (instances > 1) {
            json.put("instance", instance);
        }
        outcome.summary().writeJson(json, seconds);
    }

    /** The whole result, as one line of JSON. */
    public void writeJson(Writer out) {
        JsonOutput json = new JsonOutput(out).beginObject();
        writeSummary(json);
        outcome.writeJson(json);
        json.endObject().endLine();
    }

    /** The whole result, for people. */
    public void print(PrintWriter out, boolean verbose) {
        if (instances > 1) {
            out.println("Instance " + instance + " of " + instances);
        }
        out.println(outcome.summary().headline(seconds));
        if (!outcome.summary().advice().isEmpty()) {
            out.println(Text.printable(outcome.summary().advice()));
        }
        outcome.print(out, verbose);
        if (instance < instances) {
            out.println();
        }
        out.flush();
    }
}
