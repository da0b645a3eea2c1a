package org.equicone.cli.ojalgo;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.SplittableRandom;
import org.equicone.api.InvalidInputException;
import org.equicone.cli.kit.Flag;
import org.equicone.cli.kit.Format;
import org.equicone.cli.kit.Invocation;
import org.equicone.cli.kit.Job;
import org.equicone.io.FileErrors;
import org.equicone.io.TextInput;
import org.equicone.ojalgo.file.ModelFile;

/** MPS, QPS and LP files, solved through ojAlgo's model. */
public final class ModelFormat implements Format {
    private static final int SAMPLE_SIZE = 60;

    @Override
    public Job read(Path file, Invocation invocation) throws IOException {
        boolean relax = invocation.has(Flag.RELAX_INTEGERS);
        boolean lp = String.valueOf(file.getFileName()).matches("(?is).*\\.lp(\\.gz)?");
        try (Reader text = TextInput.open(file)) {
            ModelFile model = lp ? ModelFile.readLp(text, relax) : ModelFile.readMps(text, relax);
            model.warnings().forEach(warning -> invocation.console().warn(file + ": " + warning));
            return job(model, file + ": ");
        } catch (InvalidInputException fault) {
            throw new InvalidInputException(file + ": " + fault.getMessage(), fault);
        } catch (IOException failure) {
            throw new IOException(file + ": " + FileErrors.reason(failure), failure);
        } catch (NoClassDefFoundError missing) {
            throw new InvalidInputException(
                    file + ": MPS, QPS and LP files need the jars equicone-ojalgo and ojalgo", missing);
        }
    }

    /** A chain of covering rows, with a quadratic objective. */
    @Override
    public Optional<Job> sample(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        StringBuilder objective = new StringBuilder("Minimize\n");
        StringBuilder rows = new StringBuilder("Subject To\n");
        for (int j = 0; j < SAMPLE_SIZE; j++) {
            objective.append(" + " + random.nextInt(1, 9) + " x" + j + " + [ x" + j + " ^ 2 ]\n");
            rows.append(" x" + j + " + 2 x" + (j + 1) % SAMPLE_SIZE + " + x" + random.nextInt(SAMPLE_SIZE));
            rows.append(j % 4 == 0 ? " = 8\n" : " >= 1\n");
        }
        try {
            return Optional.of(job(ModelFile.readLp(new StringReader(objective + rows.toString() + "End"), false), ""));
        } catch (IOException cause) {
            throw new UncheckedIOException(cause);
        }
    }

    private static Job job(ModelFile model, String place) {
        return (solver, outcomes) -> {
            ModelFile.Solution solution;
            try {
                solution = model.solve(solver);
            } catch (InvalidInputException declined) {
                throw new InvalidInputException(place + declined.getMessage(), declined);
            }
            outcomes.accept(new ModelOutcome(model, solution));
        };
    }
}
