package org.equicone.ojalgo;

import java.util.Arrays;
import java.util.Optional;
import org.equicone.api.InvalidInputException;
import org.equicone.model.conic.ConicForm;
import org.equicone.model.conic.ConicModel;
import org.equicone.model.conic.ConicSolution;
import org.equicone.search.SolveSeries;
import org.equicone.search.Stage;
import org.equicone.search.tree.IntegerProgram;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.integer.IntegerStrategy;
import org.ojalgo.type.context.NumberContext;

/** An ojAlgo model's relaxations, and the exact point that ojAlgo's validation demands of its optimum. */
final class IntegerModel implements IntegerProgram {
    /** The tolerance that gives equations the twelve digits that ojAlgo asks for. */
    private static final double TIGHT = 1e-13;

    /** The shares of their terms by which inequalities are tightened in turn, until the point meets the originals. */
    private static final double[] MARGINS = {1e-11, 1e-8};

    /** A solve that starts from a solution's neighbourhood and needs more steps than this will not reach the tolerance. */
    private static final int STEPS = 100;

    /** The gap to which optimality is proved, unless the user has chosen one. ojAlgo's default has only five digits. */
    private static final NumberContext GAP = NumberContext.of(8, 8);

    private final ModelReading reading;
    private final ConicForm root;
    private final NumberContext gap;

    IntegerModel(ModelReading reading, ConicForm root) {
        this.root = root;
        this.reading = reading;
        NumberContext chosen = reading.source.options.integer().getGapTolerance();
        gap = chosen.equals(IntegerStrategy.DEFAULT.getGapTolerance()) ? GAP : chosen;
    }

    @Override
    public int[] integers() {
        return reading.integers;
    }

    @Override
    public Relaxation relax(double[] lower, double[] upper, SolveSeries series) {
        ConicModel node = within(lower, upper);
        ConicForm form = node.hasSameData(reading.model) ? root : ConicForm.of(node, series::checkpoint);
        ConicSolution solution = form.solve(series.stage(""));
        return new Relaxation(solution.status(), solution.x());
    }

    private ConicModel within(double[] lower, double[] upper) {
        ConicModel node = reading.model.copy();
        for (int k = 0; k < lower.length; k++) {
            node.setBounds(reading.integers[k], lower[k], upper[k]);
        }
        return node;
    }

    /** A point with the same integers that passes ojAlgo's validation to twelve digits; the continuous variables may be solved again. */
    Optional<double[]> validated(double[] rounded, SolveSeries series) {
        if (isValid(rounded)) {
            return Optional.of(rounded);
        }
        Stage exact = series.branch("validation").stage("").withTolerance(TIGHT).atMost(STEPS);
        double[] whole =
                Arrays.stream(reading.integers).mapToDouble(j -> rounded[j]).toArray();
        for (double margin : MARGINS) {
            ConicModel inner = within(whole, whole);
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

    @Override
    public double cost(double[] x) {
        return (reading.model.maximizes() ? -1 : 1) * reading.model.objective().value(x);
    }

    @Override
    public boolean isAsGood(double[] x, double[] other) {
        return cost(x) <= cost(other) || !gap.isDifferent(cost(other), cost(x));
    }

    private boolean isValid(double[] x) {
        return reading.source.validate(Optimisation.Result.of(Optimisation.State.FEASIBLE, x));
    }
}
