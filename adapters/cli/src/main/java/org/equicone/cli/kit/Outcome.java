package org.equicone.cli.kit;

import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;
import org.equicone.api.Progress;
import org.equicone.io.AtomicFile;
import org.equicone.report.text.JsonOutput;

/** The answer to one instance, in the terms of its file. The commands write the {@link Summary} themselves. */
public interface Outcome {
    Summary summary();

    /** Adds the format's own members to the open JSON object of {@code solve}. */
    void writeJson(JsonOutput json);

    /** Adds the format's own members to the open JSON object of a {@code bench} row. */
    default void writeBenchJson(JsonOutput json) {
        writeJson(json);
    }

    /** Prints the tables that follow the summary; {@code --verbose} asks for all rows. */
    void print(PrintWriter out, boolean verbose);

    /** The text for a file of this name, from {@code --output} or {@code --solutions}; if empty, it gets the JSON. */
    default Optional<AtomicFile.Content> output(String fileName) {
        return Optional.empty();
    }

    /** The workbook for an {@code --output} whose name ends in .xlsx, if the format has one. */
    default Optional<AtomicFile.Bytes> workbook() {
        return Optional.empty();
    }

    /** The HTML page for {@code --report}; if empty, a page with the summary and the tables is written. */
    default Optional<AtomicFile.Content> report(List<Progress> history) {
        return Optional.empty();
    }
}
