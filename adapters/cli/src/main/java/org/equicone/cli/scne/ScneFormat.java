package org.equicone.cli.scne;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.equicone.api.InvalidInputException;
import org.equicone.api.Solver;
import org.equicone.cli.kit.Console;
import org.equicone.cli.kit.Flag;
import org.equicone.cli.kit.Format;
import org.equicone.cli.kit.Invocation;
import org.equicone.cli.kit.Job;
import org.equicone.cli.kit.Outcome;
import org.equicone.scne.result.NetworkResult;
import org.equicone.scne.result.Sensitivity;
import org.jspecify.annotations.Nullable;

/** Supply chain models: scne/1 and scne/2, as JSON or as a workbook. */
public final class ScneFormat implements Format {
    /** About the heap that a link takes, from its formula to its entries in the factors. */
    private static final long BYTES_PER_ACTIVITY = 3000;

    /** A model, which gives its warnings once however often it is solved. */
    private static final class NetworkJob implements Job {
        private final ModelSource source;
        private final boolean sensitivity;
        private @Nullable Console console;

        NetworkJob(ModelSource source, boolean sensitivity, @Nullable Console console) {
            this.source = source;
            this.sensitivity = sensitivity;
            this.console = console;
        }

        @Override
        public void solve(Solver solver, Consumer<Outcome> outcomes) {
            NetworkResult result = source.solve(solver);
            if (console != null) {
                for (String warning : result.warnings()) {
                    console.warn(source.placed(warning));
                }
                console = null;
            }
            List<Sensitivity> effects = sensitivity && result.isSolved()
                    ? source.model().sensitivities(solver.withListener(step -> {}))
                    : List.of();
            outcomes.accept(new ScneOutcome(source, result, effects));
        }

        @Override
        public long memory() {
            return BYTES_PER_ACTIVITY * source.model().activityCount();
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
        return DocumentFiles.ENDINGS;
    }

    @Override
    public Optional<Job> sample(int seed) {
        ModelSource source =
                new ModelSource(Path.of("sample.json"), "", SampleModel.of(seed).network());
        return Optional.of(new NetworkJob(source, false, null));
    }
}
