package org.equicone.cli.ojalgo;

import java.io.PrintWriter;
import java.util.List;
import java.util.OptionalDouble;
import org.equicone.api.Status;
import org.equicone.cli.kit.Outcome;
import org.equicone.cli.kit.Summary;
import org.equicone.ojalgo.file.ModelFile;
import org.equicone.report.text.JsonOutput;
import org.equicone.report.text.Numbers;
import org.equicone.report.text.TextTable;

/** The variables' values and the rows' prices, under the file's names. */
record ModelOutcome(ModelFile model, ModelFile.Solution solution) implements Outcome {
    private static final int SHOWN = 20;
    private static final int DIGITS = 8;

    @Override
    public Summary summary() {
        return new Summary(
                solution.status(),
                solution.solver(),
                solution.iterations(),
                solution.residual(),
                objective(),
                solution.advice());
    }

    @Override
    public void writeJson(JsonOutput json) {
        writeBenchJson(json);
        if (hasPoint()) {
            json.put("x", solution.x()).put("y", solution.prices()).beginArray("variables");
            model.variables().forEach(json::value);
            json.endArray().beginArray("rows");
            model.rows().forEach(json::value);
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
            print(out, new TextTable(1, "Variable", "Value"), model.variables(), solution.x(), verbose);
            print(out, new TextTable(1, "Row", "Price"), model.rows(), solution.prices(), verbose);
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

    private boolean hasPoint() {
        return solution.status() != Status.INFEASIBLE && solution.status() != Status.UNBOUNDED;
    }

    private OptionalDouble objective() {
        return hasPoint() ? OptionalDouble.of(solution.objective()) : OptionalDouble.empty();
    }
}
