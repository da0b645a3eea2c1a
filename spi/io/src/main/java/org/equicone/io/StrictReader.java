package org.equicone.io;

import java.io.IOException;
import java.io.Reader;
import java.nio.charset.Charset;

/** Stops at the first bytes that could not be decoded, and names their line. */
final class StrictReader extends Reader {
    /** What the decoder puts for such bytes: a noncharacter, which no text holds. */
    static final char BAD_BYTES = 0xffff;

    private final Reader text;
    private final Charset charset;
    private long line = 1;
    private char last;

    StrictReader(Reader text, Charset charset) {
        this.text = text;
        this.charset = charset;
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        int count = text.read(buffer, offset, length);
        for (int k = offset; k < offset + count; k++) {
            char c = buffer[k];
            if (c == BAD_BYTES) {
                throw new IOException("line " + line + " is not valid " + charset
                        + "; the file is cut short or in a legacy code page, such as Windows-1252 or Shift JIS."
                        + " Save it as UTF-8");
            } else if (c == '\r' || (c == '\n' && last != '\r')) {
                line++;
            }
            last = c;
        }
        return count;
    }

    @Override
    public void close() throws IOException {
        text.close();
    }
}
