package org.equicone.cli.solve;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.equicone.api.Progress;
import org.equicone.api.Solver;
import org.equicone.api.Status;
import org.equicone.cli.console.ExitCode;
import org.equicone.cli.format.Job;
import org.equicone.cli.format.Outcome;
import org.equicone.report.html.HtmlPage;
import org.equicone.report.html.LineChart;
import org.equicone.report.html.Markup;
import org.equicone.report.text.JsonOutput;
import org.equicone.report.text.Summary;

/** An outcome with its time, and its place among a file's instances, which count from 1. */
public record TimedOutcome(Outcome outcome, Summary summary, int instance, int instances) {
    /** Solves a job, and times each instance without what is done with the answer before it. */
    public static void solve(Job job, Solver solver, Consumer<TimedOutcome> answers) {
        job.solve(solver, new Consumer<>() {
            private int count;
            private long start = System.nanoTime();

            @Override
            public void accept(Outcome outcome) {
                double seconds = (System.nanoTime() - start) / 1e9;
                answers.accept(new TimedOutcome(outcome, outcome.summary().timed(seconds), ++count, job.instances()));
                start = System.nanoTime();
            }
        });
    }

    public ExitCode code() {
        return ExitCode.of(summary.status());
    }

    public boolean isCancelled() {
        return summary.status() == Status.CANCELLED;
    }

    /** Adds the members that every result has to an open object. */
    public void writeSummary(JsonOutput json) {
        if (instances > 1) {
            json.put("instance", instance);
        }
        summary.writeJson(json);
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
        summary.print(out);
        outcome.print(out, verbose);
        if (instance < instances) {
            out.println();
        }
        out.flush();
    }

    /** The page of a format that draws none: the terminal's tables, and the convergence. */
    void writeHtml(Writer out, String title, List<Progress> steps) throws IOException {
        StringWriter text = new StringWriter();
        print(new PrintWriter(text), false);
        HtmlPage page = new HtmlPage(out, title);
        page.html(text.toString().lines().map(Markup::escape).collect(Collectors.joining("\n", "<pre>", "</pre>\n")));
        LineChart.writeConvergence(page, steps, "");
        page.close();
    }
}
