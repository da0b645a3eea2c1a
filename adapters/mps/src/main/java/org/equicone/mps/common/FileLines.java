package org.equicone.mps.common;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.text.Normalizer;
import org.jspecify.annotations.Nullable;

/**
 * The numbered lines of a file, without the differences that nobody sees: every kind of space is a plain one, and an
 * accented letter has one spelling. Otherwise two names that look alike would be two variables.
 */
public final class FileLines {
    private final BufferedReader in;
    private int number;

    public FileLines(Reader text) {
        in = new BufferedReader(text);
    }

    /** The next line, or null at the end. */
    public @Nullable String next() throws IOException {
        String line = in.readLine();
        if (line == null) {
            return null;
        }
        number++;
        for (int at = 0; at < line.length(); at++) {
            if (line.charAt(at) > '~') {
                return Normalizer.normalize(line, Normalizer.Form.NFC)
                        .replaceAll("\\p{Z}", " ")
                        .replaceAll("[\\u200b\\u2060\\ufeff]", "");
            }
        }
        return line;
    }

    /** The number of the last line read, or 1 in an empty file. */
    public int number() {
        return Math.max(1, number);
    }
}
