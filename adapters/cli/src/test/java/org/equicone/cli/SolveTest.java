package org.equicone.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.equicone.cli.Run.GARDEN;
import static org.equicone.cli.Run.INFEASIBLE;
import static org.equicone.cli.Run.NEAREST;
import static org.equicone.cli.Run.number;
import static org.equicone.cli.Run.numbers;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import jakarta.json.JsonObject;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SolveTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"nr", "fb"})
    void jsonHasTheAnswerInTheFilesTerms(String solver) {
        Run run = Run.of("--json", "solve", "--solver=" + solver, "--tolerance", "1e-12", "--", NEAREST);
        assertThat(run.code()).isZero();
        assertThat(run.err()).isEmpty();
        assertThat(run.out()).hasLineCount(1);
        JsonObject row = run.rows().get(0);
        assertThat(row)
                .containsOnlyKeys("status", "solver", "iterations", "seconds", "residual", "objective", "x", "y");
        assertThat(row.getString("solver")).isEqualTo(solver);
        assertThat(number(row, "residual")).isLessThanOrEqualTo(1e-12);
        assertThat(numbers(row, "x")).containsExactly(new double[] {5, 0, 0}, within(1e-6));
        assertThat(numbers(row, "y")).containsExactly(new double[] {1, 0.6, 0.8, -0.2}, within(1e-6));
    }

    @Test
    void peopleGetTablesAndVerboseLogsOnStandardError() {
        Run run = Run.of("solve", NEAREST, "--verbose");
        assertThat(run.out()).startsWith("Solved: solver nr").contains("Objective: ", "variable", "row");
        assertThat(run.err()).startsWith("step 1, ");
    }

    @Test
    void aSequenceGivesALineAndAFileForEachInstance() throws IOException {
        Run run = Run.of("solve", GARDEN, "--json", "--output", folder.resolve("g.sol"));
        assertThat(run.rows()).extracting(row -> row.getInt("instance")).containsExactly(1, 2, 3);
        assertThat(objectives(run)).containsExactly(new double[] {10, 12, 6}, within(1e-6));
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("g.sol", "g.2.sol", "g.3.sol");
        List<String> last = Files.readAllLines(folder.resolve("g.3.sol"));
        assertThat(last).hasSize(7).containsSubsequence("PRIMVAR", "DUALVAR");
        assertThat(Double.parseDouble(last.get(6))).isCloseTo(0.25, within(1e-6));
    }

    @Test
    void eachInstanceStartsFromTheLast() throws IOException {
        Path file = Files.writeString(
                folder.resolve("a.cbf"), Files.readString(NEAREST) + "CHANGE\nBCOORD\n1\n1 -3.0001\n");
        List<JsonObject> rows = Run.of("solve", file, "--json").rows();
        assertThat(rows.get(1).getInt("iterations")).isLessThan(rows.get(0).getInt("iterations"));
    }

    @Test
    void theSequenceOfTheFormatsManualHasItsPublishedMaxima() {
        Path file = Path.of(System.getProperty("test.shared"), "data/cbf/format/spec_C3_change.cbf");
        assumeTrue(Files.exists(file) || Boolean.getBoolean("test.shared.required"), file + " is missing");
        assertThat(objectives(Run.of("solve", file, "--json")))
                .containsExactly(new double[] {984.0 / 193, 1139.36 / 193, 1224.86 / 193}, within(1e-6));
    }

    @Test
    void anInfeasibleFileExitsWithThreeAndAFarkasRay() {
        Run run = Run.of("solve", INFEASIBLE, "--json");
        JsonObject row = run.rows().get(0);
        assertThat(run.code()).isEqualTo(3);
        assertThat(row.getString("status")).isEqualTo("infeasible");
        assertThat(row.isNull("objective")).isTrue();
        double[] y = numbers(row, "y");
        assertThat(y[0])
                .isGreaterThanOrEqualTo(Math.hypot(y[1], y[2]) * (1 - 1e-9))
                .isLessThan(2 * y[3]);
        assertThat(new double[] {y[1] / y[3], y[2] / y[3]}).containsExactly(new double[] {-1, -1}, within(1e-9));
    }

    @Test
    void anUnboundedFileExitsWithThreeAndAnImprovingRay() throws IOException {
        Path file = Files.writeString(
                folder.resolve("a.cbf"), "VER\n1\nOBJSENSE\nMAX\nVAR\n1 1\nL- 1\nOBJACOORD\n1\n0 -1\n");
        Run run = Run.of("solve", file, "--json");
        assertThat(run.code()).isEqualTo(3);
        assertThat(run.rows().get(0).getString("status")).isEqualTo("unbounded");
        assertThat(numbers(run.rows().get(0), "x")[0]).isNegative();
    }

    @Test
    void anUnsolvedResultExitsWithOneAndGivesAdvice() {
        Run run = Run.of("solve", NEAREST, "--set", "iterationLimit=0");
        assertThat(run.code()).isEqualTo(1);
        assertThat(run.out()).contains("Iteration limit", "The worst conditions are", "best point found");
        JsonObject row =
                Run.of("solve", NEAREST, "--time-limit", 0, "--json").rows().get(0);
        assertThat(row.getString("status")).isEqualTo("time_limit");
        assertThat(row.getString("advice")).contains("time");
    }

    @Test
    void aCancelledSolveStopsTheSequenceAndKeepsTheOldOutput() throws IOException {
        Path output = Files.writeString(folder.resolve("a.sol"), "old");
        Thread.currentThread().interrupt();
        Run run = Run.of("solve", GARDEN, "--json", "--output", output);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(run.rows()).extracting(row -> row.getString("status")).containsExactly("cancelled");
        assertThat(run.code()).isEqualTo(1);
        assertThat(output).hasContent("old");
    }

    @Test
    void integersNeedTheFlagAndTheResultSaysSo() throws IOException {
        Path file = Files.writeString(folder.resolve("a.cbf"), Files.readString(NEAREST) + "INT\n1\n0\n");
        Run refused = Run.of("solve", file, "--json");
        assertThat(refused.code()).isEqualTo(2);
        assertThat(refused.out()).isEmpty();
        assertThat(refused.err()).contains("INT", "--relax-integers");
        assertThat(Run.of("solve", file, "--relax-integers").out()).contains("Solved", "continuous relaxation");
    }

    @ParameterizedTest
    @ValueSource(strings = {"A.CBF", "a.Cbf.GZ", "a.cbf.txt", "a"})
    void gzippedUtf16IsReadUnderAnyName(String name) throws IOException {
        Path file = folder.resolve(name);
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
            out.write(Files.readString(NEAREST).replace("\n", "\r\n").getBytes(UTF_16));
        }
        assertThat(objectives(Run.of("solve", file, "--json")))
                .isEqualTo(objectives(Run.of("solve", NEAREST, "--json")));
    }

    @Test
    void aFlagWinsOverTheConfigurationFile() throws IOException {
        Path config = Files.writeString(folder.resolve("c.json"), "{\"solver\": \"fb\"}");
        assertThat(Run.of("solve", NEAREST, "--config", config).out()).contains("solver fb");
        assertThat(Run.of("solve", NEAREST, "--config", config, "--solver", "nr")
                        .out())
                .contains("solver nr");
        assertThat(Run.of("solve", NEAREST, "--config", config, "--output", config)
                        .err())
                .contains("is an input");
    }

    @Test
    void outputInJsonAndAReport() throws IOException {
        Path file = Files.copy(NEAREST, folder.resolve("a&b.cbf"));
        Path json = folder.resolve("a.json");
        Path page = folder.resolve("a.html");
        Run run = Run.of("solve", file, "--json", "--output", json, "--report", page);
        assertThat(Files.readString(json)).isEqualTo(run.out());
        assertThat(Files.readString(page)).contains("<h1>a&amp;b.cbf</h1>", "Solved", "Convergence");
    }

    @Test
    void anotherNameForTheInputIsNoOutput() throws IOException {
        Path file = Files.copy(NEAREST, folder.resolve("a.cbf"));
        Path link = Files.createLink(folder.resolve("b.sol"), file);
        assertThat(Run.of("solve", file, "--output", link).code()).isEqualTo(2);
        assertThat(file).hasSameBinaryContentAs(NEAREST);
    }

    private static double[] objectives(Run run) {
        assertThat(run.code()).as(run.err()).isZero();
        return run.rows().stream().mapToDouble(row -> number(row, "objective")).toArray();
    }
}
