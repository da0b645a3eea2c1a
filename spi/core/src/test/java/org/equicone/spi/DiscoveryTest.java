package org.equicone.spi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.spi.ToolProvider;
import org.equicone.api.InvalidInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DiscoveryTest {
    private static final String SERVICES = "META-INF/services/" + SolverProvider.class.getName();

    /** Class loaders keep their jars open, which on Windows stops the clean-up; Maven's own folder needs none. */
    private final Path work = Files.createTempDirectory(Path.of("target"), "discovery");

    private final Path folder =
            Files.createDirectory(work.resolve("my providers")).toRealPath();

    DiscoveryTest() throws IOException {}

    private List<InstalledProvider> find(Path... path) {
        return Discovery.find(getClass().getClassLoader(), List.of(path));
    }

    private static void run(String tool, String... arguments) {
        assertThat(ToolProvider.findFirst(tool).orElseThrow().run(System.out, System.err, arguments))
                .isZero();
    }

    /** Compiles a provider whose class has the given members. */
    private Path classes(String name, String members) throws IOException {
        Path classes = Files.createDirectories(work.resolve(name));
        Path source = Files.writeString(
                work.resolve(name + ".java"),
                "package p; public class " + name + " extends org.equicone.spi.Fakes.General {" + members + "}");
        run(
                "javac",
                "-proc:none",
                "-cp",
                System.getProperty("java.class.path"),
                "-d",
                classes.toString(),
                source.toString());
        Files.createDirectories(classes.resolve(SERVICES).getParent());
        Files.writeString(classes.resolve(SERVICES), "# a comment\r\n\r\n  p." + name + " # another\r\n");
        return classes;
    }

    private Path jar(String name, Path classes) {
        Path jar = folder.resolve(name);
        run("jar", "cf", jar.toString(), "-C", classes.toString(), ".");
        return jar;
    }

    private static String id(String id) {
        return "public String id() { return \"" + id + "\"; }";
    }

    @Test
    void providersAreRankedByPriorityAndThenIdAndTellTheirOrigin() throws IOException {
        Path jar = jar("Extra.JAR", classes("Extra", id("extra")));
        Files.writeString(folder.resolve("README.txt"), "not a jar");
        Files.writeString(folder.resolve("._Extra.jar"), "written by macOS");
        List<InstalledProvider> found = find(folder, folder, jar);
        assertThat(found).extracting(InstalledProvider::id).containsExactly("orthant", "extra", "general");
        assertThat(found.get(0).origin()).startsWith("class path: ").contains("test-classes");
        assertThat(found.get(1).origin()).isEqualTo("provider path: " + jar);
    }

    @Test
    void thePropertyAndTheVariableAddFolders() throws IOException {
        Path first = jar("a.jar", classes("A", id("a")));
        Path second = jar("b.jar", classes("B", id("b")));
        Properties properties = new Properties();
        properties.put("equicone.providerPath", first + File.pathSeparator);
        Surroundings surroundings =
                new Surroundings(properties, Map.of("EQUICONE_PROVIDER_PATH", second.toString()), work);
        assertThat(new Solvers.Builder(surroundings).providers())
                .extracting(InstalledProvider::id)
                .contains("a", "b");
    }

    @Test
    void twoProvidersWithOneIdAreBothNamed() throws IOException {
        Path jar = jar("twin.jar", classes("Twin", id("General")));
        assertThatThrownBy(() -> find(folder))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll(
                        "two providers have the id \"general\"", "test-classes", jar.toString(), "Remove one");
    }

    @Test
    void aSecondCopyOfAJarIsNotSilentlyIgnored() throws IOException {
        Files.copy(jar("x-1.jar", classes("X", id("x"))), folder.resolve("x-2.jar"));
        assertThatThrownBy(() -> find(folder)).hasMessageContainingAll("two providers", "x-1.jar", "x-2.jar");
    }

    @Test
    void aJarOnBothPathsCountsOnce() throws IOException {
        URL[] jar = {jar("x.jar", classes("X", id("x"))).toUri().toURL()};
        try (URLClassLoader application = new URLClassLoader(jar, getClass().getClassLoader())) {
            assertThat(Discovery.find(application, List.of(folder))).hasSize(3);
        }
    }

    @Test
    void aDamagedJarIsNamed() throws IOException {
        Files.writeString(folder.resolve("half.jar"), "PK and then nothing");
        assertThatThrownBy(() -> find(folder))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("half.jar is not a readable jar", "remove it");
    }

    @Test
    void aMissingLibraryIsNamedOnEitherPath() throws IOException {
        Path classes = classes("Needy", id("needy") + "static class Library {} Object library = new Library();");
        Files.delete(classes.resolve("p/Needy$Library.class"));
        URL[] jar = {jar("needy.jar", classes).toUri().toURL()};
        assertThatThrownBy(() -> find(folder))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("needy.jar", "Needy$Library", "into the same folder");
        try (URLClassLoader application = new URLClassLoader(jar, getClass().getClassLoader())) {
            assertThatThrownBy(() -> Discovery.find(application, List.of()))
                    .isInstanceOf(InvalidInputException.class)
                    .hasMessageContainingAll("p.Needy", "Needy$Library", "Add the libraries");
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "public Bad() { throw new IllegalStateException(\"no licence\"); } | no licence",
                "public Bad(int size) {} | NoSuchMethodException",
                "public String id() { return null; } | NullPointerException",
                "public String id() { return \"a b\"; } | its id \"a b\"",
                "public java.util.List<org.equicone.spi.Option> options() { return java.util.List.of("
                        + "org.equicone.spi.Option.flag(\"time-limit\", \"d\", true)); } | time-limit is already taken"
            })
    void aBrokenProviderIsNamedWithItsJarAndCause(String members, String cause) throws IOException {
        jar("bad.jar", classes("Bad", members));
        assertThatThrownBy(() -> find(folder))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("p.Bad", "bad.jar", cause, "mended version");
    }

    @Test
    void aMissingFolderIsAnErrorAndAnEmptyOneIsNot() {
        assertThat(find(folder)).hasSize(2);
        assertThatThrownBy(() -> find(folder.resolve("nowhere"))).hasMessageContaining("nowhere does not exist");
    }
}
