package org.equicone.cli.console;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import org.equicone.api.InvalidInputException;
import org.equicone.io.FileErrors;

/** Something thrown, as one message and an exit code. Only a fault of the program has a stack trace to show. */
public record Failure(String message, ExitCode code, Throwable thrown) {
    public static Failure of(Throwable thrown) {
        Throwable cause = thrown instanceof UncheckedIOException ? thrown.getCause() : thrown;
        if (cause instanceof InvalidInputException) {
            return new Failure(String.valueOf(cause.getMessage()), ExitCode.BAD_INPUT, thrown);
        } else if (cause instanceof IOException failure) {
            return new Failure(FileErrors.describe(failure), ExitCode.BAD_INPUT, thrown);
        } else if (cause instanceof OutOfMemoryError failure) {
            return new Failure(Memory.advice(failure, 0), ExitCode.BAD_INPUT, thrown);
        }
        return new Failure(
                "a fault in Equicone or in a provider: " + thrown + ". --verbose shows where it arose",
                ExitCode.NOT_SOLVED,
                thrown);
    }

    public void report(Console console, boolean verbose) {
        ("equicone: " + message).lines().forEach(console::note);
        if (verbose && code != ExitCode.BAD_INPUT) {
            StringWriter trace = new StringWriter();
            thrown.printStackTrace(new PrintWriter(trace));
            trace.toString().lines().forEach(console::note);
        }
    }
}
