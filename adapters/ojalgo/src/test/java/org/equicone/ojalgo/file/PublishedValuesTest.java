package org.equicone.ojalgo.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.abort;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.equicone.api.Status;
import org.equicone.io.TextInput;
import org.equicone.ojalgo.EquiconeIntegration;
import org.equicone.spi.Solvers;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;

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

    /** Once as the command line does it, and once with ojAlgo's own reading and presolve. */
    private static void check(Path path, double published) throws IOException {
        try (Reader text = TextInput.open(Files.newInputStream(path));
                InputStream bytes = new GZIPInputStream(Files.newInputStream(path))) {
            ModelFile file = ModelFile.readMps(text, false);
            ExpressionsBasedModel model = ExpressionsBasedModel.parse(bytes, ExpressionsBasedModel.FileFormat.MPS);
            assertThat(Models.describe(file)).as(path.toString()).isEqualTo(Models.describe(model));

            // The floor is for GOULDQP2, whose published value lies 8e-10 above the checked optimum.
            var near = within(Math.max(1e-6 * Math.abs(published), 1e-9));
            ModelFile.Solution solution = file.solve(Solvers.named("nr"));
            assertThat(solution.status()).as(path.toString()).isSameAs(Status.SOLVED);
            assertThat(solution.objective()).as(path.toString()).isCloseTo(published, near);

            Optimisation.Result result = model.minimise(EquiconeIntegration.of(Solvers.named("nr")));
            assertThat(result.getState()).as(path.toString()).isEqualTo(Optimisation.State.OPTIMAL);
            assertThat(result.getValue()).as(path.toString()).isCloseTo(published, near);
        }
    }
}
