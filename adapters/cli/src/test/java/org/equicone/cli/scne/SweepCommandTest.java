package org.equicone.cli.scne;

import static org.assertj.core.api.Assertions.assertThat;
import static org.equicone.cli.scne.Fixtures.BATTERIES;
import static org.equicone.cli.scne.Fixtures.EXAMPLES;
import static org.equicone.cli.scne.Fixtures.ROBUST;
import static org.equicone.cli.scne.Fixtures.awkward;
import static org.equicone.cli.scne.Fixtures.count;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.equicone.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SweepCommandTest {
    @TempDir
    Path folder;

    @Test
    void theSweepOfTheExampleShowsWhoLosesToUncertainty() throws IOException {
        Run run = Run.of(
                "sweep",
                ROBUST,
                "--param",
                "alpha=0:4:0.25",
                "--csv",
                folder.resolve("s.csv"),
                "--report",
                folder.resolve("s.html"));
        List<String> rows = Files.readAllLines(folder.resolve("s.csv"));

        assertThat(run.code()).isZero();
        assertThat(run.out().replaceAll(" +", " "))
                .containsSubsequence(
                        "Solved 17 of 17 points",
                        "M1 -> R1 11.5215 0.0000 -11.5215",
                        "M2 -> R1 15.4078 21.3801 +5.9723",
                        "M1 -> R1 falls most, by 11.52; M2 -> R1 rises most, by 5.972; the total flow falls by 3.989.");
        assertThat(rows).hasSize(18).allMatch(row -> count(row, ",") == count(rows.get(0), ","));
        assertThat(rows.get(0)).startsWith("alpha,status,iterations,residual,totalFlow,flow M1 -> R1,");
        assertThat(rows.get(2)).startsWith("0.25,solved,");
        assertThat(Files.readString(folder.resolve("s.html")))
                .contains("Supply flows", "Total flow", "Market prices", "Profits", ">M1 → R1</li>");
    }

    @Test
    void aPointThatFailsIsMarkedAndTheSweepGoesOn() throws IOException {
        Path model = awkward(folder);
        Run run = Run.of(
                "sweep",
                model,
                "--param",
                "limit=-30:90:40",
                "--json",
                "--csv",
                folder.resolve("s.csv"),
                "--report",
                folder.resolve("s.html"));

        assertThat(run.code()).isOne();
        assertThat(run.rows())
                .extracting(
                        point -> point.getJsonObject("parameters").getInt("limit") + " " + point.getString("status"))
                .containsExactly("-30 evaluation_error", "10 infeasible", "50 solved", "90 solved");
        assertThat(Files.readAllLines(folder.resolve("s.csv")).get(1)).matches("-30,evaluation_error,0,+");
        assertThat(count(Files.readString(folder.resolve("s.html")), "Not solved at limit"))
                .isEqualTo(2);
        assertThat(Run.of("sweep", model, "--param", "limit=-30:90:40").out())
                .contains("FAILED", "Solved 2 of 4 points", "must not be negative");
    }

    @Test
    void aSweepWithNoSolvedPointStillWritesItsFiles() throws IOException {
        Run run = Run.of(
                "sweep",
                ROBUST,
                "--param",
                "alpha=1:2:1",
                "--set",
                "iterationLimit=1",
                "--csv",
                folder.resolve("s.csv"),
                "--report",
                folder.resolve("s.html"));

        assertThat(run.code()).isOne();
        assertThat(Files.readAllLines(folder.resolve("s.csv"))).hasSize(3);
        assertThat(Files.readString(folder.resolve("s.html"))).contains("Solved 0 of 2 points");
    }

    @Test
    void rangesCountInDecimalsAndMayFall() {
        assertThat(Run.of(
                                "sweep",
                                EXAMPLES.resolve("nonlinear.json"),
                                "--param",
                                "alpha=0.3:0:-0.1",
                                "--param",
                                "elasticity=1.5",
                                "--json")
                        .rows())
                .extracting(point -> point.get("parameters").toString())
                .containsExactly(
                        "{\"alpha\":0.3,\"elasticity\":1.5}",
                        "{\"alpha\":0.2,\"elasticity\":1.5}",
                        "{\"alpha\":0.1,\"elasticity\":1.5}",
                        "{\"alpha\":0.0,\"elasticity\":1.5}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sweep | alpha=1          | sweep needs a range
            sweep | alpha=0:4        | NAME=FROM:TO:STEP
            sweep | alpha=0:4:0      | STEP must be positive
            sweep | alpha=4:0:1      | STEP must be negative
            sweep | alpha=0:1:1e-300 | more than 100000 points
            sweep | alpha=0:4:0,5    | decimal point
            sweep | alpha=1,,2       | must be a number
            sweep | alhpa=0:4:1      | did you mean "alpha"?
            sweep | alpha=-3:-1:1    | must not be negative
            solve | beta=1           | unknown parameter "beta"; the model has alpha
            solve | alpha=-1         | robust.json: manufacturers[0].interactions[0].scale ("M1")
            """)
    void refusesBadParameters(String command, String parameter, String message) {
        Run run = Run.of(command, ROBUST, "--param", parameter);

        assertThat(run.code()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).hasLineCount(1).contains(message);
    }

    @Test
    void aSweepOfTwoParametersIsTheSameOnAnyThreads() {
        List<List<String>> runs = Stream.of(1, 3)
                .map(threads -> Run.of(
                        "sweep",
                        BATTERIES,
                        "--param",
                        "rate=0.5,0.1",
                        "--param",
                        "cap=90:150:30",
                        "--threads",
                        threads))
                .map(run -> run.out().lines().toList())
                .toList();

        assertThat(runs.get(0)).isEqualTo(runs.get(1));
        assertThat(runs.get(0).get(0)).startsWith("rate  cap  status").contains("price Europe (pack)");
        assertThat(runs.get(0).get(3)).startsWith("0.5   150  solved").contains("132.342");
    }
}
