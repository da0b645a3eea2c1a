package org.equicone.cbf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.equicone.cbf.Texts.FULL;
import static org.equicone.cbf.Texts.assertSame;
import static org.equicone.cbf.Texts.read;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.equicone.api.ConicProgram;
import org.equicone.api.InvalidInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CbfReaderTest {
    /** Ten lines, with two variables and two rows. */
    private static final String HEAD = "VER;1;OBJSENSE;MIN;VAR;2 1;F 2;CON;2 1;L+ 2;";

    @Test
    void variableConesFollowTheRowsAndNonpositiveRowsAreNegated() throws IOException {
        CbfInstance instance = read(FULL).get(0);
        ConicProgram program = instance.program();
        assertThat(List.of(instance.variables(), instance.constraints())).containsExactly(9, 8);
        assertThat(instance.integerVariables()).containsExactly(1);
        assertThat(program.maximizes()).isTrue();
        assertThat(program.cones())
                .hasToString("nonnegative(1) x free(1) x nonnegative(1) x zero(1) x second-order(2) x rotated(2)"
                        + " x nonnegative(2) x zero(1) x second-order(2) x rotated(3)");
        assertThat(program.c()).containsExactly(2e-3, 0, 0, 0, 0, 0, 0, 0, -1.5);
        assertThat(program.c0()).isEqualTo(7);
        assertThat(program.b()).containsExactly(-5, 0, 0, 0, 6, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0);
        assertThat(program.a().times(new double[] {1, 2, 3, 4, 5, 6, 7, 8, 10}))
                .containsExactly(9, 0, 0, 0, 0, 0, 0, 1, 2, -3, 4, 5, 6, 7, 8, 10);
        assertThat(program.conditionName(7)).isEqualTo("CON row 7");
        assertThat(program.conditionName(8)).isEqualTo("VAR cone of x[1]");
    }

    @Test
    void changesAccumulateOnOnePattern() throws IOException {
        List<ConicProgram> programs =
                read(FULL).stream().map(CbfInstance::program).toList();
        assertThat(programs).extracting(p -> p.a().get(0, 0)).containsExactly(-3.0, 0.0, -2.0);
        assertThat(programs).extracting(p -> p.a().get(3, 3)).containsExactly(0.0, 9.0, 9.0);
        assertThat(programs).extracting(ConicProgram::c0).containsExactly(7.0, 8.0, 8.0);
        assertThat(programs).extracting(p -> p.b()[0]).containsExactly(-5.0, -5.0, 1.0);
        assertThat(programs)
                .extracting(p -> p.a().pattern())
                .containsOnly(programs.get(0).a().pattern());
    }

    @Test
    void filesAsPeopleSaveThemReadTheSame() throws IOException {
        List<CbfInstance> clean = read(FULL);
        for (String end : List.of("\r\n", "\r", " \t\n\n", " # Größe\n", "\n  # " + "long ".repeat(5000) + "\n\t")) {
            assertSame(read(FULL.replace(";", end)), clean);
        }
        assertSame(read("\ufeff" + FULL.replace(" ", "\t") + ";\u001a"), clean);
        assertSame(read(FULL.replace(" ", "\u00a0")), clean);
        assertSame(read(Texts.lines(FULL).getBytes(UTF_16)), clean);
        assertSame(read(Texts.lines("# Größe;" + FULL).getBytes(ISO_8859_1)), clean);
    }

    @Test
    void structureMayFollowDataAndCountsMayBeZero() throws IOException {
        assertSame(
                read("VER;2;ACOORD;1;1 0 4;PSDVAR;0;PSDCON;0;HCOORD;0;POWCONES;0 0;INT;0;BCOORD;0;"
                        + "CON;2 2;L+ 2;L= 0;VAR;2 1;F 2;OBJSENSE;MIN"),
                read(HEAD + "ACOORD;1;1 0 4"));
        assertThat(read("VER;4;OBJSENSE;MIN;VAR;1 1;F 1;CON;0 0")
                        .get(0)
                        .program()
                        .b())
                .isEmpty();
    }

    @Test
    void integersAreRefusedUnlessRelaxed() {
        byte[] bytes = Texts.lines(FULL).getBytes(UTF_8);
        assertThatExceptionOfType(InvalidInputException.class)
                .isThrownBy(() -> CbfReader.create().read(new ByteArrayInputStream(bytes), "t.cbf"))
                .withMessageContainingAll("t.cbf, line 13: INT", "--relax-integers");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            `# comment`                                   | 1  | empty
            OBJSENSE;MIN                                  | 1  | begins with VER
            VER 1                                         | 1  | alone on its line
            VER;5                                         | 2  | VER 5 is not supported
            VER;1;VAR;1 1;F 1                             | 5  | without OBJSENSE
            VER;1;OBJSENSE;MIN                            | 4  | without VAR
            VER;1;OBJSENSE;MINIMIZE                       | 4  | MIN or MAX
            VER;1;VAR;3 1;F 2                             | 4  | add up to 2
            VER;1;VAR;3                                   | 4  | the total size and the number of cones
            VER;1;VAR;1 1;QR 1                            | 5  | at least 2
            VER;1;VAR;0 1;Q 0                             | 5  | at least 1
            VER;1;VAR;2 2;F 1;CON                         | 6  | must have 2 entries, but CON comes after 1
            VER;1;VAR;1 1;F 1;F 1                         | 6  | more lines than it declares
            VER;2;VAR;4 1;EXP 4                           | 5  | EXP needs a size of 3
            VER;3;VAR;3 1;POW 3                           | 5  | "POW" is not supported
            VER;3;VAR;3 1;@:POW 3                         | 5  | the index of the power cone
            VER;3;OBJSENSE;MIN;VAR;3 1;@0:POW* 3          | 7  | POW*CONES declares 0
            VER;3;POWCONES;1 2;2;1;1;OBJSENSE;MIN;VAR;1 1;@0:POW 1 | 12 | size of at least 2
            VER;3;POW*CONES;1 2                           | 4  | truncated
            VER;3;POWCONES;1 3;2;1;1                      | 4  | declares 3 weights, but its cones have 2
            VER;3;POWCONES;1 2;2;1;0                      | 7  | weights must be positive
            VER;3;POWCONES;1 0;0                          | 5  | at least one weight
            VER;4;VAR;3 1;SVECPSD 3                       | 5  | "SVECPSD" is not supported: Equicone has no semidefinite
            VER;1;PSDVAR;1;3                              | 3  | PSDVAR is not supported
            VER;1;OBJSENSE;MIN;VAR;900000000 1;F 900000000 | 5 | GiB of memory
            VER;1;VAR;99999999999999999999 1              | 4  | above the limit
            VER;1;VAR;2 2000000000;F 1                    | 5  | truncated
            $DCOORD;2                                     | 11 | DCOORD is not supported
            $acoord                                       | 11 | in capitals
            $QCOORD                                       | 11 | unknown keyword "QCOORD"
            $ACOORD                                       | 11 | truncated
            $ACOORD;2000000000;0 0 1                      | 13 | before entry 2 of 2000000000
            $ACOORD;-1                                    | 12 | whole number
            $ACOORD;1;0 0 1;1 1 1                         | 14 | ACOORD of line 11 has more lines
            $ACOORD;1;0 0                                 | 13 | a row, a variable and a value
            $ACOORD;1;0,0,1                               | 13 | parted by spaces
            $ACOORD;1;0 0 1 000                           | 13 | a row, a variable and a value
            $ACOORD;1;0.0 0 1                             | 13 | whole number
            $ACOORD;1;2 0 1                               | 13 | no row 2
            $ACOORD;1;0 2 1                               | 13 | no variable 2
            $ACOORD;3;1 0 1;0 0 1;1 0 1                   | 15 | position 1 0 a second value, after line 13
            $BCOORD;2;1 0;1 0                             | 14 | a second value
            $OBJACOORD;1;2 1                              | 13 | no variable 2
            $INT;1;2                                      | 13 | no variable 2
            $BCOORD;1;0 1,5                               | 13 | decimal point
            $BCOORD;1;0 1e999                             | 13 | too large
            $BCOORD;1;0 −1                                | 13 | <U+2212>
            $BCOORD;0;BCOORD;0                            | 13 | second time, after line 11
            $OBJBCOORD;BCOORD                             | 12 | BCOORD comes after 0
            $CHANGE;OBJSENSE;MAX                          | 12 | data alone
            $CHANGE;BCOORD;2;0 1;0 2                      | 15 | a second value
            """)
    void mistakesAreNamedWithTheirLine(String text, int line, String cause) {
        for (String end : List.of("\n", "\r\n", "\r")) {
            assertThatExceptionOfType(InvalidInputException.class)
                    .isThrownBy(() -> read(text.replace("$", HEAD).replace(";", end)))
                    .withMessageStartingWith("t.cbf, line " + line + ": ")
                    .withMessageContaining(cause);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"1d", "1f", "NaN", "Infinity", "inf", "0x1p3", "1e", "1e+", ".", "-", "e5", "1.2.3", "--1"})
    void javaNumbersAreNotCbfNumbers(String number) {
        assertThatExceptionOfType(InvalidInputException.class)
                .isThrownBy(() -> read(HEAD + "OBJBCOORD;" + number))
                .withMessageContaining("line 12: \"" + number + "\" is not a finite decimal number");
    }

    @Test
    void numbersAreRoundedCorrectly() {
        Random random = new Random(1);
        for (int k = 0; k < 200_000; k++) {
            StringBuilder text = new StringBuilder();
            random.ints(1 + random.nextInt(20), 0, 10).forEach(text::append);
            text.insert(random.nextInt(text.length() + 1), k % 5 == 0 ? "" : ".");
            text.insert(0, List.of("", "-", "+").get(k % 3));
            int range = k % 7 == 0 ? 400 : 25;
            text.append(k % 2 == 0 ? "" : "E" + random.nextInt(-range, range));
            String number = text.toString();
            assertThat(CbfNumber.parse(number.toCharArray(), 0, number.length()))
                    .as(number)
                    .isEqualTo(Double.parseDouble(number));
        }
    }

    @Test
    void anEndlessLineIsRefused() {
        assertThatExceptionOfType(InvalidInputException.class)
                .isThrownBy(() -> read(HEAD + "1 ".repeat(CbfLines.LONGEST)))
                .withMessageContaining("line 11: the line is longer");
    }

    @Test
    void anEndlessSequenceIsRefused() {
        assertThatExceptionOfType(InvalidInputException.class)
                .isThrownBy(() -> read(HEAD + "CHANGE;".repeat(CbfDraft.MOST_INSTANCES)))
                .withMessageContaining("more instances than the limit");
    }

    @Test
    void truncatedGzipNamesTheFile(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("a.cbf.gz");
        CbfWriter.write(read(FULL), file);
        byte[] bytes = Files.readAllBytes(file);
        Files.write(file, Arrays.copyOf(bytes, bytes.length - 3));
        assertThatIOException()
                .isThrownBy(() -> CbfReader.create().read(file))
                .withMessageContainingAll(file.toString(), "truncated");
    }
}
