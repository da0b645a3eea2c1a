package org.equicone.cli.fclib;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.equicone.api.InvalidInputException;
import org.equicone.api.SparseMatrix;
import org.equicone.cli.format.Format;
import org.equicone.cli.format.Job;
import org.equicone.cli.run.Invocation;
import org.equicone.fclib.Fclib;
import org.equicone.fclib.FrictionProblem;

/** FCLIB's HDF5 files. */
public final class FrictionFormat implements Format {
    private static final int SAMPLE_CONTACTS = 40;
    private static final int NEIGHBOURS = 6;

    @Override
    public Job read(Path file, Invocation invocation) throws IOException {
        try {
            return job(Fclib.read(file));
        } catch (NoClassDefFoundError missing) {
            throw new InvalidInputException(
                    file
                            + ": FCLIB files need the jars equicone-fclib, jhdf, commons-lang3, compress-lzf and slf4j-api",
                    missing);
        }
    }

    /** Bodies in a ring that touch their near neighbours, in local or in global form. */
    @Override
    public Job sample(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int n = 3 * SAMPLE_CONTACTS;
        double[][] h = new double[n][n];
        for (int j = 0; j < n; j++) {
            for (int k = 0; k < NEIGHBOURS; k++) {
                h[(j / 3 * 3 + 2 * k) % n][j] = random.nextDouble(-1, 1);
            }
        }
        SparseMatrix contacts = SparseMatrix.of(h);
        double[] f = random.doubles(n, -1, 1).toArray();
        double[] mu = random.doubles(SAMPLE_CONTACTS, 0.1, 0.8).toArray();
        if (seed % 3 == 0) {
            return job(FrictionProblem.global(SparseMatrix.identity(n), contacts, f, new double[n], mu));
        }
        double[][] w = new double[n][];
        Arrays.setAll(
                w,
                j -> contacts.transposeTimes(
                        Arrays.stream(h).mapToDouble(row -> row[j]).toArray()));
        return job(FrictionProblem.local(SparseMatrix.of(w), contacts.transposeTimes(f), mu));
    }

    private static Job job(FrictionProblem problem) {
        return (solver, outcomes) -> outcomes.accept(new FrictionOutcome(problem.dimension(), problem.solve(solver)));
    }
}
