package org.equicone.cli.scne;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.equicone.api.InvalidInputException;
import org.equicone.api.Progress;
import org.equicone.api.Solver;
import org.equicone.cli.console.Console;
import org.equicone.cli.format.Format;
import org.equicone.cli.format.Job;
import org.equicone.cli.format.Outcome;
import org.equicone.cli.line.Flag;
import org.equicone.cli.run.Invocation;
import org.equicone.report.Report;
import org.equicone.report.solve.SolveDocument;
import org.equicone.report.text.JsonOutput;
import org.equicone.report.text.Summary;
import org.equicone.scne.Network;
import org.equicone.scne.result.NetworkResult;
import org.equicone.scne.result.Sensitivity;

/** Supply chain models: scne/1 and scne/2, as JSON or as a workbook. */
public final class ScneFormat implements Format {
    static final List<String> ENDINGS = List.of(".json", ".csv", ".xlsx");

    /** About the heap that a link takes, from its formula to its entries in the factors. */
    private static final long BYTES_PER_ACTIVITY = 3000;

    private record NetworkJob(ModelSource source, boolean sensitivity, Console console) implements Job {
        @Override
        public void solve(Solver solver, Consumer<Outcome> outcomes) {
            NetworkResult result = source.solve(solver);
            result.warnings().forEach(warning -> console.warn(source.placed(warning)));
            List<Sensitivity> effects = sensitivity && result.isSolved()
                    ? source.model().sensitivities(solver.withListener(step -> {}))
                    : List.of();
            outcomes.accept(new NetworkOutcome(source, new SolveDocument(result, effects, List.of())));
        }

        @Override
        public long memory() {
            return BYTES_PER_ACTIVITY * source.model().activityCount();
        }
    }

    private record NetworkOutcome(ModelSource source, SolveDocument document) implements Outcome {
        @Override
        public Summary summary() {
            return Summary.of(document.result());
        }

        @Override
        public void writeJson(JsonOutput json) {
            document.writeMembers(source.scenario().isEmpty() ? json : json.put("scenario", source.scenario()));
        }

        @Override
        public void print(PrintWriter out, boolean verbose) {
            document.printTables(out, verbose);
        }

        @Override
        public Optional<Report> report(List<Progress> steps) {
            return Optional.of(source.heading(Report.of(document.result(), document.sensitivities(), steps)));
        }
    }

    @Override
    public Job read(Path file, Invocation invocation) throws IOException {
        Map<String, Double> parameters = invocation.parameters();
        ModelSource source =
                ModelSource.read(file, invocation).inScenarioOf(invocation).with(parameters);
        boolean sensitivity = invocation.has(Flag.SENSITIVITY);
        if (sensitivity && source.model().parameters().isEmpty()) {
            throw new InvalidInputException(file + ": --sensitivity needs parameters, and the model has none."
                    + " Name the numbers in question under \"parameters\", and use the names in its formulas");
        }
        return new NetworkJob(source, sensitivity, invocation.console());
    }

    @Override
    public boolean hasParameters() {
        return true;
    }

    @Override
    public List<String> outputEndings() {
        return ENDINGS;
    }

    @Override
    public Job sample(int seed) throws IOException {
        Network model = Network.read(new StringReader(sampleText(seed)));
        return new NetworkJob(new ModelSource(Path.of("sample.json"), "", model), false, Console.silent());
    }

    /** A monotone model with the parameter a, which grows with the seed: scne/2 for an even seed, and else scne/1. */
    @Override
    public String sampleText(int seed) {
        Random random = new Random(seed);
        int sellers = 2 + 8 * seed;
        int markets = 2 * sellers;
        String costs = each(
                sellers * markets,
                k -> "'from': 'R" + k / markets + "', 'to': 'K" + k % markets + "', 'unitCost': "
                        + 40 * random.nextDouble());
        String lists = seed % 2 == 0
                ? "'format': 'scne/2', 'firms': [{'name': 'F', 'marketPower': 1}], 'defaults': {'links': {'owner': 'F'}},"
                        + " 'links': " + costs + ", 'supplies': "
                        + each(
                                sellers,
                                j -> "'at': 'R" + j
                                        + "', 'owner': 'F', 'marginalCost': 'a + q', 'capacity': 50, 'costUncertainty': 0.5")
                        + ", 'demands': " + each(markets, k -> "'at': 'K" + k + "', 'price': '90 - q'")
                : "'format': 'scne/1', 'manufacturers': [{'name': 'M', 'cost': 'a*q^2.5', 'capacity': 9}, {'name': 'N', 'cost': 'q^2',"
                        + " 'interactions': [{'with': 'M', 'matrix': 0.1, 'uncertainty': 2}]}], 'salesLinks': " + costs
                        + ", 'supplyLinks': [{'from': '*', 'to': '*', 'cost': 'q^2 + 3*q'}], 'retailers': "
                        + each(sellers, j -> "'name': 'R" + j + "', 'cost': '0.5*q^2'") + ", 'markets': "
                        + each(
                                markets,
                                k -> "'name': 'K" + k + "', 'demand': '600 - 2*p - 0.5*p[K" + (k + 1) % markets + "]'");
        return ("{'parameters': {'a': 1}, " + lists + "}").replace('\'', '"');
    }

    private static String each(int count, IntFunction<String> members) {
        return IntStream.range(0, count).mapToObj(members).collect(Collectors.joining("}, {", "[{", "}]"));
    }
}
