package org.equicone.report;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.equicone.api.InvalidInputException;
import org.equicone.api.Progress;
import org.equicone.io.AtomicFile;
import org.equicone.io.FileNames;
import org.equicone.report.series.Comparison;
import org.equicone.report.series.SweepDocument;
import org.equicone.report.series.SweepLog;
import org.equicone.report.solve.SolveDocument;
import org.equicone.report.table.Reportable;
import org.equicone.report.table.XlsxOutput;
import org.equicone.scne.result.NetworkResult;
import org.equicone.scne.result.Sensitivity;
import org.equicone.scne.result.SweepPoint;

/**
 * A result, a comparison or a sweep of a supply chain model, ready to be handed on as text, JSON, CSV, a workbook or an
 * HTML page. These are the outputs of the command line. JSON keeps all digits; the other forms show rounding noise as
 * zero. A report is immutable.
 *
 * <pre>{@code
 * Report.of(network.solve(solver)).withTitle("Batteries").write(Path.of("batteries.html"));
 * }</pre>
 *
 * @since 1.1
 */
public final class Report {
    /** A form in which a report can be written. A later release may add some, so this is no enum; compare with ==. */
    public static final class Form {
        /** Aligned tables with every row. */
        public static final Form TEXT = new Form("TEXT", ".txt");

        /** One JSON object on one line for each result. */
        public static final Form JSON = new Form("JSON", ".json");

        /** One rectangular table. */
        public static final Form CSV = new Form("CSV", ".csv");

        /** A workbook with a sheet for each table. */
        public static final Form XLSX = new Form("XLSX", ".xlsx");

        /** A page that needs no other file and no network. */
        public static final Form HTML = new Form("HTML", ".html");

        private final String name;
        private final String extension;

        private Form(String name, String extension) {
            this.name = name;
            this.extension = extension;
        }

        /** {@return all forms of this release} */
        public static List<Form> values() {
            return List.of(TEXT, JSON, CSV, XLSX, HTML);
        }

        /**
         * {@return the form that a file's name asks for, in any case of letters and before any ".gz"}
         *
         * @param file the file, which need not exist
         * @since 1.2.0
         */
        public static Optional<Form> of(Path file) {
            return values().stream()
                    .filter(form -> form.extension.equals(FileNames.ending(file)))
                    .findFirst();
        }

        @Override
        public String toString() {
            return name;
        }
    }

    private final Reportable document;
    private final String title;
    private final String description;

    private Report(Reportable document, String title, String description) {
        this.document = document;
        this.title = title;
        this.description = description;
    }

    /**
     * {@return the report of one result}
     *
     * @param result the result, solved or not
     */
    public static Report of(NetworkResult result) {
        return of(result, List.of());
    }

    /**
     * {@return the report of one result, with the effects of its parameters}
     *
     * @param result the result, solved or not
     * @param sensitivities the sensitivities of the same model, in the order to show them
     */
    public static Report of(NetworkResult result, List<Sensitivity> sensitivities) {
        return of(result, sensitivities, List.of());
    }

    /**
     * {@return the report of one result, whose page also charts the solver's convergence}
     *
     * @param result the result, solved or not
     * @param sensitivities the sensitivities of the same model, or none
     * @param steps what the solver's listener heard
     * @since 1.2.0
     */
    public static Report of(NetworkResult result, List<Sensitivity> sensitivities, List<Progress> steps) {
        Objects.requireNonNull(result, "result");
        return new Report(new SolveDocument(result, List.copyOf(sensitivities), List.copyOf(steps)), "Equilibrium", "");
    }

    /**
     * {@return a report that sets cases beside a base} They may come from different models; entries are matched by name.
     *
     * @param base the result from which changes are counted; it is shown as "base"
     * @param cases the other results by their names, shown in the map's order. For several, give a {@link LinkedHashMap}:
     *     the order of {@code Map.of} changes between runs.
     * @throws InvalidInputException if there is no case, or one is named "base"
     */
    public static Report comparison(NetworkResult base, Map<String, NetworkResult> cases) {
        if (cases.isEmpty() || cases.containsKey(Comparison.BASE)) {
            throw new InvalidInputException("a comparison needs at least one case, and none may be named \"base\"");
        }
        Map<String, NetworkResult> all = new LinkedHashMap<>(Map.of(Comparison.BASE, base));
        all.putAll(cases);
        return comparison(all);
    }

    /**
     * {@return a report that sets cases beside the first, which keeps its name}
     *
     * @param cases the results by their names, in the map's order
     * @throws InvalidInputException if there are fewer than two
     * @since 1.2.0
     */
    public static Report comparison(Map<String, NetworkResult> cases) {
        if (cases.size() < 2) {
            throw new InvalidInputException("a comparison needs at least two cases");
        }
        return new Report(new Comparison(cases), "Comparison", "");
    }

    /**
     * {@return the report of a sweep}
     *
     * @param points the points of one sweep of one model, in their order
     * @throws InvalidInputException if there is no point
     */
    public static Report sweep(List<SweepPoint> points) {
        return new Report(new SweepDocument(SweepLog.of(points)), "Equilibria", "");
    }

    /**
     * {@return this report with another heading on its page}
     *
     * @param title plain text
     */
    public Report withTitle(String title) {
        return new Report(document, Objects.requireNonNull(title, "title"), description);
    }

    /**
     * {@return this report with a line under the heading of its page}
     *
     * @param description plain text, such as the model's description
     */
    public Report withDescription(String description) {
        return new Report(document, title, Objects.requireNonNull(description, "description"));
    }

    /**
     * Writes a file, whole or not at all, in the form that its name asks for. It is gzipped if ".gz" follows.
     *
     * @param file a name that ends in .txt, .json, .csv, .xlsx or .html, in any case of letters
     * @throws IOException if the file cannot be written
     * @throws InvalidInputException if the name has none of these endings
     */
    public void write(Path file) throws IOException {
        Form form = Form.of(file)
                .orElseThrow(() -> new InvalidInputException(
                        file + ": the name of a report must end in .txt, .json, .csv, .xlsx or .html"));
        AtomicFile.writeBytes(file, out -> write(form, out));
    }

    /**
     * Writes to a stream, and flushes it but leaves it open. Text is in UTF-8.
     *
     * @param form the form
     * @param out the stream
     * @throws IOException if the stream fails
     */
    public void write(Form form, OutputStream out) throws IOException {
        Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
        try {
            switch (form.extension) {
                case ".txt" -> text.write(text(true));
                case ".json" -> document.writeJson(text);
                case ".csv" -> document.writeCsv(text);
                case ".xlsx" -> XlsxOutput.write(document.tables(), out);
                case ".html" -> document.writeHtml(text, title, description);
                default -> throw new AssertionError(form);
            }
        } catch (UncheckedIOException failure) {
            throw Objects.requireNonNull(failure.getCause());
        }
        text.flush();
    }

    /** {@return the tables as the terminal shows them, with only the largest rows of the long ones} */
    @Override
    public String toString() {
        return text(false);
    }

    private String text(boolean whole) {
        StringWriter text = new StringWriter();
        document.print(new PrintWriter(text), whole);
        return text.toString();
    }
}
