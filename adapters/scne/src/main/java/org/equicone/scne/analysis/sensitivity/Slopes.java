package org.equicone.scne.analysis.sensitivity;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The slopes of all figures on one side of a parameter, each with a bound on its error, in sizes of the figure for a unit
 * of the parameter. A slope is NaN where none is known.
 */
final class Slopes {
    /** A third difference over this share of the change shows a kink within the steps. */
    private static final double BENT = 1e-3;

    /** A figure that is a small difference of large ones may be off by this share of its size, whatever the residual. */
    private static final double DUST = 1e-7;

    /** A slope is good enough at this relative error; and so is a zero, beside the largest effect. */
    private static final double PRECISE = 1e-6;

    /** A slope is given only if it is this many times its error. */
    private static final double CLEAR = 10;

    /** An effect that does not show is called zero only if it cannot be over this share of the largest. */
    private static final double NEGLIGIBLE = 1e-3;

    final double[] slopes;
    final double[] errors;

    /** The largest change of a figure in one step, as a share of its size; NaN if the steps have no equilibria. */
    final double moved;

    /** Whether some figure has a kink within the steps, or is lost there. */
    final boolean isBent;

    private final TrackedFigures tracked;

    /**
     * By g′ = (18g₁ − 9g₂ + 2g₃)/6h, where gₖ is the change at θ + kh. The third difference bounds the error of truncation.
     *
     * @param noise the likely error of a change
     * @param allowed the largest error that the tolerance permits
     */
    Slopes(TrackedFigures tracked, double[][] changes, double step, double noise, double allowed) {
        this.tracked = tracked;

        slopes = new double[tracked.values.length];
        errors = new double[slopes.length];
        boolean bent = false;
        for (int i = 0; i < slopes.length; i++) {
            double first = changes[0][i];
            double last = changes[2][i];
            double third = Math.abs(last - 3 * changes[1][i] + 3 * first);
            boolean smooth = third <= BENT * Math.max(Math.abs(first), Math.abs(last)) + Math.max(DUST, 8 * allowed);
            slopes[i] = smooth ? (18 * first - 9 * changes[1][i] + 2 * last) / (6 * step) : Double.NaN;
            errors[i] = (2 * third + 7 * noise) / Math.abs(step);
            bent |= !smooth && !(Double.isNaN(tracked.values[i]) && Double.isNaN(third));
        }
        isBent = bent;
        moved = Arrays.stream(changes[2])
                .map(change -> change / 3)
                .map(Math::abs)
                .filter(Double::isFinite)
                .max()
                .orElse(Double.NaN);
    }

    /**
     * Takes those slopes of a longer step that are new or more precise, and says whether any was the latter. One that contradicts the
     * shorter step has crossed a kink.
     */
    boolean refine(Slopes longer) {
        boolean any = false;
        for (int i = 0; i < slopes.length; i++) {
            boolean agrees = Math.abs(longer.slopes[i] - slopes[i]) <= errors[i] + longer.errors[i];

            boolean better = longer.errors[i] < errors[i] && agrees;
            if (better || Double.isNaN(slopes[i])) {
                slopes[i] = longer.slopes[i];
                errors[i] = longer.errors[i];
                any |= better;
            }
        }
        return any;
    }

    /** Whether a longer step could tell nothing more. A zero counts only once the step has been a large one. */
    boolean isSettled(boolean afterLargeStep) {
        double negligible = afterLargeStep ? PRECISE * largestEffect() : 0;
        return IntStream.range(0, slopes.length)
                .noneMatch(
                        i -> errors[i] > PRECISE * Math.abs(slopes[i]) && errors[i] * tracked.worths[i] > negligible);
    }

    /** Makes what is within its error zero if that error is negligible, and otherwise unknown. */
    Slopes concluded() {
        double largest = largestEffect();
        for (int i = 0; i < slopes.length; i++) {
            if (Math.abs(slopes[i]) <= CLEAR * errors[i]) {
                boolean negligible = largest == 0 || errors[i] * tracked.worths[i] <= NEGLIGIBLE * largest;
                slopes[i] = negligible && Math.abs(slopes[i]) <= errors[i] ? 0 : Double.NaN;
            }
        }
        return this;
    }

    /** The largest slope that shows clearly, weighed by the money at its entry; 0 if none does. */
    double largestEffect() {
        return IntStream.range(0, slopes.length)
                .filter(i -> Math.abs(slopes[i]) > CLEAR * errors[i])
                .mapToDouble(i -> Math.abs(slopes[i]) * tracked.worths[i])
                .max()
                .orElse(0);
    }
}
