package org.equicone.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleDescriptor;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the manual's page on modules, and the BOM, to the compiled descriptors. */
class ModulesTest {
    private static final String PREFIX = "org.equicone.";

    private final Page page = Page.of(Checkout.ROOT.resolve("module-info-docs/modules.md"));
    private final Map<Path, ModuleDescriptor> modules = new TreeMap<>();

    /** Fails for a module that has no descriptor. */
    ModulesTest() throws IOException {
        for (Path folder : Checkout.productModules()) {
            try (InputStream in = Files.newInputStream(folder.resolve("target/classes/module-info.class"))) {
                modules.put(folder, ModuleDescriptor.read(in));
            }
        }
    }

    private static Stream<String> required(ModuleDescriptor module) {
        return module.requires().stream().map(ModuleDescriptor.Requires::name).sorted();
    }

    private static Stream<String> exported(ModuleDescriptor module) {
        return module.exports().stream()
                .filter(export -> !export.isQualified())
                .map(ModuleDescriptor.Exports::source)
                .sorted();
    }

    @Test
    void theGraphHasExactlyTheRealEdges() {
        List<String> edges = modules.values().stream()
                .flatMap(module -> required(module)
                        .filter(name -> name.startsWith(PREFIX))
                        .map(name -> (module.name() + " --> " + name).replace(PREFIX, "")))
                .toList();
        assertThat(Checkout.matches("(\\S+ --> \\S+)", page.blocks("mermaid").get(0)))
                .containsExactlyInAnyOrderElementsOf(edges);
    }

    @Test
    void theTableHasEachModulesArtifactExportsAndLibraries() {
        List<String> rows = new ArrayList<>();
        modules.forEach((folder, module) -> rows.add(String.join(
                " | ",
                cell(Stream.of(module.name())),
                cell(Stream.of(Checkout.artifact(folder))),
                cell(exported(module)),
                cell(required(module)
                        .filter(name -> !name.matches("org\\.equicone\\..*|java\\.base|org\\.jspecify"))))));
        assertThat(Checkout.matches("(?m)^\\| (`org\\.equicone.*) \\|[^|]*\\|$", page.text()))
                .containsExactlyInAnyOrderElementsOf(rows);
    }

    private static String cell(Stream<String> names) {
        String cell = names.map(name -> "`" + name + "`").collect(Collectors.joining(", "));
        return cell.isEmpty() ? "none" : cell;
    }

    @Test
    void providersExportNothingAndAreFoundOnBothPaths() {
        modules.forEach((folder, module) -> {
            if (module.name().startsWith(PREFIX + "provider.")) {
                assertThat(module.exports()).isEmpty();
                assertThat(module.provides()).hasSize(1);
            }
            for (ModuleDescriptor.Provides service : module.provides()) {
                assertThat(Checkout.read(folder.resolve("target/classes/META-INF/services/" + service.service()))
                                .lines())
                        .containsExactlyElementsOf(service.providers());
            }
        });
    }

    @Test
    void nothingIsOpenOrNeedsTheDesktop() {
        assertThat(modules.values()).allSatisfy(module -> {
            assertThat(module.isOpen()).isFalse();
            assertThat(module.opens()).allMatch(ModuleDescriptor.Opens::isQualified);
            assertThat(required(module)).doesNotContain("java.desktop");
        });
    }

    @Test
    void theBomListsEveryModuleAtThisVersion() {
        String bom = Checkout.read(Checkout.ROOT.resolve("api/bom/pom.xml"));
        assertThat(Checkout.matches("<artifactId>(equicone-.*)</artifactId>\\s*<version>\\$", bom))
                .containsExactlyInAnyOrderElementsOf(
                        modules.keySet().stream().map(Checkout::artifact).toList());
        assertThat(Checkout.matches("equicone-bom</artifactId>\\s*<version>(.*)<", bom))
                .containsExactly(Checkout.VERSION);
    }
}
