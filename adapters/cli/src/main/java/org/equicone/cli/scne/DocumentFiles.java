package org.equicone.cli.scne;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.equicone.cli.kit.FileNames;
import org.equicone.cli.kit.Flag;
import org.equicone.cli.kit.Invocation;
import org.equicone.io.AtomicFile;
import org.equicone.report.table.Reportable;

/** The files that {@code compare} and {@code sweep} are asked for. Making this refuses any that cannot be written. */
final class DocumentFiles {
    static final List<String> ENDINGS = List.of(".csv", ".xlsx");

    private final Optional<Path> output;
    private final Optional<Path> csv;
    private final Optional<Path> report;

    DocumentFiles(Invocation invocation) throws IOException {
        output = invocation.output(ENDINGS);
        csv = invocation.target(Flag.CSV);
        report = invocation.target(Flag.REPORT);
    }

    boolean needsJson() {
        return output.isPresent() && !ENDINGS.contains(FileNames.ending(output.get()));
    }

    boolean needsTables() {
        return csv.isPresent() || (output.isPresent() && !needsJson());
    }

    void write(Reportable document, String title, String description) throws IOException {
        if (output.isPresent()) {
            switch (FileNames.ending(output.get())) {
                case ".csv" -> AtomicFile.write(output.get(), document::writeCsv);
                case ".xlsx" -> AtomicFile.writeBytes(output.get(), document::writeWorkbook);
                default -> AtomicFile.write(output.get(), document::writeJson);
            }
        }
        if (csv.isPresent()) {
            AtomicFile.write(csv.get(), document::writeCsv);
        }
        if (report.isPresent()) {
            AtomicFile.write(report.get(), out -> document.writeHtml(out, title, description));
        }
    }
}
