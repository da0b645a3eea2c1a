package org.equicone.cli.fclib;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.equicone.cli.Main;
import org.equicone.cli.console.Console;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FrictionFormatTest {
    private final Path file =
            Path.of(System.getProperty("test.root"), "adapters/fclib/src/test/resources/compressed.hdf5");
    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @Test
    void peopleGetATable() {
        assertThat(run("solve", file.toString())).isZero();
        assertThat(out.toString()).startsWith("Solved").containsPattern("Sliding speed\\s+0 +2 +1 ");
    }

    @ParameterizedTest
    @ValueSource(strings = {"solve", "bench"})
    void jsonHasReactionsAndVelocities(String command) {
        assertThat(run(command, file.toString(), "--json")).isZero();
        assertThat(out.toString())
                .containsPattern("\"reactions\":\\[(2\\.0|1\\.999999)\\d*,-(1\\.0|0\\.999999)\\d*]")
                .contains("\"status\":\"solved\"", "\"velocities\":[", "\"global_velocities\":[");
    }

    @Test
    void truncatedFileIsBadInput(@TempDir Path folder) throws IOException {
        Path cut = Files.write(folder.resolve("cut.h5"), Arrays.copyOf(Files.readAllBytes(file), 900));
        assertThat(run("solve", cut.toString())).isEqualTo(2);
        assertThat(err.toString().lines()).singleElement().asString().contains("cut.h5: ", "truncated");
    }

    private int run(String... line) {
        return Main.run(List.of(line), new Console(new PrintWriter(out), new PrintWriter(err), false));
    }
}
