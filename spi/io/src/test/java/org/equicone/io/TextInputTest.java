package org.equicone.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextInputTest {
    private static final String TEXT = "{\"name\": \"東京 Köln 😀\"}\r\n";

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void everyEncodingGivesTheSameText(String encoding) throws IOException {
        for (String mark : new String[] {"", "\ufeff", "\ufeff\ufeff"}) {
            byte[] bytes = (mark + TEXT).getBytes(Charset.forName(encoding));
            assertThat(lenient(bytes)).isEqualTo(TEXT);
            assertThat(strict(gzip(bytes))).isEqualTo(TEXT);
            assertThat(lenient(gzip(gzip(bytes)))).isEqualTo(TEXT);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "1", "12", "123", "\ufefb"})
    void shortTextsSurvive(String text) throws IOException {
        assertThat(strict(text.getBytes(UTF_8))).isEqualTo(text);
    }

    @Test
    void joinedGzipMembersAreAllRead() throws IOException {
        ByteArrayOutputStream joined = new ByteArrayOutputStream();
        joined.writeBytes(gzip("one ".getBytes(UTF_8)));
        joined.writeBytes(gzip("two".getBytes(UTF_8)));
        assertThat(lenient(joined.toByteArray())).isEqualTo("one two");
    }

    @Test
    void aLegacyCodePageIsNamedWithItsLine() throws IOException {
        byte[] bytes = "a\r\nb\rc\nKöln".getBytes(ISO_8859_1);
        assertThat(lenient(bytes)).endsWith("K\ufffdln");
        assertThatIOException().isThrownBy(() -> strict(bytes)).withMessageContainingAll("line 4", "code page");
    }

    @Test
    void gzipCutAnywhereIsCalledTruncated() throws IOException {
        byte[] whole = gzip(TEXT.getBytes(UTF_8));
        for (int length = 2; length < whole.length; length++) {
            byte[] cut = Arrays.copyOf(whole, length);
            assertThatIOException().isThrownBy(() -> lenient(cut)).withMessageContaining("truncated");
        }
    }

    @Test
    void aWrongChecksumIsCalledDamage() throws IOException {
        byte[] bytes = gzip(TEXT.getBytes(UTF_8));
        bytes[bytes.length - 6] ^= 1;
        assertThatIOException().isThrownBy(() -> lenient(bytes)).withMessageContaining("damaged");
    }

    @Test
    void growthAndLayersAreLimited() throws IOException {
        byte[] member = gzip(new byte[1 << 22]);
        ByteArrayOutputStream members = new ByteArrayOutputStream();
        for (long size = 0; size < 2 * ByteInput.FREE_GROWTH; size += 1 << 22) {
            members.writeBytes(member);
        }
        assertThatIOException()
                .isThrownBy(() -> ByteInput.open(new ByteArrayInputStream(members.toByteArray()))
                        .transferTo(OutputStream.nullOutputStream()))
                .withMessageContaining("200 times");
        assertThatIOException().isThrownBy(() -> lenient(gzip(gzip(member)))).withMessageContaining("gzipped more");
    }

    @ParameterizedTest
    @CsvSource({"504b0304,zip", "425a6839,bzip2", "fd377a58,xz", "28b52ffd,Zstandard", "377abcaf,7-Zip"})
    void otherArchivesAreNamed(String signature, String name) {
        assertThatIOException()
                .isThrownBy(() -> lenient(HexFormat.of().parseHex(signature)))
                .withMessageContaining(name);
    }

    @Test
    void missingFilesAndFoldersAreExplained(@TempDir Path folder) {
        Path missing = folder.resolve("missing");
        assertThatIOException()
                .isThrownBy(() -> TextInput.open(missing).close())
                .satisfies(failure -> assertThat(FileErrors.describe(failure)).isEqualTo(missing + ": no such file"));
        assertThatIOException()
                .isThrownBy(() -> TextInput.openStrict(folder).close())
                .withMessageContaining("is a folder");
    }

    private static String lenient(byte[] bytes) throws IOException {
        return text(TextInput.open(new ByteArrayInputStream(bytes)));
    }

    private static String strict(byte[] bytes) throws IOException {
        return text(TextInput.openStrict(new ByteArrayInputStream(bytes)));
    }

    private static String text(Reader reader) throws IOException {
        try (reader) {
            StringWriter text = new StringWriter();
            reader.transferTo(text);
            return text.toString();
        }
    }

    private static byte[] gzip(byte[] bytes) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(bytes);
        }
        return packed.toByteArray();
    }
}
