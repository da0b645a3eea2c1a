package org.equicone.scne.table.grid;

import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.ToIntFunction;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.equicone.api.InvalidInputException;
import org.equicone.io.FileErrors;
import org.equicone.io.Messages;
import org.jspecify.annotations.Nullable;

/** A CSV file, whose encoding and separator are found from its content. */
public final class CsvGrid implements Grid {
    /** The most characters in a row. It also stops a quotation mark that is never closed from filling the heap. */
    static final int MAX_ROW_LENGTH = 1 << 20;

    /** In the order of preference. */
    private static final String SEPARATORS = ",;\t|";

    /** How much of the beginning is searched for the header. */
    private static final int SAMPLE_LENGTH = 1 << 16;

    private static final int SAMPLE_LINES = 200;

    private final Path file;
    private final CsvEncoding encoding;
    private final char separator;

    /**
     * Opens a file. Its separator is the one that makes a line look most like the header.
     *
     * @param headerScore how much a row looks like the header; 0 for not at all
     */
    public CsvGrid(Path file, ToIntFunction<GridRow> headerScore, List<String> warnings) throws IOException {
        this.file = file;
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw new InvalidInputException(file + ": a table must be a file, and not a folder, a pipe or a device");
        }
        try {
            encoding = new CsvEncoding(file);
            separator = findSeparator(headerScore);
        } catch (IOException failure) {
            if (!Files.isReadable(file)) {
                throw failure;
            }
            throw unreadable(failure);
        }
        if (encoding.isWindows1252()) {
            warnOfCodePage(warnings);
        }
    }

    @Override
    public String name() {
        return file.toString();
    }

    @Override
    public char separator() {
        return separator;
    }

    @Override
    public RowStream open() throws IOException {
        return new Records(new RowLengthGuard(encoding.open()));
    }

    private char findSeparator(ToIntFunction<GridRow> headerScore) throws IOException {
        char[] sample = new char[SAMPLE_LENGTH];
        int length = 0;
        try (Reader in = encoding.open()) {
            for (int count = 0; count >= 0 && length < sample.length; ) {
                count = in.read(sample, length, sample.length - length);
                length += Math.max(count, 0);
            }
        }
        String[] lines = new String(sample, 0, length).replace("\"", "").split("[\r\n]+", SAMPLE_LINES);
        char best = SEPARATORS.charAt(0);
        int bestScore = 0;
        for (int line = 0; line < Math.min(lines.length, SAMPLE_LINES - 1) && bestScore == 0; line++) {
            for (int k = 0; k < SEPARATORS.length(); k++) {
                GridRow row = row(line, lines[line].split("\\" + SEPARATORS.charAt(k), -1));
                int score = row.isBlank() ? 0 : headerScore.applyAsInt(row);
                if (score > bestScore) {
                    bestScore = score;
                    best = SEPARATORS.charAt(k);
                }
            }
        }
        return best;
    }

    /** Other code pages for Latin letters cannot be told from Windows-1252, so the user is shown a word to check. */
    private void warnOfCodePage(List<String> warnings) throws IOException {
        try (RowStream rows = open()) {
            for (GridRow row = rows.next(); row != null; row = rows.next()) {
                for (int column = 0; column < row.cells().size(); column++) {
                    String text = row.cell(column).text();
                    if (text.chars().anyMatch(c -> c > 127 && Character.getType(c) != Character.CURRENCY_SYMBOL)) {
                        warnings.add(place(row.number(), column) + ": the file is not in UTF-8, and was read as"
                                + " Windows-1252, which gives " + Messages.quote(text)
                                + " here. If that is wrong, save it as \"CSV UTF-8\".");
                        return;
                    }
                }
            }
        }
    }

    private static GridRow row(int number, String[] texts) {
        List<GridCell> cells = new ArrayList<>(texts.length);
        for (String text : texts) {
            cells.add(GridCell.typed(text));
        }
        return new GridRow(number, cells, false);
    }

    private InvalidInputException unreadable(IOException failure) {
        String reason = FileErrors.reason(failure);
        if (reason.contains("zip data, and only gzip")) {
            reason = "it is a workbook or another zip file, and a list must be a CSV file;"
                    + " save the sheet as CSV, or keep the whole model in the workbook";
        }
        return new InvalidInputException(file + ": " + reason, failure);
    }

    private final class Records implements RowStream {
        private final RowLengthGuard text;
        private final Iterator<CSVRecord> records;
        private int number;

        Records(RowLengthGuard text) throws IOException {
            this.text = text;
            // Empty lines count, so that a row has the number that a spreadsheet shows.
            CSVFormat format = CSVFormat.DEFAULT
                    .builder()
                    .setDelimiter(separator)
                    .setIgnoreEmptyLines(false)
                    .setIgnoreSurroundingSpaces(true)
                    .get();
            records = CSVParser.parse(text, format).iterator();
        }

        @Override
        public @Nullable GridRow next() {
            number++;
            text.length = 0;
            try {
                return records.hasNext() ? row(number, records.next().values()) : null;
            } catch (UncheckedIOException failure) {
                IOException cause = Objects.requireNonNull(failure.getCause());
                if (text.length > MAX_ROW_LENGTH) {
                    throw new InvalidInputException(
                            place(number) + ": the row has more than " + MAX_ROW_LENGTH
                                    + " characters, the limit; is a quotation mark never closed?",
                            cause);
                } else if (cause instanceof CSVException) {
                    throw new InvalidInputException(
                            place(number) + ": a cell begins with a quotation mark, but does not end with one;"
                                    + " within such a cell, write the mark twice",
                            cause);
                }
                throw unreadable(cause);
            }
        }

        @Override
        public void close() throws IOException {
            text.close();
        }
    }

    /** Counts the characters that the parser takes for one row. */
    private static final class RowLengthGuard extends FilterReader {
        int length;

        RowLengthGuard(Reader in) {
            super(in);
        }

        @Override
        public int read(char[] buffer, int offset, int wanted) throws IOException {
            if (length > MAX_ROW_LENGTH) {
                throw new IOException("the row is too long");
            }
            int count = super.read(buffer, offset, wanted);
            length += Math.max(count, 0);
            return count;
        }
    }
}
