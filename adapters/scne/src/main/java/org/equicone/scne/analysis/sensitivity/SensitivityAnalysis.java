package org.equicone.scne.analysis.sensitivity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.equicone.api.InvalidInputException;
import org.equicone.api.Settings;
import org.equicone.api.Solver;
import org.equicone.scne.model.Instance;
import org.equicone.scne.result.Sensitivity;
import org.equicone.scne.solve.Continuation;
import org.equicone.scne.solve.EquilibriumSearch;
import org.equicone.scne.solve.EquilibriumSearch.Solution;
import org.equicone.scne.vi.CompiledEconomy;
import org.equicone.scne.view.EquilibriumView;
import org.equicone.search.SolveSeries;

/**
 * The one-sided derivatives of an equilibrium in each parameter θ, by the second-order formula
 * g′ = (4g(θ + h) − g(θ + 2h) − 3g(θ))/2h with h of either sign. Each g is a checked equilibrium, solved from the last
 * one to a tolerance far under the user's, so kinks, cones and the choice among many equilibria need no case of their own.
 */
public final class SensitivityAnalysis {
    /** The tolerances that are tried in turn, before the user's own. */
    private static final List<Double> TOLERANCES = List.of(1e-11, 1e-10, 1e-9);

    /** The relative step is this share of the cube root of the tolerance, which balances rounding and truncation. */
    private static final double STEP = 0.5;

    /** A second difference over this share of the first shows a kink within the steps, which then shrink. */
    private static final double BENT = 0.01;

    private static final double SHRINK = 16;
    private static final int ADJUSTMENTS = 2;

    /** A parameter at zero has no size: its step is tried at 1, and grows if nothing moves by this many tolerances. */
    private static final double FAINT = 1e5;

    /** The error of a figure, in tolerances of its size. */
    private static final double NOISE = 10;

    private final Instance base;
    private final Solution solution;
    private final TrackedFigures tracked;
    private final Continuation continuation;
    private final double tolerance;

    /** The derivatives on one side, NaN where there is none, and their error as a share of each figure's size. */
    @SuppressWarnings("ArrayRecordComponent") // Nothing changes or compares the array.
    record Side(double[] slopes, double noise) {}

    private SensitivityAnalysis(
            CompiledEconomy compiled, Instance base, Solver solver, EquilibriumView result, Solution solution) {
        this.base = base;
        this.solution = solution;
        tracked = new TrackedFigures(result, NOISE * solver.settings().tolerance());
        continuation = new Continuation(compiled, solver);
        tolerance = solver.settings().tolerance();
    }

    /** The parameters, by falling influence; none if there is no equilibrium. */
    public static List<Sensitivity> of(Instance base, Solver solver) {
        Settings quiet = solver.settings().withListener(Settings.defaults().listener());
        List<Double> tolerances = new ArrayList<>(TOLERANCES);
        tolerances.removeIf(tight -> tight >= quiet.tolerance());
        tolerances.add(quiet.tolerance());
        CompiledEconomy compiled = new CompiledEconomy(base.economy);
        for (int k = 0; !base.parameters().isEmpty() && k < tolerances.size(); k++) {
            Solver tight = solver.withSettings(quiet.withTolerance(tolerances.get(k)));
            EquilibriumSearch search = new EquilibriumSearch(compiled, base, new SolveSeries(tight));
            EquilibriumView result = search.fromNothing();
            Solution solution = search.solution();
            if (solution != null) {
                return new SensitivityAnalysis(compiled, base, tight, result, solution).ranked();
            }
        }
        return List.of();
    }

    private List<Sensitivity> ranked() {
        List<Sensitivity> all = new ArrayList<>();
        for (Map.Entry<String, Double> parameter : base.parameters().entrySet()) {
            String name = parameter.getKey();
            double value = parameter.getValue();
            all.add(new SensitivityView(tracked, name, value, side(name, value, -1), side(name, value, 1)));
        }
        all.sort(Comparator.comparingDouble(Sensitivity::influence).reversed());
        return List.copyOf(all);
    }

    private Side side(String name, double value, int sign) {
        int size = tracked.values.length;
        double step = sign * STEP * Math.cbrt(tolerance) * (value == 0 ? 1 : Math.abs(value));
        double noise = NOISE * tolerance;
        for (int round = 0; ; round++) {
            continuation.restart(solution, value);
            double[] near = changesAt(name, value + step);
            double[] far = changesAt(name, value + 2 * step);
            double moved = 0;
            for (double change : near) {
                moved = Math.abs(change) > moved ? Math.abs(change) : moved;
            }
            double[] slopes = new double[size];
            boolean smooth = true;
            for (int i = 0; i < size; i++) {
                // What is still bent at the shortest step has a jump or an infinite slope.
                boolean bent = Math.abs(far[i] - 2 * near[i]) > BENT * moved + 4 * noise;
                double change = (4 * near[i] - far[i]) / 2;
                slopes[i] = bent ? Double.NaN : Math.abs(change) <= noise ? 0 : change * tracked.size(i) / step;
                smooth &= !bent && Double.isNaN(far[i]) == Double.isNaN(tracked.values[i]);
            }
            if (round < ADJUSTMENTS && !smooth) {
                step /= SHRINK;
            } else if (round < ADJUSTMENTS && value == 0 && moved > noise && moved < FAINT * tolerance) {
                step *= FAINT * tolerance / moved;
            } else {
                return new Side(slopes, 4 * noise / Math.abs(step));
            }
        }
    }

    /** Each figure's change, as a share of its size; all NaN where the model is invalid, or has no equilibrium. */
    private double[] changesAt(String name, double value) {
        double[] changes = new double[tracked.values.length];
        Arrays.fill(changes, Double.NaN);
        EquilibriumView result;
        try {
            result = continuation.solve(base.with(Map.of(name, value)), value);
        } catch (InvalidInputException outOfRange) {
            return changes;
        }
        if (result.residual() <= NOISE * tolerance) {
            double[] figures = tracked.of(result);
            Arrays.setAll(changes, i -> (figures[i] - tracked.values[i]) / tracked.size(i));
        }
        return changes;
    }
}
