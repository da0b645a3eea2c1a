package org.equicone.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** jHDF is loaded, and needed, for its own format alone, and ojAlgo for none. Each run is a JVM of its own. */
class OptionalLibrariesTest {
    private static final String HDF5 = "adapters/fclib/src/test/resources/compressed.hdf5";
    private static final String LP = "examples/portfolio.lp";
    private static final String CBF = "examples/garden.cbf";
    private static final List<String> JARS =
            List.of("ojalgo", "fclib", "jhdf", "slf4j", "commons-lang3", "compress-lzf");

    private final String everything = System.getProperty("java.class.path");

    @TempDir
    Path folder;

    private record Run(int code, String classes, String errors) {}

    @Test
    void eachFormatLoadsItsOwnLibraryAlone() throws IOException, InterruptedException {
        assertThat(clean(CBF))
                .contains(" org.equicone.cbf.")
                .doesNotContain(" org.ojalgo.", " io.jhdf.", " org.slf4j.");
        assertThat(clean(LP)).contains(" org.equicone.mps.").doesNotContain(" org.ojalgo.", " io.jhdf.", " org.slf4j.");
        assertThat(clean(HDF5)).contains(" io.jhdf.").doesNotContain(" org.ojalgo.");
    }

    @Test
    void aModelLoadsTheLibraryOfItsTablesAlone() throws IOException, InterruptedException {
        assertThat(clean("examples/batteries.json")).doesNotContain(" org.apache.commons.", " org.dhatim.");
        assertThat(clean("adapters/scne/src/test/resources/tables/batteries/model.json"))
                .contains(" org.apache.commons.csv.")
                .doesNotContain(" org.dhatim.", " javax.xml.");
    }

    @Test
    void otherFormatsWorkWithoutTheJars() throws IOException, InterruptedException {
        String without = Stream.of(everything.split(File.pathSeparator, -1))
                .filter(entry -> JARS.stream().noneMatch(entry::contains))
                .collect(Collectors.joining(File.pathSeparator));
        assertThat(solve(without, CBF).code()).isZero();
        assertThat(solve(without, LP).code()).isZero();
        Run run = solve(without, HDF5);
        assertThat(run.code()).isEqualTo(2);
        assertThat(run.errors().lines()).singleElement().asString().contains("files need the jars");
    }

    /** The classes that a solve loads; it must succeed, with nothing on standard error. */
    private String clean(String file) throws IOException, InterruptedException {
        Run run = solve(everything, file);
        assertThat(run.errors()).isEmpty();
        assertThat(run.code()).isZero();
        return run.classes();
    }

    private Run solve(String classPath, String file) throws IOException, InterruptedException {
        Path out = folder.resolve("out");
        Path err = folder.resolve("err");
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        ProcessBuilder builder = new ProcessBuilder(
                        java, "-Xlog:class+load", "-cp", classPath, Main.class.getName(), "solve", file)
                .directory(new File(System.getProperty("test.root")))
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        // The JVM announces these on standard error.
        builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        return new Run(builder.start().waitFor(), Files.readString(out), Files.readString(err));
    }
}
