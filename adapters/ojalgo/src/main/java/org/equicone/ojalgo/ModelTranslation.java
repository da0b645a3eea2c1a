package org.equicone.ojalgo;

import java.time.Duration;
import org.equicone.api.InvalidInputException;
import org.equicone.api.Solver;
import org.equicone.model.conic.ConicForm;
import org.equicone.model.conic.squares.Rounding;
import org.equicone.search.SolveSeries;
import org.jspecify.annotations.Nullable;
import org.ojalgo.optimisation.ExpressionsBasedModel;

/**
 * A model that has been found convex, with its conic form.
 *
 * @param form absent if the time ran out first
 * @param spent the time that the translation took, which counts against the solve's limit
 */
record ModelTranslation(ModelReading reading, @Nullable ConicForm form, Duration spent) {
    /** About a century, which stands for no limit and cannot overflow. */
    private static final long FOREVER_MILLIS = Duration.ofDays(36_500).toMillis();

    /**
     * Translates a model, or takes over an earlier translation if the model's data are still the same.
     *
     * @throws InvalidInputException if the model is declined
     */
    static ModelTranslation of(ExpressionsBasedModel model, Solver solver, @Nullable ModelTranslation earlier) {
        long began = System.nanoTime();
        SolveSeries series = series(model, solver, Integer.MAX_VALUE, Duration.ZERO);
        ModelReading reading = new ModelReading(model);
        requireWholeFixedIntegers(reading);
        if (earlier != null && earlier.reading.model.hasSameData(reading.model)) {
            return new ModelTranslation(reading, earlier.form, earlier.spent.plusNanos(System.nanoTime() - began));
        }
        ConicForm form;
        try {
            form = ConicForm.of(reading.model, series::checkpoint);
            form.requireConvexObjective(series::checkpoint);
        } catch (SolveSeries.Stopped late) {
            form = null;
        }
        return new ModelTranslation(reading, form, Duration.ofNanos(System.nanoTime() - began));
    }

    /** The solves that follow this translation, within the model's {@code time_abort} and a limit on steps. */
    SolveSeries series(Solver solver, int mostSteps) {
        return series(reading.source, solver, mostSteps, spent);
    }

    private static SolveSeries series(ExpressionsBasedModel model, Solver solver, int mostSteps, Duration spent) {
        Duration abort = Duration.ofMillis(Math.max(0, Math.min(model.options.time_abort, FOREVER_MILLIS)));
        return SolveSeries.within(solver, Math.max(0, mostSteps), abort, spent);
    }

    /** ojAlgo does not count a fixed variable as an integer, even at a fraction. */
    private static void requireWholeFixedIntegers(ModelReading reading) {
        for (int j : reading.integers) {
            double value = reading.model.lower(j);
            if (reading.model.isFixed(j)
                    && Rounding.cleared(value - Math.rint(value), Math.max(1, Math.abs(value))) != 0) {
                throw new InvalidInputException(
                        "variable " + reading.model.variableName(j) + " is an integer, but is fixed at " + value);
            }
        }
    }
}
