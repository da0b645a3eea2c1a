package org.equicone.cli.mps;

import java.io.PrintWriter;
import java.util.Arrays;
import java.util.OptionalDouble;
import org.equicone.api.Status;
import org.equicone.cli.format.Outcome;
import org.equicone.cli.format.Reason;
import org.equicone.cli.format.ValueTable;
import org.equicone.model.solve.ModelResult;
import org.equicone.mps.ProgramFile;
import org.equicone.report.text.JsonOutput;
import org.equicone.report.text.Numbers;
import org.equicone.report.text.Summary;

/** The variables' values and the rows' prices, under the file's names. */
record MpsOutcome(ProgramFile file, ModelResult solution, Reason reason) implements Outcome {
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
        reason.writeJson(json);
        if (hasPoint()) {
            json.put("x", solution.x()).put("y", prices());
            json.put("variables", file.variables()).put("rows", file.rows());
        }
    }

    @Override
    public void writeBenchJson(JsonOutput json) {
        json.put("objective", objective());
    }

    @Override
    public void print(PrintWriter out, boolean verbose) {
        reason.print(out, verbose);
        if (hasPoint()) {
            out.println("Objective: " + Numbers.significant(objective().getAsDouble(), ValueTable.DIGITS + 2));
            new ValueTable("Variable", "Value", file.variables()).print(out, solution.x(), verbose);
            new ValueTable("Row", "Price", file.rows()).print(out, prices(), verbose);
        }
    }

    /** The cones follow the rows, and have no price. */
    private double[] prices() {
        return Arrays.copyOf(solution.duals(), file.rows().size());
    }

    private boolean hasPoint() {
        return solution.status() != Status.INFEASIBLE && solution.status() != Status.UNBOUNDED;
    }

    private OptionalDouble objective() {
        return hasPoint() ? OptionalDouble.of(file.model().objective().value(solution.x())) : OptionalDouble.empty();
    }
}
