package org.equicone.cli.mps;

import java.io.PrintWriter;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.equicone.api.Status;
import org.equicone.cli.kit.Outcome;
import org.equicone.cli.kit.Summary;
import org.equicone.model.conic.ConicSolution;
import org.equicone.mps.ProgramFile;
import org.equicone.report.text.JsonOutput;
import org.equicone.report.text.Numbers;
import org.equicone.report.text.TextTable;

/** The variables' values and the rows' prices, under the file's names. */
record MpsOutcome(ProgramFile file, ConicSolution solution) implements Outcome {
    private static final int SHOWN = 20;
    private static final int DIGITS = 8;

    @Override
    public Summary summary() {
        return new Summary(
                solution.status(),
                solution.result().solver(),
                solution.iterations(),
                solution.residual(),
                objective(),
                solution.advice());
    }

    @Override
    public void writeJson(JsonOutput json) {
        writeBenchJson(json);
        if (hasPoint()) {
            json.put("x", solution.x()).put("y", prices()).beginArray("variables");
            file.variables().forEach(json::value);
            json.endArray().beginArray("rows");
            file.rows().forEach(json::value);
            json.endArray();
        }
    }

    @Override
    public void writeBenchJson(JsonOutput json) {
        json.put("objective", objective());
    }

    @Override
    public void print(PrintWriter out, boolean verbose) {
        if (hasPoint()) {
            out.println("Objective: " + Numbers.significant(solution.objective(), DIGITS + 2));
            print(out, new TextTable(1, "Variable", "Value"), file.variables(), solution.x(), verbose);
            print(out, new TextTable(1, "Row", "Price"), file.rows(), prices(), verbose);
        }
    }

    private static void print(PrintWriter out, TextTable table, List<String> names, double[] values, boolean verbose) {
        int shown = verbose ? values.length : Math.min(SHOWN, values.length);
        for (int k = 0; k < shown; k++) {
            table.row(names.get(k), Numbers.significant(values[k], DIGITS));
        }
        if (shown > 0) {
            out.println();
            table.print(out);
        }
        if (shown < values.length) {
            out.println("... and " + (values.length - shown) + " more; --verbose or --json gives all");
        }
    }

    /** The cones follow the rows, and have no price. */
    private double[] prices() {
        return Arrays.copyOf(solution.prices(), file.rows().size());
    }

    private boolean hasPoint() {
        return solution.status() != Status.INFEASIBLE && solution.status() != Status.UNBOUNDED;
    }

    private OptionalDouble objective() {
        return hasPoint() ? OptionalDouble.of(solution.objective()) : OptionalDouble.empty();
    }
}
