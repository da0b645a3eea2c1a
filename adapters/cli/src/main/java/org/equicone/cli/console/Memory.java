package org.equicone.cli.console;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.equicone.api.InvalidInputException;
import org.equicone.io.ByteInput;
import org.equicone.report.text.Numbers;

/** Says how much memory a problem needs when the heap was too small for it. */
public final class Memory {
    private static final long MIB = 1L << 20;

    /** About the heap that reading and solving take for each byte of a problem file, after decompression. */
    private static final int HEAP_PER_BYTE = 50;

    private Memory() {}

    /** The error for a file; {@code estimate} is the need that its format reckons with, or 0. */
    public static InvalidInputException exhausted(Path file, OutOfMemoryError failure, long estimate) {
        long needed = estimate > 0 ? estimate : HEAP_PER_BYTE * plainSize(file);
        return new InvalidInputException(file + ": " + advice(failure, needed), failure);
    }

    public static String advice(OutOfMemoryError failure, long estimate) {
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
