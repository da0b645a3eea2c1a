package org.equicone.cli.scne;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.equicone.api.InvalidInputException;
import org.equicone.api.Solver;
import org.equicone.cli.line.Flag;
import org.equicone.cli.run.Invocation;
import org.equicone.io.Messages;
import org.equicone.report.Report;
import org.equicone.scne.Network;
import org.equicone.scne.result.NetworkResult;

/** A model with the file that it came from, which every error names, and its scenario, which may be empty. */
record ModelSource(Path file, String scenario, Network model) {
    static ModelSource read(Path file, Invocation invocation) throws IOException {
        Network model = Network.read(file);
        invocation.outputs().protect(model.files());
        return new ModelSource(file, "", model);
    }

    /** In the one scenario that {@code --scenario} names, if any. */
    ModelSource inScenarioOf(Invocation invocation) {
        List<String> names = invocation.arguments().values(Flag.SCENARIO);
        if (names.size() > 1) {
            throw new InvalidInputException("--scenario is given twice; 'equicone compare' takes several");
        }
        return names.isEmpty() ? this : inScenario(names.get(0));
    }

    ModelSource inScenario(String name) {
        ModelSource named = new ModelSource(file, model.scenarios().containsKey(name) ? name : "", model);
        return new ModelSource(file, name, named.naming(() -> model.withScenario(name)));
    }

    ModelSource with(Map<String, Double> parameters) {
        return parameters.isEmpty()
                ? this
                : new ModelSource(file, scenario, naming(() -> model.withParameters(parameters)));
    }

    NetworkResult solve(Solver solver) {
        return naming(() -> model.solve(solver));
    }

    /** The heading of a page. */
    String title() {
        return file.getFileName() + (scenario.isEmpty() ? "" : ", " + scenario);
    }

    Report heading(Report report) {
        return report.withTitle(title()).withDescription(model.description());
    }

    /** A message with the file, unless it starts with that or one of its tables, and with the scenario. */
    String placed(String message) {
        String placed = file + ": " + message;
        for (Path own : model.files()) {
            placed = message.startsWith(own.toString()) ? message : placed;
        }
        return scenario.isEmpty() ? placed : "in the scenario " + Messages.quote(scenario) + ", " + placed;
    }

    private <T> T naming(Supplier<T> work) {
        try {
            return work.get();
        } catch (InvalidInputException mistake) {
            throw new InvalidInputException(placed(String.valueOf(mistake.getMessage())), mistake);
        }
    }
}
