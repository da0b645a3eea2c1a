package org.equicone.cli.format;

import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;
import org.equicone.api.Progress;
import org.equicone.io.AtomicFile;
import org.equicone.report.Report;
import org.equicone.report.text.JsonOutput;
import org.equicone.report.text.Summary;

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

    /** The format's own solution file, if it has one. */
    default Optional<AtomicFile.Content> solutionFile() {
        return Optional.empty();
    }

    /** What gives a supply chain's CSV table, workbook and page. */
    default Optional<Report> report(List<Progress> steps) {
        return Optional.empty();
    }
}
