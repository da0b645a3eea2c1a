package org.equicone.benchmarks.scne;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.equicone.spi.Solvers;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BaselineTest {
    @ParameterizedTest
    @ValueSource(strings = {"nagurney-4", "robust"})
    void theBaselineReachesTheSameTolerance(String example) throws IOException {
        Baseline.Comparison comparison = Baseline.compare(
                Path.of(System.getProperty("test.root"), "examples", example + ".json"), Solvers.named("nr"));

        assertThat(comparison.newton().isSolved()).isTrue();
        assertThat(comparison.residual()).isLessThanOrEqualTo(1e-8);
        assertThat(comparison.toString()).contains("Newton (nr)", "extragradient", "ratio");
    }
}
