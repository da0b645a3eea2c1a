package org.equicone.cli.solve;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import org.equicone.api.Solver;
import org.equicone.cli.format.Format;
import org.equicone.cli.format.Job;
import org.equicone.cli.line.Flag;
import org.equicone.cli.run.Invocation;
import org.equicone.report.text.JsonOutput;
import org.jspecify.annotations.Nullable;

/**
 * Uses a second core to shorten a cold start. While a file is being read, it finds the providers and solves made-up
 * problems, so that the JVM links and compiles the solver.
 */
final class HeadStart extends Thread {
    /** A smaller file is read before a made-up problem would be built. */
    private static final long SMALL_FILE = 16_000;

    /** A larger file takes so long to read that a mistake in the settings must be reported first. */
    private static final long LARGE_FILE = 1_000_000;

    /** By then all that the made-up problems reach is compiled. */
    private static final int MAX_SOLVES = 3;

    private final Format format;
    private final Invocation invocation;
    private final Path file;
    private final Object lock = new Object();
    private @Nullable Solver solver;

    HeadStart(Path file, Format format, Invocation invocation) {
        super("equicone-head-start");
        setDaemon(true);
        this.file = file;
        this.format = format;
        this.invocation = invocation;
    }

    /** Reads the file on the calling thread, with this one at work beside it. */
    Job read() throws IOException {
        if (file.toFile().length() > LARGE_FILE || !file.toFile().isFile()) {
            solver();
        }
        if (Runtime.getRuntime().availableProcessors() > 1) {
            start();
        }
        try {
            Job job = format.read(file, invocation);
            loadJson();
            return job;
        } finally {
            synchronized (lock) {
                interrupt();
            }
        }
    }

    /** The solver that the flags ask for. Whichever thread needs it first builds it. */
    Solver solver() {
        synchronized (lock) {
            if (solver == null) {
                solver = invocation.solver();
            }
            return solver;
        }
    }

    @Override
    public void run() {
        try {
            boolean solves = file.toFile().length() > SMALL_FILE;
            Solver found = solver();
            loadJson();
            for (int seed = 0; solves && seed < MAX_SOLVES && !isInterrupted(); seed++) {
                format.sample(seed).solve(found.withSettings(found.settings().withThreads(1)), outcome -> {});
            }
        } catch (IOException | RuntimeException | VirtualMachineError | LinkageError ignored) {
            // If it matters, the main thread meets the same failure, and reports it.
        }
    }

    /** Whichever thread is idle first does this. During the solve, it would take a core from the JIT compiler. */
    private void loadJson() {
        if (invocation.has(Flag.JSON)) {
            JsonOutput json = new JsonOutput(Writer.nullWriter()).beginObject();
            json.put("seconds", Math.PI).endObject().endLine();
        }
    }
}
