package org.equicone.cbf;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import org.equicone.api.InvalidInputException;
import org.junit.jupiter.api.Test;

/** A mutated file is either refused in one line with its place, or gives programs that survive being written. */
class FuzzTest {
    private static final List<String> WORDS = List.of(
            "0",
            "1",
            "2",
            "-1",
            "8",
            "2147483646",
            "2147483648",
            "1e308",
            "1e309",
            "-0",
            "NaN",
            "",
            "#",
            "\0",
            "é",
            "Q",
            "QR",
            "L-",
            "EXP",
            "VAR",
            "CON",
            "INT",
            "CHANGE",
            "PSDVAR",
            "ACOORD",
            "OBJBCOORD",
            "1 1",
            "\r");

    @Test
    void mutatedLinesAndFields() throws IOException {
        Random random = new Random(5);
        int accepted = 0;
        for (int run = 0; run < 20_000; run++) {
            List<String> lines = new ArrayList<>(List.of(Texts.FULL.split(";", -1)));
            for (int edit = random.nextInt(3); edit >= 0; edit--) {
                mutate(lines, random);
            }
            accepted += isAccepted(String.join("\n", lines).getBytes(UTF_8)) ? 1 : 0;
        }
        assertThat(accepted).isBetween(200, 10_000);
    }

    @Test
    void mutatedBytes() throws IOException {
        Random random = new Random(6);
        byte[] plain = Texts.lines(Texts.FULL).getBytes(UTF_8);
        int accepted = 0;
        for (int run = 0; run < 10_000; run++) {
            byte[] bytes = Arrays.copyOf(plain, run % 4 == 0 ? 1 + random.nextInt(plain.length) : plain.length);
            bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(256);
            accepted += isAccepted(bytes) ? 1 : 0;
        }
        assertThat(accepted).isBetween(20, 5_000);
    }

    @Test
    void damagedGzipIsNeverMisread() throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(Texts.lines(Texts.FULL).getBytes(UTF_8));
        }
        for (int bit = 0; bit < 8 * packed.size(); bit++) {
            byte[] bytes = packed.toByteArray();
            bytes[bit / 8] ^= (byte) (1 << (bit % 8));
            try {
                Texts.assertSame(Texts.read(bytes), Texts.read(Texts.FULL));
            } catch (IOException | InvalidInputException refusal) {
                assertThat(refusal).hasMessageStartingWith("t.cbf");
            }
        }
    }

    private static void mutate(List<String> lines, Random random) {
        int at = random.nextInt(lines.size());
        String word = WORDS.get(random.nextInt(WORDS.size()));
        switch (random.nextInt(6)) {
            case 0 -> lines.remove(at);
            case 1 -> lines.add(at, lines.get(random.nextInt(lines.size())));
            case 2 -> Collections.swap(lines, at, random.nextInt(lines.size()));
            case 3 -> lines.add(at, word);
            default -> {
                String[] fields = lines.get(at).split(" ", -1);
                fields[random.nextInt(fields.length)] = word;
                lines.set(at, String.join(" ", fields));
            }
        }
    }

    private static boolean isAccepted(byte[] bytes) throws IOException {
        List<CbfInstance> instances;
        try {
            instances = Texts.read(bytes);
        } catch (InvalidInputException refusal) {
            assertThat(refusal.getMessage()).matches("t\\.cbf, line [1-9]\\d*: [ -~]{10,400}");
            return false;
        }
        Texts.assertSame(Texts.read(Texts.write(instances)), instances);
        return true;
    }
}
