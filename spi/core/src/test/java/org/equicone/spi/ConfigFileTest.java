package org.equicone.spi;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import org.equicone.api.InvalidInputException;
import org.equicone.api.Settings;
import org.equicone.api.Solver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConfigFileTest {
    private static final String CLEAN =
            "{\n  \"solver\": \"general\",\n  \"tolerance\": 1.5e-9,\n  \"strategy\": \"classic\",\n  \"threads\": 2\n}\n";

    private static List<Setting> read(byte[] bytes) {
        return ConfigFile.read("c.json", new ByteArrayInputStream(bytes));
    }

    private static byte[] gzip(byte[] bytes) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(bytes);
        }
        return packed.toByteArray();
    }

    @Test
    void eachSettingHasItsLine() {
        assertThat(read(CLEAN.getBytes(UTF_8)))
                .hasSize(4)
                .contains(new Setting(Setting.Source.FILE, "c.json, line 3", "tolerance", "1.5e-9"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void ordinaryVariationsReadAsTheCleanFile(String encoding) throws IOException {
        List<Setting> clean = read(CLEAN.getBytes(UTF_8));
        for (String text : List.of(
                CLEAN,
                "\ufeff" + CLEAN,
                CLEAN.replace("\n", "\r\n"),
                CLEAN.replace('\n', '\r'),
                CLEAN.replace(' ', '\t'))) {
            byte[] bytes = text.getBytes(Charset.forName(encoding));
            assertThat(read(bytes)).isEqualTo(clean);
            assertThat(read(gzip(bytes))).isEqualTo(clean);
        }
    }

    @Test
    void theLocaleChangesNothing() {
        Locale before = Locale.getDefault();
        try {
            Locale.setDefault(Locale.forLanguageTag("tr-TR"));
            Settings settings = solver("{\"TIME_LIMIT\": 1.5}".getBytes(UTF_8)).settings();
            assertThat(settings.timeLimit()).contains(Duration.ofMillis(1500));
        } finally {
            Locale.setDefault(before);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "` ` | the file is empty",
                "[1] | line 1: expected a JSON object",
                "{~\"a\": 1,~\"a\": 2} | line 3: \"a\" is set twice",
                "{\"timeLimit\": 1, \"time-limit\": 2} | is set twice",
                "{\"a\": 1}~{} | text after the closing brace",
                "{\"a\": 1} x | text after the closing brace",
                "{~\"a\": null} | line 2: \"a\" must be a string, a number, true or false",
                "{\"a\": {\"b\": 1}} | must be a string",
                "{~~\"a\": 1,5~} | line 3: not valid JSON",
                "{\"a\": 1,5} | decimal point",
                "{\"a\": 1,~} | no comma may follow",
                "{~// note~} | JSON has no comments",
                "{'a': 1} | double quotes",
                "{~\"a\": 1 | line 2: not valid JSON",
                "{\"a\": | ends before its closing brace",
                "solver=fb | expected the form"
            })
    void aFaultNamesItsLineAndCause(String text, String message) {
        assertThatThrownBy(() -> read(text.replace('~', '\n').getBytes(UTF_8)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageStartingWith("c.json")
                .hasMessageContaining(message);
    }

    @Test
    void sizeNestingAndDecompressionAreLimited() throws IOException {
        byte[] bomb = gzip(" ".repeat(8 * ConfigFile.LONGEST).getBytes(UTF_8));
        assertThatThrownBy(() -> read(bomb)).hasMessageContaining("at most 1048576 characters");
        assertThatThrownBy(() -> read(("{\"a\":" + "[".repeat(500_000)).getBytes(UTF_8)))
                .isInstanceOf(InvalidInputException.class);
        assertThatThrownBy(() -> solver(("{\"threads\":" + "9".repeat(500_000) + "}").getBytes(UTF_8)))
                .isInstanceOf(InvalidInputException.class)
                .satisfies(e -> assertThat(e.getMessage()).hasSizeLessThan(300));
    }

    @Test
    void everyTruncationIsRefused() throws IOException {
        for (byte[] whole : List.of(CLEAN.strip().getBytes(UTF_8), gzip(CLEAN.getBytes(UTF_8)))) {
            for (int length = 0; length < whole.length; length++) {
                byte[] cut = Arrays.copyOf(whole, length);
                assertThatThrownBy(() -> read(cut)).isInstanceOf(InvalidInputException.class);
            }
        }
    }

    @Test
    void aMutatedFileGivesSoundSettingsOrOneLineThatNamesIt() throws IOException {
        Random random = new Random(5);
        List<byte[]> seeds =
                List.of(CLEAN.getBytes(UTF_8), CLEAN.getBytes(Charset.forName("UTF-16")), gzip(CLEAN.getBytes(UTF_8)));
        int accepted = 0;
        for (int round = 0; round < 5000; round++) {
            byte[] bytes = seeds.get(Math.max(0, round % 8 - 5));
            for (int k = random.nextInt(3); k >= 0; k--) {
                bytes = mutated(bytes, random);
            }
            try {
                assertThat(solver(bytes).settings().tolerance()).isPositive().isFinite();
                accepted++;
            } catch (InvalidInputException refusal) {
                assertThat(refusal.getMessage())
                        .startsWith("c.json")
                        .hasLineCount(1)
                        .hasSizeLessThan(400);
            }
        }
        assertThat(accepted).isBetween(50, 2500);
    }

    /** Replaces up to two bytes by up to three, which are random or from JSON's own alphabet. */
    private static byte[] mutated(byte[] bytes, Random random) {
        byte[] alphabet = "{}[]\",:\\ \n0123456789.-+eEutn".getBytes(UTF_8);
        int from = random.nextInt(bytes.length);
        int to = Math.min(bytes.length, from + random.nextInt(3));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.write(bytes, 0, from);
        for (int k = random.nextInt(4); k > 0; k--) {
            out.write(random.nextInt(4) == 0 ? random.nextInt(256) : alphabet[random.nextInt(alphabet.length)]);
        }
        out.write(bytes, to, bytes.length - to);
        return out.toByteArray();
    }

    private static Solver solver(byte[] file) {
        return SettingResolution.solver(List.of(new InstalledProvider(new Fakes.General(), "a test")), read(file));
    }
}
