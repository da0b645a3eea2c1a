package org.equicone.cli.cbf;

import java.io.PrintWriter;
import java.util.Arrays;
import java.util.Optional;
import org.equicone.api.Result;
import org.equicone.cbf.CbfInstance;
import org.equicone.cbf.CbfSolution;
import org.equicone.cli.format.Outcome;
import org.equicone.cli.format.Reason;
import org.equicone.io.AtomicFile;
import org.equicone.report.text.JsonOutput;
import org.equicone.report.text.Numbers;
import org.equicone.report.text.Summary;
import org.equicone.report.text.TextTable;

/** The answer to one instance of a CBF file. */
final class CbfOutcome implements Outcome {

    private static final int DIGITS = 8;

    /** An entry below this share of the largest is rounding, and is printed as zero. */
    private static final double ROUNDING = 1e-14;

    private final int integers;
    private final CbfSolution solution;
    private final Summary summary;
    private final Reason reason;

    CbfOutcome(CbfInstance instance, Result result, Reason reason) {
        this.reason = reason;
        integers = instance.integerVariables().size();
        solution = instance.solution(result);
        summary = Summary.of(result);
    }

    @Override
    public Summary summary() {
        return summary;
    }

    @Override
    public void writeJson(JsonOutput json) {
        writeBenchJson(json);
        reason.writeJson(json);
        json.put("x", solution.x()).put("y", solution.y());
    }

    @Override
    public void writeBenchJson(JsonOutput json) {
        json.put("objective", summary.objective());
    }

    @Override
    public void print(PrintWriter out, boolean verbose) {
        if (integers > 0) {
            out.println("This is the continuous relaxation: " + integers
                    + (integers == 1 ? " integer variable" : " integer variables") + " may take any value.");
        }
        if (summary.objective().isPresent()) {
            out.println((summary.status().isVerdict() ? "Objective: " : "Objective at the best point found: ")
                    + Numbers.significant(summary.objective().getAsDouble(), DIGITS));
        }
        reason.print(out, verbose);
        boolean ray = summary.hasCertificate();
        print("variable", ray ? "improving ray" : "x", solution.x(), out, verbose);
        print("row", ray ? "Farkas ray" : "y", solution.y(), out, verbose);
    }

    private static void print(String index, String heading, double[] values, PrintWriter out, boolean verbose) {
        double least = ROUNDING * Arrays.stream(values).map(Math::abs).max().orElse(0);
        new TextTable(0, index, heading).printFirst(out, values.length, verbose, k -> new String[] {
            Integer.toString(k), Numbers.significant(Math.abs(values[k]) < least ? 0 : values[k], DIGITS)
        });
    }

    @Override
    public Optional<AtomicFile.Content> solutionFile() {
        return Optional.of(solution::write);
    }
}
