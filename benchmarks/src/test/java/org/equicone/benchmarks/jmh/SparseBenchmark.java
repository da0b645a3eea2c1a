package org.equicone.benchmarks.jmh;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import org.equicone.api.SparseMatrix;
import org.equicone.api.SparsePattern;
import org.equicone.cbf.CbfReader;
import org.equicone.sparse.Factorization;
import org.equicone.sparse.parallel.Workers;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The numeric factorization and the solve of [I, Aᵀ; A, −I], for the matrix A of a CBF file. */
@State(Scope.Thread)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class SparseBenchmark {
    @Param("examples/garden.cbf")
    public String file;

    @Param({"1", "2"})
    public int threads;

    private Factorization factorization;
    private double[] diagonal;
    private double[] entries;
    private double[] vector;
    private byte[] signs;

    @Setup
    public void prepare() throws IOException {
        SparseMatrix a = CbfReader.create()
                .withRelaxedIntegers(true)
                .read(Path.of(file))
                .get(0)
                .program()
                .a();
        SparsePattern pattern = a.pattern();
        int[] first = new int[pattern.entries()];
        int[] second = new int[first.length];
        entries = new double[first.length];
        Arrays.setAll(first, k -> a.columns() + pattern.row(k));
        Arrays.setAll(entries, a::value);
        for (int j = 0; j < a.columns(); j++) {
            Arrays.fill(second, pattern.columnStart(j), pattern.columnStart(j + 1), j);
        }
        signs = new byte[a.columns() + a.rows()];
        Arrays.fill(signs, 0, a.columns(), (byte) 1);
        Arrays.fill(signs, a.columns(), signs.length, (byte) -1);
        diagonal = new double[signs.length];
        Arrays.setAll(diagonal, i -> signs[i]);
        vector = new double[signs.length];
        factorization = new Factorization(signs.length, first, second, true, new Workers(threads), () -> {});
        factorization.factor(diagonal, entries, entries, signs);
    }

    @Benchmark
    public int factor(Work work) {
        work.gflops += (long) factorization.work();
        return factorization.factor(diagonal, entries, entries, signs);
    }

    @Benchmark
    public double solve(Work work) {
        work.gflops += 4L * factorization.entries();
        Arrays.fill(vector, 1);
        factorization.solve(vector);
        return vector[0];
    }
}
