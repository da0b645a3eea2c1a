package org.equicone.testkit;

import static org.equicone.testkit.Arithmetic.filled;
import static org.equicone.testkit.Arithmetic.vector;
import static org.equicone.testkit.Audit.near;
import static org.equicone.testkit.Functions.matrix;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Phaser;
import java.util.function.IntFunction;
import org.equicone.api.Cones;
import org.equicone.api.Point;
import org.equicone.api.Problem;
import org.equicone.api.Result;
import org.equicone.api.Session;
import org.equicone.api.Settings;
import org.equicone.api.Soccp;
import org.equicone.api.SparseMatrix;
import org.equicone.api.VariationalInequality;

/** Warm starts, sessions, determinism and threads. */
final class SessionCases {
    private static final int THREADS = 8;

    private SessionCases() {}

    static List<Case> all() {
        List<Case> cases = new ArrayList<>();
        for (Sample sample : Sample.values()) {
            cases.add(new Case("a warm start, on " + sample, trial -> warmStart(trial, sample)));
            cases.add(new Case("a session of neighbours, on " + sample, trial -> neighbours(trial, sample)));
            cases.add(new Case("a session of strangers, on " + sample, trial -> strangers(trial, sample)));
            cases.add(new Case("a far start, on " + sample, trial -> farStart(trial, sample)));
            cases.add(new Case("the same bits at any thread count, on " + sample, trial -> sameBits(trial, sample)));
            cases.add(new Case(
                    "a solver shared by threads, on " + sample,
                    trial -> concurrently(trial, k -> sample.problem(trial, k, 0))));
        }
        cases.add(new Case("a session in which only the pattern changes", SessionCases::patterns));
        cases.add(new Case("problem 19, concurrent solves", trial -> {
            List<Result> results = concurrently(
                    trial, k -> Soccp.linear(SparseMatrix.identity(3), vector(0, -2 * k, 0), Cones.secondOrder(3)));
            for (int k = 1; k <= THREADS; k++) {
                near(vector(k, k, 0), results.get(k - 1).x());
            }
        }));
        return cases;
    }

    private static void warmStart(Trial trial, Sample sample) {
        Point start = trial.needing(Capability.WARM_STARTS)
                .solve(sample.problem(trial))
                .point();
        Problem neighbour = sample.problem(trial, 1, 1e-3);
        fewerSteps(trial.solved(neighbour, trial.attempt(neighbour, start)), trial.solve(neighbour));
    }

    private static void neighbours(Trial trial, Sample sample) {
        Problem first = sample.problem(trial);
        Session session = trial.needing(Capability.WARM_STARTS).solverFor(first).openSession();
        trial.solved(first, session.solve(first));
        for (int k = 1; k <= 3; k++) {
            Problem next = sample.problem(trial, 1, 1e-3 * k);
            fewerSteps(trial.solved(next, session.solve(next)), trial.solve(next));
        }
    }

    private static void fewerSteps(Result warm, Result cold) {
        assertTrue(warm.iterations() < cold.iterations(), "warm: " + warm + "; cold: " + cold);
    }

    /** Sizes, cones and patterns change, and then the data change their sign: nothing kept may mislead. */
    private static void strangers(Trial trial, Sample sample) {
        Session session = trial.solverFor(sample.problem(trial)).openSession();
        for (int k = 0; k < 6; k++) {
            Problem problem = sample.problem(trial, k / 2, k % 2 == 0 ? 0 : -3);
            trial.solved(problem, session.solve(problem));
        }
    }

    private static void patterns(Trial trial) {
        double[] q = {-4, -6};
        Problem lower = VariationalInequality.lcp(matrix(vector(2, 0), vector(1, 2)), q);
        Problem upper = VariationalInequality.lcp(matrix(vector(2, 1), vector(0, 2)), q);
        Session session = trial.solverFor(lower).openSession();
        near(vector(2, 2), trial.solved(lower, session.solve(lower)).x());
        near(vector(0.5, 3), trial.solved(upper, session.solve(upper)).x());
    }

    private static void farStart(Trial trial, Sample sample) {
        Problem problem = sample.problem(trial);
        Point start = Point.of(
                filled(problem.variables(), -1000), filled(problem.cones().dimension(), 1000));
        trial.solved(problem, trial.attempt(problem, start));
    }

    private static void sameBits(Trial trial, Sample sample) {
        Problem problem = sample.problem(trial);
        Result first = trial.solve(problem);
        for (int threads : List.of(1, 2, 7)) {
            identical(
                    first, trial.with(Settings.defaults().withThreads(threads)).solve(problem));
        }
        identical(first, trial.solve(problem));
    }

    /** Solves problems 1 to THREADS at once with one solver, and holds each result to the one found alone. */
    private static List<Result> concurrently(Trial trial, IntFunction<Problem> problems) {
        List<Result> alone = new ArrayList<>();
        for (int k = 1; k <= THREADS; k++) {
            alone.add(trial.solve(problems.apply(k)));
        }
        ExecutorService pool = Executors.newFixedThreadPool(THREADS);
        try {
            Phaser start = new Phaser(THREADS);
            List<CompletableFuture<Void>> runs = new ArrayList<>();
            for (int k = 1; k <= THREADS; k++) {
                Problem problem = problems.apply(k);
                Result expected = alone.get(k - 1);
                runs.add(CompletableFuture.runAsync(
                        () -> {
                            start.arriveAndAwaitAdvance();
                            for (int round = 0; round < 5; round++) {
                                identical(expected, trial.attempt(problem));
                            }
                        },
                        pool));
            }
            runs.forEach(CompletableFuture::join);
        } finally {
            pool.shutdownNow();
        }
        return alone;
    }

    private static void identical(Result expected, Result actual) {
        assertEquals(expected.iterations(), actual.iterations(), "the steps");
        assertArrayEquals(expected.x(), actual.x(), "x, bit for bit");
        assertArrayEquals(expected.y(), actual.y(), "y, bit for bit");
    }
}
