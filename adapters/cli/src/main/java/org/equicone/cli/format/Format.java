package org.equicone.cli.format;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.equicone.cli.run.Invocation;

/** A kind of problem file, as {@code solve} and {@code bench} see it. */
public interface Format {
    /** Reads a file, and does none of the work that a benchmark should time. */
    Job read(Path file, Invocation invocation) throws IOException;

    /** Whether {@code --param}, {@code --scenario} and {@code --sensitivity} mean something here. */
    default boolean hasParameters() {
        return false;
    }

    /** The endings that {@code --output} knows for this format. */
    default List<String> outputEndings() {
        return List.of(".json");
    }

    /** A small made-up problem, different for each seed, on which the JVM is warmed up. */
    Job sample(int seed) throws IOException;

    /** The file of a {@link #sample}, from which the launcher's class archive is made; empty if the format is no text. */
    default String sampleText(int seed) throws IOException {
        return "";
    }
}
