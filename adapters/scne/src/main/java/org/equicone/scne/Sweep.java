package org.equicone.scne;

import java.util.Map;
import org.equicone.api.Solver;
import org.equicone.scne.model.Instance;
import org.equicone.scne.solve.Continuation;
import org.equicone.scne.vi.CompiledEconomy;

/**
 * Solves one model at one value of a parameter after another. Each solve starts from the equilibria before it, so near
 * values take few steps. A value that fails leaves the sweep as it was, ready for the next. One thread at a time may use
 * a sweep.
 */
public final class Sweep {
    private final Instance base;
    private final Continuation continuation;
    private final String parameter;

    Sweep(Instance base, Solver solver, String parameter) {
        this.base = base;
        this.parameter = parameter;
        continuation = new Continuation(new CompiledEconomy(base.economy), solver);
    }

    /**
     * {@return the equilibrium at one value of the parameter}
     *
     * @param value the value
     * @throws org.equicone.api.InvalidInputException if the value makes the model invalid, as a negative capacity does
     */
    public Equilibrium solveAt(double value) {
        return new Equilibrium(continuation.solve(base.with(Map.of(parameter, value)), value));
    }
}
