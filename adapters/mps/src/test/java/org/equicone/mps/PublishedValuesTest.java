package org.equicone.mps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.abort;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.equicone.api.Status;
import org.equicone.io.TextInput;
import org.equicone.model.conic.ConicForm;
import org.equicone.model.conic.ConicSolution;
import org.equicone.search.SolveSeries;
import org.equicone.spi.Solvers;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Quadratic programs of Maros and Mészáros, against their published values. */
class PublishedValuesTest {
    @TestFactory
    Stream<DynamicTest> filesMatchTheirPublishedValues() throws IOException {
        Path data = Path.of(System.getProperty("test.shared"), "data");
        if (!Files.isDirectory(data) && !Boolean.getBoolean("test.shared.required")) {
            // Surefire counts an aborted test as skipped, but says nothing of an aborted factory.
            return Stream.of(dynamicTest("qps", () -> abort("no folder " + data)));
        }
        List<String[]> sources = Files.readAllLines(data.resolve("SOURCES.tsv")).stream()
                .filter(line -> line.startsWith("qps/"))
                .map(line -> line.split("\t", -1))
                .toList();
        assertThat(sources).isNotEmpty();
        return sources.stream()
                .map(row -> dynamicTest(row[0], () -> check(data.resolve(row[0]), Double.parseDouble(row[2]))));
    }

    private static void check(Path path, double published) throws IOException {
        try (Reader text = TextInput.open(path)) {
            ProgramFile file = ProgramFile.readMps(text, false);
            // The floor is for GOULDQP2, whose published value lies 8e-10 above the checked optimum.
            var near = within(Math.max(1e-6 * Math.abs(published), 1e-9));
            ConicSolution solution = ConicForm.of(file.model()).solve(new SolveSeries(Solvers.named("nr")).stage(""));
            assertThat(solution.status()).as(path.toString()).isSameAs(Status.SOLVED);
            assertThat(solution.objective()).as(path.toString()).isCloseTo(published, near);
        }
    }
}
