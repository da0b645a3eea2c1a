package org.equicone.cli.nl;

import java.io.PrintWriter;
import java.util.Optional;
import org.equicone.cli.format.Outcome;
import org.equicone.cli.format.Reason;
import org.equicone.cli.format.ValueTable;
import org.equicone.io.AtomicFile;
import org.equicone.model.solve.ModelResult;
import org.equicone.nl.NlModel;
import org.equicone.nl.NlSolution;
import org.equicone.report.text.JsonOutput;
import org.equicone.report.text.Numbers;
import org.equicone.report.text.Summary;

/** The variables' values, and with an objective the rows' prices, under the model's names. */
record NlOutcome(NlModel model, NlSolution solution, Reason reason) implements Outcome {
    NlOutcome(NlModel model, NlSolution solution) {
        this(model, solution, new Reason(solution.result()::diagnosis));
    }

    @Override
    public Summary summary() {
        ModelResult result = solution.result();
        return new Summary(
                result.status(),
                result.solver(),
                result.iterations(),
                result.residual(),
                solution.objective(),
                result.advice());
    }

    @Override
    public void writeJson(JsonOutput json) {
        writeBenchJson(json);
        reason.writeJson(json);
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
        if (solution.result().onlyStationary()) {
            json.put("onlyStationary", true);
        }
    }

    @Override
    public void print(PrintWriter out, boolean verbose) {
        reason.print(out, verbose);
        if (solution.result().onlyStationary()) {
            out.println(ModelResult.STATIONARY);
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
    public Optional<AtomicFile.Content> solutionFile() {
        return Optional.of(model.solFile("equicone", solution)::writeTo);
    }
}
