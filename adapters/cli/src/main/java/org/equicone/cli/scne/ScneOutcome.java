package org.equicone.cli.scne;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.equicone.api.Progress;
import org.equicone.cli.kit.Outcome;
import org.equicone.cli.kit.Summary;
import org.equicone.io.AtomicFile;
import org.equicone.report.solve.SolveDocument;
import org.equicone.report.text.JsonOutput;
import org.equicone.scne.result.NetworkResult;
import org.equicone.scne.result.Sensitivity;

/** An equilibrium, as the commands show it. */
record ScneOutcome(ModelSource source, NetworkResult result, List<Sensitivity> sensitivities) implements Outcome {
    private SolveDocument document(List<Progress> history) {
        return new SolveDocument(result, sensitivities, history);
    }

    @Override
    public Summary summary() {
        return new Summary(
                result.status(),
                result.solver(),
                result.iterations(),
                result.residual(),
                OptionalDouble.empty(),
                result.advice());
    }

    @Override
    public void writeJson(JsonOutput json) {
        if (!source.scenario().isEmpty()) {
            json.put("scenario", source.scenario());
        }
        document(List.of()).writeMembers(json);
    }

    @Override
    public void print(PrintWriter out, boolean verbose) {
        document(List.of()).printTables(out, verbose);
    }

    @Override
    public Optional<AtomicFile.Content> output(String fileName) {
        return fileName.toLowerCase(Locale.ROOT).endsWith(".csv")
                ? Optional.of(document(List.of())::writeCsv)
                : Optional.empty();
    }

    @Override
    public Optional<AtomicFile.Bytes> workbook() {
        return Optional.of(out -> document(List.of()).writeWorkbook(out));
    }

    @Override
    public Optional<AtomicFile.Content> report(List<Progress> history) {
        return Optional.of(out ->
                document(history).writeHtml(out, source.title(), source.model().description()));
    }
}
