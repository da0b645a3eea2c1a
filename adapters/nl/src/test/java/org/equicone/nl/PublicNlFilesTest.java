package org.equicone.nl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.equicone.api.Status;
import org.equicone.spi.Solvers;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files that AMPL, Pyomo and JuMP wrote. */
class PublicNlFilesTest {
    private static NlSolution solve(String name) throws IOException {
        Path folder = Path.of(System.getProperty("test.shared", ""), "data", "nl");
        assumeTrue(Files.isDirectory(folder) || Boolean.getBoolean("test.shared.required"), folder + " is missing");
        NlSolution solution =
                NlModel.read(folder.resolve(name + ".nl.gz"), false).solve(Solvers.named("nr"));
        assertThat(solution.result().status()).as(solution.message()).isEqualTo(Status.SOLVED);
        return solution;
    }

    @ParameterizedTest
    @CsvSource({
        "brownden_binary, 85822.202, 0.1",
        "airport, 47952.702, 0.05",
        "cb2, 1.9522245, 2e-6",
        "hs14, 1.393465, 2e-6",
        "bqpgasim_defvar, -5.5197973e-05, 1e-8",
        "diet, 88.2, 1e-4"
    })
    void programsHaveTheirPublishedValues(String name, double value, double error) throws IOException {
        assertThat(solve("format/ampl_" + name).objective().orElseThrow()).isCloseTo(value, within(error));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "format/ampl_josephy",
                "format/ampl_sample",
                "format/ampl_camcns",
                "format/jump_complements",
                "pyomo/nash1",
                "pyomo/choi",
                "pyomo/pies",
                "direct/transmcp"
            })
    void squareModelsAreSolved(String name) throws IOException {
        assertThat(solve(name).duals()).isEmpty();
    }
}
