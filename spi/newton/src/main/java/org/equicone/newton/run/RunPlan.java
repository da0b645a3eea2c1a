package org.equicone.newton.run;

import org.equicone.newton.scaling.ScalingMethod;

/**
 * The settings of one {@link NewtonRun}. Derive a plan from {@link #FIRST}, and give it a name.
 *
 * @param name what progress reports call the run; empty for the first
 * @param t the first smoothing parameter, in scaled units; 0 for a warm start, which chooses its own
 * @param patience how many steps may pass before the merit has fallen by a tenth
 * @param scaling how rows and columns are scaled
 */
public record RunPlan(String name, double t, int patience, ScalingMethod scaling) {
    /** The first run from a cold start. */
    public static final RunPlan FIRST = new RunPlan("", 1, 25, ScalingMethod.RUIZ);
    /** A run from the solution of a neighbouring problem, given up early if it does not converge at once. */
    public static final RunPlan WARM = FIRST.withT(0).withPatience(3);
    /** As the first, but more patient. */
    public static final RunPlan PATIENT = FIRST.withPatience(40);

    public RunPlan named(String newName) {
        return new RunPlan(newName, t, patience, scaling);
    }

    public RunPlan withT(double first) {
        return new RunPlan(name, first, patience, scaling);
    }

    public RunPlan withPatience(int steps) {
        return new RunPlan(name, t, steps, scaling);
    }

    public RunPlan withScaling(ScalingMethod method) {
        return new RunPlan(name, t, patience, method);
    }

    boolean isWarm() {
        return t == 0;
    }
}
