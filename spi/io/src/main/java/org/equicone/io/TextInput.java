package org.equicone.io;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;

/**
 * Opens bytes as text, whatever their compression and their Unicode encoding, within the limits of {@link ByteInput}.
 * {@link FileErrors#reason} puts any failure into words.
 */
public final class TextInput {
    private TextInput() {}

    /** Text from plain or gzipped UTF-8, UTF-16 or UTF-32, without its byte-order mark; bad bytes become U+FFFD. */
    public static Reader open(InputStream bytes) throws IOException {
        BufferedInputStream in = ByteInput.open(bytes);
        return new InputStreamReader(in, encoding(in));
    }

    /** The text of a file, as {@link #open(InputStream)} gives it. */
    public static Reader open(Path file) throws IOException {
        return open(file, false);
    }

    /** Text in which every character counts, so that bytes in a legacy code page are an error that names their line. */
    public static Reader openStrict(InputStream bytes) throws IOException {
        BufferedInputStream in = ByteInput.open(bytes);
        Charset charset = encoding(in);
        var decoder = charset.newDecoder()
                .onMalformedInput(CodingErrorAction.REPLACE)
                .onUnmappableCharacter(CodingErrorAction.REPLACE)
                .replaceWith(String.valueOf(StrictReader.BAD_BYTES));
        return new StrictReader(new InputStreamReader(in, decoder), charset);
    }

    /** The text of a file, as {@link #openStrict(InputStream)} gives it. */
    public static Reader openStrict(Path file) throws IOException {
        return open(file, true);
    }

    /**
     * Text in which names only have to be told apart. Bytes in a legacy code page are read as Latin-1, so that two names
     * that differ in such bytes stay different.
     */
    public static Reader openLenient(InputStream bytes) throws IOException {
        BufferedInputStream in = ByteInput.open(bytes);
        Charset charset = encoding(in);
        return charset.equals(StandardCharsets.UTF_8)
                ? new InputStreamReader(in, new Latin1Fallback())
                : new InputStreamReader(in, charset);
    }

    private static Reader open(Path file, boolean strict) throws IOException {
        InputStream bytes = ByteInput.raw(file);
        try {
            return strict ? openStrict(bytes) : open(bytes);
        } catch (IOException failure) {
            bytes.close();
            throw failure;
        }
    }

    /** Skips the byte-order mark. Without one, the zero bytes of a first character in ASCII tell the encoding. */
    private static Charset encoding(BufferedInputStream in) throws IOException {
        byte[] head = ByteInput.peek(in, 4);
        Charset charset = StandardCharsets.UTF_8;
        if (ByteInput.startsWith(head, 0, 0) && head.length == 4 && head[3] != 0) {
            charset = Charset.forName("UTF-32BE");
        } else if (head.length == 4 && head[0] != 0 && head[2] == 0 && head[3] == 0) {
            charset = Charset.forName("UTF-32LE");
        } else if (ByteInput.startsWith(head, 0xff, 0xfe) || (head.length > 1 && head[0] != 0 && head[1] == 0)) {
            charset = StandardCharsets.UTF_16LE;
        } else if (ByteInput.startsWith(head, 0xfe, 0xff) || (head.length > 1 && head[0] == 0 && head[1] != 0)) {
            charset = StandardCharsets.UTF_16BE;
        }
        byte[] mark = "\ufeff".getBytes(charset);
        // A tool that adds a mark without looking leaves two.
        for (int marks = 0; marks < 2 && Arrays.equals(ByteInput.peek(in, mark.length), mark); marks++) {
            in.skipNBytes(mark.length);
        }
        return charset;
    }
}
