package org.equicone.docs;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.conditions.ArchConditions.be;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.members;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaField;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.lang.ArchRule;
import java.lang.reflect.Field;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The architecture's rules, by name. */
final class Boundaries {
    private static final String OURS = "org.equicone.";

    private Boundaries() {}

    /** The loader gives access to the classes' static values. */
    static Map<String, ArchRule> all(ClassLoader loader) {
        Map<String, ArchRule> rules = new LinkedHashMap<>();
        sees(rules, "api");
        sees(rules, "io", "api");
        sees(rules, "search", "api");
        sees(rules, "spi", "api", "io");
        sees(rules, "sparse");
        sees(rules, "newton", "api", "spi", "sparse");
        sees(rules, "testkit", "api", "spi");
        sees(rules, "provider.fb", "api", "spi", "newton");
        sees(rules, "provider.nr", "api", "spi", "newton");
        sees(rules, "model", "api", "io", "search");
        sees(rules, "cbf", "api", "io");
        sees(rules, "fclib", "api", "io", "search");
        sees(rules, "mps", "api", "io", "model");
        sees(rules, "nl", "api", "io", "search", "model");
        sees(rules, "scne", "api", "io", "search", "model");
        sees(rules, "report", "api", "io", "scne");
        sees(rules, "ojalgo", "api", "io", "search", "spi", "model");
        sees(
                rules, "cli", "api", "io", "search", "spi", "model", "cbf", "mps", "nl", "scne", "report", "fclib",
                "ojalgo");
        rules.put("known modules", classes().should().resideInAnyPackage(packages(rules.keySet().stream())));
        rules.put("no cycles", slices().matching(OURS + "(**)").should().beFreeOfCycles());
        layers(
                rules,
                "newton",
                "linalg",
                "barrier",
                "mapping",
                "problem",
                "cone",
                "presolve",
                "scaling",
                "kkt",
                "step",
                "run",
                "box",
                "homotopy",
                "certificate",
                "strategy");
        layers(rules, "sparse", "parallel", "ordering", "symbolic", "numeric");
        // A qualified export would not reach an engine on the class path or the provider path.
        rules.put(
                "the engine uses only what api exports to all",
                noClasses()
                        .that()
                        .resideInAPackage(OURS + "newton..")
                        .should()
                        .dependOnClassesThat()
                        .resideInAPackage(OURS + "api.*.."));
        rules.put(
                "api needs no library",
                classes()
                        .that()
                        .resideInAPackage(OURS + "api..")
                        .should()
                        .onlyDependOnClassesThat()
                        .resideInAnyPackage("java..", "org.jspecify..", OURS + "."));
        rules.put(
                "signatures",
                members()
                        .that()
                        .areDeclaredInClassesThat()
                        .resideInAnyPackage(OURS + "api..", OURS + "spi..")
                        .should(be(describe(
                                "private to Equicone, or free of third-party types", Boundaries::leaksNothing))));
        library(rules, "org.ojalgo", "ojalgo");
        library(rules, "io.jhdf", "fclib");
        library(rules, "org.ejml", "newton", "model", "scne", "fclib");
        library(
                rules,
                "org.eclipse.collections",
                "model",
                "cbf",
                "mps",
                "nl",
                "scne",
                "report",
                "fclib",
                "ojalgo",
                "cli");
        library(rules, "picocli", "cli");
        library(rules, "java.awt");
        rules.put(
                "only cli prints or exits",
                noClasses()
                        .that()
                        .resideOutsideOfPackage(OURS + "cli..")
                        .should()
                        .accessTargetWhere(
                                describe(
                                        "it prints or exits",
                                        access -> access.getTarget()
                                                .getFullName()
                                                .matches(
                                                        "java\\.lang\\.(System\\.(out|err|exit|console)|Runtime\\.(exit|halt))\\b.*"
                                                                + "|java\\.io\\.FileDescriptor\\.(out|err)|.*\\.printStackTrace\\(\\)"))));
        rules.put(
                "adapters leave limits and sessions to search",
                noClasses()
                        .that()
                        .resideInAnyPackage(
                                packages(Stream.of("model", "cbf", "mps", "nl", "scne", "report", "fclib", "ojalgo")))
                        .should()
                        .accessTargetWhere(
                                describe(
                                        "it sets a limit or opens a session",
                                        access -> access.getTarget()
                                                .getFullName()
                                                .matches(
                                                        "org\\.equicone\\.(api|spi)\\.[\\w$]+\\.(withIterationLimit|withTimeLimit|openSession)\\(.*"))));
        rules.put(
                "no mutable static state",
                fields().that().areStatic().should(be(describe("constant", field -> isConstant(field, loader)))));
        rules.put("no native code", members().should().notHaveModifier(JavaModifier.NATIVE));
        rules.replaceAll((name, rule) -> rule.allowEmptyShould(true));
        return rules;
    }

    private static String[] packages(Stream<String> modules) {
        return modules.map(module -> OURS + module + "..").toArray(String[]::new);
    }

    private static void sees(Map<String, ArchRule> rules, String module, String... others) {
        String[] allowed = packages(Stream.concat(Stream.of(module), Stream.of(others)));
        rules.put(
                module,
                noClasses()
                        .that()
                        .resideInAPackage(OURS + module + "..")
                        .should()
                        .dependOnClassesThat(resideInAPackage(OURS + ".")
                                .and(JavaClass.Predicates.resideOutsideOfPackages(allowed))));
    }

    /** Each of a module's inner packages uses only those before it, and never the module's own package above them. */
    private static void layers(Map<String, ArchRule> rules, String module, String... lowestFirst) {
        String root = OURS + module;
        List<String> order = Stream.concat(Stream.of(lowestFirst).map(layer -> root + "." + layer), Stream.of(root))
                .toList();
        rules.put(
                module + " layers",
                classes()
                        .that()
                        .resideInAPackage(root + "..")
                        .should(be(describe("in a layer, and above those it uses", type -> {
                            int own = order.indexOf(type.getPackageName());
                            return own >= 0
                                    && type.getDirectDependenciesFromSelf().stream()
                                            .allMatch(use -> order.indexOf(
                                                            use.getTargetClass().getPackageName())
                                                    <= own);
                        }))));
    }

    private static void library(Map<String, ArchRule> rules, String library, String... users) {
        rules.put(
                library,
                noClasses()
                        .that()
                        .resideOutsideOfPackages(packages(Stream.of(users)))
                        .should()
                        .dependOnClassesThat()
                        .resideInAPackage(library + ".."));
    }

    private static boolean leaksNothing(JavaMember member) {
        boolean visible = member.getOwner().getModifiers().contains(JavaModifier.PUBLIC)
                && (member.getModifiers().contains(JavaModifier.PUBLIC)
                        || member.getModifiers().contains(JavaModifier.PROTECTED));
        return !visible
                || member.getAllInvolvedRawTypes().stream()
                        .map(JavaClass::getBaseComponentType)
                        .allMatch(type -> type.isPrimitive() || type.getName().matches("(java|org\\.equicone)\\..*"));
    }

    /** Final, and neither a container that can change nor an array that other classes can reach. */
    private static boolean isConstant(JavaField field, ClassLoader loader) {
        if (!field.getModifiers().contains(JavaModifier.FINAL)) {
            return false;
        }
        if (field.getModifiers().contains(JavaModifier.SYNTHETIC)
                || field.getRawType().isPrimitive()) {
            return true;
        }
        if (field.getRawType().isArray()) {
            return field.getModifiers().contains(JavaModifier.PRIVATE);
        }
        Object value;
        try {
            Field reflected = loader.loadClass(field.getOwner().getName()).getDeclaredField(field.getName());
            reflected.setAccessible(true);
            value = reflected.get(null);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(field.getFullName(), e);
        }
        String type = value.getClass().getName();
        if (value instanceof Collection || value instanceof Map) {
            return type.matches(".*(Immutable|Unmodifiable|Empty).*");
        }
        return !type.matches("java\\.util\\.concurrent\\..*|java\\..*(ThreadLocal|Random|StringB|Format$).*");
    }
}
