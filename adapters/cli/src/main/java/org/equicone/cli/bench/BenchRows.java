package org.equicone.cli.bench;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.equicone.cli.console.Console;
import org.equicone.cli.console.Failure;
import org.equicone.cli.line.Flag;
import org.equicone.cli.run.Invocation;
import org.equicone.cli.solve.TimedOutcome;
import org.equicone.report.text.JsonOutput;
import org.equicone.report.text.Numbers;
import org.equicone.report.text.Summary;
import org.equicone.report.text.TextTable;

/** The output of {@code bench}, a row at a time: lines of JSON, or a table with totals. */
final class BenchRows {
    /** The status of a file that gave no result. */
    private static final String ERROR = "error";

    private static final String[] HEADINGS = {"file", "status", "solver", "steps", "seconds", "residual", "objective"};

    private final Console console;
    private final boolean asJson;
    private final TextTable table = new TextTable(3, HEADINGS);
    private final Map<String, Integer> counts = new TreeMap<>();
    private double seconds;

    BenchRows(List<Path> files, Invocation invocation) {
        console = invocation.console();
        asJson = invocation.has(Flag.JSON);
        for (Path file : files) {
            table.line(file.getFileName() + " #00", "iteration_limit", "", "", "000.0000", "", "-0.00000000e-10");
        }
        if (!asJson) {
            print(table.line(HEADINGS));
        }
    }

    void add(Path file, TimedOutcome answer) {
        Summary summary = answer.summary();
        counts.merge(summary.status().toString(), 1, Integer::sum);
        seconds += summary.seconds();
        if (asJson) {
            JsonOutput json = new JsonOutput(console.out()).beginObject().put("file", file.toString());
            answer.writeSummary(json);
            answer.outcome().writeBenchJson(json);
            json.endObject().endLine();
            return;
        }
        double objective = summary.objective().orElse(Double.NaN);
        print(table.line(
                file.getFileName() + (answer.instances() > 1 ? " #" + answer.instance() : ""),
                summary.status().toString(),
                summary.solver(),
                Integer.toString(summary.iterations()),
                Numbers.fixed(summary.seconds(), 4),
                summary.hasCertificate() ? "" : Numbers.scientific(summary.residual()),
                Double.isNaN(objective) ? "" : Numbers.significant(objective, 9)));
    }

    void add(Path file, Failure failure) {
        counts.merge(ERROR, 1, Integer::sum);
        if (asJson) {
            JsonOutput json = new JsonOutput(console.out()).beginObject().put("file", file.toString());
            json.put("status", ERROR)
                    .put("error", failure.message())
                    .endObject()
                    .endLine();
        } else {
            print(table.line(String.valueOf(file.getFileName()), ERROR));
        }
    }

    void finish() {
        if (!asJson && !counts.isEmpty()) {
            StringJoiner totals = new StringJoiner(", ", "", "; " + Numbers.fixed(seconds, 3) + " s in all");
            counts.forEach((status, count) -> totals.add(count + " " + status));
            print("");
            print(totals.toString());
        }
    }

    private void print(String line) {
        console.out().println(line);
        console.out().flush();
    }
}
