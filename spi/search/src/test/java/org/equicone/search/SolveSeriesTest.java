package org.equicone.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.equicone.api.Cones;
import org.equicone.api.Point;
import org.equicone.api.Problem;
import org.equicone.api.Progress;
import org.equicone.api.Result;
import org.equicone.api.Session;
import org.equicone.api.Settings;
import org.equicone.api.Soccp;
import org.equicone.api.Solver;
import org.equicone.api.SparseMatrix;
import org.equicone.api.Status;
import org.junit.jupiter.api.Test;

class SolveSeriesTest {
    /** F(x) = x − 1 = 0. */
    private static final Soccp ROOT = Soccp.linear(SparseMatrix.identity(1), new double[] {-1}, Cones.free(1));

    private static final Point ORIGIN = Point.of(new double[1]);

    private final List<Settings> opened = new ArrayList<>();
    private final List<Progress> heard = new ArrayList<>();
    private final Settings defaults = Settings.defaults().withListener(heard::add);

    /** A solver whose every step divides the error by 20, and which calls its third step a polish. */
    private final class Creeping implements Solver {
        private final Settings settings;

        Creeping(Settings settings) {
            this.settings = settings;
        }

        @Override
        public Settings settings() {
            return settings;
        }

        @Override
        public Solver withSettings(Settings other) {
            return new Creeping(other);
        }

        @Override
        public Session openSession() {
            opened.add(settings);
            return new Session() {
                @Override
                public Result solve(Problem problem) {
                    return solve(problem, ORIGIN);
                }

                @Override
                public Result solve(Problem problem, Point start) {
                    return creep(problem, 1 - start.x()[0]);
                }
            };
        }

        private Result creep(Problem problem, double first) {
            double error = first;
            int steps = 0;
            while (error > settings.tolerance() && steps < settings.iterationLimit()) {
                error /= 20;
                double now = error;
                settings.listener()
                        .accept(Progress.of(++steps, error, 0, 1, 0)
                                .withRestart(steps == 3 ? "polish" : "")
                                .withCheckedResidual(() -> now));
            }
            Status status = error > settings.tolerance() ? Status.ITERATION_LIMIT : Status.SOLVED;
            return Result.builder(problem, settings, status, Point.of(new double[] {1 - error}, new double[1]))
                    .solver("creeping")
                    .iterations(steps)
                    .build();
        }
    }

    private SolveSeries series(Settings settings) {
        return new SolveSeries(new Creeping(settings));
    }

    @Test
    void stepsRiseAcrossNamedStages() {
        SolveSeries series = series(defaults);
        series.stage("").atMost(3).solve(ROOT);
        series.stage("second try").atMost(3).solve(ROOT);
        assertEquals(
                List.of(1, 2, 3, 4, 5, 6),
                heard.stream().map(Progress::iteration).toList());
        assertEquals(
                List.of("", "", "polish", "second try", "second try", "second try, polish"),
                heard.stream().map(Progress::restart).toList());
        assertEquals(0.05, heard.get(3).checkedResidual().orElseThrow());
        assertEquals(Status.STALLED, series.failure(Status.ITERATION_LIMIT));
    }

    @Test
    void oneLimitOnStepsCoversAllSolves() {
        SolveSeries series = series(defaults.withIterationLimit(10));
        Result first = series.stage("").solve(ROOT);
        assertTrue(first.isSolved() && series.canGoOn());
        assertEquals(3, series.stage("again").solve(ROOT).iterations());
        assertEquals(Status.ITERATION_LIMIT, series.failure(Status.STALLED));
        Result whole = series.check(ROOT, first.point());
        assertEquals("solved by creeping in 10 steps", whole.toString().substring(0, 30));
        assertEquals(10, series.next().stepsLeft());
    }

    @Test
    void aPartOfTheStepsCanBeKeptBack() {
        SolveSeries series = series(defaults.withIterationLimit(10));
        Result cut = series.spendingAtMost(4, () -> series.stage("").solve(ROOT));
        assertEquals(Status.STALLED, series.failure(cut.status()));
        assertEquals(6, series.stepsLeft());
    }

    @Test
    void branchesShareTheCountButNotTheLimitOnSteps() {
        SolveSeries series = series(defaults.withIterationLimit(10));
        assertTrue(series.branch("left").stage("").solve(ROOT).isSolved());
        assertTrue(series.branch("right").stage("").solve(ROOT).isSolved());
        assertEquals(14, series.steps());
        assertEquals("14 right", heard.get(13).iteration() + " " + heard.get(13).restart());
    }

    @Test
    void oneLimitOnTimeCoversSolvesAndTheWorkBetweenThem() throws InterruptedException {
        Duration limit = Duration.ofMillis(40);
        SolveSeries series = series(defaults.withTimeLimit(limit));
        series.stage("").solve(ROOT);
        Thread.sleep(limit.toMillis() + 1);
        series.stage("late").solve(ROOT);
        assertEquals(Optional.of(Duration.ZERO), opened.get(1).timeLimit());
        assertEquals(Optional.of(Status.TIME_LIMIT), series.limitReached());
        assertEquals(
                Status.TIME_LIMIT,
                assertThrows(SolveSeries.Stopped.class, series::checkpoint).status());
    }

    @Test
    void anInterruptStopsOtherWorkAndItsFlagStays() {
        SolveSeries series = series(defaults);
        Thread.currentThread().interrupt();
        Status status =
                assertThrows(SolveSeries.Stopped.class, series::checkpoint).status();
        boolean canGoOn = series.canGoOn();
        assertTrue(Thread.interrupted());
        assertEquals(Status.CANCELLED, status);
        assertFalse(canGoOn);
    }

    @Test
    void theNextSeriesReusesTheSessionAndCountsAnew() {
        SolveSeries series = series(defaults.withTimeLimit(Duration.ofDays(1)));
        series.stage("").solve(ROOT);
        series.stage("other").atMost(2).solve(ROOT, ORIGIN);
        heard.clear();
        series.next().stage("warm").solve(ROOT, ORIGIN);
        assertEquals(2, opened.size());
        assertEquals("1 warm", heard.get(0).iteration() + " " + heard.get(0).restart());
    }

    @Test
    void refinementGoesOnUntilTheCallersCheckPasses() {
        SolveSeries series = series(defaults);
        Stage stage = series.stage("");
        double error = Refinement.refine(stage, ROOT, stage.solve(ROOT), found -> 1e4 * (1 - found.x()[0]), e -> e);
        assertTrue(error <= 1e-8);
        assertEquals(10, series.steps());
        assertEquals("tighter tolerance", heard.get(7).restart());
    }

    @Test
    void refinementEndsWhenTheErrorDoesNotFall() {
        SolveSeries series = series(defaults);
        Stage stage = series.stage("");
        Result best = Refinement.refine(stage, ROOT, stage.solve(ROOT), found -> found, found -> found.x()[0]);
        assertEquals(7, best.iterations());
        assertEquals(2, opened.size());
    }
}
