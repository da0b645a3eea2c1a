package org.equicone.testkit;

import static org.equicone.testkit.Arithmetic.vector;
import static org.equicone.testkit.Audit.near;
import static org.equicone.testkit.Functions.scalar;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.equicone.api.EvaluationException;
import org.equicone.api.InvalidInputException;
import org.equicone.api.Point;
import org.equicone.api.Problem;
import org.equicone.api.Progress;
import org.equicone.api.Result;
import org.equicone.api.Session;
import org.equicone.api.Settings;
import org.equicone.api.Solver;
import org.equicone.api.Status;
import org.equicone.api.VariationalInequality;
import org.equicone.api.VectorFunction;

/** Limits, interruption, the listener, and functions that fail. */
final class ControlCases {
    private ControlCases() {}

    static List<Case> all() {
        List<Case> cases = new ArrayList<>();
        for (Sample sample : Sample.values()) {
            cases.add(new Case("the iteration limit, on " + sample, trial -> iterationLimit(trial, sample)));
            cases.add(new Case("the time limit, on " + sample, trial -> timeLimit(trial, sample)));
            cases.add(new Case("an interrupt before the start, on " + sample, trial -> interrupt(trial, sample, true)));
            cases.add(new Case("an interrupt after a step, on " + sample, trial -> interrupt(trial, sample, false)));
            cases.add(new Case("the listener, on " + sample, trial -> listener(trial, sample)));
            cases.add(new Case(
                    "a tight tolerance, on " + sample,
                    trial ->
                            trial.with(Settings.defaults().withTolerance(1e-10)).solve(sample.problem(trial))));
            cases.add(new Case("a start of the wrong size, on " + sample, trial -> wrongStart(trial, sample)));
        }
        cases.add(new Case("the worst conditions have the user's names", ControlCases::worstConditions));
        cases.add(new Case("an exception in a function", trial -> exception(trial, false)));
        cases.add(new Case("an exception in a Jacobian", trial -> exception(trial, true)));
        cases.add(new Case("a function that is NaN everywhere", trial -> {
            Result result = trial.attempt(VariationalInequality.ncp(scalar(x -> Double.NaN, x -> Double.NaN)));
            assertEquals(Status.EVALUATION_ERROR, result.status(), result::toString);
        }));
        cases.add(new Case("a function that is NaN beyond a wall", ControlCases::wall));
        return cases;
    }

    private static void iterationLimit(Trial trial, Sample sample) {
        for (int limit = 0; limit <= 1; limit++) {
            Result result =
                    trial.with(Settings.defaults().withIterationLimit(limit)).attempt(sample.problem(trial));
            assertEquals(Status.ITERATION_LIMIT, result.status(), result::toString);
            assertEquals(limit, result.iterations(), "the steps");
        }
    }

    private static void timeLimit(Trial trial, Sample sample) {
        Problem problem = sample.problem(trial);
        Result result =
                trial.with(Settings.defaults().withTimeLimit(Duration.ZERO)).attempt(problem);
        assertEquals(Status.TIME_LIMIT, result.status(), result::toString);
        trial.with(Settings.defaults().withTimeLimit(Duration.ofDays(365_000))).solve(problem);
    }

    private static void interrupt(Trial trial, Sample sample, boolean atOnce) {
        Problem problem = sample.problem(trial);
        Thread caller = Thread.currentThread();
        Trial interrupted = trial.with(Settings.defaults().withListener(progress -> caller.interrupt()));
        try {
            if (atOnce) {
                caller.interrupt();
            }
            Result result = interrupted.attempt(problem);
            assertEquals(Status.CANCELLED, result.status(), result::toString);
            assertTrue(result.iterations() <= 2, result::toString);
            assertTrue(caller.isInterrupted(), "the interrupt flag must stay set");
        } finally {
            Thread.interrupted();
        }
    }

    private static void listener(Trial trial, Sample sample) {
        Thread caller = Thread.currentThread();
        List<Progress> heard = new ArrayList<>();
        Result result = trial.with(Settings.defaults().withListener(progress -> {
                    assertSame(caller, Thread.currentThread(), "the listener's thread");
                    heard.add(progress);
                }))
                .solve(sample.problem(trial));
        assertEquals(result.iterations(), heard.size(), "one report for each step");
        for (int k = 0; k < heard.size(); k++) {
            Progress progress = heard.get(k);
            assertEquals(k + 1, progress.iteration(), "the step's number");
            assertTrue(progress.residual() >= 0 && progress.smoothing() >= 0, "sizes must not be negative or NaN");
            assertTrue(progress.stepLength() >= 0 && progress.stepLength() <= 1, "the step's length is a share");
        }
        assertTrue(heard.get(heard.size() - 1).residual() <= heard.get(0).residual(), "the residual must fall");
        assertArrayEquals(trial.solve(sample.problem(trial)).x(), result.x(), "listening must change nothing");
    }

    private static void wrongStart(Trial trial, Sample sample) {
        Problem problem = sample.problem(trial);
        Solver solver = trial.solverFor(problem);
        Point start = Point.of(new double[problem.variables() + 1]);
        assertThrows(InvalidInputException.class, () -> solver.solve(problem, start));
    }

    private static void worstConditions(Trial trial) {
        List<String> names = List.of("wheat", "unobtainium");
        VectorFunction f = VectorFunction.of(2, 2, (x, out) -> {
            out[0] = x[0] - 1;
            out[1] = -5 - x[1] * x[1];
        });
        Result result = trial.attempt(VariationalInequality.ncp(f).withNames(names::get, names::get));
        assertFalse(result.status().isVerdict(), result::toString);
        assertTrue(result.residuals().worst().get(0).name().contains("unobtainium"), result::toString);
        assertTrue(result.advice().contains("unobtainium"), result::advice);
    }

    /** The function throws from its third call on, when the solve is under way; the session must survive it. */
    private static void exception(Trial trial, boolean inJacobian) {
        RuntimeException cause = new IllegalStateException("the user's fault");
        AtomicInteger calls = new AtomicInteger();
        Runnable fault = () -> {
            if (calls.incrementAndGet() > 2) {
                throw cause;
            }
        };
        VectorFunction f = scalar(
                x -> {
                    if (!inJacobian) {
                        fault.run();
                    }
                    return x + x * x * x - 10;
                },
                x -> {
                    if (inJacobian) {
                        fault.run();
                    }
                    return 1 + 3 * x * x;
                });
        Problem problem = VariationalInequality.ncp(f);
        Session session = trial.solverFor(problem).openSession();
        assertSame(
                cause,
                assertThrows(EvaluationException.class, () -> session.solve(problem))
                        .getCause());
        calls.set(Integer.MIN_VALUE);
        near(vector(2), trial.solved(problem, session.solve(problem)).x());
    }

    /** F = −ln(1 − x) − 5 has its zero just short of the wall at 1, and Newton's first step goes far beyond. */
    private static void wall(Trial trial) {
        Problem problem = VariationalInequality.ncp(scalar(x -> -Math.log(1 - x) - 5, x -> 1 / (1 - x)));
        near(vector(1 - Math.exp(-5)), trial.solve(problem, 0).x());
    }
}
