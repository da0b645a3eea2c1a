package org.equicone.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One consumer program, compiled once, runs unchanged with any providers, on either path, however they are chosen. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class PlugInIT {
    private Path work;
    private Path lib;

    @BeforeAll
    void compileTheConsumerAgainstTheApiAlone(@TempDir Path folder) throws IOException {
        work = folder;
        lib = Checkout.unzipDistribution(work).resolve("lib");
        Child.compile(
                work.resolve("consumer"),
                Checkout.files(Checkout.ROOT.resolve("module-info-docs/src/test/consumer"), ".java"),
                "-p",
                Child.path(jars("equicone-api|equicone-io|equicone-spi|jakarta.json")));
    }

    private List<Path> jars(String prefixes) {
        return Checkout.files(lib, ".jar").stream()
                .filter(jar -> jar.getFileName().toString().matches("(" + prefixes + ").*"))
                .toList();
    }

    private List<Path> engine() {
        return jars("equicone-newton|equicone-sparse");
    }

    /** Runs in a folder with the given providers, and no adapter or library of an adapter. */
    private Child run(
            boolean modular, String providers, Path folder, Map<String, String> environment, String... options)
            throws Exception {
        List<Path> path = new ArrayList<>(jars("equicone-api|equicone-io|equicone-spi|jakarta.json|parsson"));
        path.add(work.resolve("consumer"));
        if (!providers.isEmpty()) {
            path.addAll(engine());
            for (String id : providers.split(" ", -1)) {
                path.addAll(id.equals("kk") ? List.of(Checkout.THIRD_PARTY_JAR) : jars("equicone-provider-" + id));
            }
        }
        List<String> arguments = new ArrayList<>(List.of(options));
        arguments.addAll(
                modular
                        ? List.of("-p", Child.path(path), "-m", "consumer/consumer.Main")
                        : List.of("-cp", Child.path(path), "consumer.Main"));
        return Child.java(folder, environment, arguments);
    }

    private static void assertSolvedBy(String id, boolean modular, Child child) {
        assertThat(child.output()).isEqualTo("solved by " + id + " at 0.18361, as a module: " + modular + "\n");
        assertThat(child.err()).isEmpty();
    }

    private Path folderWith(List<Path> files) throws IOException {
        Path folder = Files.createTempDirectory(work, "a folder");
        for (Path file : files) {
            Files.copy(file, folder.resolve(file.getFileName()));
        }
        return folder;
    }

    @ParameterizedTest
    @CsvSource({"fb, fb", "nr, nr", "fb nr, nr", "kk, kk", "kk fb, fb"})
    void theProviderOfHighestPriorityIsTheDefault(String providers, String expected) throws Exception {
        assertSolvedBy(expected, true, run(true, providers, work, Map.of()));
        assertSolvedBy(expected, false, run(false, providers, work, Map.of()));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aPropertyBeatsTheEnvironmentWhichBeatsTheFile(boolean modular) throws Exception {
        Path folder = folderWith(List.of());
        Files.writeString(folder.resolve("equicone.json"), "{\"solver\": \"kk\", \"tolerance\": 1e-9}");
        Map<String, String> environment = Map.of("EQUICONE_SOLVER", "fb");
        assertSolvedBy("kk", modular, run(modular, "nr fb kk", folder, Map.of()));
        assertSolvedBy("fb", modular, run(modular, "nr fb kk", folder, environment));
        assertSolvedBy("kk", modular, run(modular, "nr fb kk", work, environment, "-Dequicone.solver=kk"));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aFolderAddsAProviderWithOrWithoutTheEngine(boolean modular) throws Exception {
        Path alone = folderWith(List.of(Checkout.THIRD_PARTY_JAR));
        assertSolvedBy(
                "kk",
                modular,
                run(modular, "nr", work, Map.of(), "-Dequicone.providerPath=" + alone, "-Dequicone.solver=kk"));
        List<Path> whole = new ArrayList<>(engine());
        whole.add(Checkout.THIRD_PARTY_JAR);
        assertSolvedBy(
                "kk",
                modular,
                run(
                        modular,
                        "",
                        work,
                        Map.of("EQUICONE_PROVIDER_PATH", folderWith(whole).toString())));
    }

    @Test
    void aJarInAFolderMayDeclareItsProviderInModuleInfoAlone() throws Exception {
        Path folder = folderWith(List.of(Checkout.THIRD_PARTY_JAR));
        try (FileSystem jar = FileSystems.newFileSystem(folder.resolve(Checkout.THIRD_PARTY_JAR.getFileName()))) {
            Files.delete(jar.getPath("META-INF/services/org.equicone.spi.SolverProvider"));
        }
        assertSolvedBy(
                "kk",
                false,
                run(false, "nr", work, Map.of(), "-Dequicone.providerPath=" + folder, "-Dequicone.solver=kk"));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aMissingOrDoubledProviderSaysWhatToDo(boolean modular) throws Exception {
        assertThat(run(modular, "", work, Map.of()).err()).contains("no solver is installed", "equicone-provider-nr");
        assertThat(run(modular, "fb", work, Map.of("EQUICONE_SOLVER", "nr")).err())
                .contains("EQUICONE_SOLVER: unknown solver \"nr\"; the installed ones are fb");
        Path second = folderWith(jars("equicone-provider-nr"));
        assertThat(run(modular, "nr", work, Map.of(), "-Dequicone.providerPath=" + second)
                        .err())
                .contains("two providers have the id \"nr\"", modular ? "module path: " : "class path: ", "Remove one");
    }

    @Test
    void withoutAFileNoJsonLibraryIsLoaded() throws Exception {
        assertThat(run(false, "nr", work, Map.of(), "-verbose:class").output())
                .contains("org.equicone.spi.Solvers")
                .doesNotContain("jakarta.json.", "org.eclipse.parsson.");
    }
}
