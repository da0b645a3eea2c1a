package org.equicone.docs;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.json.Json;
import jakarta.json.JsonObject;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The zip, unpacked away from the checkout in a folder with a space in its name. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class DistributionIT {
    private Path work;
    private Path home;

    @BeforeAll
    void unzip(@TempDir Path folder) throws IOException {
        work = folder;
        home = Checkout.unzipDistribution(work);
    }

    private Child equicone(String... arguments) throws Exception {
        List<String> command = new ArrayList<>(List.of(arguments));
        command.add(
                0,
                home.resolve(OS.WINDOWS.isCurrentOs() ? "equicone.cmd" : "equicone")
                        .toString());
        return Child.run(work, Map.of(), command);
    }

    private JsonObject solve(String example, String... options) throws Exception {
        List<String> arguments = new ArrayList<>(
                List.of("solve", home.resolve("examples").resolve(example).toString(), "--json"));
        arguments.addAll(List.of(options));
        JsonObject result = Json.createReader(new StringReader(
                        equicone(arguments.toArray(String[]::new)).output()))
                .readObject();
        assertThat(result.getString("status")).isEqualTo("solved");
        return result;
    }

    @Test
    void itSolvesAModelAndACbfFile() throws Exception {
        assertThat(solve("robust.json").getString("solver")).isEqualTo("nr");
        assertThat(solve("garden.cbf", "--solver", "fb")).containsKeys("objective", "x", "y");
    }

    @Test
    void itPicksUpAJarDroppedIntoItsProvidersFolder() throws Exception {
        assertThat(equicone(
                                "solve",
                                "--solver",
                                "kk",
                                home.resolve("examples/garden.cbf").toString())
                        .exit())
                .isEqualTo(2);
        Path dropped = Files.copy(Checkout.THIRD_PARTY_JAR, home.resolve("providers/kk.jar"));
        try {
            assertThat(equicone("solvers").output()).contains("Kanzow-Kleinmichel", "kk.jar");
            assertThat(solve("robust.json", "--solver", "kk").getString("solver"))
                    .isEqualTo("kk");
        } finally {
            Files.delete(dropped);
        }
    }

    @Test
    void itPicksUpAJarOnTheProviderPath() throws Exception {
        Path folder = Files.createDirectory(work.resolve("more providers"));
        Files.copy(Checkout.THIRD_PARTY_JAR, folder.resolve("kk.jar"));
        assertThat(solve("garden.cbf", "--provider-path", folder.toString(), "--solver", "kk")
                        .getString("solver"))
                .isEqualTo("kk");
        Files.writeString(folder.resolve("torn.jar"), "PK");
        Child refused = equicone("solvers", "--provider-path", folder.toString());
        assertThat(refused.exit()).isEqualTo(2);
        assertThat(refused.err()).contains("torn.jar is not a readable jar").doesNotContain("\tat ");
    }

    @Test
    void itHasTheLicenceAndANoticeForEveryLibrary() {
        assertThat(Checkout.read(home.resolve("LICENSE"))).contains("Apache License");
        List<String> libraries = Checkout.files(home.resolve("lib"), ".jar").stream()
                .map(jar -> jar.getFileName().toString().replaceFirst("-\\d.*", ""))
                .filter(name -> !name.startsWith("equicone-"))
                .toList();
        assertThat(Checkout.matches("(?m)^  lib/(\\S+)-\\*\\.jar$", Checkout.read(home.resolve("THIRD-PARTY.txt"))))
                .containsExactlyInAnyOrderElementsOf(libraries);
    }

    @Test
    void theWindowsLauncherHasWindowsLineEnds() throws IOException {
        assertThat(Files.readString(home.resolve("equicone.cmd")))
                .contains("org.equicone.cli.Main %*\r\n")
                .doesNotContainPattern("[^\r]\n");
    }
}
