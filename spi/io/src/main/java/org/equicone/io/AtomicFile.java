package org.equicone.io;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import java.util.zip.GZIPOutputStream;

/** Writes a file whole or not at all. */
public final class AtomicFile {
    private static final int BUFFER = 1 << 16;

    /** A longer chain of symbolic links is taken for a loop. */
    private static final int LINKS = 40;

    /** The text of a file. */
    @FunctionalInterface
    public interface Content {
        void writeTo(Writer out) throws IOException;
    }

    /** The bytes of a file. */
    @FunctionalInterface
    public interface Bytes {
        void writeTo(OutputStream out) throws IOException;
    }

    private AtomicFile() {}

    /** Writes text in UTF-8, as {@link #writeBytes} does. */
    public static void write(Path target, Content content) throws IOException {
        writeBytes(target, utf8(content));
    }

    /** The bytes of a text. */
    public static Bytes utf8(Content content) {
        return bytes -> {
            Writer out = new BufferedWriter(new OutputStreamWriter(bytes, StandardCharsets.UTF_8), BUFFER);
            content.writeTo(out);
            out.close();
        };
    }

    /**
     * Writes beside the target, gzipped if its name ends in .gz, and then renames it into place. A symbolic link
     * is followed, an existing file keeps its permissions, and a device or a pipe is written to directly. An error's
     * message names the target and the cause.
     */
    public static void writeBytes(Path target, Bytes content) throws IOException {
        requireWritable(target);
        try {
            if (isStream(target)) {
                encode(target, Files.newOutputStream(target, StandardOpenOption.APPEND), content);
            } else {
                replace(target, content);
            }
        } catch (UncheckedIOException failure) {
            throw cannotWrite(target, Objects.requireNonNull(failure.getCause()));
        } catch (IOException failure) {
            throw cannotWrite(target, failure);
        }
    }

    /** Fails as {@link #write} would for a target that plainly cannot be written, before any long work is done. */
    public static void requireWritable(Path target) throws IOException {
        String obstacle = obstacle(target);
        if (!obstacle.isEmpty()) {
            throw new IOException("cannot write " + target + ": " + obstacle);
        }
    }

    private static String obstacle(Path target) throws IOException {
        if (Files.isDirectory(target)) {
            return "it is a folder";
        } else if (Files.exists(target) && !Files.isWritable(target)) {
            return "permission denied";
        } else if (isStream(target)) {
            return "";
        }
        Path file = followLinks(target);
        Path folder = file.getParent();
        if (Files.isSymbolicLink(file)) {
            return "its symbolic links form a loop";
        } else if (folder == null || !Files.isDirectory(folder)) {
            return "there is no folder " + folder;
        }
        return Files.isWritable(folder) ? "" : "permission denied in the folder " + folder;
    }

    /** Whether the target is a device, a pipe, or a name for one of the process's open files, such as /dev/stdout. */
    public static boolean isStream(Path target) {
        Path name = target.toAbsolutePath().normalize();
        boolean descriptor = name.startsWith("/dev/fd") || name.toString().startsWith("/dev/std");
        return Files.exists(target) && (descriptor || !Files.isRegularFile(target));
    }

    private static Path followLinks(Path target) throws IOException {
        Path file = target.toAbsolutePath();
        for (int link = 0; link < LINKS && Files.isSymbolicLink(file); link++) {
            file = file.resolveSibling(Files.readSymbolicLink(file));
        }
        return file;
    }

    private static void replace(Path target, Bytes content) throws IOException {
        Path file = followLinks(target);
        Path draft = file.resolveSibling(
                ".equicone-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
        try (Draft guard = new Draft(draft)) {
            OutputStream bytes = guard.create();
            try (bytes) {
                PosixFileAttributeView old = Files.getFileAttributeView(file, PosixFileAttributeView.class);
                if (old != null && Files.exists(file)) {
                    Files.setPosixFilePermissions(draft, old.readAttributes().permissions());
                }
                encode(target, bytes, content);
            }
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        }
    }

    private static void encode(Path target, OutputStream bytes, Bytes content) throws IOException {
        boolean gzip = target.toString().toLowerCase(Locale.ROOT).endsWith(".gz");
        try (bytes;
                OutputStream out =
                        gzip ? new GZIPOutputStream(bytes, BUFFER) : new BufferedOutputStream(bytes, BUFFER)) {
            content.writeTo(out);
        }
    }

    private static IOException cannotWrite(Path target, IOException cause) {
        return new IOException("cannot write " + target + ": " + FileErrors.reason(cause), cause);
    }
}
