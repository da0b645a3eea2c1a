package org.equicone.cli.console;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.equicone.api.InvalidInputException;
import org.equicone.io.ByteInput;
import org.equicone.io.FileErrors;
import org.equicone.report.text.Numbers;

/** Something thrown, as one message and an exit code. Only a fault of the program has a stack trace to show. */
public record Failure(String message, ExitCode code, Throwable thrown) {
    private static final long MIB = 1L << 20;

    /** About the heap that reading and solving take for each byte of a problem file, after decompression. */
    private static final int HEAP_PER_BYTE = 50;

    public static Failure of(Throwable thrown) {
        Throwable cause = thrown instanceof UncheckedIOException ? thrown.getCause() : thrown;
        if (cause instanceof InvalidInputException) {
            return new Failure(String.valueOf(cause.getMessage()), ExitCode.BAD_INPUT, thrown);
        } else if (cause instanceof IOException failure) {
            return new Failure(FileErrors.describe(failure), ExitCode.BAD_INPUT, thrown);
        } else if (cause instanceof OutOfMemoryError failure) {
            return new Failure(advice(failure, 0), ExitCode.BAD_INPUT, thrown);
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

    /** Says how much memory a file needs; {@code estimate} is what its format reckons with, or 0. */
    public static InvalidInputException outOfMemory(Path file, OutOfMemoryError failure, long estimate) {
        long needed = estimate > 0 ? estimate : HEAP_PER_BYTE * plainSize(file);
        return new InvalidInputException(file + ": " + advice(failure, needed), failure);
    }

    private static String advice(OutOfMemoryError failure, long estimate) {
        long heap = Runtime.getRuntime().maxMemory();
        long needed = 64 * MIB * (Math.max(estimate, 2 * heap) / (64 * MIB) + 1);
        String detail = String.valueOf(failure.getMessage());
        boolean plain =
                detail.startsWith("Java heap space") || detail.startsWith("GC overhead") || detail.equals("null");
        return "out of memory" + (plain ? "" : " (" + detail + ")") + ". The heap holds " + size(heap)
                + ", and this problem needs roughly " + size(needed) + ". To give it that, set EQUICONE_OPTS=-Xmx"
                + needed / MIB + "m";
    }

    private static String size(long bytes) {
        return bytes < 1024 * MIB ? bytes / MIB + " MiB" : Numbers.fixed(bytes / (1024.0 * MIB), 1) + " GiB";
    }

    private static long plainSize(Path file) {
        if (!Files.isRegularFile(file)) {
            return 0;
        }
        try (InputStream bytes = Files.newInputStream(file)) {
            return ByteInput.open(bytes).transferTo(OutputStream.nullOutputStream());
        } catch (IOException unreadable) {
            return 0;
        }
    }
}
