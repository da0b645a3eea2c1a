package org.equicone.cbf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.equicone.api.InvalidInputException;
import org.equicone.api.Status;
import org.equicone.spi.Solvers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files that others wrote. */
class PublicFilesTest {
    private static final CbfReader READER = CbfReader.create().withRelaxedIntegers(true);

    private static Path folder(String name) {
        Path folder = Path.of(System.getProperty("test.shared", ""), "data", "cbf", name);
        assumeTrue(Files.isDirectory(folder) || Boolean.getBoolean("test.shared.required"), folder + " is missing");
        return folder;
    }

    private static List<Path> files(String name) throws IOException {
        try (Stream<Path> files = Files.list(folder(name))) {
            return files.filter(Files::isRegularFile).sorted().toList();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "cblib_2x3_3bars.cbf.gz, 55, PSDCON",
        "cbu_exA.cbf, 8, PSDVAR",
        "cbu_exAint.cbf, 8, PSDVAR",
        "cbu_exB.cbf, 8, PSDVAR",
        "cbu_exD.cbf, 8, PSDVAR",
        "cbu_psd_var_only.cbf, 8, PSDVAR",
        "moi_example_A.cbf, 8, PSDVAR",
        "spec_C1_psd_soc.cbf, 13, PSDVAR"
    })
    void unsupportedFeaturesAreRefusedByNameAndLine(String name, int line, String feature) {
        Path file = folder("format").resolve(name);
        assertThatExceptionOfType(InvalidInputException.class)
                .isThrownBy(() -> CbfReader.create().read(file))
                .withMessageContainingAll(name + ", line " + line + ": ", feature, "is not supported");
    }

    @ParameterizedTest
    @CsvSource({
        "cbu_exC.cbf, 1, 2, 2",
        "clap_milp.cbf, 1, 2, 5",
        "clap_misocp.cbf, 1, 3, 8",
        "clap_misocp2.cbf, 1, 3, 5",
        "moi_example_C.cbf, 1, 10, 0",
        "pajarito_maximize.cbf, 1, 3, 7",
        "spec_C3_change.cbf, 3, 2, 2",
        "spec_minimal.cbf, 1, 3, 1"
    })
    void theOthersAreRead(String name, int instances, int variables, int rows) throws IOException {
        assertThat(READER.read(folder("format").resolve(name)))
                .hasSize(instances)
                .allSatisfy(instance -> {
                    assertThat(instance.variables()).isEqualTo(variables);
                    assertThat(instance.constraints()).isEqualTo(rows);
                });
    }

    @Test
    void everyFormatFileIsReadOrNamesAFeature() throws IOException {
        assertThat(files("format")).isNotEmpty().allSatisfy(file -> {
            try {
                assertThat(CbfReader.create().read(file)).isNotEmpty();
            } catch (InvalidInputException refusal) {
                assertThat(refusal).hasMessageMatching(".*, line \\d+: .*(INT|PSD).* is not supported: .*");
            }
        });
    }

    @ParameterizedTest
    @CsvSource({
        "nr, socp, 50",
        "fb, socp, 49",
        "nr, lp, 44",
        "fb, lp, 42",
        "nr, no-solution, 29",
        "fb, no-solution, 27",
        "nr, nonsymmetric, 40"
    })
    void benchmarksGetTheirVerdictAndNoOther(String solver, String name, int atLeast) throws IOException {
        int verdicts = 0;
        for (Path file : files(name)) {
            Status known = !name.equals("no-solution")
                    ? Status.SOLVED
                    : file.toString().endsWith("unbounded.cbf.gz") ? Status.UNBOUNDED : Status.INFEASIBLE;
            Status status = Solvers.named(solver)
                    .solve(READER.read(file).get(0).program())
                    .status();
            if (status.isVerdict()) {
                assertThat(status).as(file.toString()).isSameAs(known);
                verdicts++;
            }
        }
        assertThat(verdicts).isGreaterThanOrEqualTo(atLeast);
    }

    @ParameterizedTest
    @ValueSource(strings = {"socp", "lp", "no-solution"})
    void benchmarksReadBackExactly(String name) throws IOException {
        assertThat(files(name)).isNotEmpty().allSatisfy(file -> {
            List<CbfInstance> instances = READER.read(file);
            Texts.assertSame(Texts.read(Texts.write(instances)), instances);
        });
    }
}
