package org.equicone.cli.console;

import java.io.PrintWriter;
import java.io.Writer;
import java.util.HashSet;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import org.equicone.api.Progress;
import org.equicone.report.text.Numbers;
import org.equicone.report.text.Text;

/** Standard output for results, and standard error for messages and for a terminal's line of progress. */
public final class Console {
    /** Progress appears after this time and changes no faster, so that a quick run shows none. */
    private static final long REDRAW_NANOS = 200_000_000;

    /** A longer line would wrap on a narrow terminal, and could not be erased. */
    private static final int COLUMNS = 79;

    private final PrintWriter out;
    private final PrintWriter err;
    private final boolean terminal;
    private final Set<String> warnings = new HashSet<>();
    private long drawnAt = System.nanoTime();
    private int drawnWidth;

    /** A console; {@code terminal} says whether standard error is one. */
    public Console(PrintWriter out, PrintWriter err, boolean terminal) {
        this.out = out;
        this.err = err;
        this.terminal = terminal;
    }

    public static Console silent() {
        PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
        return new Console(nowhere, nowhere, false);
    }

    /** Standard output, with the line of progress out of the way. Ask again for each result. */
    public PrintWriter out() {
        erase();
        return out;
    }

    /** Writes a line on standard error. */
    public void note(String line) {
        erase();
        out.flush();
        err.println(Text.printable(line));
        err.flush();
    }

    /** Gives a warning once, however often a model is solved. */
    public void warn(String message) {
        if (warnings.add(message)) {
            note("equicone: warning: " + message);
        }
    }

    /** Shows a line that the next one replaces, if standard error is a terminal. */
    public void progress(String line) {
        if (isDue()) {
            erase();
            out.flush();
            String shown = Text.printable(line);
            while (Text.width(shown) > COLUMNS) {
                shown = shown.substring(shown.offsetByCodePoints(0, 1));
            }
            err.print(shown);
            err.flush();
            drawnWidth = Text.width(shown);
            drawnAt = System.nanoTime();
        }
    }

    /** A listener that logs every step and restart if verbose, and else shows progress after a label. */
    public Consumer<Progress> listener(String label, boolean verbose) {
        return new Consumer<>() {
            private String restart = "";

            @Override
            public void accept(Progress step) {
                if (verbose) {
                    if (!step.restart().isEmpty() && !step.restart().equals(restart)) {
                        note(label + "restart: " + step.restart());
                    }
                    restart = step.restart();
                    note(label + describe(step) + details(step));
                } else if (isDue()) {
                    progress(label + describe(step) + (step.restart().isEmpty() ? "" : " (" + step.restart() + ")"));
                }
            }
        };
    }

    private static String describe(Progress step) {
        return "step " + step.iteration() + ", " + Numbers.fixed(step.seconds(), 1) + " s, residual "
                + Numbers.scientific(step.residual());
    }

    /** The checked residual is the one on the user's own problem, which decides the status. */
    private static String details(Progress step) {
        OptionalDouble checked = step.checkedResidual();
        return (checked.isPresent() ? ", checked " + Numbers.scientific(checked.getAsDouble()) : "") + ", smoothing "
                + Numbers.scientific(step.smoothing()) + ", length " + Numbers.significant(step.stepLength(), 2);
    }

    private boolean isDue() {
        return terminal && System.nanoTime() - drawnAt >= REDRAW_NANOS;
    }

    private void erase() {
        if (drawnWidth > 0) {
            err.print("\r" + " ".repeat(drawnWidth) + "\r");
            err.flush();
            drawnWidth = 0;
        }
    }
}
