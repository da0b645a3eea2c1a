package org.equicone.search;

import java.time.Duration;
import java.util.Optional;
import java.util.function.Supplier;
import org.equicone.api.Point;
import org.equicone.api.Problem;
import org.equicone.api.Progress;
import org.equicone.api.Result;
import org.equicone.api.Settings;
import org.equicone.api.Solver;
import org.equicone.api.Status;
import org.jspecify.annotations.Nullable;

/**
 * The solves, and the work between them, that make up one answer. They share the solver's limits on steps and time, and
 * its listener hears their steps numbered consecutively. The clock starts when the series is made. One thread at a time
 * may use a series.
 */
public final class SolveSeries {
    private final Solver solver;
    private final Settings settings;
    private final Sessions sessions;
    private final long began;
    private int solves;
    private int steps;
    private int stepLimit;
    private String solverId = "";

    /** How a solve was cut short. A provider's clock may run out a little before this one. */
    private @Nullable Status cutShort;

    /** Abandons work that is not a solve. */
    public static final class Stopped extends RuntimeException {
        private static final long serialVersionUID = 1;
        private final boolean interrupted;

        private Stopped(boolean interrupted) {
            this.interrupted = interrupted;
        }

        /** {@link Status#CANCELLED} or {@link Status#TIME_LIMIT}. */
        public Status status() {
            return interrupted ? Status.CANCELLED : Status.TIME_LIMIT;
        }
    }

    public SolveSeries(Solver solver) {
        this(solver, new Sessions(solver), System.nanoTime());
    }

    private SolveSeries(Solver solver, Sessions sessions, long began) {
        this.solver = solver;
        this.sessions = sessions;
        this.began = began;
        settings = solver.settings();
        stepLimit = settings.iterationLimit();
    }

    /** A series within a front end's own limits as well as the solver's, of whose time some has been spent. */
    public static SolveSeries within(Solver solver, int mostSteps, Duration mostTime, Duration spent) {
        Settings own = solver.settings();
        Solver limited = solver.withSettings(own.withIterationLimit(Math.min(own.iterationLimit(), mostSteps))
                .withTimeLimit(own.timeLimit()
                        .filter(limit -> limit.compareTo(mostTime) < 0)
                        .orElse(mostTime)));
        return new SolveSeries(limited, new Sessions(limited), System.nanoTime() - spent.toNanos());
    }

    /** The series for a neighbouring problem: it has the whole limits again, and reuses this one's symbolic analyses. */
    public SolveSeries next() {
        return new SolveSeries(solver, sessions, System.nanoTime());
    }

    /**
     * The series for a node of a tree, which shares this one's time and count of steps, but has the whole limit on steps.
     * Branches may run on several threads at once.
     */
    public SolveSeries branch(String name) {
        Solver counted = solver.withListener(step -> {
            synchronized (this) {
                settings.listener().accept(renumbered(step, ++steps, name));
            }
        });
        return new SolveSeries(counted, new Sessions(counted), began);
    }

    /** The last solution of this series or those before it, if its sizes fit a problem. */
    public @Nullable Point lastSolution(Problem problem) {
        return sessions.lastSolution(problem);
    }

    /**
     * A stage with the user's tolerance and all the steps that are left.
     *
     * @param name what {@link Progress#restart()} shows; empty for the first and usual solve
     */
    public Stage stage(String name) {
        return new Stage(this, name, Integer.MAX_VALUE, tolerance());
    }

    /** Runs work of several solves as if only so many steps were left, to keep the rest for what may follow it. */
    public <T> T spendingAtMost(int mostSteps, Supplier<T> work) {
        int whole = stepLimit;
        stepLimit = steps + Math.min(mostSteps, stepsLeft());
        try {
            return work.get();
        } finally {
            stepLimit = whole;
        }
    }

    Result solve(Stage stage, Problem problem, @Nullable Point start) {
        int before = steps;
        Settings limits = inTimeLeft()
                .withIterationLimit(Math.min(stage.mostSteps(), stepsLeft()))
                .withTolerance(stage.tolerance())
                .withListener(
                        step -> settings.listener().accept(renumbered(step, before + step.iteration(), stage.name())));
        Result result = sessions.solve(problem, start, limits, solves++ == 0);
        steps += result.iterations();
        solverId = result.solver();
        if (result.status() == Status.TIME_LIMIT || result.status() == Status.CANCELLED) {
            cutShort = result.status();
        }
        return result;
    }

    private Progress renumbered(Progress step, int number, String stage) {
        String name =
                stage.isEmpty() || step.restart().isEmpty() ? stage + step.restart() : stage + ", " + step.restart();
        return Progress.of(number, step.residual(), step.smoothing(), step.stepLength(), seconds())
                .withRestart(name)
                .withCheckedResidual(() -> step.checkedResidual().orElse(Double.NaN));
    }

    /** The verdict on any point at the user's tolerance, as a result that counts the steps and time of the whole series. */
    public Result check(Problem problem, Point point) {
        return Result.builder(problem, settings, Status.SOLVED, point)
                .solver(solverId)
                .iterations(steps)
                .seconds(seconds())
                .build();
    }

    /** Throws {@link Stopped} if the thread has been interrupted or the time is up. Long work calls this often. */
    public void checkpoint() {
        if (Thread.currentThread().isInterrupted() || isOutOfTime()) {
            throw new Stopped(Thread.currentThread().isInterrupted());
        }
    }

    /** The user's limit that has been reached, if any: an interrupt, the time or the steps. */
    public Optional<Status> limitReached() {
        if (cutShort != null) {
            return Optional.of(cutShort);
        } else if (Thread.currentThread().isInterrupted()) {
            return Optional.of(Status.CANCELLED);
        } else if (isOutOfTime()) {
            return Optional.of(Status.TIME_LIMIT);
        }
        return stepsLeft() == 0 ? Optional.of(Status.ITERATION_LIMIT) : Optional.empty();
    }

    public boolean canGoOn() {
        return limitReached().isEmpty();
    }

    /**
     * Why the series ends without an answer, given the status of its best solve. A limit is named only if it is the
     * user's: a stage that ran out of its own steps, or whose verdict the caller rejected, has stalled.
     */
    public Status failure(Status best) {
        return limitReached().orElse(best == Status.ITERATION_LIMIT || best.isVerdict() ? Status.STALLED : best);
    }

    /** The solver with the time that is left, for a search that budgets its own steps, as an explanation does. */
    public Solver solverInTimeLeft() {
        return solver.withSettings(inTimeLeft());
    }

    /** The user's solver, with its whole limits. */
    public Solver solver() {
        return solver;
    }

    /** The user's tolerance. */
    public double tolerance() {
        return settings.tolerance();
    }

    /** The steps of all solves so far. */
    public int steps() {
        return steps;
    }

    public int stepsLeft() {
        return Math.max(0, stepLimit - steps);
    }

    public double seconds() {
        return (System.nanoTime() - began) / 1e9;
    }

    /** The provider of the last solve; empty before the first. */
    public String solverId() {
        return solverId;
    }

    private boolean isOutOfTime() {
        return timeLeft().filter(Duration::isZero).isPresent();
    }

    private Settings inTimeLeft() {
        return timeLeft().map(settings::withTimeLimit).orElse(settings);
    }

    private Optional<Duration> timeLeft() {
        return settings.timeLimit()
                .map(limit -> limit.minusNanos(System.nanoTime() - began))
                .map(left -> left.isNegative() ? Duration.ZERO : left);
    }
}
