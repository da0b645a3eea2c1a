package org.equicone.cli.kit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.equicone.api.InvalidInputException;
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
