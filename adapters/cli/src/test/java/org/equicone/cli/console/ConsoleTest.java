package org.equicone.cli.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.function.Consumer;
import org.equicone.api.Progress;
import org.junit.jupiter.api.Test;

class ConsoleTest {
    private final StringWriter text = new StringWriter();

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
