package org.equicone.cli.kit;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** A kind of problem file, as {@code solve} and {@code bench} see it. */
public interface Format {
    /** Reads a file, and does none of the work that a benchmark should time. */
    Job read(Path file, Invocation invocation) throws IOException;

    /** Whether {@code --param}, {@code --scenario} and {@code --sensitivity} mean something here. */
    default boolean hasParameters() {
        return false;
    }

    /** The endings that {@code --output} knows for this format, besides {@code .json}. */
    default List<String> outputEndings() {
        return List.of();
    }

    /** A small made-up problem of this format, different for each seed, on which {@code bench} warms the JVM up. */
    default Optional<Job> sample(int seed) {
        return Optional.empty();
    }
}
