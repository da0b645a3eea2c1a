package org.equicone.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.equicone.cli.Run.GARDEN;
import static org.equicone.cli.Run.INFEASIBLE;
import static org.equicone.cli.Run.NEAREST;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.equicone.api.Status;
import org.equicone.cli.solve.FileKind;
import org.equicone.report.text.Summary;
import org.equicone.spi.Solvers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class BenchTest {
    @TempDir
    Path folder;

    @Test
    void aFolderGivesARowForEachProblemAndGoesOnAfterABadOne() throws IOException {
        Path problems = Files.createDirectories(folder.resolve("problems/more")).getParent();
        Files.writeString(problems.resolve("a.cbf"), "VER\n1\nVAR\n");
        Files.copy(NEAREST, problems.resolve("b.cbf.gz"));
        Files.copy(INFEASIBLE, problems.resolve("more/c.CBF"));
        Files.writeString(problems.resolve("notes.txt"), "not a problem");
        Files.writeString(problems.resolve("equicone.json"), "{\"solver\": \"fb\"}");
        Path solutions = folder.resolve("new/solutions");

        Run run = Run.of("bench", problems, "--json", "--solutions", solutions);
        assertThat(run.rows())
                .extracting(row -> problems.relativize(Path.of(row.getString("file"))), row -> row.getString("status"))
                .containsExactly(
                        tuple(Path.of("a.cbf"), "error"),
                        tuple(Path.of("b.cbf.gz"), "solved"),
                        tuple(Path.of("more/c.CBF"), "infeasible"));
        assertThat(run.rows().get(0).getString("error")).contains("a.cbf, line 3");
        assertThat(run.rows().get(1))
                .containsOnlyKeys("file", "status", "solver", "iterations", "seconds", "residual", "objective");
        assertThat(run.err()).contains("skipped", "line 3").hasLineCount(2);
        assertThat(run.code()).isEqualTo(2);
        assertThat(solutions.toFile().list()).containsExactlyInAnyOrder("b.cbf.sol", "c.CBF.sol");
        assertThat(Files.readAllLines(solutions.resolve("c.CBF.sol")))
                .startsWith("PRIMVAR", "", "DUALVAR")
                .hasSize(7);
    }

    @Test
    void everyTimedRunStartsFromNothing() {
        assertThat(steps(Run.of("bench", GARDEN, "--json"))).isEqualTo(steps(Run.of("solve", GARDEN, "--json")));
    }

    @Test
    void theTableHasTotalsAndTheWorstResultGivesTheCode() {
        Run run = Run.of("bench", GARDEN, INFEASIBLE);
        assertThat(run.out()).containsSubsequence("file", "garden.cbf #3", "infeasible.cbf", "1 infeasible, 3 solved");
        assertThat(run.code()).isEqualTo(3);
        assertThat(Run.of("bench", NEAREST).code()).isZero();
        assertThat(Run.of("bench", NEAREST, "--set", "iterationLimit=0").code()).isEqualTo(1);
        assertThat(Run.of("bench", folder).err()).contains("holds no problem file");
    }

    @Test
    void oneSolutionDoesNotReplaceAnotherOfTheSameName() throws IOException {
        Path twin = Files.copy(INFEASIBLE, folder.resolve(NEAREST.getFileName()));
        Run run = Run.of("bench", NEAREST, twin, "--json", "--solutions", folder);
        assertThat(run.rows()).hasSize(2);
        assertThat(run.err()).contains("has the same name");
        assertThat(run.code()).isEqualTo(2);
        assertThat(Files.readAllLines(folder.resolve("nearest-point.cbf.sol")).get(1))
                .isNotEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void theWarmUpProblemsAreSolvedAndSoAreTheirFiles(FileKind kind) throws IOException {
        for (int seed = 0; seed < 2; seed++) {
            List<Summary> summaries = new ArrayList<>();
            kind.format().sample(seed).solve(Solvers.named("nr"), outcome -> summaries.add(outcome.summary()));
            assertThat(summaries).extracting(Summary::status).containsExactly(Status.SOLVED);
            if (kind != FileKind.FCLIB) {
                Path file = Files.writeString(
                        folder.resolve(seed + kind.ending()), kind.format().sampleText(seed));
                Run run = Run.of("solve", file);
                assertThat(run.err()).isEmpty();
                assertThat(run.code()).isZero();
            }
        }
    }

    private static List<Integer> steps(Run run) {
        assertThat(run.rows()).hasSize(3);
        return run.rows().stream().map(row -> row.getInt("iterations")).toList();
    }
}
