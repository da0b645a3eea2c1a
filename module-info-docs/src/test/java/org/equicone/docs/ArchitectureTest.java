package org.equicone.docs;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.members;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.lang.ArchRule;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** The product keeps every boundary, and every rule catches code that crosses it. */
class ArchitectureTest {
    /** For each rule, classes that break it, as "package: members". */
    private static Map<String, List<String>> violations() {
        Map<String, List<String>> violations = new LinkedHashMap<>();
        for (String crossing : List.of(
                "api spi",
                "io spi",
                "search spi newton",
                "model spi newton scne",
                "mps cbf spi",
                "nl scne spi",
                "report cbf newton",
                "spi newton",
                "sparse api",
                "newton provider.nr provider.fb",
                "testkit newton",
                "provider.fb provider.nr cbf",
                "provider.nr provider.fb scne",
                "cbf spi newton scne",
                "scne spi provider.nr",
                "fclib spi sparse",
                "ojalgo newton provider.fb",
                "cli newton sparse provider.nr")) {
            List<String> names = List.of(crossing.split(" ", -1));
            violations.put(
                    names.get(0),
                    names.stream()
                            .skip(1)
                            .map(other -> names.get(0) + ": org.equicone." + other + ".Target field;")
                            .toList());
        }
        violations.put("newton layers", List.of("newton.linalg: org.equicone.newton.Target field;", "newton.stray: "));
        violations.put("sparse layers", List.of("sparse.ordering: org.equicone.sparse.Target field;"));
        violations.put(
                "the engine uses only what api exports to all",
                List.of("newton: org.equicone.api.convexity.ConvexityRule field;"));
        violations.put("known modules", List.of("stray: "));
        violations.put("no cycles", List.of("cbf.inner: org.equicone.cbf.Loop field;"));
        violations.put("api needs no library", List.of("api: private jakarta.json.JsonValue field;"));
        violations.put(
                "signatures",
                List.of(
                        "spi: public void take(jakarta.json.JsonValue[] values) {}",
                        "spi: public java.util.List<jakarta.json.JsonValue> give() { return null; }"));
        violations.put("org.ojalgo", List.of("cli: org.ojalgo.optimisation.Variable field;"));
        violations.put("io.jhdf", List.of("cbf: io.jhdf.HdfFile field;"));
        violations.put("org.ejml", List.of("cbf: org.ejml.data.DMatrixRMaj field;"));
        violations.put("picocli", List.of("scne: picocli.Target field;"));
        violations.put("org.eclipse.collections", List.of("newton: org.eclipse.collections.Target field;"));
        violations.put("java.awt", List.of("scne: java.awt.Color field;"));
        violations.put(
                "only cli prints or exits",
                Stream.of(
                                "System.out.println()",
                                "System.err.println()",
                                "System.exit(1)",
                                "Runtime.getRuntime().halt(1)",
                                "new Error().printStackTrace()")
                        .map(statement -> "newton: void run() { " + statement + "; }")
                        .toList());
        violations.put(
                "no mutable static state",
                List.of(
                        "cli: static int count;",
                        "api: public static final int[] TABLE = {1};",
                        "spi: static final java.util.Map<String, String> CACHE = new java.util.HashMap<>();",
                        "newton: static final ThreadLocal<double[]> WORK = new ThreadLocal<>();",
                        "sparse: static final Object COUNT = new java.util.concurrent.atomic.AtomicLong();"));
        violations.put(
                "adapters leave limits and sessions to search",
                Stream.of("s.openSession()", "s.settings().withIterationLimit(1)", "s.settings().withTimeLimit(null)")
                        .map(statement -> "scne: void run(org.equicone.api.Solver s) { " + statement + "; }")
                        .toList());
        violations.put("no native code", List.of("sparse: native void factor();"));
        return violations;
    }

    @TestFactory
    Stream<DynamicTest> theProductKeepsEveryBoundary() {
        JavaClasses product = new ClassFileImporter()
                .importPaths(Checkout.productModules().stream()
                        .map(module -> module.resolve("target/classes"))
                        .toList());
        assertThat(product.contain("org.equicone.cli.Main") && product.contain("org.equicone.api.Solver"))
                .isTrue();
        return Boundaries.all(getClass().getClassLoader()).entrySet().stream()
                .map(rule -> dynamicTest(rule.getKey(), () -> rule.getValue().check(product)));
    }

    @Test
    void everyRuleCatchesItsViolations(@TempDir Path work) throws IOException {
        List<Path> sources = new ArrayList<>();
        Map<String, String> ruleOfClass = new LinkedHashMap<>();
        for (Map.Entry<String, List<String>> rule : violations().entrySet()) {
            for (String violation : rule.getValue()) {
                String[] parts = violation.split(": ", 2);
                String name = "org.equicone." + parts[0] + ".Violation" + sources.size();
                sources.add(write(work, name, parts[1]));
                ruleOfClass.put(name, rule.getKey());
            }
        }
        for (String module : List.of("api", "spi", "sparse", "newton", "provider.fb", "provider.nr", "cbf", "scne")) {
            sources.add(write(work, "org.equicone." + module + ".Target", ""));
        }
        sources.add(write(work, "org.eclipse.collections.Target", ""));
        sources.add(write(work, "picocli.Target", ""));
        sources.add(write(work, "org.equicone.cbf.inner.Loop", ""));
        sources.add(write(work, "org.equicone.cbf.Loop", "org.equicone.cbf.inner.Loop field;"));
        Path classes = work.resolve("classes");
        Child.compile(classes, sources, "-cp", System.getProperty("java.class.path"));
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {classes.toUri().toURL()}, getClass().getClassLoader())) {
            Map<String, ArchRule> rules = Boundaries.all(loader);
            assertThat(violations().keySet()).containsExactlyInAnyOrderElementsOf(rules.keySet());
            JavaClasses all = new ClassFileImporter().importPath(classes);
            ruleOfClass.forEach((name, rule) -> {
                JavaClasses accused = all.that(describe(
                        name,
                        type -> type.getName().equals(name)
                                || type.getSimpleName().equals("Loop")));
                assertThatThrownBy(() -> rules.get(rule).check(accused), "%s breaks the rule %s", name, rule)
                        .isInstanceOf(AssertionError.class)
                        .hasMessageContaining(name);
            });
        }
    }

    private static Path write(Path folder, String name, String members) throws IOException {
        int dot = name.lastIndexOf('.');
        Path file = Files.createDirectories(folder.resolve(name.substring(0, dot)))
                .resolve(name.substring(dot + 1) + ".java");
        return Files.writeString(
                file,
                "package " + name.substring(0, dot) + "; public class " + name.substring(dot + 1) + " {" + members
                        + "}");
    }
}
