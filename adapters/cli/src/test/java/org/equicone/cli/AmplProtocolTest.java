package org.equicone.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import jakarta.json.JsonObject;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPOutputStream;
import org.equicone.cli.nl.NlFormat;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AmplProtocolTest {
    private static final Path MARKET = Run.ROOT.resolve("examples/market.nl");

    @TempDir
    Path folder;

    private Path file;
    private Path answer;

    @BeforeEach
    void writeModel() throws IOException {
        file = Files.copy(MARKET, folder.resolve("tmp.pyomo.nl"));
        answer = folder.resolve("tmp.pyomo.sol");
    }

    @Test
    void theVersionIsPrintedAsPyomoAsksForIt() {
        assertThat(Run.of("-v")).isEqualTo(Run.of("--version"));
    }

    @Test
    void theStubMayLackItsExtension() throws IOException {
        for (Path stub : new Path[] {file, folder.resolve("tmp.pyomo")}) {
            Run run = Run.of(stub, "-AMPL");
            assertThat(run.code()).isZero();
            assertThat(answer)
                    .content()
                    .startsWith(run.out().strip())
                    .contains(": solved")
                    .endsWith("objno 0 0\n");
            Files.delete(answer);
        }
    }

    @Test
    void aLimitIsReportedInTheFileAndNotByTheExitCode() {
        Run run = Run.of(file, "-AMPL", "major_iteration_limit=1", "provider=\"fb\"", "crash_method=none", "wantsol");
        assertThat(run.code()).isZero();
        assertThat(run.err()).contains("no effect here: crash_method");
        assertThat(answer).content().contains("solver fb, 1 step").endsWith("objno 0 400\n");
    }

    @Test
    void optionsComeInEverySpellingAndFromAFile() throws IOException {
        Path options = Files.writeString(
                folder.resolve("path opt"), "* PATH's way\noutput no;\nmajor_iteration_limit = 2; # few\n");
        Run run = Run.of(file, "-AMPL", "convergence_tolerance", "1e-12", "optfile=" + options);
        assertThat(run.out() + run.err()).isEmpty();
        assertThat(answer).content().contains("2 steps").endsWith("objno 0 400\n");
    }

    @Test
    void badInputGetsOneMessageAndNoAnswer() throws IOException {
        Run misspelt = Run.of(file, "-AMPL", "tolerence=1e-6");
        assertThat(misspelt.code()).isEqualTo(2);
        assertThat(misspelt.err()).contains("tolerence", "tolerance");
        Files.writeString(file, Files.readString(MARKET).substring(0, 700));
        Run truncated = Run.of(file, "-AMPL");
        assertThat(truncated.code()).isEqualTo(2);
        assertThat(truncated.err()).hasLineCount(1).contains("tmp.pyomo.nl", "truncated");
        assertThat(Run.of(folder.resolve("absent"), "-AMPL").err()).contains("absent.nl");
        assertThat(answer).doesNotExist();
    }

    @Test
    void aRefusalIsWrittenForTheCallerAndIsBadInputForSolve() throws IOException {
        Files.writeString(file, new NlFormat().sampleText(1).replace("0 0 0 1\n0 0", "0 0 0 1\n0 1"));
        assertThat(Run.of(file, "-AMPL").code()).isZero();
        assertThat(answer).content().contains("integer variables").endsWith("objno 0 501\n");
        assertThat(Run.of("solve", file).code()).isEqualTo(2);
        assertThat(Run.of("solve", file, "--relax-integers").code()).isZero();
        Run.of(file, "-AMPL", "relax_integers=1");
        assertThat(answer).content().endsWith("objno 0 0\n");
    }

    @Test
    void solveAndBenchTakeNamesAndGzippedFiles() throws IOException {
        JsonObject named = Run.parse(Run.of("solve", MARKET, "--json").out());
        assertThat(named.getJsonArray("variables").getString(0)).isEqualTo("price");
        assertThat(Run.numbers(named, "x")[0]).isCloseTo(2, within(1e-7));
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(folder.resolve("b.nl.gz")))) {
            Files.copy(MARKET, out);
        }
        assertThat(Run.of("bench", folder, "--json").rows())
                .hasSize(2)
                .allMatch(row -> row.getString("status").equals("solved"));
    }
}
