package org.equicone.ojalgo;

import java.util.Optional;
import org.equicone.api.InvalidInputException;
import org.equicone.api.Solver;
import org.equicone.model.conic.ConicForm;
import org.equicone.model.conic.ConicModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.integer.IntegerStrategy;
import org.ojalgo.type.context.NumberContext;

/** Makes exact integer points of solutions that are integral, and meet the rows, only to the solver's tolerance. */
final class IntegerPoints {
    /** A value this near to a whole number is tried as that number. */
    private static final double NEAR = 1e-6;

    /** The tolerance that gives equations the twelve digits that ojAlgo asks for. */
    private static final double TIGHT = 1e-13;

    /** The shares of their terms by which inequalities are tightened in turn, until the point meets the originals. */
    private static final double[] MARGINS = {1e-11, 1e-8};

    /** A solve that starts from a solution's neighbourhood and needs more steps than this will not reach the tolerance. */
    private static final int STEPS = 100;

    /** The gap to which optimality is proved, unless the user has chosen one. ojAlgo's default has only five digits. */
    private static final NumberContext GAP = NumberContext.of(8, 8);

    private final ModelReading reading;
    private final NumberContext gap;

    IntegerPoints(ModelReading reading) {
        this.reading = reading;
        NumberContext chosen = reading.source.options.integer().getGapTolerance();
        gap = chosen.equals(IntegerStrategy.DEFAULT.getGapTolerance()) ? GAP : chosen;
    }

    /** The point with its integers rounded; empty unless they are all near whole numbers. */
    Optional<double[]> rounded(double[] x) {
        double[] rounded = x.clone();
        for (int j : reading.integers) {
            rounded[j] = Math.rint(x[j]) + 0.0;
            if (Math.abs(x[j] - rounded[j]) > NEAR) {
                return Optional.empty();
            }
        }
        return Optional.of(rounded);
    }

    /** The model in the continuous variables, with the integers fixed at a point's values. */
    ConicModel fixedAt(double[] x) {
        ConicModel fixed = reading.model.copy();
        for (int j : reading.integers) {
            fixed.setBounds(j, x[j], x[j]);
        }
        return fixed;
    }

    /** A point with the same integers that passes ojAlgo's validation to twelve digits; the continuous variables may be solved again. */
    Optional<double[]> validated(double[] rounded, Solver solver) {
        if (isValid(rounded)) {
            return Optional.of(rounded);
        }
        Solver exact =
                solver.withSettings(solver.settings().withTolerance(TIGHT).withIterationLimit(STEPS));
        for (double margin : MARGINS) {
            ConicModel inner = fixedAt(rounded);
            inner.tightenRows(margin, rounded);
            try {
                double[] x = ConicForm.of(inner).solve(exact).x();
                if (isValid(x) && isAsGood(x, rounded)) {
                    return Optional.of(x);
                }
            } catch (InvalidInputException notConvex) {
                // A tightened limit can turn a row that always held, such as x² ≥ 0, into a nonconvex one.
                return Optional.empty();
            }
        }
        return Optional.empty();
    }

    /** Whether a point's objective is no worse than another's, to the gap at which the model's search stops. */
    boolean isAsGood(double[] x, double[] other) {
        double value = reading.model.objective().value(x);
        double reference = reading.model.objective().value(other);
        return (reading.model.maximizes() ? value >= reference : value <= reference)
                || !gap.isDifferent(reference, value);
    }

    private boolean isValid(double[] x) {
        return reading.source.validate(Optimisation.Result.of(Optimisation.State.FEASIBLE, x));
    }
}
