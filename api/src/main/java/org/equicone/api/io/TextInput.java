package org.equicone.api.io;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.zip.GZIPInputStream;

/** Opens bytes as text, whatever their compression and their Unicode encoding. */
public final class TextInput {
    private static final int BUFFER = 1 << 16;

    private TextInput() {}

    /** Text from plain or gzipped bytes in UTF-8 or UTF-16, without its byte-order mark; bad bytes become U+FFFD. */
    public static Reader open(InputStream bytes) throws IOException {
        InputStream in = new BufferedInputStream(bytes, BUFFER);
        if (firstTwo(in) == 0x1f8b) {
            in = new BufferedInputStream(new GZIPInputStream(in, BUFFER), BUFFER);
        }
        int first = firstTwo(in);
        Charset charset = StandardCharsets.UTF_8;
        if (first == 0xfffe || (first > 0 && (first & 0xff) == 0)) {
            charset = StandardCharsets.UTF_16LE;
        } else if (first == 0xfeff || (first > 0 && first < 0x100)) {
            charset = StandardCharsets.UTF_16BE;
        }
        in.skipNBytes(first == 0xefbb ? 3 : first == 0xfffe || first == 0xfeff ? 2 : 0);
        return new InputStreamReader(in, charset);
    }

    private static int firstTwo(InputStream in) throws IOException {
        in.mark(2);
        int high = in.read();
        int low = in.read();
        in.reset();
        return low < 0 ? -1 : high << 8 | low;
    }
}
