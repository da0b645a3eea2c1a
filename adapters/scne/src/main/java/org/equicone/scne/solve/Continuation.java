package org.equicone.scne.solve;

import org.equicone.api.Point;
import org.equicone.api.Solver;
import org.equicone.scne.model.Instance;
import org.equicone.scne.solve.EquilibriumSearch.Solution;
import org.equicone.scne.vi.CompiledEconomy;
import org.equicone.scne.view.EquilibriumView;
import org.equicone.search.SolveSeries;
import org.jspecify.annotations.Nullable;

/**
 * Follows an equilibrium along one parameter: each search starts on the secant through the last two equilibria. A
 * position that fails changes nothing. One thread at a time may use a continuation.
 */
public final class Continuation {
    /** The secant is followed for at most this many times the distance of its two points. */
    private static final double REACH = 3;

    private final CompiledEconomy compiled;
    private SolveSeries series;
    private @Nullable Waypoint last;
    private @Nullable Waypoint beforeLast;

    private record Waypoint(double position, Solution solution) {}

    public Continuation(CompiledEconomy compiled, Solver solver) {
        this.compiled = compiled;
        series = new SolveSeries(solver);
    }

    /** The equilibrium of the model at one value of the parameter. */
    public EquilibriumView solve(Instance instance, double position) {
        series = series.next();
        EquilibriumSearch search = new EquilibriumSearch(compiled, instance, series);
        EquilibriumView result = last == null ? search.fromNothing() : search.from(guess(last, position));
        Solution solution = search.solution();
        if (solution != null) {
            beforeLast = last;
            last = new Waypoint(position, solution);
        }
        return result;
    }

    /** Goes on from a solution that is known, and forgets the others. */
    public void restart(Solution solution, double position) {
        beforeLast = null;
        last = new Waypoint(position, solution);
    }

    private Solution guess(Waypoint newer, double position) {
        Solution near = newer.solution();
        if (beforeLast == null) {
            return near;
        }
        Solution far = beforeLast.solution();
        double ahead = (position - newer.position()) / (newer.position() - beforeLast.position());
        boolean alike = near.units() == far.units()
                && near.point().x().length == far.point().x().length
                && near.point().y().length == far.point().y().length;
        if (!alike || !(Math.abs(ahead) <= REACH)) {
            return near;
        }
        return new Solution(
                Point.of(
                        extrapolate(near.point().x(), far.point().x(), ahead),
                        extrapolate(near.point().y(), far.point().y(), ahead)),
                near.units());
    }

    /** An entry that would change its sign stays as it is, since it is probably about to reach a bound. */
    private static double[] extrapolate(double[] near, double[] far, double ahead) {
        for (int i = 0; i < near.length; i++) {
            double next = near[i] + ahead * (near[i] - far[i]);
            near[i] = next * near[i] > 0 ? next : near[i];
        }
        return near;
    }
}
