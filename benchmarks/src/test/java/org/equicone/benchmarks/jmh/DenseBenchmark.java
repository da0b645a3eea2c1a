package org.equicone.benchmarks.jmh;

import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.CholeskyDecomposition_F64;
import org.equicone.sparse.Factorization;
import org.equicone.sparse.numeric.DenseKernel;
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

/** The dense kernel and a whole dense factorization, each beside its counterpart in EJML, on one thread. */
@State(Scope.Thread)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
public class DenseBenchmark {
    private static final int RANK = 48;

    @Param({"200", "1000"})
    public int size;

    private double[][] triangle;
    private double[][] panel;
    private double[] scale;
    private DMatrixRMaj left;
    private DMatrixRMaj right;
    private DMatrixRMaj square;
    private DMatrixRMaj definite;
    private CholeskyDecomposition_F64<DMatrixRMaj> cholesky;
    private Factorization factorization;
    private double[] diagonal;
    private double[] entries;
    private byte[] signs;

    @Setup
    public void prepare() {
        Random random = new Random(1);
        triangle = new double[size][];
        Arrays.setAll(triangle, q -> new double[q + 1 + DenseKernel.PADDING]);
        panel = new double[RANK][];
        Arrays.setAll(panel, k -> random.doubles(size).toArray());
        scale = random.doubles(RANK).toArray();
        right = new DMatrixRMaj(panel);
        left = CommonOps_DDRM.transpose(right, null);
        square = new DMatrixRMaj(size, size);

        entries = random.doubles(size * (size - 1L) / 2).toArray();
        diagonal = random.doubles(size, size, 2.0 * size).toArray();
        definite = CommonOps_DDRM.diag(diagonal);
        int[] first = new int[entries.length];
        int[] second = new int[entries.length];
        for (int i = 0, k = 0; i < size; i++) {
            for (int j = 0; j < i; j++, k++) {
                first[k] = i;
                second[k] = j;
                definite.set(i, j, entries[k]);
                definite.set(j, i, entries[k]);
            }
        }
        signs = new byte[size];
        factorization = new Factorization(size, first, second, true, new Workers(1), () -> {});
        cholesky = DecompositionFactory_DDRM.chol(size, true);
    }

    @Benchmark
    public void updateEquicone(Work work) {
        DenseKernel.update(triangle, 0, size, panel, panel, scale, 0, RANK);
        work.gflops += (long) RANK * size * (size + 1);
    }

    @Benchmark
    public void updateEjml(Work work) {
        CommonOps_DDRM.multAdd(left, right, square);
        work.gflops += 2L * RANK * size * size;
    }

    @Benchmark
    public int factorEquicone(Work work) {
        work.gflops += (long) size * size * size / 3;
        return factorization.factor(diagonal, entries, entries, signs);
    }

    @Benchmark
    public boolean factorEjml(Work work) {
        work.gflops += (long) size * size * size / 3;
        square.setTo(definite);
        return cholesky.decompose(square);
    }
}
