package org.equicone.scne;

import java.util.Map;
import org.equicone.api.Point;
import org.equicone.api.Session;
import org.equicone.api.Solver;
import org.equicone.scne.Search.Solution;
import org.equicone.scne.model.Network;
import org.jspecify.annotations.Nullable;

/**
 * Solves one model at one value of a parameter after another. Each solve starts from the equilibria before it, so near
 * values take few steps. A value that fails leaves the sweep as it was, ready for the next. One thread at a time may use
 * a sweep.
 */
public final class Sweep {
    /** The line through the last two equilibria is followed for at most this many times their distance. */
    private static final double REACH = 3;

    private final Network network;
    private final Solver solver;
    private final Session session;
    private final String parameter;
    private @Nullable Solved last;
    private @Nullable Solved beforeLast;

    private record Solved(double value, Solution solution) {}

    Sweep(Network network, Solver solver, String parameter) {
        this.network = network;
        this.solver = solver;
        this.parameter = parameter;
        session = solver.openSession();
    }

    /**
     * {@return the equilibrium at one value of the parameter}
     *
     * @param value the value
     * @throws org.equicone.api.InvalidInputException if the value makes the model invalid, as a negative capacity does
     */
    public Equilibrium solveAt(double value) {
        Search search = new Search(network.withParameters(Map.of(parameter, value)), solver, session);
        Equilibrium equilibrium = last == null ? search.fromNothing() : search.from(guess(last, value));
        if (equilibrium.isSolved()) {
            beforeLast = last;
            last = new Solved(value, search.solution());
        }
        return equilibrium;
    }

    private Solution guess(Solved newer, double value) {
        Solution near = newer.solution();
        if (beforeLast == null) {
            return near;
        }
        Solution far = beforeLast.solution();
        double ahead = (value - newer.value()) / (newer.value() - beforeLast.value());
        boolean alike = near.units().isSame(far.units())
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
