package org.equicone.cli.scne;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.equicone.api.InvalidInputException;
import org.equicone.api.Solver;
import org.equicone.cli.kit.Console;
import org.equicone.cli.kit.Format;
import org.equicone.cli.kit.Invocation;
import org.equicone.cli.kit.Job;
import org.equicone.cli.kit.Outcome;
import org.equicone.scne.Equilibrium;
import org.equicone.scne.SupplyChain;
import org.jspecify.annotations.Nullable;

/** The format scne/1. */
public final class ScneFormat implements Format {
    /** About the heap that a link takes, from its formula to its entries in the factors. */
    private static final long BYTES_PER_LINK = 3000;

    /** A model, which gives its warnings once however often it is solved. */
    private static final class ModelJob implements Job {
        private final SupplyChain model;
        private final Path file;
        private @Nullable Console console;

        ModelJob(SupplyChain model, Path file, @Nullable Console console) {
            this.model = model;
            this.file = file;
            this.console = console;
        }

        @Override
        public void solve(Solver solver, Consumer<Outcome> outcomes) {
            Equilibrium equilibrium;
            try {
                equilibrium = model.solve(solver);
            } catch (InvalidInputException mistake) {
                throw in(file, mistake);
            }
            if (console != null) {
                for (String warning : equilibrium.warnings()) {
                    console.warn(file + ": " + warning);
                }
                console = null;
            }
            outcomes.accept(new ScneOutcome(String.valueOf(file.getFileName()), equilibrium));
        }

        @Override
        public long memory() {
            return BYTES_PER_LINK * model.linkCount();
        }
    }

    @Override
    public Job read(Path file, Invocation invocation) throws IOException {
        var parameters = invocation.parameters();
        SupplyChain model = SupplyChain.read(file);
        try {
            return new ModelJob(model.withParameters(parameters), file, invocation.console());
        } catch (InvalidInputException mistake) {
            throw in(file, mistake);
        }
    }

    @Override
    public boolean hasParameters() {
        return true;
    }

    @Override
    public Optional<Job> sample(int seed) {
        return Optional.of(new ModelJob(SampleModel.of(seed), Path.of("sample.json"), null));
    }

    static InvalidInputException in(Path file, InvalidInputException mistake) {
        return new InvalidInputException(file + ": " + mistake.getMessage(), mistake);
    }
}
