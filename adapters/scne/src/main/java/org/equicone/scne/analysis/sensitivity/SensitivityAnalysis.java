package org.equicone.scne.analysis.sensitivity;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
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
 * The one-sided derivatives of an equilibrium in each parameter, from checked equilibria at three steps to each side. They
 * are solved to a tolerance far under the user's, so kinks, cones and the choice among many equilibria need no case of
 * their own. A parameter's value says little of its scale, so the step is chosen by its effect: it shrinks while a kink
 * lies within it, and otherwise grows until every effect shows. Each figure keeps the step that serves it best.
 */
public final class SensitivityAnalysis {
    /** The tolerances that are tried in turn, before the user's own. */
    private static final List<Double> TOLERANCES = List.of(1e-11, 1e-10, 1e-9);

    /** The first step, as a share of the parameter, or of 1 if that is zero. */
    private static final double FIRST_STEP = 1e-4;

    /** The largest change of a figure, in its sizes, at which a step is large; and at which it need not shrink. */
    private static final double LARGE = 3e-3;

    private static final double FINE = 3e-7;

    /** The ratios of one step to the next. Beyond the largest, a kink between the two could go unseen. */
    private static final double LEAST_RATIO = 30;

    private static final double LARGEST_RATIO = 1000;
    private static final int MAX_STEPS = 9;

    /** The error of a figure is taken as this many residuals of its size, and a residual as at least ROUNDING. */
    private static final double NOISE = 10;

    private static final double ROUNDING = 1e-15;

    private final Instance base;
    private final Solution solution;
    private final TrackedFigures tracked;
    private final Continuation continuation;
    private final double tolerance;

    private final double residual;

    private SensitivityAnalysis(
            CompiledEconomy compiled, Instance base, Solver solver, EquilibriumView result, Solution solution) {
        this.base = base;
        this.solution = solution;
        tracked = new TrackedFigures(result, NOISE * solver.settings().tolerance());
        continuation = new Continuation(compiled, solver);
        tolerance = solver.settings().tolerance();
        residual = Math.max(ROUNDING, result.residual());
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

    private Slopes side(String name, double value, int sign) {
        double step = sign * FIRST_STEP * (value == 0 ? 1 : Math.abs(value));
        Slopes first = slopes(name, value, step);
        return (first.isBent ? shrinking(name, value, step, first) : growing(name, value, step, first)).concluded();
    }

    /** What is still bent at the shortest step has a jump or an infinite slope. */
    private Slopes shrinking(String name, double value, double firstStep, Slopes first) {
        Deque<Slopes> longer = new ArrayDeque<>();
        Slopes shortest = first;
        double step = firstStep;
        while (shortest.isBent
                && !(shortest.moved < FINE)
                && longer.size() < (Double.isNaN(shortest.moved) ? MAX_STEPS / 2 : MAX_STEPS)) {
            longer.push(shortest);
            step /= shortest.moved < LARGE ? LEAST_RATIO : LARGEST_RATIO;
            shortest = slopes(name, value, step);
        }
        // A step that is within the tolerance also "solves" a side on which there is no equilibrium.
        boolean none = !longer.isEmpty() && Double.isNaN(longer.getFirst().moved) && shortest.largestEffect() == 0;
        longer.forEach(shortest::refine);
        return none ? longer.getFirst() : shortest;
    }

    private Slopes growing(String name, double value, double firstStep, Slopes best) {
        double step = firstStep;
        double moved = best.moved;
        for (int count = 1; count < MAX_STEPS && !best.isSettled(moved >= LARGE); count++) {
            step *= Math.max(LEAST_RATIO, Math.min(LARGEST_RATIO, 2 * LARGE / moved));
            Slopes longer = slopes(name, value, step);
            moved = longer.moved;
            if (!best.refine(longer) || (longer.isBent && moved > NOISE * tolerance)) {
                break;
            }
        }
        return best;
    }

    /** All changes are NaN from the first point at which the model is invalid, or has no equilibrium. */
    private Slopes slopes(String name, double value, double step) {
        double[] none = new double[tracked.values.length];
        Arrays.fill(none, Double.NaN);
        double[][] changes = {none, none, none};
        double worst = residual;
        for (int k = 0; k < changes.length; k++) {
            // Each solve starts afresh, since a secant would carry the first one's error on as if it were a slope.
            continuation.restart(solution, value);
            double position = value + (k + 1) * step;
            EquilibriumView result;
            try {
                result = continuation.solve(base.with(Map.of(name, position)), position);
            } catch (InvalidInputException outOfRange) {
                break;
            }
            if (!(result.residual() <= NOISE * tolerance)) {
                break;
            }
            worst = Math.max(worst, result.residual());
            changes[k] = tracked.changes(result);
        }
        return new Slopes(tracked, changes, step, NOISE * worst, NOISE * tolerance);
    }
}
