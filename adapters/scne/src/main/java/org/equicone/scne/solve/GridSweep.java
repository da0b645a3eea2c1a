package org.equicone.scne.solve;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import org.equicone.api.InvalidInputException;
import org.equicone.api.Progress;
import org.equicone.api.Solver;
import org.equicone.scne.model.Instance;
import org.equicone.scne.result.NetworkResult;
import org.equicone.scne.result.SweepPoint;
import org.equicone.scne.vi.CompiledEconomy;

/**
 * Solves a model on a grid of parameter values. The grid is cut into runs along its last axis, and each run is one
 * {@link Continuation}. The cuts depend on the grid and the model alone, so the results do not depend on the threads.
 */
public final class GridSweep {
    /** Each run starts cold, which costs about as much as ten warm starts. */
    private static final int LONGEST_RUN = 16;

    /** A run's results wait for their turn, and may hold this many activities in all. */
    private static final int ACTIVITIES_IN_A_RUN = 4_000_000;

    private static final long MAX_POINTS = 10_000_000;

    private final Instance base;
    private final CompiledEconomy compiled;
    private final List<String> names = new ArrayList<>();
    private final List<double[]> axes = new ArrayList<>();
    private final int lineLength;
    private final int runsInALine;
    private final int runs;

    private record GridPoint(Map<String, Double> values, Optional<NetworkResult> result, String error)
            implements SweepPoint {}

    public GridSweep(Instance base, Map<String, double[]> grid) {
        this.base = base;
        compiled = new CompiledEconomy(base.economy);
        long points = 1;
        for (Map.Entry<String, double[]> axis : grid.entrySet()) {
            base.requireParameter(axis.getKey());
            names.add(axis.getKey());
            axes.add(axis.getValue().clone());
            points = Math.min(MAX_POINTS + 1, points * axis.getValue().length);
        }
        if (axes.isEmpty() || points == 0 || points > MAX_POINTS) {
            throw new InvalidInputException("a sweep needs a parameter, and from 1 to " + MAX_POINTS + " points");
        }
        lineLength = axes.get(axes.size() - 1).length;
        int longest = Math.max(1, Math.min(LONGEST_RUN, ACTIVITIES_IN_A_RUN / base.economy.activities.size));
        runsInALine = (lineLength + longest - 1) / longest;
        runs = (int) (points / lineLength) * runsInALine;
    }

    /** Hands the points over in order, on this thread. An interrupt ends the sweep, and its flag stays set. */
    public void run(Solver solver, Consumer<? super SweepPoint> consumer) {
        int threads = Math.min(runs, solver.settings().threads());
        if (threads == 1) {
            for (int run = 0; run < runs; run++) {
                solveRun(run, solver, consumer);
            }
            return;
        }
        Consumer<Progress> listener = solver.settings().listener();
        Object turn = new Object();
        Solver shared = solver.withSettings(solver.settings().withThreads(1).withListener(progress -> {
            synchronized (turn) {
                listener.accept(progress);
            }
        }));
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        try {
            Queue<Queue<CompletableFuture<SweepPoint>>> pending = new ArrayDeque<>();
            for (int next = 0; next < runs || !pending.isEmpty(); ) {
                while (next < runs && pending.size() <= threads) {
                    pending.add(submit(next++, shared, pool));
                }
                for (Queue<CompletableFuture<SweepPoint>> run = pending.remove(); !run.isEmpty(); ) {
                    if (Thread.currentThread().isInterrupted()) {
                        return;
                    }
                    consumer.accept(run.remove().get());
                }
            }
        } catch (InterruptedException interrupt) {
            Thread.currentThread().interrupt();
        } catch (ExecutionException failure) {
            if (failure.getCause() instanceof Error error) {
                throw error;
            }
            throw failure.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(failure);
        } finally {
            pool.shutdownNow();
        }
    }

    private Queue<CompletableFuture<SweepPoint>> submit(int run, Solver solver, ExecutorService pool) {
        Queue<CompletableFuture<SweepPoint>> points = new ArrayDeque<>();
        for (int point = firstPoint(run); point < firstPoint(run + 1); point++) {
            points.add(new CompletableFuture<>());
        }
        Queue<CompletableFuture<SweepPoint>> open = new ArrayDeque<>(points);
        pool.execute(() -> {
            try {
                solveRun(run, solver, point -> open.remove().complete(point));
            } catch (RuntimeException | Error failure) {
                open.element().completeExceptionally(failure);
            }
        });
        return points;
    }

    private int firstPoint(int run) {
        return run / runsInALine * lineLength + (int) ((long) (run % runsInALine) * lineLength / runsInALine);
    }

    private void solveRun(int run, Solver solver, Consumer<? super SweepPoint> consumer) {
        Continuation continuation = new Continuation(compiled, solver);
        for (int point = firstPoint(run);
                point < firstPoint(run + 1) && !Thread.currentThread().isInterrupted();
                point++) {
            consumer.accept(solve(point, continuation));
        }
    }

    private SweepPoint solve(int point, Continuation continuation) {
        double[] coordinates = new double[axes.size()];
        for (int k = axes.size() - 1, rest = point; k >= 0; rest /= axes.get(k--).length) {
            coordinates[k] = axes.get(k)[rest % axes.get(k).length];
        }
        Map<String, Double> values = new LinkedHashMap<>();
        for (int k = 0; k < coordinates.length; k++) {
            values.put(names.get(k), coordinates[k]);
        }
        try {
            NetworkResult result = continuation.solve(base.with(values), coordinates[coordinates.length - 1]);
            return new GridPoint(Collections.unmodifiableMap(values), Optional.of(result), "");
        } catch (InvalidInputException invalid) {
            return new GridPoint(
                    Collections.unmodifiableMap(values), Optional.empty(), String.valueOf(invalid.getMessage()));
        }
    }
}
