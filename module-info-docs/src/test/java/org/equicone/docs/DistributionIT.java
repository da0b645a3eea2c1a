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
import java.util.zip.ZipFile;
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
    void noLinkInItsManualIsDead() {
        List<Path> pages = Checkout.files(home, ".md");
        assertThat(pages).contains(home.resolve("README.md"), home.resolve("module-info-docs/method.md"));
        for (Path page : pages) {
            for (String link : Page.of(page).links()) {
                String file = link.replaceFirst("#.*", "");
                assertThat(file.isEmpty() ? page : page.resolveSibling(file).normalize())
                        .as("%s links to %s", page, link)
                        .exists()
                        .startsWith(home);
            }
        }
    }

    @Test
    void itNeedsNoCheckout() {
        assertThat(home.resolve("schemas/scne-1.schema.json")).isRegularFile();
        assertThat(home.resolve("completion.bash")).content().contains("complete -F", "--solver");
        for (String module : Checkout.mavenModules()) {
            assertThat(home.resolve("src/" + module + "/pom.xml")).isRegularFile();
        }
        List<Path> modules = new ArrayList<>(Checkout.productModules());
        modules.removeIf(module -> module.endsWith("cli"));
        for (Path module : modules) {
            assertThat(published(module, ".jar")).isRegularFile();
        }
        modules.addAll(List.of(Checkout.ROOT, Checkout.ROOT.resolve("api/bom")));
        for (Path module : modules) {
            assertThat(published(module, ".pom")).hasSameBinaryContentAs(module.resolve("pom.xml"));
        }
    }

    private Path published(Path module, String ending) {
        String artifact = Checkout.artifact(module);
        return home.resolve("maven/org/equicone/" + artifact + "/" + Checkout.VERSION)
                .resolve(artifact + "-" + Checkout.VERSION + ending);
    }

    @Test
    void noJarIsSigned() throws IOException {
        for (Path jar : Checkout.files(home.resolve("lib"), ".jar")) {
            try (ZipFile zip = new ZipFile(jar.toFile())) {
                assertThat(zip.stream())
                        .as("%s", jar)
                        .noneMatch(entry -> entry.getName().endsWith(".SF"));
            }
        }
    }

    @Test
    void theWindowsLauncherHasWindowsLineEnds() throws IOException {
        assertThat(Files.readString(home.resolve("equicone.cmd")))
                .contains("org.equicone.cli.Main %*\r\n")
                .doesNotContainPattern("[^\r]\n");
    }
}
