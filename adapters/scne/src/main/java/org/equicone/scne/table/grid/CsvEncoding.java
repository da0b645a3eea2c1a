package org.equicone.scne.table.grid;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.equicone.io.ByteInput;
import org.equicone.io.TextInput;

/**
 * Tells Unicode from Windows-1252, in which Excel saves "CSV" in western countries. A file in another code page, or in a
 * mixture, is opened as strict UTF-8, whose reader refuses it and names the line.
 */
final class CsvEncoding {
    /** The most bytes in a CSV file, after decompression. */
    static final long MAX_BYTES = 2L << 30;

    /** Western text has at most this many bytes above 127 in a row; Cyrillic, Greek and Asian text has whole words. */
    private static final int LONGEST_WESTERN_RUN = 3;

    /** Enough of a run of bytes above 127 to judge it; a multiple of every length of a character in UTF-8. */
    private static final int JUDGED_BYTES = 12;

    private final Path file;
    private final Charset western = Charset.forName("windows-1252");
    private boolean legacyBytes;
    private boolean notWestern;

    CsvEncoding(Path file) throws IOException {
        this.file = file;
        try (InputStream raw = ByteInput.raw(file);
                InputStream in = ByteInput.open(raw)) {
            survey(in);
        }
    }

    boolean isWindows1252() {
        return legacyBytes && !notWestern;
    }

    Reader open() throws IOException {
        return isWindows1252()
                ? new InputStreamReader(ByteInput.open(ByteInput.raw(file)), western)
                : TextInput.openStrict(file);
    }

    private void survey(InputStream in) throws IOException {
        byte[] buffer = new byte[1 << 16];
        ByteArrayOutputStream run = new ByteArrayOutputStream();
        int runLength = 0;
        long size = 0;
        for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
            for (int k = 0; k < count; k++) {
                if (buffer[k] < 0 && runLength < JUDGED_BYTES) {
                    run.write(buffer[k]);
                    runLength++;
                } else if (buffer[k] >= 0 && runLength > 0) {
                    judge(run.toByteArray());
                    run.reset();
                    runLength = 0;
                }
                notWestern |= buffer[k] == 0; // UTF-16 or UTF-32
            }
            size += count;
            if (size > MAX_BYTES) {
                throw new IOException("it is larger than " + (MAX_BYTES >> 30) + " GiB, the limit for a table");
            }
        }
        if (runLength > 0) {
            judge(run.toByteArray());
        }
    }

    /** Judges a run of bytes above 127. */
    private void judge(byte[] run) {
        if (new String(run, StandardCharsets.UTF_8).indexOf('\ufffd') < 0) {
            notWestern = true;
            return;
        }
        legacyBytes = true;
        String text = new String(run, western);
        // Windows-1252 leaves five bytes undefined, and its ƒ and ˆ are lead bytes of Shift JIS.
        notWestern |=
                run.length > LONGEST_WESTERN_RUN || text.contains("\ufffd") || text.contains("ƒ") || text.contains("ˆ");
    }
}
