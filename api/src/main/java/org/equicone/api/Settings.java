package org.equicone.api;

import java.time.Duration;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The settings that every provider honours, and the values of a provider's own options. */
public final class Settings {
    private final double tolerance;
    private final int iterationLimit;
    private final @Nullable Duration timeLimit;
    private final int threads;
    private final Map<String, String> options;
    private final Consumer<Progress> listener;

    private Settings(
            double tolerance,
            int iterationLimit,
            @Nullable Duration timeLimit,
            int threads,
            Map<String, String> options,
            Consumer<Progress> listener) {
        this.tolerance = tolerance;
        this.iterationLimit = iterationLimit;
        this.timeLimit = timeLimit;
        this.threads = threads;
        this.options = options;
        this.listener = listener;
    }

    /** {@return a tolerance of 1e-8, 1000 steps, no time limit, a thread for each processor, and no options} */
    public static Settings defaults() {
        return new Settings(1e-8, 1000, null, Runtime.getRuntime().availableProcessors(), Map.of(), progress -> {});
    }

    /**
     * {@return these settings with another tolerance}
     *
     * @param tolerance the bound on {@link Residuals#largest()} in a solved problem
     */
    public Settings withTolerance(double tolerance) {
        Require.positive("the tolerance", tolerance);
        return new Settings(tolerance, iterationLimit, timeLimit, threads, options, listener);
    }

    /**
     * {@return these settings with another limit on steps}
     *
     * @param iterationLimit the most Newton steps in a solve, restarts included
     */
    public Settings withIterationLimit(int iterationLimit) {
        Require.atLeast("the iteration limit", iterationLimit, 0);
        return new Settings(tolerance, iterationLimit, timeLimit, threads, options, listener);
    }

    /**
     * {@return these settings with a time limit}
     *
     * @param timeLimit the longest time for a solve; a call of a function is not cut short
     */
    public Settings withTimeLimit(Duration timeLimit) {
        if (timeLimit.isNegative()) {
            throw new InvalidInputException("the time limit is " + timeLimit + ", but must not be negative");
        }
        return new Settings(tolerance, iterationLimit, timeLimit, threads, options, listener);
    }

    /**
     * {@return these settings with another number of threads}
     *
     * @param threads the most threads that a solve may use, the caller's included
     */
    public Settings withThreads(int threads) {
        Require.atLeast("the number of threads", threads, 1);
        return new Settings(tolerance, iterationLimit, timeLimit, threads, options, listener);
    }

    /**
     * {@return these settings with a value for one of the provider's options}
     *
     * @param key the option
     * @param value its value
     */
    public Settings withOption(String key, String value) {
        Map<String, String> changed = new TreeMap<>(options);
        changed.put(key, Objects.requireNonNull(value));
        return new Settings(
                tolerance, iterationLimit, timeLimit, threads, Collections.unmodifiableMap(changed), listener);
    }

    /**
     * {@return these settings with another listener}
     *
     * @param listener called on the solving thread after each step
     */
    public Settings withListener(Consumer<Progress> listener) {
        return new Settings(tolerance, iterationLimit, timeLimit, threads, options, Objects.requireNonNull(listener));
    }

    /** {@return the bound on {@link Residuals#largest()} in a solved problem} */
    public double tolerance() {
        return tolerance;
    }

    /** {@return the most Newton steps in a solve} */
    public int iterationLimit() {
        return iterationLimit;
    }

    /** {@return the longest time for a solve, if there is one} */
    public Optional<Duration> timeLimit() {
        return Optional.ofNullable(timeLimit);
    }

    /** {@return the most threads that a solve may use} */
    public int threads() {
        return threads;
    }

    /** {@return the provider's options that have been set} */
    public Map<String, String> options() {
        return options;
    }

    /** {@return the listener to progress} */
    public Consumer<Progress> listener() {
        return listener;
    }
}
