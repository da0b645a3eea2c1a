package org.equicone.cli.mps;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.SplittableRandom;
import org.equicone.api.InvalidInputException;
import org.equicone.cli.kit.Flag;
import org.equicone.cli.kit.Format;
import org.equicone.cli.kit.Invocation;
import org.equicone.cli.kit.Job;
import org.equicone.cli.kit.Reason;
import org.equicone.io.ByteInput;
import org.equicone.io.FileErrors;
import org.equicone.io.TextInput;
import org.equicone.model.conic.ConicForm;
import org.equicone.model.conic.ConicSolution;
import org.equicone.mps.ProgramFile;

/** MPS, QPS and LP files. */
public final class MpsFormat implements Format {
    private static final int SAMPLE_SIZE = 60;

    @Override
    public Job read(Path file, Invocation invocation) throws IOException {
        boolean relax = invocation.has(Flag.RELAX_INTEGERS);
        boolean lp = String.valueOf(file.getFileName()).matches("(?is).*\\.lp(\\.gz)?");
        try (InputStream bytes = ByteInput.raw(file);
                Reader text = TextInput.openLenient(bytes)) {
            ProgramFile program = lp ? ProgramFile.readLp(text, relax) : ProgramFile.readMps(text, relax);
            program.warnings().forEach(warning -> invocation.console().warn(file + ": " + warning));
            return job(program, file + ": ");
        } catch (InvalidInputException fault) {
            throw FileErrors.in(file, fault);
        } catch (IOException failure) {
            throw FileErrors.in(file, failure);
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
            return Optional.of(
                    job(ProgramFile.readLp(new StringReader(objective + rows.toString() + "End"), false), ""));
        } catch (IOException cause) {
            throw new UncheckedIOException(cause);
        }
    }

    private static Job job(ProgramFile program, String place) {
        return (solver, outcomes) -> {
            ConicForm form;
            ConicSolution solution;
            try {
                long start = System.nanoTime();
                form = ConicForm.of(program.model());
                solution = form.solve(ConicForm.after(Duration.ofNanos(System.nanoTime() - start), solver));
            } catch (InvalidInputException declined) {
                throw new InvalidInputException(place + declined.getMessage(), declined);
            }
            outcomes.accept(new MpsOutcome(program, solution, Reason.of(form, solution, solver)));
        };
    }
}
