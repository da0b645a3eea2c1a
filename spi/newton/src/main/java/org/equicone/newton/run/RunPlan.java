package org.equicone.newton.run;

import org.equicone.newton.scaling.ScalingMethod;

/**
 * The settings of one {@link NewtonRun}. Derive a plan from {@link #FIRST}, and give it a name.
 *
 * @param name what progress reports call the run; empty for the first
 * @param t the first smoothing parameter, in scaled units; 0 for a warm start, which chooses its own
 * @param patience how many steps may pass before the merit has fallen by a tenth
 * @param presolve whether a conic program is reduced first
 * @param alwaysCorrect whether every step gets the corrector, which costs a second solve
 * @param scaling how rows and columns are scaled
 */
public record RunPlan(
        String name, double t, int patience, boolean presolve, boolean alwaysCorrect, ScalingMethod scaling) {
    /** The first run from a cold start. */
    public static final RunPlan FIRST = new RunPlan("", 1, 25, true, false, ScalingMethod.RUIZ);
    /** A run from the solution of a neighbouring problem, given up early if it does not converge at once. */
    public static final RunPlan WARM = FIRST.withT(0).withPatience(3);
    /** Slower and surer than the first. */
    public static final RunPlan CAREFUL = FIRST.withPatience(40).corrected();

    public RunPlan named(String newName) {
        return new RunPlan(newName, t, patience, presolve, alwaysCorrect, scaling);
    }

    public RunPlan withT(double first) {
        return new RunPlan(name, first, patience, presolve, alwaysCorrect, scaling);
    }

    public RunPlan withPatience(int steps) {
        return new RunPlan(name, t, steps, presolve, alwaysCorrect, scaling);
    }

    public RunPlan withoutPresolve() {
        return new RunPlan(name, t, patience, false, alwaysCorrect, scaling);
    }

    public RunPlan corrected() {
        return new RunPlan(name, t, patience, presolve, true, scaling);
    }

    public RunPlan withScaling(ScalingMethod method) {
        return new RunPlan(name, t, patience, presolve, alwaysCorrect, method);
    }

    boolean isWarm() {
        return t == 0;
    }
}
