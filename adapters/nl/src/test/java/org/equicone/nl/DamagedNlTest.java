package org.equicone.nl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.equicone.api.InvalidInputException;
import org.equicone.api.Solver;
import org.equicone.spi.Solvers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DamagedNlTest {
    private static final List<byte[]> FILES = List.of(
            NlText.PYOMO_PAIR.getBytes(StandardCharsets.UTF_8),
            NlText.PROGRAM.getBytes(StandardCharsets.UTF_8),
            NlText.binaryPair(ByteOrder.LITTLE_ENDIAN));

    @Test
    void everyTruncationIsNoticed() {
        for (byte[] file : FILES) {
            for (int length = 1; length < file.length; length++) {
                byte[] cut = Arrays.copyOf(file, length);
                assertThatThrownBy(() -> NlText.read(cut))
                        .isInstanceOf(InvalidInputException.class)
                        .hasMessageContaining("truncated");
            }
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "g3;x3;line 1: this is no .nl file",
                "2 1 1 0 0;2000000000 1 1 0 0;line 15: the variable 2 is defined twice",
                "2 1 1 0 0;2 2000000000 1 0 0;is no type of range",
                "2 1 1 0 0;2 1 2000000000 0 0;of O segments it has 1",
                "o54,3;o54,2000000000;stands where an expression should go on",
                "J0 2;J0 2000000000;\"G0\" should be a whole number",
                "J0 2;J1 2;there is no row 1",
                "v2;v3;there is no variable 3",
                "0 2,n0;0 2,v2;used before its V segment",
                "n-1;nNaN;\"NaN\" should be a number",
                "n-1;n1e999;which only a bound may be",
                "n-1;n1 2;the line should end before \"2\"",
                "o44;o99;no opcode 99",
                "r,1 6;r,5 1 0;must be from 1 to 2",
                "k1;x0,k1;a second x segment"
            })
    void aFaultIsNamedWithItsPlace(String from, String to, String message) {
        String text = NlText.PROGRAM.replace(from.replace(',', '\n'), to.replace(',', '\n'));
        assertThatThrownBy(() -> NlText.read(text))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void mutatedFilesAreSolvedOrRefusedInOneLine() {
        Solver solver = Solvers.named("nr");
        Solver brief = solver.withSettings(solver.settings().withIterationLimit(15));
        byte[] alphabet = "0123456789012345 \n-.eonvCJVrb".getBytes(StandardCharsets.UTF_8);
        Random random = new Random(1);
        int solved = 0;
        for (int trial = 0; trial < Integer.getInteger("test.fuzz", 4000); trial++) {
            byte[] file = FILES.get(trial % FILES.size()).clone();
            for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
                file[random.nextInt(file.length)] =
                        random.nextInt(4) == 0 ? (byte) random.nextInt() : alphabet[random.nextInt(alphabet.length)];
            }
            try {
                NlSolution solution = NlText.read(file).solve(brief);
                assertThat(Arrays.stream(solution.x()).allMatch(Double::isFinite))
                        .isTrue();
                solved++;
            } catch (InvalidInputException refused) {
                assertThat(refused.getMessage()).hasLineCount(1).hasSizeLessThan(300);
            }
        }
        assertThat(solved).isGreaterThan(100);
    }
}
