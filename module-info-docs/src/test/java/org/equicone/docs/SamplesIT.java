package org.equicone.docs;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Compiles and runs every Java sample, command and example program, in a scratch copy of the checkout's top. */
class SamplesIT {
    private static final String CLASS_PATH = System.getProperty("java.class.path");
    private static final String TYPE = "(?m)^(?:(?:public|final|abstract) )*(?:class|interface|record|enum) (\\w+)";
    private static final String IMPORTS =
            "import org.equicone.api.*; import org.equicone.spi.*; import java.util.*; import java.nio.file.*;\n";
    private static final List<String> LINKED = List.of("equicone", "adapters", "benchmarks", "target");

    @TempDir
    Path work;

    /** JUnit would warn of each link that leaves the folder. */
    @AfterEach
    void unlink() throws IOException {
        for (String name : LINKED) {
            Files.deleteIfExists(work.resolve("top").resolve(name));
        }
    }

    static Stream<Page> pagesWithJava() {
        return Page.all().stream().filter(page -> !page.blocks("java").isEmpty());
    }

    static Stream<Page> pagesWithCommands() {
        return Page.all().stream().filter(page -> !page.blocks("sh").isEmpty());
    }

    static Stream<Path> programs() {
        Path examples = Checkout.ROOT.resolve("examples");
        return Checkout.files(examples, ".java").stream()
                .filter(file -> !file.startsWith(examples.resolve("provider")));
    }

    /** What samples write lands here, not in the checkout. */
    private Path top() throws IOException {
        Path top = work.resolve("top");
        Checkout.copy(Checkout.ROOT.resolve("examples"), top.resolve("examples"));
        return top;
    }

    @ParameterizedTest
    @MethodSource("pagesWithJava")
    void javaSamplesCompileAndRun(Page page) throws Exception {
        List<Path> sources = new ArrayList<>();
        List<Path> inModule = new ArrayList<>();
        List<String> descriptors = new ArrayList<>();
        List<String> mains = new ArrayList<>();
        for (String block : page.blocks("java")) {
            if (!Checkout.matches("(?m)^module (\\S+) \\{", block).isEmpty()) {
                descriptors.add(block);
                continue;
            }
            String unit =
                    Checkout.matches(TYPE, block).isEmpty() ? wrapped(block, "Sample" + (sources.size() + 1)) : block;
            String name = Checkout.matches(TYPE, unit).get(0);
            String prefix = String.join("", Checkout.matches("(?m)^package ([\\w.]+);", unit));
            Path source = Files.writeString(work.resolve(name + ".java"), unit);
            sources.add(source);
            if (!prefix.isEmpty() && !unit.contains("org.equicone.testkit")) {
                inModule.add(source);
            }
            if (unit.contains("void main(")) {
                mains.add(prefix.isEmpty() ? name : prefix + "." + name);
            }
        }
        Path classes = work.resolve("classes");
        if (!sources.isEmpty()) {
            Child.compile(classes, sources, "-cp", CLASS_PATH);
        }
        for (String descriptor : descriptors) {
            List<Path> files = new ArrayList<>(inModule);
            files.add(Files.writeString(work.resolve("module-info.java"), descriptor));
            Child.compile(
                    Files.createTempDirectory(work, "module"),
                    files,
                    "-p",
                    Checkout.ROOT.resolve("adapters/cli/target/lib").toString());
        }
        Path top = top();
        for (String main : mains) {
            Child child =
                    Child.java(top, Map.of(), List.of("-ea", "-cp", classes + File.pathSeparator + CLASS_PATH, main));
            assertThat(child.exit())
                    .withFailMessage("%s, %s: %s", page, main, child.err())
                    .isZero();
        }
    }

    private static String wrapped(String statements, String name) {
        String imports = String.join("\n", Checkout.matches("(?m)^(import .*;)$", statements));
        return IMPORTS + imports + "\npublic class " + name
                + " { public static void main(String[] args) throws Exception {\n"
                + statements.replaceAll("(?m)^import .*;$", "") + "}}";
    }

    @ParameterizedTest
    @MethodSource("pagesWithCommands")
    void commandsRun(Page page) throws Exception {
        assumeFalse(OS.WINDOWS.isCurrentOs(), "the commands are for a Unix shell");
        Path top = top();
        for (String name : LINKED) {
            Files.createSymbolicLink(top.resolve(name), Checkout.ROOT.resolve(name));
        }
        // Maven cannot run inside its own build, so a stand-in records each call, whose arguments are then checked.
        Path calls = Files.createFile(work.resolve("calls"));
        Path maven = Files.createDirectory(work.resolve("bin")).resolve("mvn");
        assertThat(Files.writeString(maven, "#!/bin/sh\necho \"$*\" >>'" + calls + "'\n")
                        .toFile()
                        .setExecutable(true))
                .isTrue();
        Map<String, String> environment = Map.of(
                "EQUICONE_NO_BUILD", "1",
                "JAVA_OPTS", "-Dorg.equicone.warmUpSeconds=0",
                "PATH",
                        Child.path(List.of(maven.getParent(), Path.of(System.getProperty("java.home"), "bin"))) + ":"
                                + System.getenv("PATH"));
        for (String block : page.blocks("sh")) {
            Child child = Child.run(top, environment, List.of("sh", "-ec", block));
            assertThat(child.exit()).withFailMessage("%s: %s", page, child).isZero();
        }
        for (String call : Files.readAllLines(calls)) {
            assertThat(call.split(" ", -1)).as("%s: mvn %s", page, call).allMatch(SamplesIT::isKnownToTheBuild);
        }
    }

    private static boolean isKnownToTheBuild(String argument) {
        if (argument.startsWith("-D")) {
            String property = argument.substring(2).replaceFirst("=.*", "");
            return property.matches("skipTests|test|surefire\\..*|maven\\..*")
                    || Checkout.read(Checkout.ROOT.resolve("pom.xml"))
                            .matches("(?s).*[<!]" + Pattern.quote(property) + "[<>].*");
        }
        return argument.matches("clean|compile|test|package|verify|install|spotless:apply|-B|-q|-N|-pl|-am|-f")
                || Checkout.mavenModules()
                        .containsAll(
                                List.of(argument.replaceFirst("/pom.xml$", "").split(",", -1)));
    }

    @ParameterizedTest
    @MethodSource("programs")
    void exampleProgramsPrintWhatTheirOutFilesSay(Path program) throws Exception {
        String name = program.getFileName().toString().replace(".java", "");
        assertThat(run(program, List.of(name))).isEqualTo(Checkout.read(program.resolveSibling(name + ".out")));
    }

    @Test
    void anObstacleProblemOf100000UnknownsFitsInOneGibibyte() throws Exception {
        assertThat(run(Checkout.ROOT.resolve("examples/java/Obstacle.java"), List.of("-Xmx1g", "Obstacle", "317")))
                .isEqualTo("solved: 100489 unknowns, a share of 0.3 on the floor, and a largest error of 0.00000\n");
    }

    private String run(Path program, List<String> arguments) throws Exception {
        Path classes = work.resolve("classes");
        Child.compile(classes, List.of(program), "-cp", CLASS_PATH, "-Xlint:all,-path,-classfile", "-Werror");
        List<String> command = new ArrayList<>(List.of("-cp", classes + File.pathSeparator + CLASS_PATH));
        command.addAll(arguments);
        return Child.java(top(), Map.of(), command).output();
    }
}
