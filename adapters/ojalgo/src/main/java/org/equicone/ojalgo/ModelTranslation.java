package org.equicone.ojalgo;

import java.time.Duration;
import org.equicone.api.InvalidInputException;
import org.equicone.api.Solver;
import org.equicone.model.conic.ConicForm;
import org.jspecify.annotations.Nullable;
import org.ojalgo.optimisation.ExpressionsBasedModel;

/**
 * A model that has been found convex, with its conic form.
 *
 * @param form absent if the time ran out first
 * @param spent the time that the translation took, which counts against the solve's limit
 */
record ModelTranslation(ModelReading reading, @Nullable ConicForm form, Duration spent) {
    /** An integer may be fixed this far from a whole number, relative to its size: a rounding error. */
    private static final double ROUNDING = 1e-13;

    /**
     * Translates a model, or takes over an earlier translation if the model's data are still the same.
     *
     * @throws InvalidInputException if the model is declined
     */
    static ModelTranslation of(ExpressionsBasedModel model, Solver solver, @Nullable ModelTranslation earlier) {
        TimeAllowance time = new TimeAllowance(solver, model.options, Duration.ZERO);
        ModelReading reading = new ModelReading(model);
        requireWholeFixedIntegers(reading);
        if (earlier != null && earlier.reading.model.hasSameData(reading.model)) {
            return new ModelTranslation(reading, earlier.form, earlier.spent.plus(time.elapsed()));
        }
        try {
            ConicForm form = ConicForm.of(reading.model, time::check);
            form.requireConvexObjective();
            return new ModelTranslation(reading, form, time.elapsed());
        } catch (TimeAllowance.Expired late) {
            return new ModelTranslation(reading, null, time.elapsed());
        }
    }

    /** ojAlgo does not count a fixed variable as an integer, even at a fraction. */
    private static void requireWholeFixedIntegers(ModelReading reading) {
        for (int j : reading.integers) {
            double value = reading.model.lower(j);
            if (reading.model.isFixed(j)
                    && Math.abs(value - Math.rint(value)) > ROUNDING * Math.max(1, Math.abs(value))) {
                throw new InvalidInputException(
                        "variable " + reading.model.variableName(j) + " is an integer, but is fixed at " + value);
            }
        }
    }
}
