package org.equicone.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.equicone.cli.Run.NEAREST;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What only a JVM of its own can show. */
class ProcessTest {
    @TempDir
    Path folder;

    @Test
    void aGermanLocaleWithALegacyEncodingChangesNothing() throws Exception {
        Path model = Files.writeString(
                folder.resolve("m.json"),
                Files.readString(Run.ROOT.resolve("examples/robust.json")).replace("R3", "東京"));
        Run run = finish(start(
                List.of("-Duser.language=de", "-Duser.country=DE", "-Dfile.encoding=ISO-8859-1"), "solve", model));
        assertThat(run.code()).isZero();
        assertThat(run.out()).contains("東京", "Total flow 82.5527", "9,898.95");
        assertThat(run.out().lines().skip(1))
                .containsExactlyElementsOf(
                        Run.of("solve", model).out().lines().skip(1).toList());
    }

    @Test
    void aCbfFileLoadsNoOtherFormat() throws Exception {
        Run run = finish(start(List.of("-verbose:class"), "solve", NEAREST));
        assertThat(run.code()).isZero();
        assertThat(run.out().lines().map(line -> line.replaceAll(" source: .*", "")))
                .anyMatch(line -> line.endsWith("org.equicone.cbf.CbfReader"))
                .noneMatch(line -> line.matches(
                        ".*(scne|ojalgo|fclib|jhdf|slf4j|jakarta|parsson|picocli|java.lang.management).*"));
    }

    @Test
    void aFullHeapSaysHowMuchIsNeeded() throws Exception {
        Path file = Files.writeString(folder.resolve("a.cbf"), "VER\n1\nOBJSENSE\nMIN\nVAR\n900000 1\nL+ 900000\n");
        Run run = finish(start(List.of("-Xmx24m"), "solve", file, "--json"));
        assertThat(run.code()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).hasLineCount(1).containsPattern("a.cbf: out of memory.*needs roughly.*-Xmx\\d+m");

        Run bench =
                finish(start(List.of("-Xmx24m", "-Dorg.equicone.warmUpSeconds=0"), "bench", file, NEAREST, "--json"));
        assertThat(bench.rows()).extracting(row -> row.getString("status")).containsExactly("error", "solved");
    }

    @Test
    @EnabledOnOs({OS.LINUX, OS.MAC})
    void aSignalCancelsTheSolve() throws Exception {
        StringBuilder text = new StringBuilder(Files.readString(NEAREST));
        int instances = 20_000;
        for (int k = 1; k < instances; k++) {
            text.append("CHANGE\nBCOORD\n1\n1 -").append(1 + k % 7).append('\n');
        }
        Process process = start(List.of(), "solve", Files.writeString(folder.resolve("a.cbf"), text), "--json");
        assertThat(process.getInputStream().read()).isEqualTo('{');
        process.toHandle().destroy();
        Run run = finish(process);
        List<String> lines = ("{" + run.out()).lines().toList();
        assertThat(lines).hasSizeLessThan(instances);
        assertThat(lines.get(lines.size() - 1) + run.err()).contains("cancelled");
        assertThat(run.code()).isEqualTo(1);
    }

    private Process start(List<String> options, Object... words) throws IOException {
        List<String> line = new ArrayList<>();
        line.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        line.addAll(options);
        line.addAll(
                List.of("-XX:TieredStopAtLevel=1", "-cp", System.getProperty("java.class.path"), Main.class.getName()));
        for (Object word : words) {
            line.add(word.toString());
        }
        ProcessBuilder builder =
                new ProcessBuilder(line).redirectError(folder.resolve("err").toFile());
        // The JVM would announce these on standard error.
        builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        return builder.start();
    }

    private Run finish(Process process) throws IOException, InterruptedException {
        String out = new String(process.getInputStream().readAllBytes(), UTF_8);
        return new Run(process.waitFor(), out, Files.readString(folder.resolve("err")));
    }
}
