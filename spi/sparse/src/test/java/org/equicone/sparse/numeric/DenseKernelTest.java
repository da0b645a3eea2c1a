package org.equicone.sparse.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DenseKernelTest {
    @ParameterizedTest
    @CsvSource({"1, 1", "4, 2", "7, 3", "18, 8", "33, 5"})
    void updatesATriangleByTheFormula(int size, int rank) {
        Random random = new Random(size);
        double[][] target = new double[size][];
        double[][] left = new double[rank][];
        double[][] right = new double[rank][];
        Arrays.setAll(target, q -> new double[q + 1 + DenseKernel.PADDING]);
        Arrays.setAll(left, k -> random.doubles(size + DenseKernel.PADDING).toArray());
        Arrays.setAll(right, k -> random.doubles(size + DenseKernel.PADDING).toArray());
        double[] scale = random.doubles(rank).toArray();
        DenseKernel.update(target, 0, size, left, right, scale, 0, rank);
        for (int q = 0; q < size; q++) {
            for (int p = 0; p <= q; p++) {
                double sum = 0;
                for (int k = 0; k < rank; k++) {
                    sum += left[k][p] * right[k][q] * scale[k];
                }
                assertThat(target[q][p]).isCloseTo(-sum, within(1e-14));
            }
        }
    }

    @Test
    void findsFusedMultiplyAddExactlyWhenTheJvmUsesIt() throws IOException, InterruptedException {
        String option = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class)
                .getVMOption("UseFMA")
                .getValue();
        assertThat(DenseKernel.hasFusedMultiplyAdd()).isEqualTo(Boolean.parseBoolean(option));
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process without = new ProcessBuilder(
                        java, "-XX:-UseFMA", "-cp", System.getProperty("java.class.path"), Probe.class.getName())
                .start();
        assertThat(without.waitFor()).isEqualTo(Probe.ABSENT);
    }

    /** Reports the answer of another JVM by its exit code. */
    static final class Probe {
        static final int ABSENT = 7;

        private Probe() {}

        public static void main(String[] args) {
            System.exit(DenseKernel.hasFusedMultiplyAdd() ? 0 : ABSENT);
        }
    }
}
