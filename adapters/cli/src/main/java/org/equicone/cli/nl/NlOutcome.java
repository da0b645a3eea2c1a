package org.equicone.cli.nl;

import java.io.PrintWriter;
import java.util.Optional;
import org.equicone.cli.kit.Outcome;
import org.equicone.cli.kit.Summary;
import org.equicone.cli.kit.ValueTable;
import org.equicone.io.AtomicFile;
import org.equicone.nl.NlModel;
import org.equicone.nl.NlSolution;
import org.equicone.report.text.JsonOutput;
import org.equicone.report.text.Numbers;

/** The variables' values, and with an objective the rows' prices, under the model's names. */
record NlOutcome(NlModel model, NlSolution solution) implements Outcome {
    @Override
    public Summary summary() {
        return new Summary(
                solution.status(),
                solution.solver(),
                solution.iterations(),
                solution.residual(),
                solution.objective(),
                solution.advice());
    }

    @Override
    public void writeJson(JsonOutput json) {
        writeBenchJson(json);
        if (!summary().hasCertificate()) {
            json.put("x", solution.x()).put("variables", model.variables());
        }
        if (solution.objective().isPresent()) {
            json.put("y", solution.duals()).put("rows", model.rows());
        }
    }

    @Override
    public void writeBenchJson(JsonOutput json) {
        json.put("objective", solution.objective());
        if (!solution.caveat().isEmpty()) {
            json.put("onlyStationary", true);
        }
    }

    @Override
    public void print(PrintWriter out, boolean verbose) {
        if (!solution.caveat().isEmpty()) {
            out.println(solution.caveat());
        }
        if (solution.objective().isPresent()) {
            out.println("Objective: " + Numbers.significant(solution.objective().getAsDouble(), ValueTable.DIGITS + 2));
        }
        if (!summary().hasCertificate()) {
            new ValueTable("Variable", "Value", model.variables()).print(out, solution.x(), verbose);
            new ValueTable("Row", "Price", model.rows()).print(out, solution.duals(), verbose);
        }
    }

    @Override
    public Optional<AtomicFile.Content> output(String fileName) {
        return Optional.of(model.solFile("equicone", solution)::writeTo);
    }
}
