package org.equicone.cli.scne;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import org.equicone.api.InvalidInputException;
import org.equicone.api.Progress;
import org.equicone.api.Solver;
import org.equicone.api.Status;
import org.equicone.cli.kit.Command;
import org.equicone.cli.kit.Console;
import org.equicone.cli.kit.ExitCode;
import org.equicone.cli.kit.Flag;
import org.equicone.cli.kit.Invocation;
import org.equicone.cli.kit.Summary;
import org.equicone.io.AtomicFile;
import org.equicone.report.text.JsonOutput;
import org.equicone.report.text.Text;
import org.equicone.scne.Equilibrium;
import org.equicone.scne.SupplyChain;
import org.equicone.scne.Sweep;

/** {@code equicone sweep}: a model at each value of a range. A point that fails is marked, and the sweep goes on. */
public final class SweepCommand implements Command {
    private static final int CHANGES = 6;
    private static final int MAX_WARNINGS = 5;

    /** One sweep, from its first point to its last. */
    private static final class Run {
        final Set<String> warnings = new LinkedHashSet<>();
        final SweepLog log;

        private final Invocation invocation;
        private final Console console;
        private final SupplyChain model;
        private final Sweep sweep;
        private Consumer<Progress> listener = step -> {};
        private String solverId;

        Run(Invocation invocation, SupplyChain model, String parameter, Solver solver) {
            this.invocation = invocation;
            this.model = model;
            console = invocation.console();
            log = new SweepLog(parameter);
            sweep = model.sweep(solver.withListener(step -> listener.accept(step)), parameter);
            solverId = invocation.arguments().value(Flag.SOLVER).orElse("");
        }

        Status solveAt(double value, int points) {
            String label = log.parameter + " = " + Range.text(value) + " (" + (log.entries.size() + 1) + " of " + points
                    + "): ";
            listener = console.listener(label, invocation.has(Flag.VERBOSE));
            Equilibrium equilibrium;
            try {
                equilibrium = sweep.solveAt(value);
            } catch (InvalidInputException invalid) {
                return markInvalid(value, String.valueOf(invalid.getMessage()));
            }
            solverId = equilibrium.solver();
            for (String warning : equilibrium.warnings()) {
                if (warnings.size() < MAX_WARNINGS && warnings.add(warning)) {
                    console.warn("at " + log.parameter + " = " + Range.text(value) + ": " + warning);
                }
            }
            ScneOutcome outcome = new ScneOutcome("", equilibrium);
            log.add(value, outcome.summary(), equilibrium);
            printJson(outcome.summary(), equilibrium.seconds(), outcome::writeJson);
            return equilibrium.status();
        }

        /** A value that makes a capacity negative, say, has no model to solve. */
        private Status markInvalid(double value, String cause) {
            Summary summary =
                    new Summary(Status.EVALUATION_ERROR, solverId, 0, Double.NaN, OptionalDouble.empty(), cause);
            Map<String, Double> parameters = new LinkedHashMap<>(model.parameters());
            parameters.put(log.parameter, value);
            log.add(value, summary, null);
            printJson(summary, 0, json -> ScneOutcome.writeParameters(json, parameters));
            return summary.status();
        }

        private void printJson(Summary summary, double seconds, Consumer<JsonOutput> members) {
            if (invocation.has(Flag.JSON)) {
                JsonOutput json = new JsonOutput(console.out()).beginObject();
                summary.writeJson(json, seconds);
                members.accept(json);
                json.endObject().endLine();
            }
        }
    }

    @Override
    public ExitCode run(Invocation invocation) throws IOException {
        Path file = invocation.file();
        Range range = Range.of(invocation.arguments().pairs(Flag.PARAM));
        Optional<Path> csv = invocation.target(Flag.CSV);
        Optional<Path> report = invocation.target(Flag.REPORT);
        Solver solver = invocation.solver();
        SupplyChain model = firstValid(file, range);
        Run run = new Run(invocation, model, range.parameter(), solver);
        Console console = invocation.console();
        SweepRows rows = new SweepRows(run.log, range, console);
        ExitCode code = ExitCode.SOLVED;
        for (double value : range.values()) {
            Status status = run.solveAt(value, range.values().size());
            code = code.worse(ExitCode.of(status));
            boolean stop = status == Status.CANCELLED || Thread.currentThread().isInterrupted();
            if (!invocation.has(Flag.JSON)) {
                rows.update(stop || run.log.entries.size() == range.values().size());
            }
            if (stop || console.out().checkError()) {
                return ExitCode.NOT_SOLVED;
            }
        }
        if (!invocation.has(Flag.JSON)) {
            conclude(run.log, console.out());
        }
        if (csv.isPresent()) {
            AtomicFile.write(csv.get(), run.log::writeCsv);
            if (!run.log.keepsLinks()) {
                console.warn(csv.get() + " leaves out the links, as a spreadsheet has only " + SweepLog.MAX_COLUMNS
                        + " columns; --json lists them all");
            }
        }
        if (report.isPresent()) {
            Map<String, Double> fixed = new LinkedHashMap<>(model.parameters());
            fixed.remove(range.parameter());
            String title = String.valueOf(file.getFileName());
            AtomicFile.write(report.get(), new SweepReport(title, run.log, fixed, List.copyOf(run.warnings)));
        }
        return code;
    }

    /** The model at the first value that is valid. With none, the range itself is the mistake. */
    private static SupplyChain firstValid(Path file, Range range) throws IOException {
        SupplyChain model = SupplyChain.read(file);
        Map<String, Double> values = new LinkedHashMap<>(range.fixed());
        for (int k = 0; ; k++) {
            values.put(range.parameter(), range.values().get(k));
            try {
                return model.withParameters(values);
            } catch (InvalidInputException mistake) {
                if (k + 1 == range.values().size()
                        || !model.parameters().keySet().containsAll(values.keySet())) {
                    throw ScneFormat.in(file, mistake);
                }
            }
        }
    }

    private static void conclude(SweepLog log, PrintWriter out) {
        out.println();
        out.println(log.tally() + ".");
        log.failures().forEach(failure -> out.println(Text.printable(failure)));
        Sheet changes = log.changes(" -> ", CHANGES);
        if (changes.size() > 0) {
            out.println();
            changes.print(out);
            out.println();
            out.println(Text.printable(log.conclusion(" -> ")));
        }
    }
}
