package org.equicone.mps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.util.SplittableRandom;
import org.equicone.api.InvalidInputException;
import org.equicone.mps.common.DeclaredProgram;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DamagedFilesTest {
    private static final String ALPHABET = " \n\t+-*/^:[]<>=.,019eExy\\'\0é";

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void everyTruncationIsRefused(boolean lp) {
        String text = original(lp).strip();
        for (int length = 0; length < text.length(); length++) {
            String start = text.substring(0, length);
            assertThatThrownBy(() -> read(lp, start))
                    .as(start)
                    .isInstanceOf(InvalidInputException.class)
                    .hasMessageStartingWith("line ");
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void mutantsAreReadOrRefusedWithAMessage(boolean lp) {
        SplittableRandom random = new SplittableRandom(7);
        for (int round = 0; round < 2500; round++) {
            StringBuilder text = new StringBuilder(original(lp));
            for (int change = random.nextInt(3); change >= 0; change--) {
                int at = random.nextInt(text.length());
                int from = random.nextInt(text.length());
                switch (random.nextInt(3)) {
                    case 0 -> text.setCharAt(at, ALPHABET.charAt(random.nextInt(ALPHABET.length())));
                    case 1 -> text.delete(at, at + random.nextInt(12));
                    default -> text.insert(at, text.substring(from, Math.min(text.length(), from + 20)));
                }
            }
            Throwable thrown = catchThrowable(() -> read(lp, text.toString()));
            assertThat(thrown == null || thrown instanceof InvalidInputException)
                    .as("%s from%n%s", thrown, text)
                    .isTrue();
        }
    }

    private static String original(boolean lp) {
        return lp ? LpFileTest.TEXT : MpsFileTest.TEXT;
    }

    private static DeclaredProgram read(boolean lp, String text) throws IOException {
        return lp ? Programs.lp(text) : Programs.mps(text);
    }
}
