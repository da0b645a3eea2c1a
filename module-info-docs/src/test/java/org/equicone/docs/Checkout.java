package org.equicone.docs;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The source tree, and what the build has left in it. */
final class Checkout {
    static final Path ROOT = Path.of(System.getProperty("test.root"));
    static final String VERSION = System.getProperty("test.version");
    static final Path THIRD_PARTY_JAR = ROOT.resolve("examples/provider/target/kk-provider-1.0.jar");

    private Checkout() {}

    static String read(Path file) {
        try {
            return Files.readString(file).replace("\r\n", "\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The first group of every match. */
    static List<String> matches(String regex, String text) {
        return Pattern.compile(regex)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    /** The files under a folder whose names end so, without hidden folders and what the build made. */
    static List<Path> files(Path folder, String ending) {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.filter(entry -> !entry.getFileName().toString().matches("target|\\..*"))
                    .flatMap(entry -> Files.isDirectory(entry) ? files(entry, ending).stream() : Stream.of(entry))
                    .filter(file -> file.toString().endsWith(ending))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static List<String> mavenModules() {
        return matches("<module>(.*)</module>", read(ROOT.resolve("pom.xml")));
    }

    /** The folders of the Java modules that users get. */
    static List<Path> productModules() {
        return mavenModules().stream()
                .filter(name -> !name.equals("benchmarks") && !name.startsWith("examples/"))
                .map(ROOT::resolve)
                .filter(folder -> Files.isDirectory(folder.resolve("src/main/java")))
                .toList();
    }

    static String artifact(Path module) {
        String pom = read(module.resolve("pom.xml")).replaceFirst("(?s)<parent>.*</parent>", "");
        return matches("<artifactId>(.*)</artifactId>", pom).get(0);
    }

    static void copy(Path from, Path to) throws IOException {
        for (Path file : files(from, "")) {
            Path copy = to.resolve(from.relativize(file).toString());
            Files.createDirectories(copy.getParent());
            Files.copy(file, copy);
        }
    }

    /** Unzips the distribution into a folder with a space in its name, as unzip would, and returns its top. */
    static Path unzipDistribution(Path folder) throws IOException {
        String name = "equicone-" + VERSION;
        Path home = folder.resolve("my tools").resolve(name);
        try (FileSystem zip = FileSystems.newFileSystem(
                ROOT.resolve("target/" + name + ".zip"), Map.of("enablePosixFileAttributes", true))) {
            copy(zip.getPath(name), home);
            boolean runnable = Files.getPosixFilePermissions(zip.getPath(name, "equicone"))
                    .contains(PosixFilePermission.OTHERS_EXECUTE);
            home.resolve("equicone").toFile().setExecutable(runnable);
        }
        return home;
    }
}
