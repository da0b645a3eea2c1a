package org.equicone.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The launchers in a small checkout, with stand-ins for Maven, which logs its builds, and for Java, which echoes. */
@EnabledOnOs({OS.LINUX, OS.MAC})
class LauncherTest {
    private static final String INNER = "adapters/cli/src/main/sh/equicone";

    @TempDir
    Path folder;

    private Path root;
    private Path launcher;
    private Path source;

    @BeforeEach
    void makeCheckout() throws IOException {
        root = folder.toRealPath().resolve("my checkout");
        launcher = script(root.resolve("equicone"), Files.readString(Run.ROOT.resolve("equicone")));
        script(root.resolve(INNER), Files.readString(Run.ROOT.resolve(INNER)));
        source = script(root.resolve("api/src/main/java/A.java"), "");
        for (String file : List.of("pom.xml", "spi/pom.xml", "provider-nr/pom.xml")) {
            script(root.resolve(file), "");
        }
        script(folder.resolve("bin/java"), "#!/bin/sh\nprintf '%s\\n' \"$@\"\nexit 3\n");
        script(folder.resolve("bin/mvn"), """
                #!/bin/sh
                echo "$*" >>builds
                echo "[INFO] noise"
                sleep "${BUILD_SECONDS-0}"
                [ ! -f broken ] || { echo "[ERROR] A.java does not compile"; exit 1; }
                mkdir -p adapters/cli/target/lib && : >adapters/cli/target/lib/a.jar
                """);
        try (Stream<Path> files = Files.walk(root)) {
            for (Path file : files.toList()) {
                Files.setLastModifiedTime(file, FileTime.fromMillis(1000));
            }
        }
    }

    @Test
    void worksThroughLinksAndKeepsArgumentsOutputAndCode() throws Exception {
        Files.createSymbolicLink(folder.resolve("bin/one"), Path.of("../my checkout/equicone"));
        Path link = Files.createSymbolicLink(folder.resolve("two"), folder.resolve("bin/one"));
        Run run = finish(start(link, Map.of("EQUICONE_OPTS", "-Xmx2g -XX:+UseG1GC"), "solve", "a b.cbf", "*"));
        assertThat(run.code()).isEqualTo(3);
        assertThat(run.out().lines())
                .contains("-Xmx2g")
                .doesNotContain("[INFO] noise", "-XX:+UseParallelGC")
                .endsWith(root + "/adapters/cli/target/lib/a.jar", Main.class.getName(), "solve", "a b.cbf", "*");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            solve,a b.nl                       | tiny
            a b,-AMPL                          | tiny
            compare,a.json                     | tiny
            solve,a.json,--output,links.csv    | tiny
            solve,tables.json                  | short
            solve,P.LP                         | short
            solve,m.json.gz,--config,a.json    | short
            solve,--json,plain                 | short
            solve,packed                       | long
            solve,wide.json                    | long
            bench,a b.nl                       | long
            sweep,a.json                       | long
            solve,missing.cbf                  | long
            """)
    void theSizeOfTheInputsChoosesTheCompilersWhateverTheirNames(String line, String run) throws Exception {
        file("a b.nl", "g3", 100);
        file("a.json", "{}", 2);
        file("wide.json", "{\"links\": \"links.csv\"}", 30);
        file("tables.json", "{\"links\": \"few.csv\"}", 30);
        file("few.csv", "from,to", 1 << 20);
        file("links.csv", "from,to", 17 << 20);
        file("P.LP", "Minimize", 1 << 20);
        file("m.json.gz", "\u001f\u008b", 1 << 20);
        file("plain", "VER", 5 << 20);
        file("packed", "\u001f\u008b", 5 << 20);
        String options = finish(start(launcher, Map.of(), line.split(",", -1))).out();

        assertThat(options.contains("TieredStopAtLevel") ? "tiny" : options.contains("short-run") ? "short" : "long")
                .isEqualTo(run);
    }

    @Test
    void theUsersOptionsWin() throws Exception {
        file("a.cbf", "VER", 3);

        assertThat(finish(start(launcher, Map.of("JAVA_OPTS", "-Xmx1g"), "solve", "a.cbf"))
                        .out())
                .contains("-XX:MaxRAMPercentage=75")
                .doesNotContain("TieredStopAtLevel");
        assertThat(run(Map.of("JAVA_TOOL_OPTIONS", "-XX:MaxRAMPercentage=20")).out())
                .contains("InitialRAM")
                .doesNotContain("MaxRAM");
    }

    @ParameterizedTest
    @ValueSource(ints = {100, 200_000})
    void aRealJvmSaysWhyItDidNotStart(int size) throws Exception {
        Path options = Path.of("adapters/cli/src/main/jvm/short-run.options");
        script(root.resolve(options), Files.readString(Run.ROOT.resolve(options)));
        file("a.cbf", "VER", size);
        Map<String, String> environment =
                Map.of("JAVA_HOME", System.getProperty("java.home"), "JAVA_TOOL_OPTIONS", "-Xmx1k");
        Run run = finish(start(launcher, environment, "solve", "a.cbf"));

        assertThat(run.err()).contains("Too small maximum heap");
        assertThat(run.out()).isEmpty();
    }

    /** A kernel that was renamed would quietly lose its vector instructions. */
    @Test
    void theCompilerOptionsNameClassesThatExist() throws IOException {
        String directives = Files.readString(Run.ROOT.resolve("adapters/cli/src/main/jvm/short-run.options"));
        assertThat(Pattern.compile("org/[\\w/]+").matcher(directives).results())
                .isNotEmpty()
                .allMatch(name -> ClassLoader.getSystemResource(name.group() + ".class") != null);
    }

    @Test
    void buildsOnlyWhenStale() throws Exception {
        run(Map.of());
        script(root.resolve("api/src/test/java/ATest.java"), "");
        assertThat(run(Map.of()).err()).isEmpty();
        assertThat(builds()).hasSize(1);

        Files.delete(source);
        Files.setLastModifiedTime(source.getParent(), FileTime.fromMillis(System.currentTimeMillis() + 5000));
        run(Map.of("EQUICONE_NO_BUILD", "1"));
        assertThat(builds()).hasSize(1);
        run(Map.of());
        assertThat(builds()).hasSize(2);
    }

    @Test
    void twoAtOnceBuildOnce() throws Exception {
        Process first = start(launcher, Map.of("BUILD_SECONDS", "1"));
        Process second = start(launcher, Map.of("BUILD_SECONDS", "1"));
        assertThat(List.of(finish(first).code(), finish(second).code())).containsOnly(3);
        assertThat(builds()).hasSize(1);
    }

    @Test
    void theLockOfADeadProcessIsTakenOver() throws Exception {
        Process dead = new ProcessBuilder("true").start();
        dead.waitFor();
        Path target = Files.createDirectories(root.resolve("adapters/cli/target"));
        Files.createSymbolicLink(target.resolve("build.lock"), Path.of(Long.toString(dead.pid())));
        assertThat(run(Map.of()).code()).isEqualTo(3);
    }

    @Test
    void aFailedBuildShowsItsErrorsAndIsTriedAgain() throws Exception {
        Path broken = Files.createFile(root.resolve("broken"));
        Run run = run(Map.of());
        assertThat(run.code()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains("A.java does not compile", "build.log");
        Files.delete(broken);
        assertThat(run(Map.of()).code()).isEqualTo(3);
    }

    @Test
    void theInnerLauncherRunsADistribution() throws Exception {
        Path home = root.resolveSibling("un zipped");
        Path inner = script(home.resolve("equicone"), Files.readString(Run.ROOT.resolve(INNER)));
        script(home.resolve("lib/a.jar"), "");
        Files.createDirectory(home.resolve("providers"));
        assertThat(finish(start(inner, Map.of())).out().lines())
                .contains("-Dequicone.providerPath=" + home + "/providers", home + "/lib/a.jar", "-XX:+UseParallelGC");
        assertThat(finish(start(inner, Map.of("JAVA_HOME", "nowhere"))).err()).contains("JAVA_HOME is nowhere");
    }

    /** A file of a size, which after its start is a hole. */
    private void file(String name, String start, int size) throws IOException {
        try (RandomAccessFile file = new RandomAccessFile(folder.resolve(name).toFile(), "rw")) {
            file.writeBytes(start);
            file.setLength(size);
        }
    }

    private List<String> builds() throws IOException {
        return Files.readAllLines(root.resolve("builds"));
    }

    private static Path script(Path file, String text) throws IOException {
        Files.createDirectories(file.getParent());
        Files.writeString(file, text);
        assertThat(file.toFile().setExecutable(true)).isTrue();
        return file;
    }

    private Run run(Map<String, String> environment) throws IOException, InterruptedException {
        return finish(start(launcher, environment));
    }

    private Process start(Path script, Map<String, String> environment, String... words) throws IOException {
        List<String> line = new ArrayList<>(List.of(script.toString()));
        line.addAll(List.of(words));
        ProcessBuilder builder = new ProcessBuilder(line).directory(folder.toFile());
        builder.environment().clear();
        builder.environment().put("PATH", folder.resolve("bin") + ":" + System.getenv("PATH"));
        builder.environment().putAll(environment);
        return builder.start();
    }

    private static Run finish(Process process) throws IOException, InterruptedException {
        String out = new String(process.getInputStream().readAllBytes(), UTF_8);
        String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
        return new Run(process.waitFor(), out, err);
    }
}
