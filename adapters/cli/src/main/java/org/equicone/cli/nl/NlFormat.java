package org.equicone.cli.nl;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import org.equicone.api.InvalidInputException;
import org.equicone.cli.console.Console;
import org.equicone.cli.format.Format;
import org.equicone.cli.format.Job;
import org.equicone.cli.line.Flag;
import org.equicone.cli.run.Invocation;
import org.equicone.io.FileErrors;
import org.equicone.nl.NlModel;
import org.equicone.nl.NlSolution;

/** AMPL's .nl files, for {@code solve} and {@code bench}. */
public final class NlFormat implements Format {
    private static final int SAMPLE_SIZE = 40;

    @Override
    public Job read(Path file, Invocation invocation) throws IOException {
        return job(load(file, invocation.has(Flag.RELAX_INTEGERS), invocation.console()), file + ": ");
    }

    @Override
    public List<String> outputEndings() {
        return List.of(".json", ".sol");
    }

    @Override
    public Job sample(int seed) throws IOException {
        byte[] text = sampleText(seed).getBytes(StandardCharsets.US_ASCII);
        return job(NlModel.read(new ByteArrayInputStream(text), false), "");
    }

    /** xⱼ ≥ 0 complements xⱼ³ + 3xⱼ − xⱼ₊₁ + qⱼ, in a ring. */
    @Override
    public String sampleText(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int n = SAMPLE_SIZE;
        StringBuilder text = new StringBuilder("g3 1 1 0\n" + n + " " + n + " 0 0 0\n" + n + " 0 0 " + n + "\n0 0\n");
        text.append(n + " 0 0\n0 0 0 1\n0 0 0 0 0\n" + 2 * n + " 0\n0 0\n0 0 0 0 0\n");
        StringBuilder pairs = new StringBuilder("r\n");
        for (int j = 0; j < n; j++) {
            text.append("C" + j + "\no0\no5\nv" + j + "\nn3\nn" + random.nextInt(-9, 5) + "\n");
            text.append("J" + j + " 2\n" + j + " 3\n" + (j + 1) % n + " -1\n");
            pairs.append("5 1 " + (j + 1) + "\n");
        }
        return text + pairs.toString() + "b\n" + "2 0\n".repeat(n);
    }

    /** Reads a file and shows its warnings. An error's message names the file. */
    static NlModel load(Path file, boolean relaxIntegers, Console console) throws IOException {
        try {
            NlModel model = NlModel.read(file, relaxIntegers);
            for (String warning : model.warnings()) {
                console.warn(file + ": " + warning);
            }
            return model;
        } catch (InvalidInputException fault) {
            throw FileErrors.in(file, fault);
        } catch (IOException failure) {
            throw FileErrors.in(file, failure);
        }
    }

    private static Job job(NlModel model, String place) {
        return (solver, outcomes) -> {
            NlSolution solution;
            try {
                solution = model.solve(solver);
            } catch (InvalidInputException refused) {
                throw new InvalidInputException(place + refused.getMessage(), refused);
            }
            outcomes.accept(new NlOutcome(model, solution));
        };
    }
}
