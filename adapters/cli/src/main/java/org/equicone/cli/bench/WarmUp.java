package org.equicone.cli.bench;

import java.io.IOException;
import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.equicone.api.Solver;
import org.equicone.cli.console.Console;
import org.equicone.cli.format.Job;
import org.equicone.cli.line.Arguments;
import org.equicone.cli.run.Invocation;
import org.equicone.cli.solve.FileKind;
import org.equicone.cli.solve.Sniffer;
import org.equicone.report.text.Numbers;

/**
 * Solves until the JIT compiler has little left to do, so that {@code bench} times compiled code. It works on the small
 * files among those given, and on generated problems in place of the large ones. No result is kept.
 */
final class WarmUp {
    /** The system property with the most seconds to spend. */
    private static final String BUDGET = "org.equicone.warmUpSeconds";

    private static final String DEFAULT_BUDGET = "15";

    /** The largest file used, and the most of them together, in bytes on disk. */
    private static final long SMALL_FILE = 1 << 20;

    private static final long ALL_FILES = 8 << 20;
    private static final int SAMPLES = 6;

    /** A solve is cut short, so that one slow file cannot use up the time. */
    private static final Duration ONE_SOLVE = Duration.ofMillis(200);

    /** The compiler is done when it worked for less than this share of whole rounds that took at least a window. */
    private static final double QUIET = 0.05;

    private static final double WINDOW_SECONDS = 0.5;

    private final Invocation invocation;
    private final long start = System.nanoTime();
    private final double budget = Arguments.number(BUDGET, System.getProperty(BUDGET, DEFAULT_BUDGET));

    WarmUp(Invocation invocation) {
        this.invocation = invocation;
    }

    void run(List<Path> files, Solver solver) {
        Duration limit =
                Collections.min(List.of(ONE_SOLVE, solver.settings().timeLimit().orElse(ONE_SOLVE)));
        Solver brief = solver.withSettings(solver.settings().withTimeLimit(limit));
        List<Job> jobs = jobs(files);
        double windowStart = seconds();
        double compiled = compilerSeconds();
        while (!jobs.isEmpty() && !isOver()) {
            jobs.removeIf(job -> !isOver() && !succeeds(job, brief));
            double window = seconds() - windowStart;
            if (window >= WINDOW_SECONDS) {
                if (compilerSeconds() - compiled < QUIET * window) {
                    return;
                }
                windowStart += window;
                compiled = compilerSeconds();
            }
        }
    }

    private List<Job> jobs(List<Path> files) {
        List<Job> jobs = new ArrayList<>();
        Set<FileKind> sampled = EnumSet.noneOf(FileKind.class);
        long bytes = 0;
        for (int k = 0; k < files.size() && !isOver(); k++) {
            Path file = files.get(k);
            try {
                FileKind kind = Sniffer.kindOf(file);
                long size = Files.isRegularFile(file) ? Files.size(file) : ALL_FILES;
                if (size <= SMALL_FILE && bytes + size <= ALL_FILES) {
                    bytes += size;
                    jobs.add(kind.format().read(file, new Invocation(invocation.arguments(), Console.silent())));
                } else if (sampled.add(kind)) {
                    for (int seed = 0; seed < SAMPLES; seed++) {
                        jobs.add(kind.format().sample(seed));
                    }
                }
            } catch (IOException | RuntimeException | OutOfMemoryError failure) {
                // The timed run meets this failure again, and reports it.
            }
        }
        return jobs;
    }

    private boolean succeeds(Job job, Solver solver) {
        invocation.console().progress("warming up, " + Numbers.fixed(seconds(), 0) + " s");
        try {
            job.solve(solver, outcome -> {
                if (isOver()) {
                    throw new CancellationException();
                }
            });
            return true;
        } catch (RuntimeException | OutOfMemoryError failure) {
            return false;
        }
    }

    private boolean isOver() {
        return seconds() >= budget || Thread.currentThread().isInterrupted();
    }

    private double seconds() {
        return (System.nanoTime() - start) / 1e9;
    }

    private static double compilerSeconds() {
        CompilationMXBean compiler = ManagementFactory.getCompilationMXBean();
        return compiler != null && compiler.isCompilationTimeMonitoringSupported()
                ? compiler.getTotalCompilationTime() / 1e3
                : 0;
    }
}
