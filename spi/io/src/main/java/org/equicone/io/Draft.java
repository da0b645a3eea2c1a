package org.equicone.io;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** A temporary file that is gone after {@link #close()}, and also when the JVM is told to exit before that. */
final class Draft implements Closeable {
    private final Path file;
    private final Thread hook = new Thread(this::abandon, "equicone-draft");
    private boolean abandoned;

    Draft(Path file) {
        this.file = file;
    }

    synchronized OutputStream create() throws IOException {
        changeHook(true);
        if (abandoned) {
            throw new IOException("the program is ending");
        }
        return Files.newOutputStream(file, StandardOpenOption.CREATE_NEW);
    }

    @Override
    public void close() throws IOException {
        try {
            Files.deleteIfExists(file);
        } finally {
            changeHook(false);
        }
    }

    private synchronized void abandon() {
        abandoned = true;
        try {
            Files.deleteIfExists(file);
        } catch (IOException cause) {
            throw new UncheckedIOException(cause);
        }
    }

    private void changeHook(boolean add) {
        try {
            if (add) {
                Runtime.getRuntime().addShutdownHook(hook);
            } else {
                Runtime.getRuntime().removeShutdownHook(hook);
            }
        } catch (IllegalStateException exiting) {
            // Hooks are fixed once the JVM exits. A caller's own hook may still write, and then closes this draft.
        }
    }
}
