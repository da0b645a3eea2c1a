package org.equicone.cli.kit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import org.equicone.api.InvalidInputException;
import org.equicone.api.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class KitTest {
    private final StringWriter text = new StringWriter();

    @ParameterizedTest
    @ValueSource(strings = {"", "1,5", "1d", "NaN", "0x10", "1e999"})
    void onlyFiniteDecimalsAreTyped(String typed) {
        assertThatExceptionOfType(InvalidInputException.class)
                .isThrownBy(() -> Arguments.number("alpha", typed))
                .withMessageStartingWith("alpha is ");
    }

    @Test
    void aPlainLineIsSortedAsPicocliSortsIt() {
        List<String> words =
                List.of("solve", "a b", "", "@c", "k=${v}", "-1", "--", "--json", "--set", "--output", "--jso");
        Random random = new Random(1);
        int plain = 0;
        for (int k = 0; k < 400; k++) {
            List<String> line = random.ints(random.nextInt(6), 0, words.size())
                    .mapToObj(words::get)
                    .toList();
            Optional<SortedWords> sorted = SortedWords.ifPlain(line);
            if (sorted.isPresent()) {
                assertThat(sorted).as("%s", line).contains(SortedWords.Picocli.parse(line));
                plain++;
            }
        }
        assertThat(plain).isBetween(100, 300);
    }

    @Test
    void verboseNamesEachRestartOnceAndGivesTheCheckedResidual() {
        Consumer<Progress> log = new Console(new PrintWriter(text), new PrintWriter(text), false).listener("", true);
        log.accept(Progress.of(1, 0.5, 0.1, 1, 0).withCheckedResidual(() -> 2e-3));
        log.accept(Progress.of(2, 0.5, 0.1, 1, 0).withRestart("polish"));
        log.accept(Progress.of(3, 0.5, 0.1, 1, 0).withRestart("polish"));
        assertThat(text.toString().lines())
                .containsExactly(
                        "step 1, 0.0 s, residual 5.0e-1, checked 2.0e-3, smoothing 1.0e-1, length 1",
                        "restart: polish",
                        "step 2, 0.0 s, residual 5.0e-1, smoothing 1.0e-1, length 1",
                        "step 3, 0.0 s, residual 5.0e-1, smoothing 1.0e-1, length 1");
    }

    @Test
    void progressShowsOnATerminalAloneAndIsErased() throws InterruptedException {
        StringWriter piped = new StringWriter();
        Console terminal = new Console(new PrintWriter(new StringWriter()), new PrintWriter(text), true);
        Console pipe = new Console(new PrintWriter(piped), new PrintWriter(piped), false);
        Thread.sleep(250);
        terminal.progress("step");
        pipe.progress("step");
        terminal.note("done");
        assertThat(text).hasToString("step\r    \rdone" + System.lineSeparator());
        assertThat(piped).hasToString("");
    }
}
